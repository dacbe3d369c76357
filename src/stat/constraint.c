// Burt's constraint. With w(i, j) the strength of a tie and s(i) that of a
// vertex, it is the sum over i's neighbors j of
//
//   ((w(i, j) + sum over q of w(i, q) w(q, j) / s(q)) / s(i))^2.
//
// The inner sum is the same from both ends of a tie, and has a term for each
// triangle on it.
#include "stat/record.h"
#include "stat/triangle_list.h"
#include "stat/weights.h"

typedef struct {
  const double *of_tie;
  const double *inverse; // For each vertex: 1 / s, or 0 if it has no strength.
  double *indirect;      // For each tie: the inner sum.
} two_steps;

static inline void add_two_steps(void *data, const ccm_triangle *triangle) {
  const two_steps *found = data;
  const double a = found->of_tie[triangle->tie[0]];
  const double b = found->of_tie[triangle->tie[1]];
  const double c = found->of_tie[triangle->tie[2]];
  found->indirect[triangle->tie[0]] +=
      b * found->inverse[triangle->vertex[2]] * c;
  found->indirect[triangle->tie[1]] +=
      c * found->inverse[triangle->vertex[0]] * a;
  found->indirect[triangle->tie[2]] +=
      a * found->inverse[triangle->vertex[1]] * b;
}

static ccm_status by_vertex(ccm_view *view, const ccm_numbers *given,
                            double *values) {
  const uint32_t n = view->graph.n_vertices;
  ccm_strengths strengths;
  CCM_TRY(ccm_strengths_of(view, given[0], &strengths));
  double *inverse = strengths.of_vertex;
  for (uint32_t v = 0; v < n; v++) {
    values[v] = inverse[v] > 0 ? 0 : (double)NAN;
    inverse[v] = inverse[v] > 0 ? 1 / inverse[v] : 0;
  }
  two_steps found = {
      strengths.of_tie, inverse,
      ccm_alloc(&view->scratch, view->ties.size, sizeof(double))};
  CCM_NEED(found.indirect);
  CCM_TRY(ccm_each_triangle(view, add_two_steps, &found));
  for (size_t i = 0; i < view->ties.size; i++) {
    const ccm_tie tie = view->ties.at[i];
    const double total = found.of_tie[i] + found.indirect[i];
    const double at_low = total * inverse[tie.low];
    const double at_high = total * inverse[tie.high];
    values[tie.low] += at_low * at_low;
    values[tie.high] += at_high * at_high;
  }
  return CCM_OK;
}

const ccm_statistic ccm_stat_constraint = {
    .name = "constraint", .parameters = {CCM_WEIGHTS}, .by_vertex = by_vertex};
