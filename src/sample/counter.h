// The count of each pair, looked up and changed in constant expected time, by
// chained hashing.
#ifndef CCM_COUNTER_H
#define CCM_COUNTER_H

#include "base/graph.h"
#include "base/rng.h"

typedef struct {
  uint64_t key;
  uint32_t count, next;
} ccm_entry;

// Zero it first.
typedef struct {
  uint32_t *heads;
  ccm_entry *entries; // Entry 0 ends every list and has count 0.
  unsigned shift;
  uint32_t n_used, first_free;
} ccm_counter;

// Where a pair is counted: the link to its entry, or else the link that ends
// the list of its hash.
typedef struct {
  uint32_t *at;
  uint64_t key;
} ccm_link;

// Counts `n` pairs, which go on to have `n_edges` edges, in at least `slots`
// lists.
ccm_status ccm_counter_fill(ccm_counter *counter, ccm_pool *pool,
                            const ccm_pair *pairs, size_t n, size_t n_edges,
                            bool ordered, size_t slots);

// Appends the pairs among `ends` to `to`, each once, and zeroes their counts.
ccm_status ccm_counter_drain(const ccm_counter *counter, const uint32_t *ends,
                             size_t n_edges, bool ordered, ccm_pairs *to,
                             ccm_watch *watch);

static inline uint32_t *ccm_first_link(const ccm_counter *counter,
                                       uint64_t key) {
  return counter->heads + (ccm_key_hash(key) >> counter->shift);
}

static inline ccm_link ccm_follow(const ccm_counter *counter, ccm_link link) {
  while (CCM_RARELY((*link.at != 0) &
                    (counter->entries[*link.at].key != link.key))) {
    link.at = &counter->entries[*link.at].next;
  }
  return link;
}

// The key of a pair that has `own` on `side`, 0 or 1, and `other` opposite.
static inline uint64_t ccm_key_from(uint32_t side, uint32_t own, uint32_t other,
                                    bool ordered) {
  const uint64_t key = ccm_pair_key(own, other, ordered);
  return ordered && side ? ccm_rotate(key, 32) : key;
}

CCM_SPECIALIZED ccm_link ccm_link_of(const ccm_counter *counter, uint32_t side,
                                     uint32_t own, uint32_t other,
                                     bool ordered) {
  const uint64_t key = ccm_key_from(side, own, other, ordered);
  return ccm_follow(counter, (ccm_link){ccm_first_link(counter, key), key});
}

static inline uint32_t ccm_count_at(const ccm_counter *counter, ccm_link link) {
  return counter->entries[*link.at].count;
}

// Other links stay valid, though one that ended a list must be followed again.
CCM_SPECIALIZED void ccm_add_at(ccm_counter *counter, ccm_link link,
                                uint32_t count) {
  if (*link.at) {
    counter->entries[*link.at].count += count;
  } else {
    const uint32_t reused = counter->first_free;
    const uint32_t entry = reused ? reused : ++counter->n_used;
    counter->first_free = counter->entries[reused].next;
    counter->entries[entry] = (ccm_entry){link.key, count, 0};
    *link.at = entry;
  }
}

// Takes 1 from a pair. `other` is a link that must stay valid.
static inline void ccm_take_one(ccm_counter *counter, ccm_link link,
                                ccm_link *other) {
  const uint32_t found = *link.at;
  ccm_entry *entry = counter->entries + found;
  if (--entry->count == 0) {
    other->at = other->at == &entry->next ? link.at : other->at;
    *link.at = entry->next;
    entry->next = counter->first_free;
    counter->first_free = found;
  }
}

// Moves an edge from each of two pairs to each of two others.
CCM_SPECIALIZED void ccm_counter_move(ccm_counter *counter, ccm_link from[2],
                                      const ccm_link to[2]) {
  ccm_add_at(counter, to[0], 1);
  ccm_add_at(counter, ccm_follow(counter, to[1]), 1);
  ccm_take_one(counter, from[0], &from[1]);
  ccm_take_one(counter, from[1], &from[0]);
}

#endif
