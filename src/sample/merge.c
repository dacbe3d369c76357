// The last step of a sweep: add up pieces that join the same two vertices.
#include "sample/pieces.h"

#include <string.h>

// Empties `index` and sizes it for `n` pieces.
static ccm_status reset_index(ccm_index *index, ccm_pool *pool, size_t n,
                              size_t slots) {
  index->shift = ccm_hash_shift(slots);
  slots = ccm_hash_slots(index->shift);
  CCM_TRY(ccm_grow_words(pool, &index->head, slots));
  CCM_TRY(ccm_grow_words(pool, &index->next, n + 1));
  memset(index->head, 0, slots * sizeof(uint32_t));
  return CCM_OK;
}

static inline uint64_t key_at(const uint32_t *ends, size_t piece, bool sided) {
  return ccm_pair_key(ends[2 * piece], ends[2 * piece + 1], sided);
}

// Chains the pieces by hash, and lists the links of those that met another.
CCM_SPECIALIZED size_t find_suspects(const ccm_pieces *pieces,
                                     const uint32_t *ends, uint32_t n,
                                     bool sided) {
  const ccm_index index = pieces->index;
  uint32_t *suspects = pieces->suspects;
  uint32_t *counts = pieces->counts;
  size_t n_suspects = 0;
  for (uint32_t link = 1; link <= n; link++) {
    uint32_t *head =
        index.head +
        (ccm_key_hash(key_at(ends, link - 1, sided)) >> index.shift);
    const uint32_t met = *head;
    *head = link;
    index.next[link] = met;
    counts[link] = 1;
    suspects[n_suspects] = link;
    n_suspects += met != 0;
  }
  return n_suspects;
}

// A piece takes over the count of the nearest equal piece before it, which has
// by then taken over all earlier ones. Only those that did so stay in the list
// of suspects, and this gives their number.
CCM_SPECIALIZED size_t add_up(const ccm_pieces *pieces, const uint32_t *ends,
                              size_t n_suspects, bool sided) {
  const uint32_t *next = pieces->index.next;
  uint32_t *counts = pieces->counts;
  uint32_t *suspects = pieces->suspects;
  size_t n_takers = 0;
  for (size_t k = 0; k < n_suspects; k++) {
    const uint32_t link = suspects[k];
    suspects[n_takers] = link;
    const uint64_t key = key_at(ends, link - 1, sided);
    uint32_t other = next[link];
    do {
      const uint32_t equal = 0U - (key_at(ends, other - 1, sided) == key);
      const uint32_t taken = counts[other] & equal;
      counts[other] -= taken;
      counts[link] += taken;
      n_takers += equal & 1;
      other = next[other] & ~equal;
    } while (CCM_RARELY(other));
  }
  return n_takers;
}

// Where a merged pair of that origin waits. A small block recalls none, since
// its few pieces of each length would seldom meet.
static ccm_pairs *bundles_for(ccm_pieces *pieces, ccm_origin origin) {
  const ccm_settings *settings = pieces->chain->settings;
  const bool recalls = settings->grain == 0 &&
                       pieces->block->n_edges >= settings->tuning.recalling;
  return &pieces->bundles[recalls ? origin : CCM_FRESH];
}

// Keeps the units that met no other. A loop may dangle, so it waits to be
// split.
CCM_SPECIALIZED ccm_status keep_units(ccm_pieces *pieces, const uint32_t *ends,
                                      size_t n, bool sided) {
  const uint32_t *counts = pieces->counts + 1;
  uint32_t *units = pieces->ends + 2 * pieces->n_units;
  for (size_t i = 0; i < n; i++) {
    uint32_t unit[2];
    memcpy(unit, ends + 2 * i, sizeof unit);
    if (CCM_RARELY(!sided && unit[0] == unit[1] && counts[i] == 1)) {
      const ccm_pair loop = {unit[0], unit[1], 1};
      CCM_TRY(ccm_pairs_append(bundles_for(pieces, CCM_MANY_PIECES), &loop, 1));
      continue;
    }
    memcpy(units, unit, sizeof unit);
    units += 2 * (size_t)(counts[i] == 1);
  }
  pieces->n_units = (size_t)(units - pieces->ends) / 2;
  return CCM_OK;
}

// Keeps the longer pieces that met no other. They now have `counts`.
static ccm_status keep_longer(ccm_pieces *pieces, const ccm_pair *longer,
                              const uint32_t *counts, size_t n) {
  ccm_pairs *bundles = bundles_for(pieces, CCM_ONE_PIECE);
  CCM_TRY(ccm_pairs_reserve(bundles, n));
  ccm_pair *next = bundles->at + bundles->size;
  for (size_t i = 0; i < n; i++) {
    *next = longer[i];
    next += counts[i] == longer[i].count;
  }
  bundles->size = (size_t)(next - bundles->at);
  return CCM_OK;
}

// Keeps the last of each set of equal pieces, which holds their sum.
static ccm_status keep_sums(ccm_pieces *pieces, const uint32_t *ends,
                            size_t n_takers) {
  ccm_pairs *bundles = bundles_for(pieces, CCM_MANY_PIECES);
  const uint32_t *counts = pieces->counts;
  uint32_t *takers = pieces->suspects;
  size_t n = 0;
  for (size_t k = 0; k < n_takers; k++) {
    const uint32_t link = takers[k];
    takers[n] = link;
    n += counts[link] > 0;
  }
  CCM_TRY(ccm_pairs_reserve(bundles, n));
  ccm_pair *sums = bundles->at + bundles->size;
  for (size_t k = 0; k < n; k++) {
    const uint32_t *piece = ends + 2 * ((size_t)takers[k] - 1);
    sums[k] = (ccm_pair){piece[0], piece[1], counts[takers[k]]};
  }
  bundles->size += n;
  return CCM_OK;
}

// Merges `n_units` pieces of length 1 and the `n_longer` behind them, and
// appends the outcome to the block's units and bundles.
CCM_SPECIALIZED ccm_status merge_part(ccm_pieces *pieces, const uint32_t *ends,
                                      size_t n_units, const ccm_pair *longer,
                                      size_t n_longer, bool sided) {
  const size_t n = n_units + n_longer;
  ccm_pool *pool = pieces->pool;
  CCM_TRY(reset_index(&pieces->index, pool, n, 3 * n));
  CCM_TRY(ccm_grow_words(pool, &pieces->counts, n + 1));
  CCM_TRY(ccm_grow_words(pool, &pieces->suspects, n + 1));
  uint32_t *counts = pieces->counts + 1;

  const size_t n_suspects = find_suspects(pieces, ends, (uint32_t)n, sided);
  for (size_t i = 0; i < n_longer; i++) {
    counts[n_units + i] = longer[i].count;
  }
  CCM_TRY(keep_sums(pieces, ends, add_up(pieces, ends, n_suspects, sided)));
  CCM_TRY(keep_longer(pieces, longer, counts + n_units, n_longer));
  CCM_TRY(keep_units(pieces, ends, n_units, sided));
  return ccm_tick(pieces->chain->watch, n + 1);
}

// A second hash, so that the pieces of a part still spread over its table.
static inline size_t part_of(uint64_t key, unsigned shift) {
  return (size_t)(key * UINT64_C(0xd6e8feb86659fd93) >> shift);
}

// A table for a large block would miss the cache at every piece. Deal the
// pieces into parts first, equal ones to the same part, and merge each part.
CCM_SPECIALIZED ccm_status merge_in_parts(ccm_pieces *pieces, size_t n_units,
                                          bool sided) {
  const size_t n_longer = pieces->longer.size;
  const size_t n = n_units + n_longer;
  const unsigned shift =
      ccm_hash_shift(4 * n / pieces->chain->settings->tuning.cached);
  const size_t n_parts = ccm_hash_slots(shift);
  ccm_pool *pool = pieces->pool;
  CCM_TRY(ccm_pairs_reserve(&pieces->spare, n_longer));
  CCM_TRY(ccm_grow_words(pool, &pieces->copy, 2 * n + CCM_LINE_WORDS));
  CCM_TRY(ccm_grow_words(pool, &pieces->parts, 2 * (n_parts + 1)));
  const uint32_t *ends = pieces->ends;
  uint32_t *dealt = pieces->copy;
  uint32_t *all = memset(pieces->parts, 0, 2 * (n_parts + 1) * sizeof *all);
  uint32_t *longer = all + n_parts + 1;

  for (size_t i = 0; i < n; i++) {
    all[part_of(key_at(ends, i, sided), shift) + 1]++;
  }
  for (size_t i = n_units; i < n; i++) {
    const size_t part = part_of(key_at(ends, i, sided), shift);
    longer[part + 1]++;
  }
  for (size_t part = 0; part < n_parts; part++) {
    all[part + 1] += all[part];
    longer[part + 1] += longer[part];
  }
  for (size_t i = 0; i < n; i++) {
    const size_t part = part_of(key_at(ends, i, sided), shift);
    uint32_t *place = dealt + 2 * (size_t)all[part]++;
    CCM_PREFETCH(place + CCM_LINE_WORDS);
    memcpy(place, ends + 2 * i, 2 * sizeof *ends);
    if (i >= n_units) {
      pieces->spare.at[longer[part]++] = pieces->longer.at[i - n_units];
    }
  }
  for (size_t part = 0, first = 0, first_longer = 0; part < n_parts; part++) {
    const size_t size_longer = longer[part] - first_longer;
    CCM_TRY(merge_part(pieces, dealt + 2 * first,
                       all[part] - first - size_longer,
                       pieces->spare.at + first_longer, size_longer, sided));
    first = all[part];
    first_longer = longer[part];
  }
  return CCM_OK;
}

CCM_SPECIALIZED ccm_status merge(ccm_pieces *pieces, bool sided) {
  const size_t n_units = pieces->n_units;
  const ccm_pairs *longer = &pieces->longer;
  CCM_TRY(ccm_reserve_ends(pieces, n_units + longer->size));
  uint32_t *behind = pieces->ends + 2 * n_units;
  for (size_t i = 0; i < longer->size; i++) {
    behind[2 * i] = longer->at[i].from;
    behind[2 * i + 1] = longer->at[i].to;
  }
  pieces->n_units = 0;
  return n_units + longer->size > pieces->chain->settings->tuning.cached
             ? merge_in_parts(pieces, n_units, sided)
             : merge_part(pieces, pieces->ends, n_units, longer->at,
                          longer->size, sided);
}

ccm_status ccm_merge(ccm_pieces *pieces) {
  CCM_TRY(pieces->block->sided ? merge(pieces, true) : merge(pieces, false));
  pieces->longer.size = 0;
  return CCM_OK;
}
