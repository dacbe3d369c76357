// Builds a block from the degrees of its vertices alone.
#ifndef CCM_REALIZE_H
#define CCM_REALIZE_H

#include "model/block_degrees.h"

// Appends a graph with these degrees to `out`, or gives
// CCM_UNREALIZABLE if the space holds none. Pairs may repeat. Outside the
// simple space the graph is condensed, with few distinct pairs. In the simple
// space the vertices of highest degree are joined to each other if
// `largest_first`, and to those of least degree if not.
ccm_status ccm_realize(const ccm_block_degrees *degrees, ccm_space space,
                       bool largest_first, ccm_pairs *out, ccm_watch *watch);

#endif
