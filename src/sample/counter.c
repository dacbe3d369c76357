// Filling and draining a counter of pairs.
#include "sample/counter.h"

#include <string.h>

ccm_status ccm_counter_fill(ccm_counter *counter, ccm_pool *pool,
                            const ccm_pair *pairs, size_t n, size_t n_edges,
                            bool ordered, size_t slots) {
  counter->shift = ccm_hash_shift(slots);
  slots = ccm_hash_slots(counter->shift);
  CCM_TRY(ccm_grow_words(pool, &counter->heads, slots));
  memset(counter->heads, 0, slots * sizeof(uint32_t));
  // A move adds its two pairs before it takes two away.
  CCM_NEED(counter->entries = ccm_grow(pool, counter->entries, n_edges + 3,
                                       sizeof(ccm_entry)));
  counter->entries[0] = (ccm_entry){0};
  counter->n_used = 0;
  counter->first_free = 0;
  for (size_t i = 0; i < n; i++) {
    const ccm_pair pair = pairs[i];
    ccm_add_at(counter, ccm_link_of(counter, 0, pair.from, pair.to, ordered),
               pair.count);
  }
  return CCM_OK;
}

ccm_status ccm_counter_drain(const ccm_counter *counter, const uint32_t *ends,
                             size_t n_edges, bool ordered, ccm_pairs *to,
                             ccm_watch *watch) {
  for (size_t edge = 0; edge < n_edges; edge++) {
    const uint32_t a = ends[2 * edge];
    const uint32_t b = ends[2 * edge + 1];
    ccm_entry *entry =
        counter->entries + *ccm_link_of(counter, 0, a, b, ordered).at;
    if (entry->count > 0) {
      CCM_TRY(ccm_pairs_append(to, &(ccm_pair){a, b, entry->count}, 1));
      entry->count = 0;
    }
    CCM_TRY(ccm_tick(watch, 1));
  }
  return CCM_OK;
}
