// The built-in statistics that a call asks for. They run inside the threads.
#ifndef CCM_STATISTICS_H
#define CCM_STATISTICS_H

#include "stat/record.h"

// The record of that name, or NULL.
const ccm_statistic *ccm_find_statistic(const char *name);

typedef struct {
  const ccm_statistic *statistic;
  ccm_numbers given[CCM_MOST_PARAMETERS];
  bool by_vertex;
  size_t n_values;
} ccm_request;

// Threads share it, and never change it.
typedef struct {
  ccm_vertices vertices;
  const ccm_request *requests;
  size_t n_requests;
  size_t n_values; // Of all of them together.
} ccm_statistics;

// Value k goes to `values[k * stride]`, and is NaN where it is undefined.
ccm_status ccm_evaluate_all(const ccm_statistics *statistics,
                            const ccm_draw *draw, double *values, size_t stride,
                            ccm_watch *watch);

#endif
