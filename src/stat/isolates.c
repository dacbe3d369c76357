// The number of vertices that have no tie to another.
#include "stat/record.h"

static ccm_status compute(ccm_view *view, const ccm_numbers *given,
                          double *values) {
  (void)given;
  const ccm_graph *graph = &view->graph;
  bool *tied = ccm_alloc(&view->scratch, graph->n_vertices, sizeof *tied);
  CCM_NEED(tied);
  for (size_t i = 0; i < graph->n_pairs; i++) {
    const ccm_pair pair = graph->pairs[i];
    if (pair.from != pair.to) {
      tied[pair.from] = tied[pair.to] = true;
    }
  }
  uint32_t alone = 0;
  for (uint32_t v = 0; v < graph->n_vertices; v++) {
    alone += !tied[v];
  }
  values[0] = alone;
  return CCM_OK;
}

const ccm_statistic ccm_stat_isolates = {.name = "isolates",
                                         .compute = compute};
