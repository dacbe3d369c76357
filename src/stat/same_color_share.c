// The share of each vertex's neighbors that have its color.
#include "stat/same_color_share.h"

#include "stat/record.h"
#include "stat/weights.h"

ccm_status ccm_same_color_shares(ccm_view *view, ccm_numbers weights,
                                 double *shares) {
  const ccm_graph *graph = &view->graph;
  // For each vertex: its ends toward other colors, and toward its own.
  double(*ends)[2] = ccm_alloc(&view->scratch, graph->n_vertices, sizeof *ends);
  CCM_NEED(ends);
  ccm_weighted_edges edges;
  CCM_TRY(ccm_weigh_edges(view, weights, &edges));
  for (size_t i = 0; i < edges.size; i++) {
    const ccm_pair pair = edges.at[i];
    const bool same = graph->color[pair.from] == graph->color[pair.to];
    const double weight = ccm_weight_of(&edges, i);
    ends[pair.from][same] += weight;
    ends[pair.to][same] += weight;
  }
  for (uint32_t v = 0; v < graph->n_vertices; v++) {
    shares[v] = ccm_ratio(ends[v][1], ends[v][0] + ends[v][1]);
  }
  return CCM_OK;
}

static ccm_status by_vertex(ccm_view *view, const ccm_numbers *given,
                            double *values) {
  return ccm_same_color_shares(view, given[0], values);
}

const ccm_statistic ccm_stat_same_color_share = {.name = "same_color_share",
                                                 .parameters = {CCM_WEIGHTS},
                                                 .by_vertex = by_vertex};
