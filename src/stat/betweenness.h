// How many of the shortest paths between others pass through each vertex.
#ifndef CCM_BETWEENNESS_H
#define CCM_BETWEENNESS_H

#include "stat/view.h"

// `values` are 0 at first. Paths follow arcs if `directed`. If `lengths` is
// empty, every edge has length 1.
ccm_status ccm_betweenness(ccm_view *view, bool directed, ccm_numbers lengths,
                           double *values);

#endif
