// Coleman's index: each color's arcs to itself, against a choice of heads at
// random among the other vertices.
#include "stat/mixing.h"
#include "stat/record.h"

static double size(const ccm_vertices *vertices, const ccm_numbers *given) {
  (void)given;
  return vertices->n_colors;
}

static ccm_status compute(ccm_view *view, const ccm_numbers *given,
                          double *values) {
  const ccm_graph *graph = &view->graph;
  ccm_mixing mixing;
  CCM_TRY(ccm_mixing_of(view, given[0], true, &mixing));
  double *members = ccm_alloc(&view->scratch, graph->n_colors, sizeof *members);
  CCM_NEED(members);
  for (uint32_t v = 0; v < graph->n_vertices; v++) {
    members[graph->color[v]]++;
  }
  for (uint32_t c = 0; c < graph->n_colors; c++) {
    const double out = mixing.of[c].out;
    const double expected =
        ccm_ratio(out * (members[c] - 1), graph->n_vertices - 1.0);
    const double excess = mixing.of[c].within - expected;
    values[c] = ccm_ratio(excess, excess > 0 ? out - expected : expected);
  }
  return CCM_OK;
}

const ccm_statistic ccm_stat_coleman = {.name = "coleman",
                                        .parameters = {CCM_WEIGHTS},
                                        .size = size,
                                        .compute = compute};
