// The Colored Configuration Model: each vertex's ties to each color.
#include "model/margins.h"

static ccm_status margins(const ccm_tie_list *ties, ccm_pool *scratch,
                          uint64_t *sum) {
  (void)scratch;
  *sum = ccm_sum_ends(ties, NULL, ties->null->given_color);
  return CCM_OK;
}

const ccm_model ccm_model_ccm = {
    .name = "ccm", .colors = CCM_BOTH_COLORS, .margins = margins};
