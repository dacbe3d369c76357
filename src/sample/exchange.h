// Exchanges of vertices between ends, in the loopless and simple spaces.
#ifndef CCM_EXCHANGE_H
#define CCM_EXCHANGE_H

#include "sample/chain.h"
#include "sample/pair_set.h"

// What a run of exchanges acts on: pieces of one length, from one arena.
typedef struct {
  uint32_t *ends; // Two vertices for each piece.
  uint32_t n_pieces;
  const ccm_block *block; // The first, if there are several.
  // NULL for one block without colors that is sided just if pairs are ordered.
  const ccm_classes *classes;
  // The class of each end, or NULL if ccm_class_of() gives it.
  const uint32_t *class_at;
  ccm_pair_set taken; // Zeroed in the loopless space.
} ccm_exchange_state;

// A sweep is one proposal for each piece.
ccm_status ccm_run_exchanges(ccm_chain *chain, const ccm_exchange_state *state,
                             uint64_t n_sweeps);

#endif
