// The joint color matrix model: degrees, and the ties between each two colors.
#include "model/margins.h"

static ccm_status margins(const ccm_tie_list *ties, ccm_pool *scratch,
                          uint64_t *sum) {
  (void)scratch;
  *sum = ccm_mix(
      ccm_sum_ends(ties, NULL, ties->null->given),
      ccm_sum_ends(ties, ties->null->given_color, ties->null->given_color));
  return CCM_OK;
}

const ccm_model ccm_model_jcm = {
    .name = "jcm", .colors = CCM_OWN_COLOR, .margins = margins};
