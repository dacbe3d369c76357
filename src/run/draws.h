// The chains of one job or several, each ending in a checked draw.
#ifndef CCM_DRAWS_H
#define CCM_DRAWS_H

#include "run/hubs.h"

typedef struct {
  const ccm_sampler *samplers; // One for each job.
  ccm_hubs *hubs;              // Likewise.
  size_t n_jobs;
  size_t n_draws; // Of each job.
  size_t n_lanes, n_slots;
  ccm_workspace *spaces;    // n_slots for each job. The caller clears them.
  const ccm_draw **last;    // For each job, its last draw.
  atomic_size_t failed_job; // Set when a draw fails.
} ccm_draws;

// A draw, which lasts until its slot is used again.
typedef struct {
  const ccm_draw *draw;
  size_t job, index, slot;
} ccm_made;

typedef ccm_status (*ccm_draw_step)(void *data, ccm_made made,
                                    ccm_watch *watch);

// Draw k of a job uses its sampler's stream k, whichever thread makes it, and
// that thread then calls `measure`. If `deliver` is not NULL, it gets each draw
// next: in order, on the main thread, while the others draw ahead.
ccm_status ccm_make_draws(ccm_draws *draws, ccm_draw_step measure,
                          ccm_draw_step deliver, void *data, ccm_watch *watch);

#endif
