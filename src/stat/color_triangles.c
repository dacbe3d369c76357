// The number of triangles with each combination of colors a <= b <= c, in
// dictionary order. Pooled, the numbers with one, two and three colors.
#include "stat/record.h"
#include "stat/triangle_list.h"

static double size(const ccm_vertices *vertices, const ccm_numbers *given) {
  const double k = vertices->n_colors;
  return given[0].at[0] != 0 ? 3 : k * (k + 1) * (k + 2) / 6;
}

// The place of (a, b, c) is lowest[a] + middle[b] + c.
typedef struct {
  const uint32_t *color;
  int64_t *lowest, *middle;
  double *counts;
} color_tally;

static inline uint32_t lesser(uint32_t x, uint32_t y) {
  return x < y ? x : y;
}
static inline uint32_t greater(uint32_t x, uint32_t y) {
  return x < y ? y : x;
}

static inline void count_combination(void *data, const ccm_triangle *triangle) {
  const color_tally *found = data;
  const uint32_t x = found->color[triangle->vertex[0]];
  const uint32_t y = found->color[triangle->vertex[1]];
  const uint32_t z = found->color[triangle->vertex[2]];
  const uint32_t a = lesser(lesser(x, y), z);
  const uint32_t c = greater(greater(x, y), z);
  found->counts[found->lowest[a] + found->middle[x ^ y ^ z ^ a ^ c] + c]++;
}

static inline void count_pooled(void *data, const ccm_triangle *triangle) {
  const color_tally *found = data;
  const uint32_t x = found->color[triangle->vertex[0]];
  const uint32_t y = found->color[triangle->vertex[1]];
  const uint32_t z = found->color[triangle->vertex[2]];
  found->counts[(x != y) + ((z != x) & (z != y))]++;
}

static ccm_status compute(ccm_view *view, const ccm_numbers *given,
                          double *values) {
  color_tally found = {.color = view->graph.color};
  found.counts = values;
  if (given[0].at[0] != 0) {
    return ccm_each_triangle(view, count_pooled, &found);
  }
  const uint32_t k = view->graph.n_colors;
  found.lowest = ccm_alloc(&view->scratch, k, sizeof(int64_t));
  found.middle = ccm_alloc(&view->scratch, k, sizeof(int64_t));
  CCM_NEED(found.lowest && found.middle);
  int64_t end = 0; // Of the combinations whose lowest color is at most a.
  for (uint32_t a = 0; a < k; a++) {
    const int64_t pairs_from_a = (int64_t)ccm_pairs_among(k - a + 1);
    end += pairs_from_a;
    found.lowest[a] = end;
    found.middle[a] = -pairs_from_a - a;
  }
  return ccm_each_triangle(view, count_combination, &found);
}

const ccm_statistic ccm_stat_color_triangles = {
    .name = "color_triangles",
    .parameters = {CCM_FLAG("pooled")},
    .size = size,
    .compute = compute};
