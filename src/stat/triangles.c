// The number of triangles.
#include "stat/record.h"
#include "stat/triangle_list.h"

static ccm_status compute(ccm_view *view, const ccm_numbers *given,
                          double *values) {
  (void)given;
  CCM_TRY(ccm_view_triangles(view));
  for (uint32_t v = 0; v < view->graph.n_vertices; v++) {
    values[0] += (double)view->triangles[v];
  }
  values[0] /= 3;
  return CCM_OK;
}

static ccm_status by_vertex(ccm_view *view, const ccm_numbers *given,
                            double *values) {
  (void)given;
  CCM_TRY(ccm_view_triangles(view));
  for (uint32_t v = 0; v < view->graph.n_vertices; v++) {
    values[v] = (double)view->triangles[v];
  }
  return CCM_OK;
}

const ccm_statistic ccm_stat_triangles = {
    .name = "triangles", .compute = compute, .by_vertex = by_vertex};
