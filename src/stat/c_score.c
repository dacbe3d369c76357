// The C-score: checkerboards for each pair of vertices of one mode.
//
// A checkerboard is two ties that share no vertex and that no third tie joins.
// Of the pairs that share none, each path of three ties joins one. A cycle of
// four holds four such paths but joins only two pairs.
#include "stat/four_cycles.h"
#include "stat/record.h"

static ccm_status compute(ccm_view *view, const ccm_numbers *given,
                          double *values) {
  uint64_t cycles = 0;
  CCM_TRY(ccm_four_cycles(view, &cycles));
  const ccm_ties *ties = &view->ties;
  uint64_t boards = ccm_pairs_among(ties->size) + 2 * cycles;
  for (uint32_t v = 0; v < view->graph.n_vertices; v++) {
    boards -= ccm_pairs_among(ties->degree[v]);
  }
  for (size_t i = 0; i < ties->size; i++) {
    boards -= (uint64_t)(ties->degree[ties->at[i].low] - 1) *
              (ties->degree[ties->at[i].high] - 1);
  }
  values[0] = ccm_ratio((double)boards, given[0].at[0]);
  return CCM_OK;
}

const ccm_statistic ccm_stat_c_score = {
    .name = "c_score",
    .parameters = {{"pairs", 0, 0x1p62, CCM_SETTING}},
    .compute = compute};
