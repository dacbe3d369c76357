// What every sampler shares: its settings, its generator and its counters.
#ifndef CCM_CHAIN_H
#define CCM_CHAIN_H

#include "base/rng.h"
#include "model/blocks.h"

// The order is that of `method_names` in R.
typedef enum { CCM_SWEEP, CCM_SIRIUS, CCM_SIRIUS_B } ccm_method;

// The order is that of `outcome_names` in R.
typedef enum {
  CCM_OUT_OF_SPACE,
  CCM_NON_CHANGING,
  CCM_ACCEPTED,
  CCM_REJECTED,
  CCM_N_OUTCOMES
} ccm_outcome;

enum { CCM_MAX_BATCH = 128, CCM_MAX_DIGIT_BITS = 8 };

// The sizes at which kernels change paths. They never change a distribution.
// Tests shrink them, so that graphs small enough to enumerate take the paths
// of large ones.
typedef struct {
  uint32_t batch;      // Random positions drawn ahead, to prefetch them.
  uint32_t digit_bits; // Bits of a length that one pass sorts by.
  uint32_t cached;     // Pieces that a loop can handle inside the cache.
  uint32_t most_bits;  // Bits that a matrix of taken pairs may take.
  uint32_t traders;    // Vertices among which edges may trade places, at least.
} ccm_tuning;

// Tests give every block a core of their own choosing. That never changes a
// distribution either.
typedef struct {
  bool given;
  uint32_t size, n_moves;
  bool alone; // Leave the shuffle out.
} ccm_core_tuning;

typedef struct {
  ccm_method method;
  // The sweep cuts pairs into pieces of this length, or at random if it is 0.
  // 0 is vertex labeling and 1 is stub labeling.
  uint32_t piece_length;
  bool lazy;
  // The log of the target's weight, or NULL for a uniform target. It is called
  // on the main thread only, with the job's host. False means stop.
  bool (*log_weight)(void *host, const uint32_t *ends, size_t n_edges,
                     double *value);
  ccm_tuning tuning;
  ccm_core_tuning core_tuning;
  // NULL, or for each block its core or NULL. See ccm_prepare().
  const struct ccm_core *const *cores;
} ccm_settings;

// Works out, once for all chains, what depends on the margins alone.
ccm_status ccm_prepare(const ccm_partition *partition, ccm_settings *settings,
                       ccm_pool *pool, ccm_watch *watch);

typedef struct {
  const ccm_partition *partition;
  const ccm_settings *settings;
  ccm_watch *watch;
  ccm_rng rng;
  bool may_repeat; // May its result list a pair more than once?
  uint64_t outcomes[CCM_N_OUTCOMES];
} ccm_chain;

// Runs `length` sweeps or steps from the graph `from` and leaves the result in
// `to`. Both are in block order, and they do not overlap.
ccm_status ccm_advance(ccm_chain *chain, const ccm_pair *from, uint64_t length,
                       ccm_pairs *to);

#endif
