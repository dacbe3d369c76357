// The number of edges from each color to each, in the order of R's
// matrix_shape(): by columns, or if undirected the upper triangle by rows.
#include "stat/record.h"
#include "stat/weights.h"

static double size(const ccm_vertices *vertices, const ccm_numbers *given) {
  (void)given;
  const double k = vertices->n_colors;
  return vertices->directed ? k * k : k * (k + 1) / 2;
}

static ccm_status compute(ccm_view *view, const ccm_numbers *given,
                          double *values) {
  const ccm_graph *graph = &view->graph;
  const size_t k = graph->n_colors;
  ccm_weighted_edges edges;
  CCM_TRY(ccm_weigh_edges(view, given[0], &edges));
  for (size_t i = 0; i < edges.size; i++) {
    const ccm_pair pair = edges.at[i];
    const size_t tail = graph->color[pair.from];
    const size_t head = graph->color[pair.to];
    const size_t low = tail < head ? tail : head;
    const size_t high = tail ^ head ^ low;
    values[graph->directed ? head * k + tail
                           : low * k - low * (low + 1) / 2 + high] +=
        ccm_weight_of(&edges, i);
  }
  return CCM_OK;
}

const ccm_statistic ccm_stat_mixing_matrix = {.name = "mixing_matrix",
                                              .parameters = {CCM_WEIGHTS},
                                              .size = size,
                                              .compute = compute};
