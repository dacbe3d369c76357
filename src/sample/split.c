// The first step of a sweep: cut counts into pieces.
//
// A fresh split cuts a piece of uniform length off a count w, and goes on with
// the rest, so it leaves the pair whole with chance 1/w. Only a whole piece
// keeps its edges together, and with fresh splits alone half of the double
// edges would outlast each sweep. So a split recalls what the last merge made
// the pair from. One piece is always cut, and many pieces become one with
// chance 1/(w - 1). Both changes then happen with chance 1/w, so this is
// reversible for the law of a fresh split. A pair that is cut is cut afresh,
// given that it is.
//
// A single loop has two equally likely forms, a piece or a dangling end, and
// takes the one that it did not have.
//
// One time in 16 a pair's origin is ignored. Otherwise two double edges could
// take turns at being whole, and never meet as pieces of one length.
#include "sample/pieces.h"

#include <string.h>

// `word` is random. Its lowest bit is for dangles(), the next four are for
// this, and the upper half is for first_length().
CCM_SPECIALIZED bool recalls(ccm_origin origin, uint64_t word) {
  return origin != CCM_FRESH && word / 2 % 16 > 0;
}

CCM_SPECIALIZED uint32_t first_length(uint32_t count, ccm_origin origin,
                                      uint64_t word, ccm_rng *rng) {
  const bool cut = recalls(origin, word) & (count > 1);
  const uint32_t length =
      1 + ccm_rng_scale(rng, (uint32_t)(word >> 32), count - cut);
  if (origin != CCM_MANY_PIECES) {
    return length;
  }
  const bool whole = cut & (ccm_rng_below(rng, count - cut) == 0);
  return length + ((count - length) & (0U - whole));
}

// Does the first piece of `count` loops dangle?
CCM_SPECIALIZED bool dangles(uint32_t count, ccm_origin origin, uint64_t word) {
  return count == 1 && recalls(origin, word) ? origin == CCM_MANY_PIECES
                                             : word & 1;
}

// Cuts one piece off every bundle of an origin. What is left of them is fresh.
// Which list a piece joins cannot be predicted, so it is written to all of them
// and only the right one advances. Dangling ends wait in `spare`.
CCM_SPECIALIZED ccm_status cut_once(ccm_pieces *pieces, ccm_origin origin) {
  ccm_pairs *fresh = &pieces->bundles[CCM_FRESH];
  const size_t n = pieces->bundles[origin].size;
  pieces->bundles[origin].size = 0;
  CCM_TRY(ccm_reserve_ends(pieces, pieces->n_units + 2 * n));
  CCM_TRY(ccm_pairs_reserve(&pieces->longer, n));
  CCM_TRY(ccm_pairs_reserve(fresh, n));
  const ccm_pair *bundles = pieces->bundles[origin].at;
  ccm_pair *left = fresh->at + fresh->size;
  ccm_pair *longer = pieces->longer.at + pieces->longer.size;
  uint32_t *units = pieces->ends + 2 * pieces->n_units;
  const bool loops_dangle = !pieces->block->sided;
  ccm_rng rng = pieces->chain->rng;

  for (size_t i = 0; i < n; i++) {
    const uint32_t a = bundles[i].from;
    const uint32_t b = bundles[i].to;
    const uint64_t word = ccm_rng_next(&rng);
    const uint32_t length = first_length(bundles[i].count, origin, word, &rng);
    const uint32_t rest = bundles[i].count - length;
    *left = (ccm_pair){a, b, rest};
    *longer = (ccm_pair){a, b, length};
    units[0] = units[2] = a;
    units[1] = units[3] = b;
    if (CCM_RARELY(a == b && loops_dangle)) {
      left += rest > 0;
      if (dangles(length + rest, origin, word)) {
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
  fresh->size = (size_t)(left - fresh->at);
  pieces->longer.size = (size_t)(longer - pieces->longer.at);
  pieces->n_units = (size_t)(units - pieces->ends) / 2;
  return ccm_tick(pieces->chain->watch, n);
}

static ccm_status cut_at_random(ccm_pieces *pieces) {
  CCM_TRY(cut_once(pieces, CCM_ONE_PIECE));
  CCM_TRY(cut_once(pieces, CCM_MANY_PIECES));
  while (pieces->bundles[CCM_FRESH].size > 0) {
    CCM_TRY(cut_once(pieces, CCM_FRESH));
  }
  return CCM_OK;
}

static ccm_status cut_evenly(ccm_pieces *pieces, uint32_t grain) {
  ccm_pairs *bundles = &pieces->bundles[CCM_FRESH];
  for (size_t i = 0; i < bundles->size; i++) {
    ccm_pair piece = bundles->at[i];
    const uint32_t count = piece.count;
    const uint32_t n_units = grain == 1 ? count : count % grain == 1;
    CCM_TRY(ccm_reserve_ends(pieces, pieces->n_units + n_units));
    for (uint32_t k = 0; k < n_units; k++) {
      pieces->ends[2 * pieces->n_units] = piece.from;
      pieces->ends[2 * pieces->n_units++ + 1] = piece.to;
    }
    for (uint32_t rest = count - n_units; rest > 0; rest -= piece.count) {
      piece.count = rest < grain ? rest : grain;
      CCM_TRY(ccm_pairs_append(&pieces->longer, &piece, 1));
    }
    CCM_TRY(ccm_tick(pieces->chain->watch, count / grain));
  }
  bundles->size = 0;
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
  const uint32_t grain = pieces->chain->settings->grain;
  return grain == 0 ? cut_at_random(pieces) : cut_evenly(pieces, grain);
}

ccm_status ccm_split(ccm_pieces *pieces) {
  ccm_pairs *dangling = &pieces->spare;
  CCM_TRY(ccm_cut(pieces));
  CCM_TRY(ccm_pairs_append(&pieces->longer, dangling->at, dangling->size));
  dangling->size = 0;
  return sort_by_length(pieces);
}
