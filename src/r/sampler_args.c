// Null models and samplers, from what R passes.
#include "r/sampler_args.h"

#include <string.h>

ccm_null ccm_arg_null(ccm_call *call, SEXP list) {
  const size_t n = (size_t)Rf_xlength(ccm_arg(list, "color"));
  ccm_null null = {
      .model = ccm_model_named(ccm_arg_string(list, "model")),
      .space = (ccm_space)ccm_arg_choice(list, "space", CCM_MULTIGRAPH + 1)};
  ccm_require(null.model != NULL, "model");
  null.given = ccm_arg_codes(call, list, "given", n, n);
  null.given_color = ccm_arg_codes(call, list, "given_color", n, n);
  null.stubs = ccm_arg_flag(list, "stub_labeling");

  // A constraint that this code does not know must never pass as kept.
  SEXP constraints = ccm_arg_vector(list, "constraints", STRSXP);
  for (R_xlen_t k = 0; k < Rf_xlength(constraints); k++) {
    const char *name = CHAR(STRING_ELT(constraints, k));
    const bool mutual = strcmp(name, "keep_mutual") == 0;
    const bool exclusive = strcmp(name, "exclusive_layers") == 0;
    ccm_require((mutual || exclusive) && null.space == CCM_SIMPLE,
                "constraints");
    null.keep_mutual |= mutual;
    null.exclusive |= exclusive;
  }
  ccm_require(!null.keep_mutual || ccm_arg_flag(list, "directed"),
              "keep_mutual");
  return null;
}

static ccm_sampler sampler_in(ccm_call *call, SEXP list, SEXP edges) {
  ccm_pairs rows;
  const ccm_draw start = ccm_arg_draw(call, list, edges, &rows);
  const ccm_null null = ccm_arg_null(call, list);
  ccm_tie_list ties;
  ccm_sampler sampler = {0};
  ccm_check(call, ccm_list_ties(&null, &start, &call->pool, &ties));
  const ccm_status status =
      ccm_sampler_from(&ties, &rows, &sampler, &call->watch);
  ccm_require(status != CCM_BAD_DRAW, "space");
  ccm_check(call, status);
  return sampler;
}

ccm_partition ccm_arg_partition(ccm_call *call, SEXP list, SEXP edges) {
  return sampler_in(call, list, edges).partition;
}

ccm_sampler ccm_arg_sampler(ccm_call *call, SEXP list) {
  ccm_sampler sampler = sampler_in(call, list, ccm_arg(list, "edges"));
  sampler.settings = ccm_arg_settings(list);
  sampler.streams = ccm_arg_streams(list);
  sampler.length = ccm_arg_whole(
      list, "length", 0,
      sampler.settings.method == CCM_SWEEP ? INT_MAX : CCM_LARGEST_EXACT);
  if (sampler.length > 0) {
    ccm_check(call, ccm_prepare(&sampler.partition, &sampler.settings,
                                &call->pool, &call->watch));
  }
  return sampler;
}
