// A queue of tasks, shared among threads.
#include "run/threads.h"

#include "base/pool.h"

#include <pthread.h>
#include <signal.h>
#include <time.h>

typedef struct {
  ccm_task task, take;
  void *data;
  size_t n_tasks, n_slots;
  ccm_job *job;

  pthread_mutex_t lock; // Guards all that follows.
  pthread_cond_t task_ended, slot_freed;
  size_t started, finished;
  bool *ready; // For each slot: is its task waiting to be taken?
  ccm_status failure;
} queue;

typedef struct {
  queue *tasks;
  size_t lane;
  pthread_t thread;
} helper;

// From here to lead(), each function is called, and returns, with the lock.

static bool can_start(const queue *tasks) {
  return tasks->started < tasks->n_tasks &&
         (!tasks->take || tasks->started < tasks->finished + tasks->n_slots);
}

static bool run_unlocked(queue *tasks, ccm_task step, size_t slot, size_t k,
                         ccm_watch *watch) {
  pthread_mutex_unlock(&tasks->lock);
  const ccm_status status = step(tasks->data, slot, k, watch);
  pthread_mutex_lock(&tasks->lock);
  if (status != CCM_OK) {
    tasks->failure = status == CCM_STOPPED ? tasks->failure : status;
    tasks->job->stop = true;
  }
  return status == CCM_OK;
}

static void count_finished(queue *tasks) {
  tasks->finished++;
  tasks->job->done++;
}

static void run_next(queue *tasks, size_t lane, ccm_watch *watch) {
  const size_t k = tasks->started++;
  const size_t slot = tasks->take ? k % tasks->n_slots : lane;
  if (run_unlocked(tasks, tasks->task, slot, k, watch)) {
    if (tasks->take) {
      tasks->ready[slot] = true;
    } else {
      count_finished(tasks);
    }
  }
  pthread_cond_signal(&tasks->task_ended);
}

static void take_next(queue *tasks, size_t slot, ccm_watch *watch) {
  if (run_unlocked(tasks, tasks->take, slot, tasks->finished, watch)) {
    tasks->ready[slot] = false;
    count_finished(tasks);
    pthread_cond_signal(&tasks->slot_freed);
  }
}

// Only the main thread can see an interrupt, so it looks while it waits.
static void wait_and_look(queue *tasks, ccm_watch *watch) {
  const long second = 1000000000;
  struct timespec until;
  clock_gettime(CLOCK_REALTIME, &until);
  until.tv_nsec += second / 50;
  until.tv_sec += until.tv_nsec / second;
  until.tv_nsec %= second;
  if (pthread_cond_timedwait(&tasks->task_ended, &tasks->lock, &until) != 0) {
    pthread_mutex_unlock(&tasks->lock);
    (void)ccm_tick(watch, CCM_WORK_PER_LOOK);
    pthread_mutex_lock(&tasks->lock);
  }
}

// The main thread takes what is ready, and otherwise works like the rest.
static void lead(queue *tasks, ccm_watch *watch) {
  pthread_mutex_lock(&tasks->lock);
  while (tasks->finished < tasks->n_tasks && !tasks->job->stop) {
    const size_t slot = tasks->finished % tasks->n_slots;
    if (tasks->ready[slot]) {
      take_next(tasks, slot, watch);
    } else if (can_start(tasks)) {
      run_next(tasks, 0, watch);
    } else {
      wait_and_look(tasks, watch);
    }
  }
  pthread_cond_broadcast(&tasks->slot_freed);
  pthread_mutex_unlock(&tasks->lock);
}

static void *help(void *data) {
  const helper *self = data;
  queue *tasks = self->tasks;
  ccm_watch watch = {.job = tasks->job};
  pthread_mutex_lock(&tasks->lock);
  while (tasks->started < tasks->n_tasks && !tasks->job->stop) {
    if (can_start(tasks)) {
      run_next(tasks, self->lane, &watch);
    } else {
      pthread_cond_wait(&tasks->slot_freed, &tasks->lock);
    }
  }
  pthread_mutex_unlock(&tasks->lock);
  return NULL;
}

// Gives the number that the system granted. The rest is left to those.
static size_t start_helpers(queue *tasks, helper *helpers, size_t wanted) {
  pthread_attr_t settings;
  if (wanted == 0 || pthread_attr_init(&settings) != 0) {
    return 0;
  }
  // Some systems give a new thread very little stack.
  (void)pthread_attr_setstacksize(&settings, (size_t)4 << 20);
#ifndef _WIN32
  // R's signal handlers expect its own thread. A new one inherits this mask.
  sigset_t blocked;
  sigset_t usual;
  sigfillset(&blocked);
  sigdelset(&blocked, SIGSEGV);
  sigdelset(&blocked, SIGBUS);
  pthread_sigmask(SIG_BLOCK, &blocked, &usual);
#endif
  size_t n = 0;
  for (; n < wanted; n++) {
    helpers[n] = (helper){.tasks = tasks, .lane = n + 1};
    if (pthread_create(&helpers[n].thread, &settings, help, &helpers[n]) != 0) {
      break;
    }
  }
#ifndef _WIN32
  pthread_sigmask(SIG_SETMASK, &usual, NULL);
#endif
  pthread_attr_destroy(&settings);
  return n;
}

static ccm_status run_in(ccm_pool *scratch, queue *tasks, size_t n_lanes,
                         ccm_watch *watch) {
  helper *helpers = ccm_alloc(scratch, n_lanes, sizeof *helpers);
  tasks->ready = ccm_alloc(scratch, tasks->n_slots, sizeof *tasks->ready);
  CCM_NEED(helpers && tasks->ready);
  const size_t n_helpers = start_helpers(tasks, helpers, n_lanes - 1);
  lead(tasks, watch);
  for (size_t k = 0; k < n_helpers; k++) {
    pthread_join(helpers[k].thread, NULL);
  }
  CCM_TRY(tasks->failure);
  return tasks->job->stop ? CCM_STOPPED : CCM_OK;
}

ccm_status ccm_run_in_order(ccm_task task, ccm_task take, void *data,
                            size_t n_tasks, size_t n_lanes, ccm_watch *watch) {
  if (n_tasks == 0) {
    return CCM_OK;
  }
  n_lanes = n_lanes < n_tasks ? n_lanes : n_tasks;
  queue tasks = {.task = task,
                 .take = take,
                 .data = data,
                 .n_tasks = n_tasks,
                 .n_slots = ccm_ordered_slots(n_lanes),
                 .job = watch->job,
                 .lock = PTHREAD_MUTEX_INITIALIZER,
                 .task_ended = PTHREAD_COND_INITIALIZER,
                 .slot_freed = PTHREAD_COND_INITIALIZER};
  ccm_pool scratch = {0};
  const ccm_status status = run_in(&scratch, &tasks, n_lanes, watch);
  ccm_pool_clear(&scratch);
  pthread_cond_destroy(&tasks.slot_freed);
  pthread_cond_destroy(&tasks.task_ended);
  pthread_mutex_destroy(&tasks.lock);
  return status;
}

ccm_status ccm_run_tasks(ccm_task task, void *data, size_t n_tasks,
                         size_t n_lanes, ccm_watch *watch) {
  return ccm_run_in_order(task, NULL, data, n_tasks, n_lanes, watch);
}

ccm_status ccm_pause(ccm_watch *watch) {
  const struct timespec moment = {.tv_nsec = 20000};
  (void)nanosleep(&moment, NULL);
  return ccm_tick(watch, CCM_WORK_PER_LOOK / 64);
}
