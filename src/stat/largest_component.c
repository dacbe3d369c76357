// The number of vertices in the largest connected component.
#include "stat/connected.h"
#include "stat/record.h"

static ccm_status compute(ccm_view *view, const ccm_numbers *given,
                          double *values) {
  ccm_components found;
  CCM_TRY(ccm_components_of(view, given[0].at[0] != 0, &found));
  values[0] = found.largest;
  return CCM_OK;
}

const ccm_statistic ccm_stat_largest_component = {
    .name = "largest_component",
    .parameters = {CCM_FLAG("strong")},
    .compute = compute};
