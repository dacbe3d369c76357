// Builds a block from the degrees of its vertices alone.
#ifndef CCM_REALIZE_H
#define CCM_REALIZE_H

#include "sides.h"

// Appends a graph with the reader's degrees to `out`, or gives CCM_UNREALIZABLE
// if the space holds none. Pairs may repeat. Outside the simple space the graph
// is condensed, with few distinct pairs. In the simple space hubs are joined to
// hubs if `hubs_first`, and to the vertices of least degree if not.
ccm_status ccm_realize(const ccm_reader *reader, ccm_space space,
                       bool hubs_first, ccm_pairs *out, ccm_watch *watch);

#endif
