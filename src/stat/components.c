// The number of connected components.
#include "stat/connected.h"
#include "stat/record.h"

static ccm_status compute(ccm_view *view, const ccm_numbers *given,
                          double *values) {
  ccm_components found;
  CCM_TRY(ccm_components_of(view, given[0].at[0] != 0, &found));
  values[0] = found.count;
  return CCM_OK;
}

const ccm_statistic ccm_stat_components = {.name = "components",
                                           .parameters = {CCM_FLAG("strong")},
                                           .compute = compute};
