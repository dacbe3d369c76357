// Nestedness by overlap and decreasing fill, in linear time.
//
// A pair of vertices of one mode scores the share of the poorer one's neighbors
// that the richer one has too, or 0 if their degrees are equal. So a vertex's
// scores add up to the richer neighbors of its neighbors, over its degree.
#include "stat/record.h"

enum { MODES, PAIRS };

static ccm_status compute(ccm_view *view, const ccm_numbers *given,
                          double *values) {
  ccm_lists neighbors;
  CCM_TRY(ccm_view_lists(view, CCM_NEIGHBORS, &neighbors));
  CCM_TRY(ccm_view_ranks(view));
  const uint32_t n = view->graph.n_vertices;
  // For each vertex: how many of its neighbors have come so far, and how many
  // of those have a higher degree than the last.
  struct {
    uint32_t come, richer, last_degree;
  } *at = ccm_alloc(&view->scratch, n, sizeof *at);
  CCM_NEED(at);
  const unsigned modes = (unsigned)given[MODES].at[0];
  double sum = 0;
  for (uint32_t rank = n; view->mode && rank > 0; rank--) {
    const uint32_t v = view->by_rank[rank - 1];
    const uint32_t degree = view->ties.degree[v];
    if (degree == 0 || !(modes >> view->mode[v] & 1)) {
      continue;
    }
    uint64_t shared = 0;
    for (uint32_t i = neighbors.start[v]; i < neighbors.start[v + 1]; i++) {
      const uint32_t w = neighbors.vertex[i];
      at[w].richer = at[w].last_degree == degree ? at[w].richer : at[w].come;
      at[w].last_degree = degree;
      at[w].come++;
      shared += at[w].richer;
    }
    sum += (double)shared / degree;
    CCM_TRY(ccm_tick(view->watch, degree));
  }
  values[0] = ccm_ratio(100 * sum, given[PAIRS].at[0]);
  return CCM_OK;
}

// `modes` has a bit for each mode whose pairs count.
const ccm_statistic ccm_stat_nodf = {
    .name = "nodf",
    .parameters = {[MODES] = {"modes", 1, 3, CCM_SETTING},
                   [PAIRS] = {"pairs", 0, 0x1p62, CCM_SETTING}},
    .compute = compute};
