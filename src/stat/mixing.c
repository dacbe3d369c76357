// Counting arcs by color, in memory that is linear in the colors.
#include "stat/mixing.h"

ccm_status ccm_mixing_of(ccm_view *view, ccm_numbers weights, bool directed,
                         ccm_mixing *mixing) {
  const ccm_graph *graph = &view->graph;
  ccm_color_arcs *of = ccm_alloc(&view->scratch, graph->n_colors, sizeof *of);
  CCM_NEED(of);
  ccm_weighted_edges edges;
  CCM_TRY(ccm_weigh_edges(view, weights, &edges));
  for (size_t i = 0; i < edges.size; i++) {
    const uint32_t tail = graph->color[edges.at[i].from];
    const uint32_t head = graph->color[edges.at[i].to];
    const double weight = ccm_weight_of(&edges, i);
    of[tail].within += (tail == head) * weight;
    of[tail].out += weight;
    of[head].in += weight;
  }
  double between = 0;
  double total = 0;
  for (uint32_t c = 0; c < graph->n_colors; c++) {
    if (!directed || !graph->directed) {
      const double ends = of[c].out + of[c].in;
      of[c] = (ccm_color_arcs){2 * of[c].within, ends, ends};
    }
    between += of[c].out - of[c].within;
    total += of[c].out;
  }
  double products = 0;
  for (uint32_t c = 0; c < graph->n_colors; c++) {
    products += of[c].out * (total - of[c].in);
  }
  *mixing = (ccm_mixing){of, ccm_ratio(between, total),
                         ccm_ratio(products, total * total)};
  return CCM_OK;
}
