// Newman's coefficient for categories: modularity over its highest value.
#include "stat/mixing.h"
#include "stat/record.h"

enum { DIRECTED, WEIGHT };

static ccm_status compute(ccm_view *view, const ccm_numbers *given,
                          double *values) {
  ccm_mixing mixing;
  CCM_TRY(
      ccm_mixing_of(view, given[WEIGHT], given[DIRECTED].at[0] != 0, &mixing));
  values[0] = 1 - ccm_ratio(mixing.between, mixing.by_chance);
  return CCM_OK;
}

const ccm_statistic ccm_stat_color_assortativity = {
    .name = "color_assortativity",
    .parameters = {[DIRECTED] = CCM_FLAG("directed"), [WEIGHT] = CCM_WEIGHTS},
    .compute = compute};
