// The entry point that measures one graph, and the statistics that a call asks
// for.
#include "r/call_stat.h"

#include "r/edges.h"

static ccm_vertices vertices_in(ccm_call *call, SEXP list) {
  const size_t n = (size_t)Rf_xlength(ccm_arg(list, "color"));
  ccm_vertices vertices = {
      .n_vertices = (uint32_t)n,
      .n_colors = (uint32_t)ccm_arg_whole(list, "n_levels", 0, INT_MAX),
      .directed = ccm_arg_flag(list, "directed")};
  vertices.color = ccm_arg_codes(call, list, "levels", n, vertices.n_colors);
  if (!Rf_isNull(ccm_arg(list, "vertex_modes"))) {
    vertices.mode = ccm_arg_codes(call, list, "vertex_modes", n, 2);
  }
  return vertices;
}

static ccm_numbers numbers_in(SEXP list, const ccm_parameter *parameter,
                              const ccm_vertices *vertices) {
  if (parameter->kind == CCM_PER_EDGE &&
      Rf_isNull(ccm_arg(list, parameter->name))) {
    return (ccm_numbers){NULL, 0};
  }
  SEXP given = ccm_arg_vector(list, parameter->name, REALSXP);
  const ccm_numbers numbers = {REAL(given), (size_t)Rf_xlength(given)};
  bool valid = parameter->kind == CCM_PER_VERTEX
                   ? numbers.size == vertices->n_vertices
                   : numbers.size > 0 || parameter->kind == CCM_PER_EDGE;
  for (size_t i = 0; i < numbers.size; i++) {
    valid &=
        numbers.at[i] >= parameter->low && numbers.at[i] <= parameter->high;
  }
  ccm_require(valid, parameter->name);
  return numbers;
}

static bool has_right_size(const ccm_request *request,
                           const ccm_vertices *vertices) {
  const ccm_statistic *record = request->statistic;
  if (request->by_vertex) {
    return record->by_vertex && request->n_values == vertices->n_vertices;
  }
  return (double)request->n_values ==
         (record->size ? record->size(vertices, request->given) : 1);
}

// R labels the values, so it must expect as many as the record gives.
static ccm_request request_in(SEXP list, const ccm_vertices *vertices) {
  const ccm_statistic *record =
      ccm_find_statistic(ccm_arg_string(list, "name"));
  ccm_request request = {.statistic = record,
                         .by_vertex = ccm_arg_flag(list, "by_vertex"),
                         .n_values = ccm_arg_whole(list, "size", 0, INT_MAX)};
  for (size_t k = 0; record && k < CCM_MOST_PARAMETERS; k++) {
    if (record->parameters[k].name) {
      request.given[k] = numbers_in(ccm_arg(list, "parameters"),
                                    &record->parameters[k], vertices);
    }
  }
  ccm_require(record && has_right_size(&request, vertices), "statistics");
  return request;
}

ccm_statistics ccm_arg_statistics(ccm_call *call, SEXP list) {
  SEXP given = ccm_arg_vector(list, "statistics", VECSXP);
  const size_t n = (size_t)Rf_xlength(given);
  ccm_request *requests = ccm_call_alloc(call, n, sizeof *requests);
  ccm_statistics statistics = {.requests = requests, .n_requests = n};
  if (n > 0) {
    statistics.vertices = vertices_in(call, list);
  }
  for (size_t k = 0; k < n; k++) {
    requests[k] =
        request_in(VECTOR_ELT(given, (R_xlen_t)k), &statistics.vertices);
    statistics.n_values += requests[k].n_values;
    ccm_require(statistics.n_values <= INT_MAX, "statistics");
  }
  return statistics;
}

SEXP ccm_call_statistics(ccm_call *call) {
  ccm_pairs rows;
  const ccm_draw draw =
      ccm_arg_draw(call, call->args, ccm_arg(call->args, "edges"), &rows);
  const ccm_statistics statistics = ccm_arg_statistics(call, call->args);
  SEXP values = PROTECT(Rf_allocVector(REALSXP, (R_xlen_t)statistics.n_values));
  call->watch.reports_progress = true;
  ccm_check(call, ccm_evaluate_all(&statistics, &draw, REAL(values), 1,
                                   &call->watch));
  UNPROTECT(1);
  return values;
}
