// The first step of a sweep: cut counts into pieces.
//
// A split cuts a piece of uniform length off a count, and goes on with the
// rest. Where the two ends of an edge are of one class, each piece of a loop
// then becomes, with chance 1/2, one dangling end of twice the length.
#include "sample/pieces.h"

#include <string.h>

// Cuts one piece off every pair in `uncut`, and leaves the rest there. Which
// list a piece joins cannot be predicted, so it is written to all of them and
// only the right one advances. Dangling ends wait in `spare`.
static ccm_status cut_once(ccm_pieces *pieces) {
  const size_t n = pieces->uncut.size;
  CCM_TRY(ccm_reserve_ends(pieces, pieces->n_units + 2 * n));
  CCM_TRY(ccm_pairs_reserve(&pieces->longer, n));
  const ccm_pair *uncut = pieces->uncut.at;
  ccm_pair *left = pieces->uncut.at;
  ccm_pair *longer = pieces->longer.at + pieces->longer.size;
  uint32_t *units = pieces->ends + 2 * pieces->n_units;
  const bool loops_dangle = !pieces->block->sided;
  ccm_rng rng = pieces->chain->rng;

  for (size_t i = 0; i < n; i++) {
    const uint32_t a = uncut[i].from;
    const uint32_t b = uncut[i].to;
    const uint64_t word = ccm_rng_next(&rng);
    const uint32_t length =
        1 + ccm_rng_scale(&rng, (uint32_t)(word >> 32), uncut[i].count);
    const uint32_t rest = uncut[i].count - length;
    *left = (ccm_pair){a, b, rest};
    *longer = (ccm_pair){a, b, length};
    units[0] = units[2] = a;
    units[1] = units[3] = b;
    if (CCM_RARELY(a == b && loops_dangle)) {
      left += rest > 0;
      if (word & 1) {
        const ccm_pair end = {a, CCM_DANGLING, 2 * length};
        CCM_TRY(ccm_pairs_append(&pieces->spare, &end, 1));
        continue;
      }
    } else {
      left += rest > 1;
      units += 2 * (size_t)(rest == 1);
    }
    units += 2 * (size_t)(length == 1);
    longer += length > 1;
  }
  pieces->chain->rng = rng;
  pieces->uncut.size = (size_t)(left - uncut);
  pieces->longer.size = (size_t)(longer - pieces->longer.at);
  pieces->n_units = (size_t)(units - pieces->ends) / 2;
  return ccm_tick(pieces->chain->watch, n);
}

static ccm_status cut_evenly(ccm_pieces *pieces, uint32_t length) {
  ccm_pairs *uncut = &pieces->uncut;
  for (size_t i = 0; i < uncut->size; i++) {
    ccm_pair piece = uncut->at[i];
    const uint32_t count = piece.count;
    const uint32_t n_units = length == 1 ? count : count % length == 1;
    CCM_TRY(ccm_reserve_ends(pieces, pieces->n_units + n_units));
    for (uint32_t k = 0; k < n_units; k++) {
      pieces->ends[2 * pieces->n_units] = piece.from;
      pieces->ends[2 * pieces->n_units++ + 1] = piece.to;
    }
    for (uint32_t rest = count - n_units; rest > 0; rest -= piece.count) {
      piece.count = rest < length ? rest : length;
      CCM_TRY(ccm_pairs_append(&pieces->longer, &piece, 1));
    }
    CCM_TRY(ccm_tick(pieces->chain->watch, count / length));
  }
  uncut->size = 0;
  return CCM_OK;
}

// A stable radix sort. Most networks need one pass.
static ccm_status sort_by_length(ccm_pieces *pieces) {
  const size_t n = pieces->longer.size;
  const uint32_t bits = pieces->chain->settings->tuning.digit_bits;
  uint32_t used = 0;
  for (size_t i = 0; i < n; i++) {
    used |= pieces->longer.at[i].count;
  }
  for (uint32_t shift = 0; n > 1 && shift < 32 && used >> shift;
       shift += bits) {
    const uint32_t mask = used >> shift & ((1U << bits) - 1);
    uint32_t start[(1 << CCM_MAX_DIGIT_BITS) + 1];
    memset(start, 0, (mask + 2) * sizeof *start);
    CCM_TRY(ccm_pairs_reserve(&pieces->spare, n));
    ccm_pair *source = pieces->longer.at;
    ccm_pair *sorted = pieces->spare.at;
    for (size_t i = 0; i < n; i++) {
      start[(source[i].count >> shift & mask) + 1]++;
    }
    for (uint32_t digit = 0; digit < mask; digit++) {
      start[digit + 1] += start[digit];
    }
    for (size_t i = 0; i < n; i++) {
      sorted[start[source[i].count >> shift & mask]++] = source[i];
    }
    pieces->longer.at = sorted;
    pieces->spare.at = source;
  }
  return CCM_OK;
}

ccm_status ccm_cut(ccm_pieces *pieces) {
  const uint32_t length = pieces->chain->settings->piece_length;
  while (pieces->uncut.size > 0) {
    CCM_TRY(length == 0 ? cut_once(pieces) : cut_evenly(pieces, length));
  }
  return CCM_OK;
}

ccm_status ccm_split(ccm_pieces *pieces) {
  ccm_pairs *dangling = &pieces->spare;
  CCM_TRY(ccm_cut(pieces));
  CCM_TRY(ccm_pairs_append(&pieces->longer, dangling->at, dangling->size));
  dangling->size = 0;
  return sort_by_length(pieces);
}
