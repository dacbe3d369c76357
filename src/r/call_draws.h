// Entry points that make draws and hand them to R.
#ifndef CCM_CALL_DRAWS_H
#define CCM_CALL_DRAWS_H

#include "r/call.h"
#include "run/draws.h"

// clang-format off
#define CCM_DRAWS_ENTRIES(X) \
  X(draws) X(fill_columns) X(ends) \
  X(list_pairs) X(tally_pairs) X(describe_pairs)
// clang-format on
CCM_DRAWS_ENTRIES(CCM_DECLARE_ENTRY)

// The call's `n_draws` for each of `jobs`, which are lists from plan_args().
ccm_draws *ccm_arg_draws(ccm_call *call, SEXP jobs);

// list(outcomes, moved, root, last), once the draws are made: see draw_ranges()
// in R.
SEXP ccm_job_report(const ccm_draws *draws, size_t job);

#endif
