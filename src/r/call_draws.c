// Entry points that make draws and hand them to R.
#include "r/call_draws.h"

#include "r/call_stat.h"
#include "r/columns.h"
#include "r/sampler_args.h"
#include "run/threads.h"

#include <string.h>

// Tells R which job an error would belong to.
static void focus_on(const ccm_call *call, size_t job) {
  SEXP focus = ccm_arg(call->args, "focus");
  if (Rf_isFunction(focus)) {
    SEXP which = PROTECT(Rf_ScalarInteger((int)job + 1));
    Rf_eval(PROTECT(Rf_lang2(focus, which)), R_BaseEnv);
    UNPROTECT(2);
  }
}

static ccm_tree arg_tree(ccm_call *call, SEXP list, size_t last_draw) {
  SEXP sizes = ccm_arg_vector(list, "sizes", INTSXP);
  const size_t n_hubs = (size_t)Rf_xlength(sizes);
  uint32_t *ends = ccm_call_alloc(call, n_hubs, sizeof *ends);
  size_t total = 0;
  for (size_t hub = 0; hub < n_hubs; hub++) {
    // The observed graph may be alone at its hub.
    ccm_require(INTEGER(sizes)[hub] >= (hub > 0), "sizes");
    total += (size_t)INTEGER(sizes)[hub];
    ends[hub] = (uint32_t)total;
  }
  ccm_require(total >= last_draw && total <= INT_MAX, "sizes");
  return (ccm_tree){n_hubs, ends,
                    ccm_arg_whole(list, "length", 0, CCM_LARGEST_EXACT),
                    ccm_arg_streams(list)};
}

// The job's element `tree` is NULL if its draws start from the observed graph.
static void arg_hubs(ccm_call *call, SEXP job, ccm_draws *draws, size_t k) {
  ccm_hubs *hubs = &draws->hubs[k];
  hubs->sampler = &draws->samplers[k];
  if (Rf_isNull(ccm_arg(job, "tree"))) {
    return;
  }
  // Draws, and so their streams, count from 1 in R.
  ccm_require(hubs->sampler->streams.first > 0, "first");
  hubs->first = hubs->sampler->streams.first - 1;
  hubs->n_draws = draws->n_draws;
  hubs->tree =
      arg_tree(call, ccm_arg(job, "tree"), hubs->first + hubs->n_draws);
  hubs->ring_size = ccm_ring_size(draws->n_lanes);
  hubs->ring = ccm_call_alloc(call, hubs->ring_size, sizeof *hubs->ring);
  ccm_call_own(call, &hubs->root.pool);
  for (size_t place = 0; place < hubs->ring_size; place++) {
    ccm_call_own(call, &hubs->ring[place].pool);
  }
}

ccm_draws *ccm_arg_draws(ccm_call *call, SEXP jobs) {
  ccm_draws *draws = ccm_call_alloc(call, 1, sizeof *draws);
  draws->n_jobs = (size_t)Rf_xlength(jobs);
  draws->n_draws = ccm_arg_whole(call->args, "n_draws", 0, INT_MAX);
  ccm_require(draws->n_jobs > 0, "jobs");
  ccm_sampler *samplers = ccm_call_alloc(call, draws->n_jobs, sizeof *samplers);
  draws->samplers = samplers;
  draws->hubs = ccm_call_alloc(call, draws->n_jobs, sizeof *draws->hubs);
  draws->last = ccm_call_alloc(call, draws->n_jobs, sizeof(ccm_draw *));
  for (size_t job = 0; job < draws->n_jobs; job++) {
    focus_on(call, job);
    SEXP list = VECTOR_ELT(jobs, (R_xlen_t)job);
    samplers[job] = ccm_arg_sampler(call, list);
    // R holds one such function for the call, and only one thread may run it.
    ccm_require(!samplers[job].settings.log_weight || draws->n_jobs == 1,
                "jobs");
    draws->n_lanes = ccm_arg_lanes(VECTOR_ELT(jobs, 0), &samplers->settings);
    arg_hubs(call, list, draws, job);
  }
  draws->n_slots = ccm_ordered_slots(draws->n_lanes);
  const size_t n_spaces = draws->n_jobs * draws->n_slots;
  draws->spaces = ccm_call_alloc(call, n_spaces, sizeof *draws->spaces);
  for (size_t k = 0; k < n_spaces; k++) {
    ccm_call_own(call, &draws->spaces[k].pool);
  }
  return draws;
}

SEXP ccm_job_report(const ccm_draws *draws, size_t job) {
  SEXP report = PROTECT(Rf_mkNamed(
      VECSXP, (const char *[]){"outcomes", "moved", "root", "last", ""}));
  double *outcomes =
      REAL(SET_VECTOR_ELT(report, 0, Rf_allocVector(REALSXP, CCM_N_OUTCOMES)));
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
  SET_VECTOR_ELT(report, 1, Rf_ScalarLogical(moved));
  SET_VECTOR_ELT(report, 2, Rf_ScalarReal(ccm_root_hash(&draws->hubs[job])));
  if (draws->last[job]) {
    SET_VECTOR_ELT(report, 3, ccm_draw_edge_list(draws->last[job]));
  }
  UNPROTECT(1);
  return report;
}

// What one job asks of each draw, and where the answers go.
typedef struct {
  ccm_statistics statistics;
  ccm_columns in_c, in_r;
  double *rows; // For each slot, the values of the built-ins on one draw.
} job_values;

typedef struct {
  ccm_call *call;
  const job_values *jobs;
  ccm_made delivered;
} evaluation;

static ccm_status evaluate(void *data, ccm_made made, ccm_watch *watch) {
  const evaluation *work = data;
  const job_values *job = &work->jobs[made.job];
  double *row = job->rows + made.slot * job->statistics.n_values;
  CCM_TRY(ccm_evaluate_all(&job->statistics, made.draw, row, 1, watch));
  ccm_fill_row(&job->in_c, made.index, row);
  return CCM_OK;
}

static SEXP hand_to_r(void *data) {
  const evaluation *work = data;
  const ccm_made made = work->delivered;
  SEXP job = PROTECT(Rf_ScalarInteger((int)made.job + 1));
  SEXP index = PROTECT(Rf_ScalarInteger((int)made.index + 1));
  SEXP edges = PROTECT(ccm_draw_edge_list(made.draw));
  SEXP receiver = ccm_arg(work->call->args, "deliver");
  SEXP code = PROTECT(Rf_lang4(receiver, job, index, edges));
  SEXP values = PROTECT(Rf_eval(code, R_BaseEnv));
  const ccm_columns *columns = &work->jobs[made.job].in_r;
  if (columns->size > 0) {
    ccm_require((size_t)Rf_xlength(values) == columns->size, "in_r");
    ccm_fill_row(columns, made.index,
                 REAL(PROTECT(Rf_coerceVector(values, REALSXP))));
    UNPROTECT(1);
  }
  UNPROTECT(5);
  return R_NilValue;
}

static ccm_status deliver(void *data, ccm_made made, ccm_watch *watch) {
  (void)watch;
  evaluation *work = data;
  work->delivered = made;
  return ccm_shielded(work->call, hand_to_r, work) ? CCM_OK : CCM_STOPPED;
}

static job_values arg_job_values(ccm_call *call, SEXP list,
                                 const ccm_draws *draws) {
  job_values job = {.statistics = ccm_arg_statistics(call, list),
                    .in_c = ccm_arg_columns(call, list, "in_c", draws->n_draws),
                    .in_r =
                        ccm_arg_columns(call, list, "in_r", draws->n_draws)};
  ccm_require(job.in_c.size == job.statistics.n_values, "in_c");
  job.rows =
      ccm_call_alloc(call, job.in_c.size, draws->n_slots * sizeof(double));
  return job;
}

// Fills in the `table` of each of `jobs`, and gives a report for each. The
// columns `in_c` get its built-ins, and `in_r` get what `deliver` returns.
SEXP ccm_call_draws(ccm_call *call) {
  SEXP jobs = ccm_arg_vector(call->args, "jobs", VECSXP);
  ccm_draws *draws = ccm_arg_draws(call, jobs);
  job_values *values = ccm_call_alloc(call, draws->n_jobs, sizeof *values);
  for (size_t job = 0; job < draws->n_jobs; job++) {
    focus_on(call, job);
    values[job] = arg_job_values(call, VECTOR_ELT(jobs, (R_xlen_t)job), draws);
  }

  evaluation work = {.call = call, .jobs = values};
  const bool delivering = Rf_isFunction(ccm_arg(call->args, "deliver"));
  const ccm_status status = ccm_make_draws(
      draws, evaluate, delivering ? deliver : NULL, &work, &call->watch);
  if (status != CCM_OK && !call->jumping) {
    focus_on(call, draws->failed_job);
  }
  ccm_check(call, status);
  SEXP reports = PROTECT(Rf_allocVector(VECSXP, Rf_xlength(jobs)));
  for (size_t job = 0; job < draws->n_jobs; job++) {
    SET_VECTOR_ELT(reports, (R_xlen_t)job, ccm_job_report(draws, job));
  }
  UNPROTECT(1);
  return reports;
}

// Writes the matrix `values` into the `columns` of `table`.
SEXP ccm_call_fill_columns(ccm_call *call) {
  SEXP values = ccm_arg_vector(call->args, "values", REALSXP);
  const size_t n_rows = (size_t)Rf_nrows(values);
  const ccm_columns columns =
      ccm_arg_columns(call, call->args, "columns", n_rows);
  ccm_require((size_t)Rf_xlength(values) == n_rows * columns.size, "values");
  for (size_t k = 0; k < columns.size; k++) {
    memcpy(columns.table + columns.at[k] * n_rows, REAL(values) + k * n_rows,
           n_rows * sizeof(double));
  }
  return R_NilValue;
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
