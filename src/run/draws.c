// Many draws, on threads.
#include "run/draws.h"

#include "run/threads.h"

typedef struct {
  ccm_draws *draws;
  ccm_draw_step measure, deliver;
  void *data;
} pipeline;

static ccm_workspace *space_of(const ccm_draws *draws, size_t slot,
                               size_t task) {
  return &draws->spaces[task / draws->n_draws * draws->n_slots + slot];
}

static ccm_made made_by(const ccm_draws *draws, size_t slot, size_t task) {
  return (ccm_made){&space_of(draws, slot, task)->draw, task / draws->n_draws,
                    task % draws->n_draws, slot};
}

static ccm_status make_draw(void *data, size_t slot, size_t task,
                            ccm_watch *watch) {
  const pipeline *steps = data;
  ccm_draws *draws = steps->draws;
  const ccm_made made = made_by(draws, slot, task);
  ccm_status status = ccm_sample_leaf(&draws->hubs[made.job], made.index,
                                      space_of(draws, slot, task), watch);
  if (made.index + 1 == draws->n_draws) {
    draws->last[made.job] = made.draw;
  }
  if (status == CCM_OK) {
    status = steps->measure(steps->data, made, watch);
  }
  if (status != CCM_OK && status != CCM_STOPPED) {
    draws->failed_job = made.job;
  }
  return status;
}

static ccm_status deliver_draw(void *data, size_t slot, size_t task,
                               ccm_watch *watch) {
  const pipeline *steps = data;
  return steps->deliver(steps->data, made_by(steps->draws, slot, task), watch);
}

ccm_status ccm_make_draws(ccm_draws *draws, ccm_draw_step measure,
                          ccm_draw_step deliver, void *data, ccm_watch *watch) {
  pipeline steps = {draws, measure, deliver, data};
  return ccm_run_in_order(make_draw, deliver ? deliver_draw : NULL, &steps,
                          draws->n_jobs * draws->n_draws, draws->n_lanes,
                          watch);
}
