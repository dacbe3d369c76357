// A tally for each pair of vertices, over many draws.
#ifndef CCM_PAIRS_H
#define CCM_PAIRS_H

#include "run/draws.h"
#include "run/pair_tally.h"

typedef struct {
  const ccm_pair *pairs; // Sorted by `from`. A count is the observed value.
  size_t n_pairs;
  const bool *member; // As in pair_values.h.
  uint32_t n_bins;
} ccm_pair_test;

// Makes the draws of one job, in a range that cuts no hub in two. `tallies` is
// zeroed, and has one for each pair.
ccm_status ccm_tally_pairs(const ccm_pair_test *test, ccm_draws *draws,
                           unsigned char *tallies, ccm_pool *scratch,
                           ccm_watch *watch);

#endif
