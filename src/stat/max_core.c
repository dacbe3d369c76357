// A k-core is a subgraph with no degree below k. A vertex's value is the
// highest k of any that holds it, and the graph's value is the highest of
// those.
//
// Each pass takes the least degree that is left as its level, and peels off
// vertices until every degree is above it. Counts may be huge, so there is no
// bucket for each degree.
#include "stat/record.h"

typedef struct {
  ccm_lists neighbors;
  uint32_t *degree; // Among the vertices left. At most the level, once peeled.
  uint32_t *peeled;
  double *level_of; // For each vertex: the level at which it was peeled.
} peeling;

// Peels the first `n_peeled` vertices of `peeled`, and all that then fall.
static ccm_status peel(const ccm_view *view, const peeling *now, uint32_t level,
                       size_t n_peeled) {
  const bool directed = view->graph.directed;
  for (size_t k = 0; k < n_peeled; k++) {
    const uint32_t v = now->peeled[k];
    now->level_of[v] = level;
    const uint32_t end = now->neighbors.start[v + 1];
    for (uint32_t i = now->neighbors.start[v]; i < end; i++) {
      const ccm_tie *tie = &view->ties.at[now->neighbors.tie[i]];
      const uint32_t w = now->neighbors.vertex[i];
      const uint32_t before = now->degree[w];
      now->degree[w] -= tie->up + (directed ? tie->down : 0);
      now->peeled[n_peeled] = w;
      n_peeled += (before > level) & (now->degree[w] <= level);
    }
    CCM_TRY(ccm_tick(view->watch, view->ties.degree[v]));
  }
  return CCM_OK;
}

static ccm_status by_vertex(ccm_view *view, const ccm_numbers *given,
                            double *values) {
  (void)given;
  uint32_t n_left = view->graph.n_vertices;
  peeling now = {.degree = ccm_alloc(&view->scratch, n_left, sizeof(uint32_t)),
                 .peeled =
                     ccm_alloc(&view->scratch, n_left + 1, sizeof(uint32_t))};
  now.level_of = values;
  uint32_t *left = ccm_alloc(&view->scratch, n_left, sizeof *left);
  CCM_NEED(now.degree && now.peeled && left);
  CCM_TRY(ccm_view_degrees(view));
  CCM_TRY(ccm_view_lists(view, CCM_NEIGHBORS, &now.neighbors));
  uint32_t level = UINT32_MAX;
  for (uint32_t v = 0; v < n_left; v++) {
    left[v] = v;
    now.degree[v] = ccm_total_degree(view, v);
    level = now.degree[v] < level ? now.degree[v] : level;
  }
  while (n_left > 0) {
    size_t n_peeled = 0;
    for (uint32_t k = 0; k < n_left; k++) {
      now.peeled[n_peeled] = left[k];
      n_peeled += now.degree[left[k]] == level;
    }
    CCM_TRY(peel(view, &now, level, n_peeled));
    CCM_TRY(ccm_tick(view->watch, n_left));
    uint32_t kept = 0;
    uint32_t least = UINT32_MAX;
    for (uint32_t k = 0; k < n_left; k++) {
      const uint32_t degree = now.degree[left[k]];
      left[kept] = left[k];
      kept += degree > level;
      least = degree > level && degree < least ? degree : least;
    }
    n_left = kept;
    level = least;
  }
  return CCM_OK;
}

static ccm_status compute(ccm_view *view, const ccm_numbers *given,
                          double *values) {
  double *each =
      ccm_alloc(&view->scratch, view->graph.n_vertices, sizeof *each);
  CCM_NEED(each);
  CCM_TRY(by_vertex(view, given, each));
  for (uint32_t v = 0; v < view->graph.n_vertices; v++) {
    values[0] = each[v] > values[0] ? each[v] : values[0];
  }
  return CCM_OK;
}

const ccm_statistic ccm_stat_max_core = {
    .name = "max_core", .compute = compute, .by_vertex = by_vertex};
