// The same-color share of each vertex.
#ifndef CCM_SAME_COLOR_SHARE_H
#define CCM_SAME_COLOR_SHARE_H

#include "stat/view.h"

// NaN for an isolate. In a directed graph both directions count.
ccm_status ccm_same_color_shares(ccm_view *view, ccm_numbers weights,
                                 double *shares);

#endif
