// The share of edges between colors, less the share inside one.
#include "stat/mixing.h"
#include "stat/record.h"
#include "stat/same_color_share.h"

static ccm_status compute(ccm_view *view, const ccm_numbers *given,
                          double *values) {
  ccm_mixing mixing;
  CCM_TRY(ccm_mixing_of(view, given[0], true, &mixing));
  values[0] = 2 * mixing.between - 1;
  return CCM_OK;
}

static ccm_status by_vertex(ccm_view *view, const ccm_numbers *given,
                            double *values) {
  CCM_TRY(ccm_same_color_shares(view, given[0], values));
  for (uint32_t v = 0; v < view->graph.n_vertices; v++) {
    values[v] = 1 - 2 * values[v];
  }
  return CCM_OK;
}

const ccm_statistic ccm_stat_ei_index = {.name = "ei_index",
                                         .parameters = {CCM_WEIGHTS},
                                         .compute = compute,
                                         .by_vertex = by_vertex};
