// Shortest distances where edges have lengths, by Dijkstra's method.
#ifndef CCM_DISTANCES_H
#define CCM_DISTANCES_H

#include "stat/view.h"

typedef struct {
  ccm_lists targets;
  double *length; // For each entry of `targets`: its shortest edge.

  // What the last search found. `distance` is infinite for the other vertices.
  uint32_t *reached; // The source, and then the others from near to far.
  size_t n_reached;
  double *distance;

  // A binary heap of the vertices that are met but not yet reached.
  struct ccm_waiting *heap;
  uint32_t *place; // For each vertex in the heap: where.
} ccm_distances;

// `lengths` is a parameter of the kind CCM_PER_EDGE, and is not empty. Paths
// follow arcs if `directed`.
ccm_status ccm_prepare_distances(ccm_view *view, bool directed,
                                 ccm_numbers lengths, ccm_distances *search);

ccm_status ccm_distances_from(ccm_distances *search, uint32_t source,
                              ccm_watch *watch);

#endif
