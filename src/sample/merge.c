// The last step of a sweep: add up pieces that join the same two vertices.
//
// Most units are alone on their pair, and a bit for each hash proves that at a
// fraction of the cost of a hash table, in a fraction of the cache. Only the
// other units go through the table, with the longer pieces.
#include "sample/pieces.h"

#include <string.h>

// A set of hashes, with one bit for each.
typedef struct {
  uint64_t *bits;
  unsigned shift;
} hash_bits;

static ccm_status clear_bits(ccm_pieces *pieces, size_t n_bits,
                             hash_bits *set) {
  set->shift = ccm_hash_shift(n_bits + 64);
  const size_t n_words = ccm_hash_slots(set->shift) / 64;
  CCM_NEED(set->bits = pieces->bits =
               ccm_grow(pieces->pool, pieces->bits, n_words, sizeof(uint64_t)));
  memset(set->bits, 0, n_words * sizeof(uint64_t));
  return CCM_OK;
}

// The two passes hash differently, or they would make the same mistakes.
static inline uint64_t bit_of(hash_bits set, uint32_t a, uint32_t b, bool sided,
                              bool first_pass) {
  const uint64_t key = ccm_pair_key(a, b, sided);
  return (first_pass ? ccm_key_hash(key)
                     : key * UINT64_C(0xd6e8feb86659fd93)) >>
         set.shift;
}

// Moves to `longer` the units whose bit is set. The first pass sets each unit's
// bit as it goes, and also moves the loops, since a split must see them.
CCM_SPECIALIZED ccm_status set_aside(ccm_pieces *pieces, hash_bits set,
                                     bool sided, bool first_pass) {
  const uint32_t n = (uint32_t)pieces->n_units;
  CCM_TRY(ccm_grow_words(pieces->pool, &pieces->copy, n));
  uint32_t *ends = pieces->ends;
  uint32_t *found = pieces->copy;
  size_t n_found = 0;
  for (size_t i = 0; i < n; i++) {
    uint32_t unit[2];
    memcpy(unit, ends + 2 * i, sizeof unit);
    const uint64_t bit = bit_of(set, unit[0], unit[1], sided, first_pass);
    const uint64_t word = set.bits[bit / 64];
    if (first_pass) {
      set.bits[bit / 64] = word | UINT64_C(1) << bit % 64;
    }
    found[n_found] = (uint32_t)i;
    n_found += CCM_RARELY(first_pass && !sided && unit[0] == unit[1])
                   ? 1
                   : word >> bit % 64 & 1;
  }
  CCM_TRY(ccm_pairs_reserve(&pieces->longer, n_found));
  ccm_pair *aside = pieces->longer.at + pieces->longer.size;
  // Backwards, so that the last unit, which fills each gap, is one that stays.
  for (size_t k = 0; k < n_found; k++) {
    uint32_t *unit = ends + 2 * (size_t)found[n_found - 1 - k];
    aside[k] = (ccm_pair){unit[0], unit[1], 1};
    memmove(unit, ends + 2 * (n - 1 - k), 2 * sizeof *unit);
  }
  pieces->longer.size += n_found;
  pieces->n_units -= n_found;
  return ccm_tick(pieces->chain->watch, n + 1U);
}

// Adds up `longer` into `uncut`, by linear probing, unless that makes more than
// `room` sums. A slot holds 1 more than the index of its sum, or 0.
CCM_SPECIALIZED ccm_status add_up(ccm_pieces *pieces, size_t room, bool sided) {
  const size_t n = pieces->longer.size;
  const unsigned shift = ccm_hash_shift(4 * room);
  const size_t mask = ccm_hash_slots(shift) - 1;
  CCM_TRY(ccm_grow_words(pieces->pool, &pieces->copy, mask + 1));
  CCM_TRY(ccm_pairs_reserve(&pieces->uncut, room + 1));
  uint32_t *slots = memset(pieces->copy, 0, (mask + 1) * sizeof *slots);
  const ccm_pair *longer = pieces->longer.at;
  ccm_pair *sums = pieces->uncut.at + pieces->uncut.size;
  uint32_t n_sums = 0;
  for (size_t i = 0; i < n && n_sums <= room; i++) {
    const ccm_pair later = longer[i + 16 < n ? i + 16 : i];
    CCM_PREFETCH(
        slots +
        (ccm_key_hash(ccm_pair_key(later.from, later.to, sided)) >> shift));
    const ccm_pair piece = longer[i];
    const uint64_t key = ccm_pair_key(piece.from, piece.to, sided);
    // An empty slot leads to a new sum, so both cases take one path.
    sums[n_sums] = (ccm_pair){piece.from, piece.to, 0};
    size_t slot = (size_t)(ccm_key_hash(key) >> shift);
    uint32_t sum = 0;
    for (;; slot = (slot + 1) & mask) {
      sum = slots[slot] - 1 < n_sums ? slots[slot] - 1 : n_sums;
      if (!CCM_RARELY(ccm_pair_key(sums[sum].from, sums[sum].to, sided) !=
                      key)) {
        break;
      }
    }
    slots[slot] = sum + 1;
    sums[sum].count += piece.count;
    n_sums += sum == n_sums;
  }
  if (n_sums <= room) {
    pieces->uncut.size += n_sums;
    pieces->longer.size = 0;
  }
  return ccm_tick(pieces->chain->watch, 2 * n);
}

// The first pass sets aside every unit that repeats an earlier one, and the
// second every unit that equals a piece in `longer`. A few others go too, and
// come back as pairs of count 1.
CCM_SPECIALIZED ccm_status merge(ccm_pieces *pieces, bool sided) {
  const ccm_pairs *longer = &pieces->longer;
  hash_bits set;
  CCM_TRY(clear_bits(pieces, 8 * pieces->n_units, &set));
  CCM_TRY(set_aside(pieces, set, sided, true));
  CCM_TRY(clear_bits(pieces, 32 * longer->size, &set));
  for (size_t i = 0; i < longer->size; i++) {
    const ccm_pair piece = longer->at[i];
    const uint64_t bit = bit_of(set, piece.from, piece.to, sided, false);
    set.bits[bit / 64] |= UINT64_C(1) << bit % 64;
  }
  CCM_TRY(set_aside(pieces, set, sided, false));
  // Very many pieces may lie on few pairs, so a huge table must prove its need.
  size_t room = 16 * (size_t)pieces->chain->settings->tuning.cached;
  for (; longer->size > 0; room *= 4) {
    CCM_TRY(add_up(pieces, room < longer->size ? room : longer->size, sided));
  }
  return CCM_OK;
}

ccm_status ccm_merge(ccm_pieces *pieces) {
  return pieces->block->sided ? merge(pieces, true) : merge(pieces, false);
}
