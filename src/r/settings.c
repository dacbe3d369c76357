// A sampler's settings, and its calls of the user's target.
#include "r/settings.h"

typedef struct {
  const ccm_call *call;
  const uint32_t *ends;
  size_t n_edges;
  double value;
} weighing;

static SEXP weigh_in_r(void *data) {
  weighing *asked = data;
  SEXP edges = PROTECT(Rf_allocMatrix(INTSXP, (int)asked->n_edges, 2));
  int *columns = INTEGER(edges);
  for (size_t i = 0; i < asked->n_edges; i++) {
    columns[i] = (int)asked->ends[2 * i] + 1;
    columns[asked->n_edges + i] = (int)asked->ends[2 * i + 1] + 1;
  }
  SEXP code =
      PROTECT(Rf_lang2(ccm_arg(asked->call->args, "log_weight"), edges));
  asked->value = Rf_asReal(PROTECT(Rf_eval(code, R_BaseEnv)));
  UNPROTECT(3);
  return R_NilValue;
}

static bool log_weight(void *host, const uint32_t *ends, size_t n_edges,
                       double *value) {
  weighing asked = {host, ends, n_edges, 0};
  const bool returned = ccm_shielded(host, weigh_in_r, &asked);
  *value = asked.value;
  return returned;
}

static ccm_core_tuning arg_core_tuning(SEXP list) {
  SEXP given = ccm_arg(list, "core_tuning");
  if (Rf_isNull(given)) {
    return (ccm_core_tuning){0};
  }
  return (ccm_core_tuning){
      .given = true,
      .size = (uint32_t)ccm_arg_whole(given, "size", 0, 1024),
      .n_moves = (uint32_t)ccm_arg_whole(given, "moves", 0, INT_MAX),
      .alone = ccm_arg_flag(given, "alone")};
}

static ccm_tuning arg_tuning(SEXP list) {
  const ccm_tuning usual = {CCM_MAX_BATCH, CCM_MAX_DIGIT_BITS, 1 << 16, 1 << 25,
                            256};
  const ccm_tuning tiny = {3, 1, 2, 0, 4};
  ccm_tuning tuning = ccm_arg_flag(list, "tiny_tuning") ? tiny : usual;
  if (!Rf_isNull(ccm_arg(list, "most_bits"))) {
    tuning.most_bits = (uint32_t)ccm_arg_whole(list, "most_bits", 0, INT_MAX);
  }
  return tuning;
}

ccm_settings ccm_arg_settings(SEXP list) {
  return (ccm_settings){
      .method = (ccm_method)ccm_arg_choice(list, "method", CCM_SIRIUS_B + 1),
      .piece_length = ccm_arg_flag(list, "stubs"),
      .lazy = ccm_arg_flag(list, "lazy"),
      .log_weight =
          Rf_isFunction(ccm_arg(list, "log_weight")) ? log_weight : NULL,
      .tuning = arg_tuning(list),
      .core_tuning = arg_core_tuning(list)};
}

size_t ccm_arg_lanes(SEXP list, const ccm_settings *settings) {
  const size_t threads = ccm_arg_whole(list, "threads", 1, 4096);
  return settings->log_weight ? 1 : threads;
}
