// The share of edges inside a color, less what the degrees would give by
// chance.
#include "stat/mixing.h"
#include "stat/record.h"

enum { RESOLUTION, DIRECTED, WEIGHT };

static ccm_status compute(ccm_view *view, const ccm_numbers *given,
                          double *values) {
  ccm_mixing mixing;
  CCM_TRY(
      ccm_mixing_of(view, given[WEIGHT], given[DIRECTED].at[0] != 0, &mixing));
  values[0] =
      1 - mixing.between - given[RESOLUTION].at[0] * (1 - mixing.by_chance);
  return CCM_OK;
}

const ccm_statistic ccm_stat_modularity = {
    .name = "modularity",
    .parameters = {[RESOLUTION] = {"resolution", 0, 1e6, CCM_SETTING},
                   [DIRECTED] = CCM_FLAG("directed"),
                   [WEIGHT] = CCM_WEIGHTS},
    .compute = compute};
