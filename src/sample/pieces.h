// One block in the middle of a sweep, and the steps that act on it.
#ifndef CCM_PIECES_H
#define CCM_PIECES_H

#include "sample/chain.h"

// In place of the second vertex of a piece that is one dangling end.
#define CCM_DANGLING UINT32_MAX

typedef struct {
  ccm_chain *chain;
  ccm_pool *pool;
  const ccm_block *block;

  // The units: pieces of length 1, two vertices each. Most pairs of a real
  // network have count 1, and stay here from one sweep to the next.
  uint32_t *ends;
  size_t n_units;
  ccm_pairs uncut;  // The other pairs, and all loops, until they are split.
  ccm_pairs longer; // Pieces longer than 1, with their length as `count`.

  // Scratch space, kept so that a sweep allocates nothing once it is warm.
  ccm_pairs spare;
  ccm_classes classes;
  uint32_t *copy;
  uint64_t *bits;
} ccm_pieces;

// Makes room in `ends` for `n` pieces.
static inline ccm_status ccm_reserve_ends(ccm_pieces *pieces, size_t n) {
  CCM_NEED(pieces->ends =
               ccm_grow(pieces->pool, pieces->ends, n, 2 * sizeof(uint32_t)));
  return CCM_OK;
}

// Cuts `uncut` into units and `longer`. Dangling ends wait in `spare`.
ccm_status ccm_cut(ccm_pieces *pieces);

// Cuts what is left of `uncut`, and sorts `longer` by length. Dangling ends
// join it, and come last among their length.
ccm_status ccm_split(ccm_pieces *pieces);

// These take the ends of pieces of one length. Dangling ends follow the others.
ccm_status ccm_shuffle(ccm_pieces *pieces, uint32_t *ends, size_t n_pieces,
                       size_t n_dangling);
ccm_status ccm_pair_off(ccm_chain *chain, uint32_t *ends, size_t n_pieces);
ccm_status ccm_exchange(ccm_pieces *pieces, uint32_t *ends, size_t n_pieces);

// Adds up the equal pairs among units and `longer`, into units and `uncut`.
ccm_status ccm_merge(ccm_pieces *pieces);

#endif
