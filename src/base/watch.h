// How long loops learn that they should stop, and how they report progress.
#ifndef CCM_WATCH_H
#define CCM_WATCH_H

#include "base/status.h"

#include <stdatomic.h>
#include <stdbool.h>
#include <stddef.h>

// One for a whole computation, shared by its threads.
typedef struct {
  // Called on the main thread only. It returns, always; false means stop.
  bool (*poll)(void *host, size_t done);
  void *host;
  atomic_bool stop;
  atomic_size_t done;
} ccm_job;

// One for each thread.
typedef struct {
  ccm_job *job;
  bool on_main_thread;
  bool reports_progress; // Does a statistic count its own steps in `done`?
  size_t work;
} ccm_watch;

// Edges handled between two looks at whether to stop: from a few milliseconds
// to a tenth of a second.
enum { CCM_WORK_PER_LOOK = 1 << 20 };

static inline ccm_status ccm_tick(ccm_watch *watch, size_t work) {
  watch->work += work;
  if (watch->work < CCM_WORK_PER_LOOK) {
    return CCM_OK;
  }
  ccm_job *job = watch->job;
  watch->work = 0;
  if (watch->on_main_thread && !job->stop && !job->poll(job->host, job->done)) {
    job->stop = true;
  }
  return job->stop ? CCM_STOPPED : CCM_OK;
}

#endif
