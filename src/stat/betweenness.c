// Brandes's method (2001). From each source, count the shortest paths to every
// vertex, from near to far. Then hand the credit for them back, from far to
// near. A pair counts once, however many edges join it.
#include "stat/betweenness.h"

#include "stat/distances.h"
#include "stat/record.h"

// The shortest paths from one source. The vertex `reached[k]` leads on to those
// from `next[first[k]]` to just before `next[first[k + 1]]`.
typedef struct {
  ccm_lists targets;
  uint32_t *reached, *first, *next;
  size_t n_reached;
  // For each vertex. A later vertex has a higher level, and one that is not
  // reached has the highest.
  uint32_t *level;
  double *n_paths;
  double *credit; // What each path to it earns the vertex before it.
} path_counts;

#define UNREACHED UINT32_MAX

// A breadth-first search: a vertex's level is its number of steps.
static ccm_status count_by_steps(path_counts *paths, uint32_t source,
                                 ccm_watch *watch) {
  const uint32_t *start = paths->targets.start;
  const uint32_t *target = paths->targets.vertex;
  uint32_t *level = paths->level;
  uint32_t *next = paths->next;
  uint32_t n_next = 0;
  size_t n_reached = 1;
  paths->reached[0] = source;
  level[source] = 0;
  for (size_t k = 0; k < n_reached; k++) {
    const uint32_t v = paths->reached[k];
    const uint32_t here = level[v];
    const size_t end = start[v + 1];
    for (size_t i = start[v]; i < end; i++) {
      next[n_next] = target[i];
      n_next += level[target[i]] > here;
    }
    const double arriving = paths->n_paths[v];
    for (size_t i = paths->first[k]; i < n_next; i++) {
      const uint32_t w = next[i];
      paths->reached[n_reached] = w;
      n_reached += level[w] == UNREACHED;
      level[w] = here + 1;
      paths->n_paths[w] += arriving;
    }
    paths->first[k + 1] = n_next;
    CCM_TRY(ccm_tick(watch, 1 + end - start[v]));
  }
  paths->n_reached = n_reached;
  return CCM_OK;
}

// A vertex's level is its place in the order of distance. Two paths are equally
// short if they differ by rounding, as 0.1 + 0.2 and 0.3 do.
static ccm_status count_by_lengths(path_counts *paths, ccm_distances *search,
                                   uint32_t source, ccm_watch *watch) {
  const double rounding = 1e-10;
  const uint32_t *start = paths->targets.start;
  CCM_TRY(ccm_distances_from(search, source, watch));
  paths->n_reached = search->n_reached;
  for (uint32_t k = 0; k < paths->n_reached; k++) {
    paths->reached[k] = search->reached[k];
    paths->level[paths->reached[k]] = k;
  }
  uint32_t n_next = 0;
  for (uint32_t k = 0; k < paths->n_reached; k++) {
    const uint32_t v = paths->reached[k];
    const double here = search->distance[v];
    const size_t end = start[v + 1];
    for (size_t i = start[v]; i < end; i++) {
      const uint32_t w = paths->targets.vertex[i];
      if (here + search->length[i] <= search->distance[w] * (1 + rounding) &&
          paths->level[w] > k) {
        paths->next[n_next++] = w;
        paths->n_paths[w] += paths->n_paths[v];
      }
    }
    paths->first[k + 1] = n_next;
  }
  return CCM_OK;
}

// The source earns nothing. This leaves every vertex unreached again.
static void hand_back(const path_counts *paths, double *values) {
  for (size_t k = paths->n_reached; k-- > 0;) {
    const uint32_t v = paths->reached[k];
    double onward = 0;
    for (size_t i = paths->first[k]; i < paths->first[k + 1]; i++) {
      onward += paths->credit[paths->next[i]];
    }
    values[v] += k > 0 ? paths->n_paths[v] * onward : 0;
    paths->credit[v] = 1 / paths->n_paths[v] + onward;
    paths->n_paths[v] = 0;
    paths->level[v] = UNREACHED;
  }
}

static ccm_status prepare(ccm_view *view, bool directed, path_counts *paths) {
  const size_t n = view->graph.n_vertices;
  ccm_pool *pool = &view->scratch;
  ccm_lists targets;
  CCM_TRY(
      ccm_view_lists(view, directed ? CCM_TARGETS : CCM_NEIGHBORS, &targets));
  *paths = (path_counts){
      .targets = targets,
      .reached = ccm_alloc(pool, n + 1, sizeof(uint32_t)),
      .first = ccm_alloc(pool, n + 1, sizeof(uint32_t)),
      .next = ccm_alloc(pool, view->ties.size + 1, sizeof(uint32_t)),
      .level = ccm_alloc(pool, n, sizeof(uint32_t)),
      .n_paths = ccm_alloc(pool, n, sizeof(double)),
      .credit = ccm_alloc(pool, n, sizeof(double))};
  CCM_NEED(paths->reached && paths->first && paths->next && paths->level &&
           paths->n_paths && paths->credit);
  for (size_t v = 0; v < n; v++) {
    paths->level[v] = UNREACHED;
  }
  return CCM_OK;
}

ccm_status ccm_betweenness(ccm_view *view, bool directed, ccm_numbers lengths,
                           double *values) {
  path_counts paths;
  ccm_distances search;
  CCM_TRY(prepare(view, directed, &paths));
  if (lengths.size > 0) {
    CCM_TRY(ccm_prepare_distances(view, directed, lengths, &search));
  }
  for (uint32_t v = 0; v < view->graph.n_vertices; v++) {
    paths.n_paths[v] = 1;
    CCM_TRY(lengths.size > 0 ? count_by_lengths(&paths, &search, v, view->watch)
                             : count_by_steps(&paths, v, view->watch));
    hand_back(&paths, values);
  }
  // Without direction, each path was counted from both of its ends.
  for (uint32_t v = 0; v < view->graph.n_vertices; v++) {
    values[v] /= directed && view->graph.directed ? 1 : 2;
  }
  return CCM_OK;
}

enum { DIRECTED, WEIGHT };

static ccm_status by_vertex(ccm_view *view, const ccm_numbers *given,
                            double *values) {
  return ccm_betweenness(view, given[DIRECTED].at[0] != 0, given[WEIGHT],
                         values);
}

const ccm_statistic ccm_stat_betweenness = {
    .name = "betweenness",
    .parameters = {[DIRECTED] = CCM_FLAG("directed"), [WEIGHT] = CCM_WEIGHTS},
    .by_vertex = by_vertex};
