// Gould and Fernandez's roles: paths a -> b -> c with no arc a -> c, by the
// colors of the three. All paths come from counts at b, and the closed ones
// from triangles.
#include "stat/record.h"
#include "stat/triangle_list.h"

enum { COORDINATOR, ITINERANT, REPRESENTATIVE, GATEKEEPER, LIAISON, N_ROLES };

// `senders` has a 0 for each color, and is left so.
static void count_paths_at(const ccm_view *view, const ccm_lists *neighbors,
                           uint32_t v, uint32_t *senders, uint64_t *count) {
  const uint32_t *color = view->graph.color;
  const uint32_t first = neighbors->start[v];
  const uint32_t end = neighbors->start[v + 1];
  uint64_t own[4] = {0}; // Its ties within its color, by their way.
  uint64_t other[4] = {0};
  for (uint32_t i = first; i < end; i++) {
    const unsigned way = ccm_way(&view->ties.at[neighbors->tie[i]], v);
    const uint32_t c = color[neighbors->vertex[i]];
    own[way] += c == color[v];
    other[way] += c != color[v];
    senders[c] += (c != color[v]) & (way != CCM_OUT);
  }
  uint64_t back_to_color = 0;
  for (uint32_t i = first; i < end; i++) {
    const unsigned way = ccm_way(&view->ties.at[neighbors->tie[i]], v);
    back_to_color +=
        (uint64_t)(way != CCM_IN) * senders[color[neighbors->vertex[i]]];
  }
  for (uint32_t i = first; i < end; i++) {
    senders[color[neighbors->vertex[i]]] = 0;
  }
  const uint64_t own_in = own[CCM_IN] + own[CCM_MUTUAL];
  const uint64_t own_out = own[CCM_OUT] + own[CCM_MUTUAL];
  const uint64_t other_in = other[CCM_IN] + other[CCM_MUTUAL];
  const uint64_t other_out = other[CCM_OUT] + other[CCM_MUTUAL];
  // Going back along a mutual tie is no path.
  count[COORDINATOR] += own_in * own_out - own[CCM_MUTUAL];
  count[ITINERANT] += back_to_color - other[CCM_MUTUAL];
  count[REPRESENTATIVE] += own_in * other_out;
  count[GATEKEEPER] += other_in * own_out;
  count[LIAISON] += other_in * other_out - back_to_color;
}

// Triangles by which of their ties lie inside a color, a bit for each, and by
// their turns.
typedef struct {
  const ccm_tie *ties;
  const uint32_t *color;
  uint64_t with[8][CCM_N_TURNS];
} triangle_kinds;

static inline unsigned inside_of(const uint32_t *color,
                                 const ccm_triangle *triangle) {
  const uint32_t x = color[triangle->vertex[0]];
  const uint32_t y = color[triangle->vertex[1]];
  const uint32_t z = color[triangle->vertex[2]];
  return (unsigned)((x == y) | (y == z) << 1 | (z == x) << 2);
}

static inline void count_kind(void *data, const ccm_triangle *triangle) {
  triangle_kinds *found = data;
  found->with[inside_of(found->color, triangle)]
             [ccm_turns_of(found->ties, triangle)]++;
}

static size_t role(bool in_inside, bool out_inside, bool ends_alike) {
  if (in_inside) {
    return out_inside ? COORDINATOR : REPRESENTATIVE;
  }
  if (out_inside) {
    return GATEKEEPER;
  }
  return ends_alike ? ITINERANT : LIAISON;
}

// Takes off the closed paths through vertex k of `n` triangles of one kind.
static void take_closed(unsigned inside, unsigned turns, unsigned k, uint64_t n,
                        uint64_t *count) {
  const unsigned ahead = ccm_way_ahead(turns, k);
  const unsigned across = ccm_way_ahead(turns, (k + 1) % 3);
  const unsigned behind = ccm_way_behind(turns, k);
  const bool ahead_inside = inside >> k & 1;
  const bool across_inside = inside >> (k + 1) % 3 & 1;
  const bool behind_inside = inside >> (k + 2) % 3 & 1;
  if (ahead & CCM_IN && behind & CCM_OUT && across & CCM_OUT) {
    count[role(ahead_inside, behind_inside, across_inside)] -= n;
  }
  if (behind & CCM_IN && ahead & CCM_OUT && across & CCM_IN) {
    count[role(behind_inside, ahead_inside, across_inside)] -= n;
  }
}

// The counts of vertex v start at `count[v * stride]`. With a stride of 0, they
// are added up.
static ccm_status count_paths(ccm_view *view, uint64_t *count, size_t stride) {
  ccm_lists neighbors;
  CCM_TRY(ccm_view_lists(view, CCM_NEIGHBORS, &neighbors));
  uint32_t *senders =
      ccm_alloc(&view->scratch, view->graph.n_colors, sizeof *senders);
  CCM_NEED(senders);
  for (uint32_t v = 0; v < view->graph.n_vertices; v++) {
    count_paths_at(view, &neighbors, v, senders, &count[v * stride]);
    CCM_TRY(ccm_tick(view->watch, view->ties.degree[v]));
  }
  return CCM_OK;
}

static double size(const ccm_vertices *vertices, const ccm_numbers *given) {
  (void)vertices;
  (void)given;
  return N_ROLES;
}

static ccm_status compute(ccm_view *view, const ccm_numbers *given,
                          double *values) {
  (void)given;
  uint64_t count[N_ROLES] = {0};
  CCM_TRY(count_paths(view, count, 0));
  triangle_kinds found = {.ties = view->ties.at, .color = view->graph.color};
  CCM_TRY(ccm_each_triangle(view, count_kind, &found));
  for (unsigned inside = 0; inside < 8; inside++) {
    for (unsigned turns = 0; turns < CCM_N_TURNS; turns++) {
      for (unsigned k = 0; k < 3 && found.with[inside][turns] > 0; k++) {
        take_closed(inside, turns, k, found.with[inside][turns], count);
      }
    }
  }
  for (size_t k = 0; k < N_ROLES; k++) {
    values[k] = (double)count[k];
  }
  return CCM_OK;
}

typedef struct {
  const ccm_view *view;
  uint64_t *count; // For each vertex, its roles.
} vertex_roles;

static inline void take_at_corners(void *data, const ccm_triangle *triangle) {
  const vertex_roles *found = data;
  const unsigned inside = inside_of(found->view->graph.color, triangle);
  const unsigned turns = ccm_turns_of(found->view->ties.at, triangle);
  for (unsigned k = 0; k < 3; k++) {
    take_closed(inside, turns, k, 1,
                &found->count[(size_t)triangle->vertex[k] * N_ROLES]);
  }
}

// The parameter lists the roles to add up, counted from 1.
static ccm_status by_vertex(ccm_view *view, const ccm_numbers *given,
                            double *values) {
  const size_t n = view->graph.n_vertices;
  uint64_t *count = ccm_alloc(&view->scratch, n, N_ROLES * sizeof *count);
  CCM_NEED(count);
  CCM_TRY(count_paths(view, count, N_ROLES));
  CCM_TRY(
      ccm_each_triangle(view, take_at_corners, &(vertex_roles){view, count}));
  for (size_t k = 0; k < given[0].size; k++) {
    for (size_t v = 0; v < n; v++) {
      values[v] += (double)count[v * N_ROLES + (size_t)given[0].at[k] - 1];
    }
  }
  return CCM_OK;
}

const ccm_statistic ccm_stat_brokerage = {
    .name = "brokerage",
    .parameters = {{"roles", 1, N_ROLES, CCM_SETTING}},
    .size = size,
    .compute = compute,
    .by_vertex = by_vertex};
