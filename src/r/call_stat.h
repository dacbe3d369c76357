// The entry point that measures one graph.
#ifndef CCM_CALL_STAT_H
#define CCM_CALL_STAT_H

#include "r/call.h"
#include "stat/statistics.h"

// clang-format off
#define CCM_STAT_ENTRIES(X) \
  X(statistics)
// clang-format on
CCM_STAT_ENTRIES(CCM_DECLARE_ENTRY)

// From the elements that R's statistic_args() adds to those of graph_args().
ccm_statistics ccm_arg_statistics(ccm_call *call, SEXP list);

#endif
