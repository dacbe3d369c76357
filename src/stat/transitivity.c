// The share of paths of two steps whose ends are joined too.
#include "stat/record.h"
#include "stat/triad_census.h"
#include "stat/triangle_list.h"

// Paths follow arcs, and an arc from the first vertex to the last closes one.
static ccm_status along_arcs(ccm_view *view, double *value) {
  static const struct {
    double paths, closed;
  } in_triad[CCM_N_TRIADS] = {
      [CCM_021C] = {1, 0}, [CCM_111D] = {1, 0}, [CCM_111U] = {1, 0},
      [CCM_030T] = {1, 1}, [CCM_030C] = {3, 0}, [CCM_201] = {2, 0},
      [CCM_120D] = {2, 2}, [CCM_120U] = {2, 2}, [CCM_120C] = {3, 1},
      [CCM_210] = {4, 3},  [CCM_300] = {6, 6}};
  double census[CCM_N_TRIADS];
  CCM_TRY(ccm_triad_census(view, census));
  double paths = 0;
  double closed = 0;
  for (size_t k = 0; k < CCM_N_TRIADS; k++) {
    paths += census[k] * in_triad[k].paths;
    closed += census[k] * in_triad[k].closed;
  }
  *value = ccm_ratio(closed, paths);
  return CCM_OK;
}

static ccm_status compute(ccm_view *view, const ccm_numbers *given,
                          double *values) {
  if (view->graph.directed && given[0].at[0] != 0) {
    return along_arcs(view, values);
  }
  CCM_TRY(ccm_view_triangles(view));
  uint64_t paths = 0;
  uint64_t closed = 0;
  for (uint32_t v = 0; v < view->graph.n_vertices; v++) {
    paths += ccm_pairs_among(view->ties.degree[v]);
    closed += view->triangles[v];
  }
  values[0] = ccm_ratio((double)closed, (double)paths);
  return CCM_OK;
}

const ccm_statistic ccm_stat_transitivity = {
    .name = "transitivity",
    .parameters = {CCM_FLAG("directed")},
    .compute = compute};
