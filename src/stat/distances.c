// One search costs the edges that it meets, times the log of the vertices.
#include "stat/distances.h"

#include "stat/weights.h"

typedef struct ccm_waiting {
  double distance;
  uint32_t vertex;
} waiting;

// For each tie: its shortest edge from `low`, and from `high`.
static ccm_status shortest_edges(ccm_view *view, bool directed,
                                 ccm_numbers lengths, double (*of_tie)[2]) {
  ccm_weighted_edges edges;
  const uint32_t *tie_of = NULL;
  CCM_TRY(ccm_weigh_edges(view, lengths, &edges));
  CCM_TRY(ccm_ties_of_rows(view, &tie_of));
  for (size_t i = 0; i < view->ties.size; i++) {
    of_tie[i][0] = of_tie[i][1] = (double)INFINITY;
  }
  for (size_t i = 0; i < edges.size; i++) {
    const ccm_pair edge = edges.at[i];
    if (edge.from != edge.to) {
      double *both = of_tie[tie_of[i]];
      const bool down = edge.from > edge.to;
      both[down] = fmin(both[down], ccm_weight_of(&edges, i));
      both[!down] = directed ? both[!down] : both[down];
    }
  }
  return CCM_OK;
}

ccm_status ccm_prepare_distances(ccm_view *view, bool directed,
                                 ccm_numbers lengths, ccm_distances *search) {
  const size_t n = view->graph.n_vertices;
  ccm_pool *pool = &view->scratch;
  ccm_lists targets;
  CCM_TRY(
      ccm_view_lists(view, directed ? CCM_TARGETS : CCM_NEIGHBORS, &targets));
  double(*of_tie)[2] = ccm_alloc(pool, view->ties.size, sizeof *of_tie);
  *search = (ccm_distances){
      .targets = targets,
      .length = ccm_alloc(pool, targets.start[n], sizeof(double)),
      .reached = ccm_alloc(pool, n, sizeof(uint32_t)),
      .distance = ccm_alloc(pool, n, sizeof(double)),
      .heap = ccm_alloc(pool, n, sizeof(waiting)),
      .place = ccm_alloc(pool, n, sizeof(uint32_t))};
  CCM_NEED(of_tie && search->length && search->reached && search->distance &&
           search->heap && search->place);
  CCM_TRY(
      shortest_edges(view, directed && view->graph.directed, lengths, of_tie));
  for (uint32_t v = 0; v < n; v++) {
    search->distance[v] = (double)INFINITY;
    for (uint32_t i = targets.start[v]; i < targets.start[v + 1]; i++) {
      search->length[i] = of_tie[targets.tie[i]][v > targets.vertex[i]];
    }
  }
  return CCM_OK;
}

static inline void put(const ccm_distances *search, size_t at, waiting item) {
  search->heap[at] = item;
  search->place[item.vertex] = (uint32_t)at;
}

// Puts `item` in the empty place `at`, or as far above it as it belongs.
static inline void rise(const ccm_distances *search, size_t at, waiting item) {
  while (at > 0 && search->heap[(at - 1) / 2].distance > item.distance) {
    put(search, at, search->heap[(at - 1) / 2]);
    at = (at - 1) / 2;
  }
  put(search, at, item);
}

// Takes off the top of a heap that then has `size` items. The empty place sinks
// to the bottom, which needs no branch, and the last item rises from there.
static inline void take_top(const ccm_distances *search, size_t size) {
  const waiting *heap = search->heap;
  size_t at = 0;
  for (size_t child = 1; child < size; child = 2 * at + 1) {
    child += heap[child + 1].distance < heap[child].distance;
    put(search, at, heap[child]);
    at = child;
  }
  if (at < size) {
    rise(search, at, heap[size]);
  }
}

ccm_status ccm_distances_from(ccm_distances *search, uint32_t source,
                              ccm_watch *watch) {
  const uint32_t *start = search->targets.start;
  const uint32_t *target = search->targets.vertex;
  const double *length = search->length;
  double *distance = search->distance;
  for (size_t k = 0; k < search->n_reached; k++) {
    distance[search->reached[k]] = (double)INFINITY;
  }
  search->n_reached = 0;
  distance[source] = 0;
  put(search, 0, (waiting){0, source});
  for (size_t size = 1; size > 0;) {
    const waiting nearest = search->heap[0];
    take_top(search, --size);
    search->reached[search->n_reached++] = nearest.vertex;
    const size_t end = start[nearest.vertex + 1];
    for (size_t i = start[nearest.vertex]; i < end; i++) {
      const waiting next = {nearest.distance + length[i], target[i]};
      if (next.distance < distance[next.vertex]) {
        rise(search,
             isinf(distance[next.vertex]) ? size++ : search->place[next.vertex],
             next);
        distance[next.vertex] = next.distance;
      }
    }
    CCM_TRY(ccm_tick(watch, 1 + end - start[nearest.vertex]));
  }
  return CCM_OK;
}
