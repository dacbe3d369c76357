// Lists of pairs: growing, sorting and merging them.
#include "base/graph.h"

#include "base/hints.h"

#include <string.h>

ccm_graph ccm_with_pairs(const ccm_graph *graph, const ccm_pairs *pairs) {
  ccm_graph other = *graph;
  other.pairs = pairs->at;
  other.n_pairs = pairs->size;
  return other;
}

ccm_status ccm_pairs_reserve(ccm_pairs *pairs, size_t extra) {
  CCM_NEED(pairs->at = ccm_grow(pairs->pool, pairs->at, pairs->size + extra,
                                sizeof(ccm_pair)));
  return CCM_OK;
}

ccm_status ccm_pairs_append(ccm_pairs *pairs, const ccm_pair *more, size_t n) {
  CCM_TRY(ccm_pairs_reserve(pairs, n));
  if (n > 0) {
    memcpy(pairs->at + pairs->size, more, n * sizeof(ccm_pair));
  }
  pairs->size += n;
  return CCM_OK;
}

// Copies each pair to the next place of its first vertex, or else its second.
// It asks for the places of later pairs early, since they lie all over memory.
CCM_SPECIALIZED void deal(const ccm_pair *pairs, size_t n, bool by_from,
                          uint32_t *place, ccm_pair *dealt) {
  const size_t ahead = 16;
  for (size_t i = 0; i < n; i++) {
    if (i + 2 * ahead < n) {
      const ccm_pair later = pairs[i + 2 * ahead];
      const ccm_pair soon = pairs[i + ahead];
      CCM_PREFETCH(place + (by_from ? later.from : later.to));
      CCM_PREFETCH(dealt + place[by_from ? soon.from : soon.to]);
    }
    dealt[place[by_from ? pairs[i].from : pairs[i].to]++] = pairs[i];
  }
}

// Two stable counting sorts: by `to`, then by `from`.
static ccm_status sort_in(ccm_pool *scratch, ccm_pairs *pairs,
                          uint32_t n_vertices, bool directed,
                          ccm_watch *watch) {
  const size_t n = pairs->size;
  ccm_pair *at = pairs->at;
  uint32_t *by_from =
      ccm_alloc(scratch, (size_t)n_vertices + 1, sizeof *by_from);
  uint32_t *by_to = ccm_alloc(scratch, (size_t)n_vertices + 1, sizeof *by_to);
  ccm_pair *halfway = ccm_grow(scratch, NULL, n, sizeof *halfway);
  CCM_NEED(by_from && by_to && halfway);

  for (size_t i = 0; i < n; i++) {
    const uint32_t a = at[i].from;
    const uint32_t b = at[i].to;
    const bool turn = !directed && a > b;
    const uint32_t change = (a ^ b) & (0U - turn);
    at[i].from = a ^ change;
    at[i].to = b ^ change;
    by_from[(a ^ change) + 1]++;
    by_to[(b ^ change) + 1]++;
  }
  for (uint32_t k = 0; k < n_vertices; k++) {
    by_from[k + 1] += by_from[k];
    by_to[k + 1] += by_to[k];
  }
  CCM_TRY(ccm_tick(watch, n + n_vertices));
  deal(at, n, false, by_to, halfway);
  CCM_TRY(ccm_tick(watch, n));
  deal(halfway, n, true, by_from, at);
  return ccm_tick(watch, n);
}

ccm_status ccm_pairs_canonical(ccm_pairs *pairs, uint32_t n_vertices,
                               bool directed, ccm_watch *watch) {
  ccm_pool scratch = {0};
  const ccm_status status =
      sort_in(&scratch, pairs, n_vertices, directed, watch);
  ccm_pool_clear(&scratch);
  CCM_TRY(status);
  ccm_pair *at = pairs->at;
  size_t kept = 0;
  for (size_t i = 0; i < pairs->size; i++) {
    if (kept > 0 && at[kept - 1].from == at[i].from &&
        at[kept - 1].to == at[i].to) {
      at[kept - 1].count += at[i].count;
    } else if (at[i].count > 0) {
      at[kept++] = at[i];
    }
  }
  pairs->size = kept;
  return CCM_OK;
}

ccm_space ccm_space_of(const ccm_graph *graph) {
  bool repeats = false;
  for (size_t i = 0; i < graph->n_pairs; i++) {
    if (graph->pairs[i].from == graph->pairs[i].to) {
      return CCM_MULTIGRAPH;
    }
    repeats |= graph->pairs[i].count > 1;
  }
  return repeats ? CCM_LOOPLESS : CCM_SIMPLE;
}

ccm_status ccm_degrees_of(const ccm_graph *graph, ccm_pool *pool,
                          ccm_degrees *degrees) {
  const size_t n = graph->n_vertices;
  uint32_t *out = ccm_alloc(pool, graph->directed ? 2 * n : n, sizeof *out);
  CCM_NEED(out);
  uint32_t *in = graph->directed ? out + n : out;
  for (size_t i = 0; i < graph->n_pairs; i++) {
    out[graph->pairs[i].from] += graph->pairs[i].count;
    in[graph->pairs[i].to] += graph->pairs[i].count;
  }
  *degrees = (ccm_degrees){out, in};
  return CCM_OK;
}
