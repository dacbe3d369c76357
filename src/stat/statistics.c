// Finding statistics by name, and running them over one view of a draw.
#include "stat/statistics.h"

#include <string.h>

const ccm_statistic *ccm_find_statistic(const char *name) {
#define ADDRESS(name) &ccm_stat_##name,
  static const ccm_statistic *const all[] = {CCM_STATISTICS(ADDRESS) NULL};
  size_t k = 0;
  while (all[k] && strcmp(all[k]->name, name) != 0) {
    k++;
  }
  return all[k];
}

static ccm_status mean_over_vertices(ccm_view *view, const ccm_request *request,
                                     double *mean) {
  double *each =
      ccm_alloc(&view->scratch, view->graph.n_vertices, sizeof *each);
  CCM_NEED(each);
  CCM_TRY(request->statistic->by_vertex(view, request->given, each));
  double sum = 0;
  double n = 0;
  for (uint32_t v = 0; v < view->graph.n_vertices; v++) {
    sum += isnan(each[v]) ? 0 : each[v];
    n += !isnan(each[v]);
  }
  *mean = ccm_ratio(sum, n);
  return CCM_OK;
}

static ccm_status measure(ccm_view *view, const ccm_request *request,
                          double *values) {
  const ccm_statistic *record = request->statistic;
  if (request->by_vertex) {
    return record->by_vertex(view, request->given, values);
  }
  return record->compute ? record->compute(view, request->given, values)
                         : mean_over_vertices(view, request, values);
}

static ccm_status evaluate_in(ccm_view *view, const ccm_statistics *statistics,
                              double *values, size_t stride) {
  size_t done = 0;
  for (size_t k = 0; k < statistics->n_requests; k++) {
    const ccm_request *request = &statistics->requests[k];
    double *own = ccm_alloc(&view->scratch, request->n_values, sizeof *own);
    CCM_NEED(own);
    CCM_TRY(measure(view, request, own));
    for (size_t i = 0; i < request->n_values; i++) {
      values[done++ * stride] = own[i];
    }
    ccm_pool_clear(&view->scratch);
    CCM_TRY(ccm_tick(view->watch, view->graph.n_pairs + view->graph.n_vertices +
                                      request->n_values));
  }
  return CCM_OK;
}

ccm_status ccm_evaluate_all(const ccm_statistics *statistics,
                            const ccm_draw *draw, double *values, size_t stride,
                            ccm_watch *watch) {
  ccm_view view = {.draw = draw,
                   .graph = draw->graph,
                   .mode = statistics->vertices.mode,
                   .watch = watch};
  view.graph.color = statistics->vertices.color;
  view.graph.n_colors = statistics->vertices.n_colors;
  const ccm_status status = evaluate_in(&view, statistics, values, stride);
  ccm_pool_clear(&view.scratch);
  ccm_pool_clear(&view.kept);
  return status;
}
