// Filling and draining a counter of pairs.
#include "sample/counter.h"

#include <string.h>

// Gives places, `width` apart, to the vertices on one side of the pairs, or on
// both if they are not ordered, and 0 to the leaves. Returns the number of
// places, and raises `*largest` to the largest degree.
static uint32_t place_side(const ccm_counter *counter, const ccm_pair *pairs,
                           size_t n, bool ordered, size_t side, uint32_t width,
                           uint32_t *largest) {
  const size_t stride = 1U + ordered;
  for (size_t end = side; end < 2 * n; end += stride) {
    const ccm_pair pair = pairs[end / 2];
    counter->degree[end % 2 ? pair.to : pair.from] += pair.count;
  }
  uint32_t used = 0;
  for (size_t end = side; end < 2 * n; end += stride) {
    const uint32_t vertex = end % 2 ? pairs[end / 2].to : pairs[end / 2].from;
    const uint32_t degree = counter->degree[vertex];
    if (degree > 0) {
      counter->place[side][vertex] = degree > 1 ? ++used * width : 0;
      counter->degree[vertex] = 0;
      *largest = degree > *largest ? degree : *largest;
    }
  }
  return used + 1;
}

// Returns the cells that a dense table takes, or UINT64_MAX if a count might
// outgrow its cell.
static uint64_t place_vertices(ccm_counter *counter, const ccm_pair *pairs,
                               size_t n, bool ordered) {
  uint32_t largest = 0;
  const uint32_t width =
      ordered ? place_side(counter, pairs, n, ordered, 1, 1, &largest) : 1;
  const uint64_t rows =
      place_side(counter, pairs, n, ordered, 0, width, &largest);
  if (largest > UINT16_MAX) {
    return UINT64_MAX;
  }
  return ordered ? rows * width : rows * (rows + 1) / 2;
}

static ccm_status clear_cells(ccm_counter *counter, size_t n) {
  CCM_NEED(counter->cells =
               ccm_grow(counter->pool, counter->cells, n, sizeof(uint16_t)));
  memset(counter->cells, 0, n * sizeof(uint16_t));
  return CCM_OK;
}

static ccm_status clear_chains(ccm_counter *counter, size_t n_edges,
                               size_t slots) {
  ccm_pool *pool = counter->pool;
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
  return CCM_OK;
}

// Allocates an array over the vertices, unless an earlier fill has.
static ccm_status need_for_vertices(const ccm_counter *counter,
                                    uint32_t **array) {
  if (!*array) {
    CCM_NEED(*array = ccm_alloc(counter->pool, counter->n_vertices,
                                sizeof(uint32_t)));
  }
  return CCM_OK;
}

ccm_status ccm_counter_fill(ccm_counter *counter, const ccm_pair *pairs,
                            size_t n, size_t n_edges, bool ordered,
                            size_t most_cells, size_t slots) {
  CCM_TRY(need_for_vertices(counter, &counter->degree));
  CCM_TRY(need_for_vertices(counter, &counter->place[0]));
  CCM_TRY(need_for_vertices(counter, &counter->place[ordered]));
  const uint64_t cells = place_vertices(counter, pairs, n, ordered);
  counter->dense = cells <= most_cells;
  CCM_TRY(counter->dense ? clear_cells(counter, (size_t)cells)
                         : clear_chains(counter, n_edges, slots));

  const ccm_form form = {ordered, counter->dense};
  for (size_t i = 0; i < n; i++) {
    const ccm_pair pair = pairs[i];
    ccm_add_at(counter, ccm_spot_of(counter, 0, pair.from, pair.to, form),
               pair.count, form);
  }
  return CCM_OK;
}

ccm_status ccm_counter_drain(ccm_counter *counter, const uint32_t *ends,
                             size_t n_edges, bool ordered, ccm_pairs *to,
                             ccm_watch *watch) {
  const ccm_form form = {ordered, counter->dense};
  for (size_t edge = 0; edge < n_edges; edge++) {
    const uint32_t a = ends[2 * edge];
    const uint32_t b = ends[2 * edge + 1];
    const ccm_spot spot = ccm_spot_of(counter, 0, a, b, form);
    const ccm_pair pair = {a, b, ccm_count_at(counter, spot, 1, form)};
    if (pair.count > 0) {
      CCM_TRY(ccm_pairs_append(to, &pair, 1));
      ccm_add_at(counter, spot, 0U - pair.count, form);
    }
    CCM_TRY(ccm_tick(watch, 1));
  }
  return CCM_OK;
}
