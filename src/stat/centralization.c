// Freeman's centralization: how far all vertices fall short of the most central
// one, as a share of how far they do in a star.
#include "stat/betweenness.h"
#include "stat/record.h"

enum { BETWEENNESS, OUT, IN };

// Loops are left out.
static void add_degrees(const ccm_graph *graph, bool out, bool in,
                        double *degree) {
  for (size_t i = 0; i < graph->n_pairs; i++) {
    const ccm_pair pair = graph->pairs[i];
    const uint32_t count = pair.from != pair.to ? pair.count : 0;
    degree[pair.from] += out ? count : 0;
    degree[pair.to] += in ? count : 0;
  }
}

static ccm_status compute(ccm_view *view, const ccm_numbers *given,
                          double *values) {
  const ccm_graph *graph = &view->graph;
  const double n = graph->n_vertices;
  const double ways = graph->directed ? 2 : 1;
  double *score = ccm_alloc(&view->scratch, graph->n_vertices, sizeof *score);
  CCM_NEED(score);
  double in_star = 0;
  if (given[BETWEENNESS].at[0] != 0) {
    CCM_TRY(ccm_betweenness(view, true, (ccm_numbers){NULL, 0}, score));
    in_star = ways * (n - 1) * (n - 1) * (n - 2) / 2;
  } else {
    const bool out = given[OUT].at[0] != 0 || !graph->directed;
    const bool in = given[IN].at[0] != 0 || !graph->directed;
    add_degrees(graph, out, in, score);
    in_star = (n - 1) * (out && in ? ways * (n - 2) : n - 1);
  }
  double most = 0;
  for (uint32_t v = 0; v < graph->n_vertices; v++) {
    most = score[v] > most ? score[v] : most;
  }
  double short_of = 0;
  for (uint32_t v = 0; v < graph->n_vertices; v++) {
    short_of += most - score[v];
  }
  values[0] = n > 0 ? ccm_ratio(short_of, in_star) : (double)NAN;
  return CCM_OK;
}

const ccm_statistic ccm_stat_centralization = {
    .name = "centralization",
    .parameters = {[BETWEENNESS] = CCM_FLAG("betweenness"),
                   [OUT] = CCM_FLAG("out"),
                   [IN] = CCM_FLAG("in")},
    .compute = compute};
