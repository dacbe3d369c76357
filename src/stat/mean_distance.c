// The mean length of a shortest path, over the ordered pairs that have one.
//
// Where every edge has length 1, breadth-first search runs from 64 sources at
// once, with a bit for each. Only vertices that some search has just reached
// are visited, so a long thin graph costs no more steps than separate searches
// would.
#include "stat/distances.h"
#include "stat/record.h"

enum { DIRECTED, WEIGHT };

typedef struct {
  ccm_lists targets;
  // For each vertex, the searches that have reached it: at all, at the last
  // step, and at this one.
  uint64_t *ever, *last, *next;
  uint32_t *front, *touched, *reached; // Lists of vertices.
  double pairs, lengths;
} searches;

// Gives how many vertices it has listed in `touched`.
static size_t step_out(const searches *now, size_t n_front, size_t *work) {
  const uint32_t *start = now->targets.start;
  const uint32_t *target = now->targets.vertex;
  uint64_t *next = now->next;
  uint32_t *touched = now->touched;
  size_t n_touched = 0;
  for (size_t k = 0; k < n_front; k++) {
    const uint32_t v = now->front[k];
    const uint64_t bits = now->last[v];
    const size_t end = start[v + 1];
    for (size_t i = start[v]; i < end; i++) {
      const uint32_t w = target[i];
      touched[n_touched] = w;
      n_touched += next[w] == 0;
      next[w] |= bits;
    }
    *work += end - start[v];
  }
  return n_touched;
}

// The sources are the first `n_front` vertices of `front`.
static ccm_status search_batch(searches *now, size_t n_front,
                               ccm_watch *watch) {
  size_t n_reached = n_front;
  for (size_t k = 0; k < n_front; k++) {
    const uint32_t v = now->reached[k] = now->front[k];
    now->ever[v] = now->last[v] = UINT64_C(1) << k;
  }
  for (uint32_t length = 1; n_front > 0; length++) {
    size_t work = n_front;
    const size_t n_touched = step_out(now, n_front, &work);
    uint64_t pairs = 0;
    n_front = 0;
    for (size_t k = 0; k < n_touched; k++) {
      const uint32_t v = now->touched[k];
      const uint64_t before = now->ever[v];
      const uint64_t fresh = now->next[v] & ~before;
      now->next[v] = 0;
      now->last[v] = fresh;
      now->ever[v] = before | fresh;
      now->reached[n_reached] = now->front[n_front] = v;
      n_reached += before == 0;
      n_front += fresh != 0;
      pairs += ccm_count_bits(fresh);
    }
    now->pairs += (double)pairs;
    now->lengths += (double)pairs * length;
    CCM_TRY(ccm_tick(watch, work));
  }
  for (size_t k = 0; k < n_reached; k++) {
    now->ever[now->reached[k]] = 0;
  }
  return CCM_OK;
}

static ccm_status by_steps(ccm_view *view, bool directed, double *mean) {
  const size_t n = view->graph.n_vertices;
  ccm_pool *pool = &view->scratch;
  searches now = {.ever = ccm_alloc(pool, n, sizeof(uint64_t)),
                  .last = ccm_alloc(pool, n, sizeof(uint64_t)),
                  .next = ccm_alloc(pool, n, sizeof(uint64_t)),
                  .front = ccm_alloc(pool, n + 1, sizeof(uint32_t)),
                  .touched = ccm_alloc(pool, n + 1, sizeof(uint32_t)),
                  .reached = ccm_alloc(pool, n + 1, sizeof(uint32_t))};
  CCM_NEED(now.ever && now.last && now.next && now.front && now.touched &&
           now.reached);
  CCM_TRY(ccm_view_lists(view, directed ? CCM_TARGETS : CCM_NEIGHBORS,
                         &now.targets));
  for (uint32_t v = 0; v < n;) {
    size_t n_sources = 0;
    for (; v < n && n_sources < 64; v++) {
      now.front[n_sources] = v;
      n_sources += now.targets.start[v + 1] > now.targets.start[v];
    }
    CCM_TRY(search_batch(&now, n_sources, view->watch));
  }
  *mean = ccm_ratio(now.lengths, now.pairs);
  return CCM_OK;
}

static ccm_status by_lengths(ccm_view *view, bool directed, ccm_numbers lengths,
                             double *mean) {
  ccm_distances search;
  CCM_TRY(ccm_prepare_distances(view, directed, lengths, &search));
  double pairs = 0;
  double total = 0;
  for (uint32_t v = 0; v < view->graph.n_vertices; v++) {
    CCM_TRY(ccm_distances_from(&search, v, view->watch));
    double from_here = 0;
    for (size_t k = 1; k < search.n_reached; k++) {
      from_here += search.distance[search.reached[k]];
    }
    total += from_here;
    pairs += (double)(search.n_reached - 1);
  }
  *mean = ccm_ratio(total, pairs);
  return CCM_OK;
}

static ccm_status compute(ccm_view *view, const ccm_numbers *given,
                          double *values) {
  const bool directed = given[DIRECTED].at[0] != 0;
  return given[WEIGHT].size > 0
             ? by_lengths(view, directed, given[WEIGHT], values)
             : by_steps(view, directed, values);
}

const ccm_statistic ccm_stat_mean_distance = {
    .name = "mean_distance",
    .parameters = {[DIRECTED] = CCM_FLAG("directed"), [WEIGHT] = CCM_WEIGHTS},
    .compute = compute};
