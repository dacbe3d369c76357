// Entry points of the test of every pair. call_draws.h lists them.
#include "r/call_draws.h"

#include "r/edges.h"
#include "run/pair_values.h"
#include "run/pairs.h"

#include <string.h>

// The element `member`: NULL, or a flag for each vertex.
static const bool *arg_member(ccm_call *call, size_t n_vertices) {
  if (Rf_isNull(ccm_arg(call->args, "member"))) {
    return NULL;
  }
  SEXP given = ccm_arg_vector(call->args, "member", LGLSXP);
  ccm_require((size_t)Rf_xlength(given) == n_vertices, "mode");
  const int *flags = LOGICAL(given);
  bool *member = ccm_call_alloc(call, n_vertices, sizeof *member);
  for (size_t v = 0; v < n_vertices; v++) {
    member[v] = flags[v] != 0;
  }
  return member;
}

static uint32_t arg_bins(SEXP list) {
  const uint32_t n = (uint32_t)ccm_arg_whole(list, "n_bins", 2, CCM_MOST_BINS);
  ccm_require((n & (n - 1)) == 0, "n_bins");
  return n;
}

// The element `pairs` is like an edge list, but its counts may be 0.
static ccm_pair_test arg_pair_test(ccm_call *call, size_t n_vertices) {
  SEXP given = ccm_arg_vector(call->args, "pairs", INTSXP);
  ccm_require(Rf_isMatrix(given) && Rf_ncols(given) == 3, "pairs");
  const size_t n = (size_t)Rf_nrows(given);
  const int *columns = INTEGER(given);
  const bool *member = arg_member(call, n_vertices);
  ccm_pair *pairs = ccm_call_alloc(call, n, sizeof *pairs);
  for (size_t k = 0; k < n; k++) {
    pairs[k] = (ccm_pair){ccm_position(columns[k], n_vertices, "pairs"),
                          ccm_position(columns[n + k], n_vertices, "pairs"),
                          (uint32_t)columns[2 * n + k]};
    ccm_require(k == 0 || pairs[k - 1].from <= pairs[k].from, "pairs");
    ccm_require(!member || (member[pairs[k].from] && member[pairs[k].to]),
                "pairs");
  }
  return (ccm_pair_test){pairs, n, member, arg_bins(call->args)};
}

// Gives an edge list of the pairs whose value is not 0, or NULL if there are
// more than `most`.
SEXP ccm_call_list_pairs(ccm_call *call) {
  const ccm_graph graph = ccm_arg_graph(call, call->args);
  const size_t most = ccm_arg_whole(call->args, "most", 0, INT_MAX);
  ccm_pairs found = {.pool = &call->pool};
  ccm_check(call, ccm_list_pairs(&graph, arg_member(call, graph.n_vertices),
                                 most, &found, &call->watch));
  return found.size > most ? R_NilValue : ccm_edge_list(&found);
}

// Gives list(tallies, report): the tallies' bytes, and the one job's report.
SEXP ccm_call_tally_pairs(ccm_call *call) {
  SEXP jobs = ccm_arg_vector(call->args, "jobs", VECSXP);
  ccm_draws *draws = ccm_arg_draws(call, jobs);
  ccm_require(draws->n_jobs == 1, "jobs");
  const ccm_pair_test test = arg_pair_test(
      call, (size_t)Rf_xlength(ccm_arg(VECTOR_ELT(jobs, 0), "color")));
  const size_t bytes = test.n_pairs * ccm_tally_bytes(test.n_bins);
  SEXP result =
      PROTECT(Rf_mkNamed(VECSXP, (const char *[]){"tallies", "report", ""}));
  SEXP tallies =
      SET_VECTOR_ELT(result, 0, Rf_allocVector(RAWSXP, (R_xlen_t)bytes));
  if (bytes > 0) {
    memset(RAW(tallies), 0, bytes);
  }
  ccm_check(call, ccm_tally_pairs(&test, draws, RAW(tallies), &call->pool,
                                  &call->watch));
  SET_VECTOR_ELT(result, 1, ccm_job_report(draws, 0));
  UNPROTECT(1);
  return result;
}

// Merges `tallies`, a list with the bytes of each range of draws, and gives a
// list of columns with a value for each pair. `observed` has one too.
SEXP ccm_call_describe_pairs(ccm_call *call) {
  SEXP ranges = ccm_arg_vector(call->args, "tallies", VECSXP);
  ccm_require(Rf_xlength(ranges) > 0, "tallies");
  const uint32_t n_bins = arg_bins(call->args);
  const size_t size = ccm_tally_bytes(n_bins);
  const size_t n = (size_t)Rf_xlength(VECTOR_ELT(ranges, 0)) / size;
  SEXP observed = ccm_arg_vector(call->args, "observed", INTSXP);
  ccm_require((size_t)Rf_xlength(observed) == n, "observed");

  const char *names[] = {"null_mean",   "null_sd", "null_lower",
                         "null_upper",  "as_high", "as_low",
                         "rounded",     "between", "between_high",
                         "between_low", ""};
  enum { N_COLUMNS = sizeof names / sizeof *names - 1 };
  SEXP table = PROTECT(Rf_mkNamed(VECSXP, names));
  double *columns[N_COLUMNS];
  for (int j = 0; j < N_COLUMNS; j++) {
    columns[j] =
        REAL(SET_VECTOR_ELT(table, j, Rf_allocVector(REALSXP, (R_xlen_t)n)));
  }
  ccm_tally *whole = ccm_call_alloc(call, 1, size);
  for (size_t k = 0; k < n; k++) {
    memset(whole, 0, size);
    for (R_xlen_t range = 0; range < Rf_xlength(ranges); range++) {
      SEXP bytes = VECTOR_ELT(ranges, range);
      ccm_require(TYPEOF(bytes) == RAWSXP &&
                      (size_t)Rf_xlength(bytes) == n * size,
                  "tallies");
      const void *part = RAW(bytes) + k * size;
      ccm_tally_merge(whole, part, n_bins);
      ccm_check(call, ccm_tick(&call->watch, n_bins));
    }
    ccm_require(whole->n > 0, "tallies");
    const uint32_t seen = (uint32_t)INTEGER(observed)[k];
    const double row[N_COLUMNS] = {(double)whole->sum / whole->n,
                                   whole->n > 1 ? ccm_tally_sd(whole) : NA_REAL,
                                   ccm_tally_quantile(whole, n_bins, 0.025),
                                   ccm_tally_quantile(whole, n_bins, 0.975),
                                   whole->as_high,
                                   whole->as_low,
                                   whole->shift > 0,
                                   ccm_tally_between(whole, CCM_EXCESS, seen),
                                   ccm_tally_between(whole, CCM_AS_HIGH, seen),
                                   ccm_tally_between(whole, CCM_AS_LOW, seen)};
    for (int j = 0; j < N_COLUMNS; j++) {
      columns[j][k] = row[j];
    }
  }
  UNPROTECT(1);
  return table;
}
