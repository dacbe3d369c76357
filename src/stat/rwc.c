// Random Walk Controversy (Garimella et al. 2018): given that a walk is at one
// camp's influencers, how much likelier is it to have started on that camp?
#include "stat/camps.h"
#include "stat/record.h"

static uint32_t count_at_least(const ccm_walk *walk, const ccm_camps *camps,
                               uint32_t camp, uint64_t degree) {
  uint32_t n = 0;
  for (uint32_t v = 0; v < walk->graph->n_vertices; v++) {
    n += (camps->camp[v] == camp) & (walk->degrees.in[v] >= degree);
  }
  return n;
}

// Marks the `n` vertices of highest degree on a camp. Ties go to the earlier
// vertex.
static void mark_influencers(const ccm_walk *walk, const ccm_camps *camps,
                             uint32_t camp, uint32_t n, bool *is_influencer) {
  // The highest degree that `n` vertices reach: double, then halve.
  uint64_t step = 1;
  while (count_at_least(walk, camps, camp, 2 * step) >= n) {
    step *= 2;
  }
  uint64_t lowest = 0;
  for (; step > 0; step /= 2) {
    lowest += count_at_least(walk, camps, camp, lowest + step) >= n ? step : 0;
  }
  uint32_t tied_places = n - count_at_least(walk, camps, camp, lowest + 1);
  for (uint32_t v = 0; v < walk->graph->n_vertices; v++) {
    const uint32_t degree = walk->degrees.in[v];
    if (camps->camp[v] == camp && degree >= lowest + (tied_places == 0)) {
      tied_places -= degree == lowest;
      is_influencer[v] = true;
    }
  }
}

static double score(const ccm_camps *camps, uint32_t n_vertices,
                    const bool *is_influencer, const ccm_two *visits) {
  ccm_two total = {{0, 0}};
  ccm_two at_influencers[2] = {{{0, 0}}, {{0, 0}}};
  for (uint32_t v = 0; v < n_vertices; v++) {
    for (size_t start = 0; start < 2; start++) {
      total.of[start] += visits[v].of[start];
      if (is_influencer[v]) {
        at_influencers[camps->camp[v]].of[start] += visits[v].of[start];
      }
    }
  }
  double own[2]; // P(started on this camp | at this camp's influencers)
  for (uint32_t camp = 0; camp < 2; camp++) {
    ccm_two mass = at_influencers[camp];
    mass.of[0] *= camps->size[0] / total.of[0];
    mass.of[1] *= camps->size[1] / total.of[1];
    own[camp] = mass.of[camp] / (mass.of[0] + mass.of[1]);
  }
  return own[0] * own[1] - (1 - own[0]) * (1 - own[1]);
}

enum { RESTART, INFLUENCERS, ABSORBING };

static ccm_status compute(ccm_view *view, const ccm_numbers *given,
                          double *values) {
  const uint32_t n = view->graph.n_vertices;
  ccm_walk walk;
  ccm_camps camps;
  CCM_TRY(ccm_walk_of(view, given[RESTART].at[0], &walk));
  CCM_TRY(ccm_camps_of(&walk, false, &camps));
  if (camps.n_camps < 2) {
    values[0] = (double)NAN;
    return CCM_OK;
  }
  bool *is_influencer = ccm_alloc(&view->scratch, n, sizeof *is_influencer);
  ccm_two *starts = ccm_alloc(&view->scratch, n, sizeof *starts);
  ccm_two *visits = ccm_alloc(&view->scratch, n, sizeof *visits);
  CCM_NEED(is_influencer && starts && visits);
  for (uint32_t camp = 0; camp < 2; camp++) {
    mark_influencers(&walk, &camps, camp, (uint32_t)given[INFLUENCERS].at[0],
                     is_influencer);
  }
  for (uint32_t v = 0; v < n; v++) {
    starts[v] = (ccm_two){{camps.camp[v] == 0, camps.camp[v] == 1}};
    if (is_influencer[v] && given[ABSORBING].at[0] != 0) {
      walk.per_edge[v] = 0; // With no edge to follow, the walk restarts.
    }
  }
  CCM_TRY(ccm_walk_solve(&walk, starts, false, visits));
  values[0] = score(&camps, n, is_influencer, visits);
  return CCM_OK;
}

const ccm_statistic ccm_stat_rwc = {
    .name = "rwc",
    .parameters = {[RESTART] = {"restart", 0.001, 0.999, CCM_SETTING},
                   [INFLUENCERS] = {"influencers", 1, INT32_MAX, CCM_SETTING},
                   [ABSORBING] = CCM_FLAG("absorbing")},
    .compute = compute};
