// From carried values to the weights of edges, ties and vertices.
#include "stat/weights.h"

ccm_status ccm_weigh_edges(const ccm_view *view, ccm_numbers weights,
                           ccm_weighted_edges *edges) {
  const ccm_draw *draw = view->draw;
  if (weights.size == 0) {
    *edges = (ccm_weighted_edges){.at = view->graph.pairs,
                                  .size = view->graph.n_pairs};
    return CCM_OK;
  }
  // A row's `carried` is below the number of rows.
  if (!draw->carried || weights.size != draw->n_rows) {
    return CCM_BAD_DRAW;
  }
  *edges =
      (ccm_weighted_edges){draw->rows, draw->n_rows, draw->carried, weights.at};
  return CCM_OK;
}

ccm_status ccm_ties_of_rows(ccm_view *view, const uint32_t **tie_of) {
  const ccm_draw *draw = view->draw;
  ccm_lists targets;
  CCM_TRY(ccm_view_lists(view, CCM_TARGETS, &targets));
  uint32_t *found = ccm_grow(&view->scratch, NULL, draw->n_rows, sizeof *found);
  // For each target of the vertex whose rows these are: the tie to it.
  uint32_t *tie_to =
      ccm_alloc(&view->scratch, view->graph.n_vertices, sizeof *tie_to);
  CCM_NEED(found && tie_to);
  for (size_t i = 0; i < draw->n_rows; i++) {
    const uint32_t v = draw->rows[i].from;
    if (i == 0 || v != draw->rows[i - 1].from) {
      for (uint32_t k = targets.start[v]; k < targets.start[v + 1]; k++) {
        tie_to[targets.vertex[k]] = targets.tie[k];
      }
      CCM_TRY(ccm_tick(view->watch, view->ties.degree[v]));
    }
    found[i] = tie_to[draw->rows[i].to];
  }
  *tie_of = found;
  return CCM_OK;
}

static ccm_status add_weights(ccm_view *view, ccm_numbers weights,
                              double *of_tie) {
  ccm_weighted_edges edges;
  const uint32_t *tie_of = NULL;
  CCM_TRY(ccm_weigh_edges(view, weights, &edges));
  CCM_TRY(ccm_ties_of_rows(view, &tie_of));
  for (size_t i = 0; i < edges.size; i++) {
    if (edges.at[i].from != edges.at[i].to) {
      of_tie[tie_of[i]] += ccm_weight_of(&edges, i);
    }
  }
  return CCM_OK;
}

ccm_status ccm_strengths_of(ccm_view *view, ccm_numbers weights,
                            ccm_strengths *strengths) {
  CCM_TRY(ccm_view_ties(view));
  double *of_tie = ccm_alloc(&view->scratch, view->ties.size, sizeof *of_tie);
  double *of_vertex =
      ccm_alloc(&view->scratch, view->graph.n_vertices, sizeof *of_vertex);
  CCM_NEED(of_tie && of_vertex);
  if (weights.size > 0) {
    CCM_TRY(add_weights(view, weights, of_tie));
  }
  for (size_t i = 0; i < view->ties.size; i++) {
    const ccm_tie tie = view->ties.at[i];
    if (weights.size == 0) {
      of_tie[i] = tie.up + (view->graph.directed ? tie.down : 0);
    }
    of_vertex[tie.low] += of_tie[i];
    of_vertex[tie.high] += of_tie[i];
  }
  *strengths = (ccm_strengths){of_tie, of_vertex};
  return CCM_OK;
}
