// Dealing out carried values: whole rows of them go to the edges of a draw in a
// uniform order, within each stratum.
#ifndef CCM_CARRY_H
#define CCM_CARRY_H

#include "model/null.h"

// The carried values of the ties, one stratum after another.
ccm_status ccm_list_values(const ccm_tie_list *ties, ccm_pool *pool,
                           const uint32_t **values, ccm_watch *watch);

// Gives each row of the ties, in `carried`, values from such a list of the same
// null model.
ccm_status ccm_deal_values(const ccm_tie_list *ties, const uint32_t *values,
                           ccm_rng *rng, ccm_pool *scratch, uint32_t *carried,
                           ccm_watch *watch);

#endif
