// Diffusion-based structural polarization (Preti et al. 2025): how much more a
// vertex is exposed to its own camp than chance would have it.
//
// The exposure of j to i is G[i, j] / (the visits that i pays to others).
// Summed over the i of a camp, that is one solve, less j's exposure to itself.
// Only that term and the divisors need the diagonal of G.
#include "stat/camps.h"
#include "stat/record.h"
#include "stat/return_visits.h"

#include <math.h>
#include <string.h>

// Per vertex. Visits leave out the time that a walk spends at its source before
// it first leaves, so that no sum is a small difference of large ones.
typedef struct {
  ccm_walk walk;
  ccm_camps camps;
  double *away;    // The visits of its walk, returns included.
  double *returns; // As in ccm_walk_returns().
  double *total;   // Its exposure to all others; 0 if none reaches it.
  double *own;     // Its exposure to the others of its camp.
  ccm_two *a, *b;
} exposures;

static ccm_status find_away(const exposures *seen) {
  const ccm_walk *walk = &seen->walk;
  const size_t n = walk->graph->n_vertices;
  for (size_t v = 0; v < n; v++) {
    seen->a[v] = (ccm_two){{1, 0}};
    seen->b[v] = (ccm_two){{1 / walk->restart, 0}};
  }
  if (walk->graph->directed) { // A walk may end early there, at a dead end.
    CCM_TRY(ccm_walk_solve(walk, seen->a, true, seen->b));
  }
  ccm_walk_step(walk, seen->b, true, false, seen->a);
  for (size_t v = 0; v < n; v++) {
    seen->away[v] = seen->a[v].of[0] / walk->no_loop[v];
  }
  return CCM_OK;
}

static double self_visits(const exposures *seen, size_t v) {
  return seen->returns[v] / seen->walk.no_loop[v];
}

// What scales the visits of v's walk to others so that they add up to 1.
static double source_weight(const exposures *seen, size_t v) {
  return seen->away[v] > 0 ? 1 / (seen->away[v] - self_visits(seen, v)) : 0;
}

static ccm_status find_exposures(const exposures *seen) {
  const ccm_walk *walk = &seen->walk;
  const size_t n = walk->graph->n_vertices;
  const uint32_t *camp = seen->camps.camp;
  memset(seen->total, 0, n * sizeof(double));
  for (uint32_t first = 0; first < seen->camps.n_camps; first += 2) {
    for (size_t v = 0; v < n; v++) {
      const double weight = source_weight(seen, v) / walk->no_loop[v];
      seen->a[v] = (ccm_two){
          {camp[v] == first ? weight : 0, camp[v] == first + 1 ? weight : 0}};
    }
    ccm_walk_step(walk, seen->a, false, false, seen->b);
    CCM_TRY(ccm_walk_solve(walk, seen->b, false, seen->a));
    for (size_t v = 0; v < n; v++) {
      if (camp[v] == first || camp[v] == first + 1) {
        double *own = &seen->a[v].of[camp[v] - first];
        *own = fmax(0, *own - self_visits(seen, v) * source_weight(seen, v));
        seen->own[v] = *own;
      }
      seen->total[v] += seen->a[v].of[0] + seen->a[v].of[1];
    }
  }
  return CCM_OK;
}

// How wrong each vertex's returns may be, judged from exposures that leave the
// returns out. An error shifts the vertex's own share, in proportion to what
// it gets from other camps, and its weight as a source for everyone else.
static void allow_errors(const exposures *seen, double tolerance, double slack,
                         double *error) {
  for (size_t v = 0; v < seen->walk.graph->n_vertices; v++) {
    const double total = seen->total[v];
    if (seen->away[v] > 0 && total > 0) {
      const double foreign = 1 - seen->own[v] / total;
      const double effect = source_weight(seen, v) / seen->walk.no_loop[v] *
                            (foreign / total + 0.1);
      error[v] = slack * fmin(tolerance / effect, 0.01 * seen->away[v]);
    } else {
      error[v] = 1;
    }
  }
}

// A camp that nobody reaches makes the score NaN.
static ccm_status score_within(const exposures *seen, double *error,
                               double *score) {
  const ccm_camps *camps = &seen->camps;
  CCM_TRY(ccm_walk_returns(&seen->walk, error, seen->returns));
  CCM_TRY(find_exposures(seen));
  ccm_two *sums = memset(seen->a, 0, camps->n_camps * sizeof *sums);
  double n_linked = 0;
  for (size_t v = 0; v < seen->walk.graph->n_vertices; v++) {
    n_linked += camps->camp[v] != CCM_ISOLATED;
    if (seen->total[v] > 0) {
      sums[camps->camp[v]].of[0] += seen->own[v] / seen->total[v];
      sums[camps->camp[v]].of[1]++;
    }
  }
  *score = 0;
  for (uint32_t camp = 0; camp < camps->n_camps; camp++) {
    const double chance = (camps->size[camp] - 1) / (n_linked - 1);
    *score += (sums[camp].of[0] / sums[camp].of[1] - chance) / camps->n_camps;
  }
  return CCM_OK;
}

enum { RESTART, ALL_SIDES, TOLERANCE };

static ccm_status compute(ccm_view *view, const ccm_numbers *given,
                          double *value) {
  const ccm_graph *graph = &view->graph;
  ccm_pool *scratch = &view->scratch;
  const double tolerance = given[TOLERANCE].at[0];
  const size_t n = graph->n_vertices;
  exposures seen = {.away = ccm_alloc(scratch, n, sizeof(double)),
                    .returns = ccm_alloc(scratch, n, sizeof(double)),
                    .total = ccm_alloc(scratch, n, sizeof(double)),
                    .own = ccm_alloc(scratch, n, sizeof(double)),
                    .a = ccm_alloc(scratch, n, sizeof(ccm_two)),
                    .b = ccm_alloc(scratch, n, sizeof(ccm_two))};
  double *error = ccm_alloc(scratch, n, sizeof *error);
  CCM_NEED(seen.away && seen.returns && seen.total && seen.own && seen.a &&
           seen.b && error);
  CCM_TRY(ccm_walk_of(view, given[RESTART].at[0], &seen.walk));
  CCM_TRY(ccm_camps_of(&seen.walk, given[ALL_SIDES].at[0] != 0, &seen.camps));
  if (seen.camps.n_camps < 2) {
    *value = (double)NAN;
    return CCM_OK;
  }

  CCM_TRY(find_away(&seen));
  CCM_TRY(find_exposures(&seen));
  // The bound on a push is for the worst graph, and a large sparse one does far
  // better. So start with slack, and stop once a score agrees with one whose
  // every bound was at least 4 times wider, or once the slack is gone. With a
  // loose tolerance, the first scores would be too rough to judge by.
  double slack = graph->directed || tolerance > 2e-5 ? 1 : 64;
  allow_errors(&seen, tolerance, slack, error);
  CCM_TRY(score_within(&seen, error, value));
  double change = 2 * tolerance;
  while (slack > 1 && change > tolerance) {
    const double factor = change > 4 * tolerance ? slack : 4;
    slack /= factor;
    for (size_t v = 0; v < n; v++) {
      error[v] /= factor;
    }
    const double before = *value;
    CCM_TRY(score_within(&seen, error, value));
    change = fabs(*value - before);
  }
  return CCM_OK;
}

const ccm_statistic ccm_stat_dsp = {
    .name = "dsp",
    .parameters = {[RESTART] = {"restart", 0.001, 0.999, CCM_SETTING},
                   [ALL_SIDES] = CCM_FLAG("all_sides"),
                   [TOLERANCE] = {"tolerance", 1e-9, 0.01, CCM_SETTING}},
    .compute = compute};
