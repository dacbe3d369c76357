// The count of each pair, looked up and changed in constant expected time: in a
// dense table where that fits, and otherwise by chained hashing.
//
// The dense table lacks the leaves, which have one end. A leaf's pair has count
// 1, and any pair that it could move to has count 0. All leaves share row and
// column 0, whose cells are changed like any other and mean nothing.
#ifndef CCM_COUNTER_H
#define CCM_COUNTER_H

#include "base/graph.h"
#include "base/hints.h"
#include "base/rng.h"
#include "sample/cells.h"

typedef struct {
  uint64_t key;
  uint32_t count, next;
} ccm_entry;

// Zero it, and set `pool` and `n_vertices`.
typedef struct {
  ccm_pool *pool;
  uint32_t n_vertices;
  bool dense;

  uint16_t *cells;
  // For each side and vertex: its column, or its row. If pairs are ordered, a
  // row is named by its first cell.
  uint32_t *place[2];
  uint32_t *degree; // For each vertex. 0 except while places are given.

  uint32_t *heads;
  ccm_entry *entries; // Entry 0 ends every chain and has count 0.
  unsigned shift;
  uint32_t n_used, first_free;
} ccm_counter;

// How a counter holds its pairs. Loops are compiled once for each form.
typedef struct {
  bool ordered, dense;
} ccm_form;

// Where a pair is counted: a cell of the dense table, or else the link to its
// entry or the link that ends its chain.
typedef struct {
  uint16_t *cell;
  uint32_t *at;
  uint64_t key;
  bool has_leaf; // Known only if the table is dense.
} ccm_spot;

// Counts `n` pairs, which go on to have `n_edges` edges among the same
// vertices. The table is dense if that takes at most `most_cells`, and
// otherwise has at least `slots` chains.
ccm_status ccm_counter_fill(ccm_counter *counter, const ccm_pair *pairs,
                            size_t n, size_t n_edges, bool ordered,
                            size_t most_cells, size_t slots);

// Appends the pairs among `ends` to `to`, each once, and empties the counter.
ccm_status ccm_counter_drain(ccm_counter *counter, const uint32_t *ends,
                             size_t n_edges, bool ordered, ccm_pairs *to,
                             ccm_watch *watch);

static inline uint32_t *ccm_chain_head(const ccm_counter *counter,
                                       uint64_t key) {
  return counter->heads + (ccm_key_hash(key) >> counter->shift);
}

static inline ccm_spot ccm_follow(const ccm_counter *counter, ccm_spot spot) {
  while (CCM_RARELY((*spot.at != 0) &
                    (counter->entries[*spot.at].key != spot.key))) {
    spot.at = &counter->entries[*spot.at].next;
  }
  return spot;
}

// The key of a pair that has `own` on `side`, 0 or 1, and `other` opposite.
static inline uint64_t ccm_key_from(uint32_t side, uint32_t own, uint32_t other,
                                    bool ordered) {
  const uint64_t key = ccm_pair_key(own, other, ordered);
  return ordered && side ? ccm_rotate(key, 32) : key;
}

CCM_SPECIALIZED ccm_spot ccm_spot_of(const ccm_counter *counter, uint32_t side,
                                     uint32_t own, uint32_t other,
                                     ccm_form form) {
  if (!form.dense) {
    const uint64_t key = ccm_key_from(side, own, other, form.ordered);
    return ccm_follow(
        counter, (ccm_spot){.at = ccm_chain_head(counter, key), .key = key});
  }
  const size_t first = counter->place[form.ordered & side][own];
  const size_t second = counter->place[form.ordered & !side][other];
  return (ccm_spot){.cell = counter->cells +
                            ccm_cell_index(first, second, 1, form.ordered),
                    .has_leaf = (first < second ? first : second) == 0};
}

// `if_leaf` is 1 for the pair of an edge, and 0 for one that it could move to.
CCM_SPECIALIZED uint32_t ccm_count_at(const ccm_counter *counter, ccm_spot spot,
                                      uint32_t if_leaf, ccm_form form) {
  if (!form.dense) {
    return counter->entries[*spot.at].count;
  }
  // Whether a pair has a leaf cannot be predicted.
  return ((*spot.cell - if_leaf) & (spot.has_leaf - 1U)) + if_leaf;
}

// Other spots stay valid, though one that ended a chain must be followed again.
CCM_SPECIALIZED void ccm_add_at(ccm_counter *counter, ccm_spot spot,
                                uint32_t count, ccm_form form) {
  if (form.dense) {
    *spot.cell = (uint16_t)(*spot.cell + count);
  } else if (*spot.at) {
    counter->entries[*spot.at].count += count;
  } else {
    const uint32_t reused = counter->first_free;
    const uint32_t entry = reused ? reused : ++counter->n_used;
    counter->first_free = counter->entries[reused].next;
    counter->entries[entry] = (ccm_entry){spot.key, count, 0};
    *spot.at = entry;
  }
}

// Takes 1 from a hashed pair. `other` is a spot that must stay valid.
static inline void ccm_take_one(ccm_counter *counter, ccm_spot spot,
                                ccm_spot *other) {
  const uint32_t found = *spot.at;
  ccm_entry *entry = counter->entries + found;
  if (--entry->count == 0) {
    other->at = other->at == &entry->next ? spot.at : other->at;
    *spot.at = entry->next;
    entry->next = counter->first_free;
    counter->first_free = found;
  }
}

// If `make`, moves an edge from each of two pairs to each of two others.
CCM_SPECIALIZED void ccm_counter_move(ccm_counter *counter, ccm_spot from[2],
                                      const ccm_spot to[2], bool make,
                                      ccm_form form) {
  if (form.dense) {
    ccm_add_at(counter, from[0], 0U - make, form);
    ccm_add_at(counter, from[1], 0U - make, form);
    ccm_add_at(counter, to[0], make, form);
    ccm_add_at(counter, to[1], make, form);
  } else if (make) {
    ccm_add_at(counter, to[0], 1, form);
    ccm_add_at(counter, ccm_follow(counter, to[1]), 1, form);
    ccm_take_one(counter, from[0], &from[1]);
    ccm_take_one(counter, from[1], &from[0]);
  }
}

#endif
