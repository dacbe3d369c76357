// Moran's I and Geary's C of a number on the vertices. Each is a mean over the
// edges, loops apart, in units of the number's variance over all vertices.
#include "stat/record.h"
#include "stat/weights.h"

enum { X, WEIGHT };

typedef struct {
  double product, squared_gap; // Means over edges, of their two ends' values.
  double squares;              // The sum over vertices.
} likeness;

static ccm_status likeness_of(const ccm_view *view, const ccm_numbers *given,
                              likeness *found) {
  const double *x = given[X].at;
  ccm_weighted_edges edges;
  CCM_TRY(ccm_weigh_edges(view, given[WEIGHT], &edges));
  double total = 0;
  double products = 0;
  double gaps = 0;
  for (size_t i = 0; i < edges.size; i++) {
    const ccm_pair pair = edges.at[i];
    const double weight = pair.from != pair.to ? ccm_weight_of(&edges, i) : 0;
    const double gap = x[pair.from] - x[pair.to];
    total += weight;
    products += weight * x[pair.from] * x[pair.to];
    gaps += weight * gap * gap;
  }
  double squares = 0;
  for (uint32_t v = 0; v < view->graph.n_vertices; v++) {
    squares += x[v] * x[v];
  }
  *found =
      (likeness){ccm_ratio(products, total), ccm_ratio(gaps, total), squares};
  return CCM_OK;
}

static ccm_status moran(ccm_view *view, const ccm_numbers *given,
                        double *values) {
  likeness found;
  CCM_TRY(likeness_of(view, given, &found));
  values[0] = ccm_ratio(view->graph.n_vertices * found.product, found.squares);
  return CCM_OK;
}

static ccm_status geary(ccm_view *view, const ccm_numbers *given,
                        double *values) {
  likeness found;
  CCM_TRY(likeness_of(view, given, &found));
  values[0] = ccm_ratio((view->graph.n_vertices - 1.0) * found.squared_gap,
                        2 * found.squares);
  return CCM_OK;
}

const ccm_statistic ccm_stat_moran = {
    .name = "moran",
    .parameters = {[X] = CCM_CENTERED, [WEIGHT] = CCM_WEIGHTS},
    .compute = moran};

const ccm_statistic ccm_stat_geary = {
    .name = "geary",
    .parameters = {[X] = CCM_CENTERED, [WEIGHT] = CCM_WEIGHTS},
    .compute = geary};
