// The edges of one or more blocks, each copy on its own, as Sirius holds them.
#ifndef CCM_SIRIUS_STATE_H
#define CCM_SIRIUS_STATE_H

#include "sample/chain.h"
#include "sample/counter.h"

typedef struct {
  ccm_chain *chain;
  const ccm_block *blocks;
  size_t n_blocks;
  bool ordered; // Does each vertex stay at the first or second end of edges?
  uint32_t *ends;
  uint32_t n_edges;
  ccm_counter counter;
  ccm_classes *classes; // For each block, if Sirius must tell colors apart.
  // For each block and one past the last: the edges before it, and how many of
  // those lie in blocks of two or more.
  uint32_t *edges_before, *movable_before;
  double log_weight;
} ccm_sirius_state;

// Takes `n_steps` steps. Some two edges must be able to trade ends.
ccm_status ccm_sirius_steps(ccm_sirius_state *on, uint64_t n_steps);

#endif
