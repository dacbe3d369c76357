// Dealing out carried values.
#include "sample/carry.h"

#include "model/strata.h"

ccm_status ccm_list_values(const ccm_tie_list *ties, ccm_pool *pool,
                           const uint32_t **values, ccm_watch *watch) {
  ccm_order order;
  CCM_TRY(ccm_order_by_stratum(ties, ccm_value_groups(ties->null), pool, &order,
                               watch));
  for (size_t i = 0; i < order.size; i++) {
    order.at[i] = ties->draw->carried[order.at[i]];
  }
  *values = order.at;
  return CCM_OK;
}

ccm_status ccm_deal_values(const ccm_tie_list *ties, const uint32_t *values,
                           ccm_rng *rng, ccm_pool *scratch, uint32_t *carried,
                           ccm_watch *watch) {
  const uint32_t *group = ccm_value_groups(ties->null);
  ccm_order order;
  CCM_TRY(ccm_order_by_stratum(ties, group, scratch, &order, watch));
  for (size_t first = 0, last = 0; first < order.size; first = last) {
    const ccm_stratum stratum = ccm_stratum_of(ties, group, order.at[first]);
    while (last < order.size &&
           ccm_same_stratum(stratum,
                            ccm_stratum_of(ties, group, order.at[last]))) {
      last++;
    }
    ccm_rng_permute(rng, order.at + first, last - first);
  }
  for (size_t i = 0; i < order.size; i++) {
    carried[order.at[i]] = values[i];
  }
  return ccm_tick(watch, order.size);
}
