// The share of each vertex's pairs of neighbors that are tied. In Barrat's
// weighted form, a pair weighs as much as the vertex's two ties to it.
#include "stat/record.h"
#include "stat/triangle_list.h"
#include "stat/weights.h"

enum { COUNT_ALL, WEIGHT };

typedef struct {
  const double *of_tie;
  double *closed; // For each vertex.
} closed_pairs;

static inline void weigh_corners(void *data, const ccm_triangle *triangle) {
  const closed_pairs *found = data;
  const double a = found->of_tie[triangle->tie[0]];
  const double b = found->of_tie[triangle->tie[1]];
  const double c = found->of_tie[triangle->tie[2]];
  found->closed[triangle->vertex[0]] += c + a;
  found->closed[triangle->vertex[1]] += a + b;
  found->closed[triangle->vertex[2]] += b + c;
}

static ccm_status weighted(ccm_view *view, ccm_numbers weights,
                           double *values) {
  ccm_strengths strengths;
  CCM_TRY(ccm_strengths_of(view, weights, &strengths));
  CCM_TRY(ccm_each_triangle(view, weigh_corners,
                            &(closed_pairs){strengths.of_tie, values}));
  for (uint32_t v = 0; v < view->graph.n_vertices; v++) {
    values[v] = ccm_ratio(values[v], strengths.of_vertex[v] *
                                         (view->ties.degree[v] - 1.0));
  }
  return CCM_OK;
}

static ccm_status plain(ccm_view *view, double *values) {
  CCM_TRY(ccm_view_triangles(view));
  for (uint32_t v = 0; v < view->graph.n_vertices; v++) {
    values[v] = ccm_ratio((double)view->triangles[v],
                          (double)ccm_pairs_among(view->ties.degree[v]));
  }
  return CCM_OK;
}

static ccm_status by_vertex(ccm_view *view, const ccm_numbers *given,
                            double *values) {
  CCM_TRY(given[WEIGHT].size > 0 ? weighted(view, given[WEIGHT], values)
                                 : plain(view, values));
  if (given[COUNT_ALL].at[0] != 0) {
    for (uint32_t v = 0; v < view->graph.n_vertices; v++) {
      values[v] = isnan(values[v]) ? 0 : values[v];
    }
  }
  return CCM_OK;
}

const ccm_statistic ccm_stat_local_clustering = {
    .name = "local_clustering",
    .parameters = {[COUNT_ALL] = CCM_FLAG("count_all"), [WEIGHT] = CCM_WEIGHTS},
    .by_vertex = by_vertex};
