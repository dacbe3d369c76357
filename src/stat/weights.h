// The weights of a draw's edges.
//
// Carried values move from edge to edge, so each row of a draw says which of
// them it has. A parameter of the kind CCM_PER_EDGE is indexed by that. Where
// it is empty, an edge weighs as much as its count.
#ifndef CCM_WEIGHTS_H
#define CCM_WEIGHTS_H

#include "stat/view.h"

// A pair may be listed once for each layer.
typedef struct {
  const ccm_pair *at;
  size_t size;
  const uint32_t *carried; // NULL if there are no weights.
  const double *weight;
} ccm_weighted_edges;

ccm_status ccm_weigh_edges(const ccm_view *view, ccm_numbers weights,
                           ccm_weighted_edges *edges);

static inline double ccm_weight_of(const ccm_weighted_edges *edges, size_t i) {
  return edges->carried ? edges->weight[edges->carried[i]]
                        : (double)edges->at[i].count;
}

// For each row of the draw but its loops: which of the view's ties it is in.
ccm_status ccm_ties_of_rows(ccm_view *view, const uint32_t **tie_of);

// Weights added up, over both directions and all layers, without loops.
typedef struct {
  double *of_tie, *of_vertex;
} ccm_strengths;

ccm_status ccm_strengths_of(ccm_view *view, ccm_numbers weights,
                            ccm_strengths *strengths);

#endif
