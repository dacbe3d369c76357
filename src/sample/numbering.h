// Numbering an arena's vertices, and entering its pieces in its set of pairs.
#ifndef CCM_NUMBERING_H
#define CCM_NUMBERING_H

#include "sample/exchange.h"

// The numbers of one arena's vertices after another's, in the same memory.
typedef struct {
  const ccm_chain *chain;
  ccm_pool *pool;
  ccm_exchange_state *state;
  uint32_t *number; // For each vertex of the graph. 0 between arenas.
  uint32_t *vertex; // For each number in the arena.
  uint32_t n_vertices;
  uint32_t *having; // For each degree: how many vertices have it.
} ccm_numbering;

ccm_status ccm_numbering_for(const ccm_chain *chain, ccm_pool *pool,
                             ccm_numbering *in);

// Puts the arena's own numbers in the state's ends, and takes every pair. Set
// `ordered` and `trades` in the form of the state's set first.
ccm_status ccm_take_all(ccm_numbering *in, ccm_exchange_state *state);

#endif
