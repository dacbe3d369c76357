// The pilot. A few chains from each of two starts advance side by side, and it
// follows the gap between the two groups' means in each measure. It times the
// gap's fall from 10 sds to 2, and takes it to go on falling at that rate. A
// gap of 2 sds still stands clear of the noise, so these times vary far
// less than that of a crossing, which is left to chance.
//
// Those measures are sums over the graph, in which a few slow vertices are
// lost. So it also times how each band of degrees gives up the ties of one
// start.
#include "run/pilot.h"

#include "run/threads.h"

#include <math.h>

// Strides grow with time, so that these points pass any cap below 2^31.
enum { MOST_RUNS = 16, MOST_POINTS = 256 };
// In sds: the gaps between which a fall is timed.
static const double wide = 10;
static const double narrow = 2;

// The gap in one measure, at each point.
typedef struct {
  double gap[MOST_POINTS];
  double variance; // Within the groups, of late.
  size_t peak;     // The point that its fall is timed from.
  bool met;
} course;

typedef struct {
  const ccm_tracer *tracer;
  ccm_runner runners[MOST_RUNS]; // From the two starts in turn.
  size_t n_runs, n_lanes;
  uint64_t stride;
  size_t last; // The point that the chains are at.
  double time[MOST_POINTS];
  course courses[CCM_N_VALUES];
} pilot;

static ccm_status advance(void *data, size_t slot, size_t run,
                          ccm_watch *watch) {
  (void)slot;
  pilot *now = data;
  return ccm_run_on(now->tracer, &now->runners[run], now->stride, watch);
}

// Notes the gap, and gives the sd within groups, which is never less than
// rounding could make it. A few chains give a poor one, and the slowest measure
// would be the one whose sd came out smallest, so earlier points count too.
static double note_gap(pilot *now, size_t measure) {
  const double n = (double)now->n_runs;
  double mean[2] = {0, 0};
  for (size_t run = 0; run < now->n_runs; run++) {
    mean[run % 2] += now->runners[run].values[measure] / (n / 2);
  }
  double squares = 0;
  for (size_t run = 0; run < now->n_runs; run++) {
    const double off = now->runners[run].values[measure] - mean[run % 2];
    squares += off * off;
  }
  course *of = &now->courses[measure];
  of->gap[now->last] = mean[0] - mean[1];
  of->variance +=
      (squares / (n - 2) - of->variance) / fmin((double)now->last, 3);
  return sqrt(of->variance) + 1e-12 * (1 + fabs(mean[0]));
}

// When a gap first fell to this share of its peak, as it has by now.
static double time_at(const pilot *now, const course *of, double share) {
  const double *gap = of->gap;
  size_t k = of->peak;
  while (gap[k] / gap[of->peak] > share) {
    k++;
  }
  if (k == of->peak) {
    return now->time[k];
  }
  const double beyond =
      (share * gap[of->peak] - gap[k]) / (gap[k - 1] - gap[k]);
  return now->time[k] - beyond * (now->time[k] - now->time[k - 1]);
}

// When a measure meets, this raises `times` to what it needs.
static void follow(pilot *now, size_t measure, ccm_times *times) {
  course *of = &now->courses[measure];
  const bool is_band = measure >= CCM_N_MEASURES;
  if (is_band && of->met) {
    return;
  }
  const double sd = note_gap(now, measure);
  const double gap = of->gap[now->last];
  // A gap that has grown, or has crossed and opened again, is timed afresh.
  const double part = gap / of->gap[of->peak];
  if (fabs(gap) > wide * sd && (of->met || part > 1 || part < 0)) {
    of->peak = now->last;
    of->met = false;
    return;
  }
  if (of->met) {
    return;
  }
  // A gap that was never wide is followed further, down to one sd. A band has
  // met once it keeps only a twentieth of the ties that chance does not
  // explain.
  const double peak = fabs(of->gap[of->peak]) / sd;
  const double share =
      fmax(fmin(narrow, fmax(peak / wide, 1)) / peak, is_band ? 0.05 : 0);
  if (part <= share) {
    const double met = time_at(now, of, share);
    const double fall = wide / narrow;
    const double forget =
        (met - time_at(now, of, fall * share)) * log(20) / log(fall);
    // A gap that began within a few sds shows more noise than rate. A band has
    // few ties, and may be all that shows a slow vertex, so it needs less.
    if (peak >= (is_band ? 3 : fall)) {
      times->forget = fmax(times->forget, forget);
    }
    times->settle = fmax(times->settle, met + forget);
    of->met = true;
  }
}

static ccm_status run(pilot *now, uint64_t cap, ccm_times *times,
                      ccm_watch *watch) {
  CCM_TRY(ccm_run_tasks(advance, now, 2, now->n_lanes, watch));
  for (size_t k = 0; k < CCM_N_VALUES; k++) {
    course *of = &now->courses[k];
    of->gap[0] = now->runners[0].values[k] - now->runners[1].values[k];
    // A measure that is undefined is no evidence, nor one that stays level.
    of->met = !(fabs(of->gap[0]) > 0);
  }
  *times = (ccm_times){0, 0};
  for (uint64_t time = 0; time < cap;) {
    now->stride = 1 + time / 10;
    time += now->stride;
    now->time[++now->last] = (double)time;
    CCM_TRY(ccm_run_tasks(advance, now, now->n_runs, now->n_lanes, watch));
    size_t n_met = 0;
    for (size_t k = 0; k < CCM_N_VALUES; k++) {
      follow(now, k, times);
      n_met += now->courses[k].met;
    }
    if (n_met == CCM_N_VALUES) {
      return CCM_OK;
    }
  }
  *times = (ccm_times){NAN, NAN};
  return CCM_OK;
}

ccm_status ccm_run_pilot(const ccm_tracer *tracer, uint64_t cap,
                         ccm_times *times, ccm_watch *watch) {
  // Every chain is held in memory, so a large graph gets few. A small one is
  // done before a thread could begin.
  const size_t size =
      (tracer->starts[0].graph.n_pairs + tracer->starts[1].graph.n_pairs) / 2;
  pilot now = {.tracer = tracer,
               .n_runs = size < 1 << 13   ? MOST_RUNS
                         : size < 1 << 20 ? MOST_RUNS / 2
                                          : MOST_RUNS / 4,
               .n_lanes = size < 1 << 9 ? 1 : tracer->n_lanes};
  for (size_t k = 0; k < now.n_runs; k++) {
    now.runners[k] = ccm_runner_at(tracer, k % 2, k);
  }
  const ccm_status status = run(&now, cap, times, watch);
  for (size_t k = 0; k < now.n_runs; k++) {
    ccm_pool_clear(&now.runners[k].pool);
  }
  return status;
}
