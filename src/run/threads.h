// The only place that knows of threads.
//
// They are POSIX threads that last for one call, and the main thread is never
// inside an OpenMP region. So R code that runs beside them keeps its own
// threads and may fork, and nothing is left behind that a fork would break.
#ifndef CCM_THREADS_H
#define CCM_THREADS_H

#include "base/watch.h"

// No two tasks use the same slot at once, so a slot can own memory.
typedef ccm_status (*ccm_task)(void *data, size_t slot, size_t task,
                               ccm_watch *watch);

// Runs tasks 0 to n_tasks - 1 on `n_lanes` threads, each with a slot, and
// counts them in the job's `done`. Call it from the main thread, which is one
// of those. No task may leave by longjmp.
ccm_status ccm_run_tasks(ccm_task task, void *data, size_t n_tasks,
                         size_t n_lanes, ccm_watch *watch);

// The same, but each task keeps its slot until `take` has had it: in order, on
// the main thread, while the others work ahead in the remaining slots.
ccm_status ccm_run_in_order(ccm_task task, ccm_task take, void *data,
                            size_t n_tasks, size_t n_lanes, ccm_watch *watch);

// Sleeps for a moment, in a task that waits for an earlier one.
ccm_status ccm_pause(ccm_watch *watch);

// The slots that ccm_run_in_order() uses.
static inline size_t ccm_ordered_slots(size_t n_lanes) {
  return n_lanes > 1 ? 2 * n_lanes : 1;
}

#endif
