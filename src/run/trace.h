// Chains that are measured as they run, for the pilot and for diagnostics.
#ifndef CCM_TRACE_H
#define CCM_TRACE_H

#include "sample/chain.h"

// The order is that of `measure_names` in R.
typedef enum {
  CCM_TRACE_ASSORTATIVITY,
  CCM_TRACE_DISTINCT_PAIRS,
  CCM_TRACE_SQUARED_COUNTS, // It follows the heaviest pairs, which settle last.
  CCM_TRACE_LOOPS,
  CCM_TRACE_OVERLAP, // Pairs shared with the first start, roughly.
  CCM_N_MEASURES
} ccm_measure;

// Vertices of degree 1, 2 to 3, 4 to 7 and so on form bands, of which the last
// has no upper end. After its measures, a chain's values give each band's ends
// in the pairs shared with the first start.
enum { CCM_N_BANDS = 12, CCM_N_VALUES = CCM_N_MEASURES + CCM_N_BANDS };

// What the chains of one call share.
typedef struct {
  const ccm_partition *starts; // They have the same margins.
  ccm_settings settings;
  ccm_streams streams;
  size_t n_lanes;
  // The pairs of the first start, as one bit each. The few other pairs that
  // hash to those bits add the same noise to every run.
  uint8_t *bits;
  unsigned shift;
  uint8_t *band; // For each vertex.
} ccm_tracer;

// Completes a tracer that has its first four fields.
ccm_status ccm_prepare_tracer(ccm_tracer *tracer, ccm_pool *pool,
                              ccm_watch *watch);

// A chain and where it has got to. Clear its pool when it is done.
typedef struct {
  ccm_chain chain;
  ccm_pool pool;
  ccm_graph graph; // In block order.
  double values[CCM_N_VALUES];
} ccm_runner;

// A chain at one of the starts, with stream `run`. It is not measured yet.
ccm_runner ccm_runner_at(const ccm_tracer *tracer, size_t start, size_t run);

// Goes on for `stride` sweeps or steps, which may be 0, and measures.
ccm_status ccm_run_on(const ccm_tracer *tracer, ccm_runner *runner,
                      uint64_t stride, ccm_watch *watch);

typedef struct {
  const ccm_tracer *tracer;
  const size_t *start_of; // For each run, an index in `starts`.
  size_t n_runs;
  const uint64_t *strides; // The sweeps or steps before each point.
  size_t n_points;
  double *values;   // Point by measure by run, the point varying fastest.
  double *outcomes; // Outcome by run.
} ccm_traces;

ccm_status ccm_make_traces(ccm_traces *traces, ccm_watch *watch);

#endif
