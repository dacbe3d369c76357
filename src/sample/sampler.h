// One checked draw from a null model.
#ifndef CCM_SAMPLER_H
#define CCM_SAMPLER_H

#include "base/draw.h"
#include "model/margins.h"
#include "sample/chain.h"
#include "sample/rows.h"

// Threads share it, and never change it.
typedef struct {
  ccm_partition partition; // Holds the start.
  ccm_settings settings;
  ccm_margins margins;
  ccm_streams streams;
  uint64_t length;
  const uint32_t *values; // Carried values to deal out, or NULL.
  uint64_t start_hash;
} ccm_sampler;

// The memory of one draw at a time. Zero it first, and clear its pool last.
typedef struct {
  ccm_pool pool;
  ccm_draw draw;                     // The last one made.
  uint64_t outcomes[CCM_N_OUTCOMES]; // Of all those made.
  bool moved;                        // Did any of them differ from the start?
  ccm_rows store;
} ccm_workspace;

// Fills in all of a sampler but its settings, streams and length. `rows` holds
// the rows of `start`, and becomes the sampler's.
ccm_status ccm_sampler_from(const ccm_tie_list *start, ccm_pairs *rows,
                            ccm_sampler *sampler, ccm_watch *watch);

// Makes `work->draw` from a graph in block order in `work->store.rows`, and
// checks it.
ccm_status ccm_finish_draw(const ccm_sampler *sampler, ccm_rng *rng,
                           ccm_workspace *work, ccm_watch *watch);

// Makes `work->draw` from stream `index`, and checks it.
ccm_status ccm_sample(const ccm_sampler *sampler, uint64_t index,
                      ccm_workspace *work, ccm_watch *watch);

#endif
