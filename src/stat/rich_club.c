// For each rising threshold k: the share of the pairs of vertices of degree
// above k that an edge joins. Pairs are ordered if the graph is directed.
#include "stat/record.h"

static double size(const ccm_vertices *vertices, const ccm_numbers *given) {
  (void)vertices;
  return (double)given[0].size;
}

static uint32_t count_below(ccm_numbers thresholds, uint32_t degree) {
  size_t low = 0;
  for (size_t high = thresholds.size; low < high;) {
    const size_t middle = low + (high - low) / 2;
    if (thresholds.at[middle] < degree) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return (uint32_t)low;
}

static ccm_status compute(ccm_view *view, const ccm_numbers *given,
                          double *values) {
  const ccm_graph *graph = &view->graph;
  CCM_TRY(ccm_view_degrees(view));
  // How many clubs each vertex is in, and how many vertices and pairs are in
  // each number of clubs.
  uint32_t *clubs = ccm_alloc(&view->scratch, graph->n_vertices, sizeof *clubs);
  struct {
    uint32_t vertices, pairs;
  } *in = ccm_alloc(&view->scratch, given[0].size + 1, sizeof *in);
  CCM_NEED(clubs && in);
  for (uint32_t v = 0; v < graph->n_vertices; v++) {
    clubs[v] = count_below(given[0], ccm_total_degree(view, v));
    in[clubs[v]].vertices++;
  }
  for (size_t i = 0; i < graph->n_pairs; i++) {
    const ccm_pair pair = graph->pairs[i];
    const uint32_t a = clubs[pair.from];
    const uint32_t b = clubs[pair.to];
    in[a < b ? a : b].pairs += pair.from != pair.to;
  }
  double members = 0;
  double joined = 0;
  for (size_t k = given[0].size; k > 0; k--) {
    members += in[k].vertices;
    joined += in[k].pairs;
    values[k - 1] = ccm_ratio(graph->directed ? joined : 2 * joined,
                              members * (members - 1));
  }
  return CCM_OK;
}

const ccm_statistic ccm_stat_rich_club = {
    .name = "rich_club",
    .parameters = {{"k", 0, UINT32_MAX, CCM_SETTING}},
    .size = size,
    .compute = compute};
