// Entry points that make draws and hand them to R.
#include "r/call_draws.h"

#include "r/call_stat.h"
#include "r/sampler_args.h"
#include "run/threads.h"

// Tells R which job an error would belong to.
static void focus_on(const ccm_call *call, size_t job) {
  SEXP focus = ccm_arg(call->args, "focus");
  if (Rf_isFunction(focus)) {
    SEXP which = PROTECT(Rf_ScalarInteger((int)job + 1));
    Rf_eval(PROTECT(Rf_lang2(focus, which)), R_BaseEnv);
    UNPROTECT(2);
  }
}

ccm_draws *ccm_arg_draws(ccm_call *call, SEXP jobs) {
  ccm_draws *draws = ccm_call_alloc(call, 1, sizeof *draws);
  draws->n_jobs = (size_t)Rf_xlength(jobs);
  draws->n_draws = ccm_arg_whole(call->args, "n_draws", 0, INT_MAX);
  ccm_require(draws->n_jobs > 0, "jobs");
  ccm_sampler *samplers = ccm_call_alloc(call, draws->n_jobs, sizeof *samplers);
  for (size_t job = 0; job < draws->n_jobs; job++) {
    focus_on(call, job);
    samplers[job] = ccm_arg_sampler(call, VECTOR_ELT(jobs, (R_xlen_t)job));
    // R holds one such function for the call, and only one thread may run it.
    ccm_require(!samplers[job].settings.log_weight || draws->n_jobs == 1,
                "jobs");
  }
  draws->samplers = samplers;
  draws->n_lanes = ccm_arg_lanes(VECTOR_ELT(jobs, 0), &samplers->settings);
  draws->n_slots = ccm_ordered_slots(draws->n_lanes);
  const size_t n_spaces = draws->n_jobs * draws->n_slots;
  draws->spaces = ccm_call_alloc(call, n_spaces, sizeof *draws->spaces);
  for (size_t k = 0; k < n_spaces; k++) {
    ccm_call_own(call, &draws->spaces[k].pool);
  }
  return draws;
}

SEXP ccm_job_report(const ccm_draws *draws, size_t job, SEXP values) {
  SEXP report = PROTECT(
      Rf_mkNamed(VECSXP, (const char *[]){"values", "outcomes", "moved", ""}));
  SET_VECTOR_ELT(report, 0, values);
  double *outcomes =
      REAL(SET_VECTOR_ELT(report, 1, Rf_allocVector(REALSXP, CCM_N_OUTCOMES)));
  const ccm_workspace *spaces = &draws->spaces[job * draws->n_slots];
  bool moved = false;
  for (size_t k = 0; k < CCM_N_OUTCOMES; k++) {
    uint64_t sum = 0;
    for (size_t slot = 0; slot < draws->n_slots; slot++) {
      sum += spaces[slot].outcomes[k];
      moved |= spaces[slot].moved;
    }
    outcomes[k] = (double)sum;
  }
  SET_VECTOR_ELT(report, 2, Rf_ScalarLogical(moved));
  UNPROTECT(1);
  return report;
}

typedef struct {
  ccm_call *call;
  size_t n_draws;
  ccm_statistics *statistics; // For each job.
  double **values;            // For each job: a column for each value.
  ccm_made delivered;
} evaluation;

static ccm_status evaluate(void *data, ccm_made made, ccm_watch *watch) {
  const evaluation *work = data;
  return ccm_evaluate_all(&work->statistics[made.job], made.draw,
                          work->values[made.job] + made.index, work->n_draws,
                          watch);
}

static SEXP hand_to_r(void *data) {
  const evaluation *work = data;
  SEXP job = PROTECT(Rf_ScalarInteger((int)work->delivered.job + 1));
  SEXP index = PROTECT(Rf_ScalarInteger((int)work->delivered.index + 1));
  SEXP edges = PROTECT(ccm_draw_edge_list(work->delivered.draw));
  SEXP receiver = ccm_arg(work->call->args, "deliver");
  Rf_eval(PROTECT(Rf_lang4(receiver, job, index, edges)), R_BaseEnv);
  UNPROTECT(4);
  return R_NilValue;
}

static ccm_status deliver(void *data, ccm_made made, ccm_watch *watch) {
  (void)watch;
  evaluation *work = data;
  work->delivered = made;
  return ccm_shielded(work->call, hand_to_r, work) ? CCM_OK : CCM_STOPPED;
}

// Gives a report for each of `jobs`, with the values of its built-ins.
SEXP ccm_call_draws(ccm_call *call) {
  SEXP jobs = ccm_arg_vector(call->args, "jobs", VECSXP);
  ccm_draws *draws = ccm_arg_draws(call, jobs);
  evaluation work = {
      .call = call,
      .n_draws = draws->n_draws,
      .statistics =
          ccm_call_alloc(call, draws->n_jobs, sizeof *work.statistics),
      .values = ccm_call_alloc(call, draws->n_jobs, sizeof *work.values)};
  SEXP reports = PROTECT(Rf_allocVector(VECSXP, Rf_xlength(jobs)));
  for (R_xlen_t job = 0; job < Rf_xlength(jobs); job++) {
    focus_on(call, (size_t)job);
    work.statistics[job] = ccm_arg_statistics(call, VECTOR_ELT(jobs, job));
    work.values[job] = REAL(
        SET_VECTOR_ELT(reports, job,
                       Rf_allocMatrix(REALSXP, (int)draws->n_draws,
                                      (int)work.statistics[job].n_values)));
  }

  const bool delivering = Rf_isFunction(ccm_arg(call->args, "deliver"));
  const ccm_status status = ccm_make_draws(
      draws, evaluate, delivering ? deliver : NULL, &work, &call->watch);
  if (status != CCM_OK && !call->jumping) {
    focus_on(call, draws->failed_job);
  }
  ccm_check(call, status);
  for (R_xlen_t job = 0; job < Rf_xlength(jobs); job++) {
    SET_VECTOR_ELT(
        reports, job,
        ccm_job_report(draws, (size_t)job, VECTOR_ELT(reports, job)));
  }
  UNPROTECT(1);
  return reports;
}

// An edge list as igraph takes it, with each pair once or `count` times.
SEXP ccm_call_ends(ccm_call *call) {
  SEXP edges = ccm_arg_vector(call->args, "edges", INTSXP);
  const bool expand = ccm_arg_flag(call->args, "expand");
  ccm_require(Rf_isMatrix(edges) && Rf_ncols(edges) >= 3, "edges");
  const size_t n = (size_t)Rf_nrows(edges);
  const int *columns = INTEGER(edges);
  const int *count = columns + 2 * n;
  R_xlen_t n_edges = 0;
  for (size_t i = 0; i < n; i++) {
    ccm_require(count[i] > 0, "edges");
    n_edges += expand ? count[i] : 1;
  }
  SEXP result = Rf_allocVector(INTSXP, 2 * n_edges);
  int *ends = INTEGER(result);
  for (size_t i = 0; i < n; i++) {
    for (int copies = expand ? count[i] : 1; copies > 0; copies--) {
      *ends++ = columns[i];
      *ends++ = columns[n + i];
    }
  }
  return result;
}
