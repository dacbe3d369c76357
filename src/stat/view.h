// One draw as the statistics see it. Each part is built on first use, and then
// serves them all.
#ifndef CCM_VIEW_H
#define CCM_VIEW_H

#include "base/draw.h"

#include <math.h>

// The value of a statistic's parameter.
typedef struct {
  const double *at;
  size_t size;
} ccm_numbers;

// What all draws share. Colors are the user's levels, and some may be unused.
typedef struct {
  uint32_t n_vertices, n_colors;
  const uint32_t *color;
  const uint32_t *mode; // 0 or 1 for each vertex, or NULL if there is one mode.
  bool directed;
} ccm_vertices;

// Two different vertices that an edge joins, with the count from `low` to
// `high` and the count back. The two are equal if the graph is undirected.
typedef struct {
  uint32_t low, high, up, down;
} ccm_tie;

// The simple undirected graph beneath a draw.
typedef struct {
  ccm_tie *at;
  size_t size;
  uint32_t *degree; // For each vertex: how many ties it has.
} ccm_ties;

// Vertex v has the entries from start[v] to just before start[v + 1].
typedef struct {
  uint32_t *start;
  uint32_t *vertex, *tie; // For each entry: the other end, and which tie it is.
} ccm_lists;

typedef enum {
  CCM_NEIGHBORS, // Every tie, at both ends.
  CCM_TARGETS,   // Each tie at the ends that an edge leaves.
  CCM_SENIORS,   // Each tie at its junior end: see ccm_is_junior().
  CCM_N_LISTS
} ccm_list_kind;

typedef struct {
  const ccm_draw *draw;
  ccm_graph graph; // The draw's, with the user's colors.
  const uint32_t *mode;
  ccm_watch *watch;
  ccm_pool scratch; // Cleared after each statistic.
  ccm_pool kept;    // Holds the parts below.

  // Read a part only after the call that builds it.
  ccm_degrees degrees;
  ccm_ties ties;
  ccm_lists lists[CCM_N_LISTS];
  uint32_t *by_rank;   // The vertices, the most junior first.
  uint64_t *triangles; // For each vertex: how many it lies on.
} ccm_view;

ccm_status ccm_view_degrees(ccm_view *view);
ccm_status ccm_view_ties(ccm_view *view);

// These build the ties too. For triangles, see triangle_list.h.
ccm_status ccm_view_lists(ccm_view *view, ccm_list_kind kind, ccm_lists *lists);
ccm_status ccm_view_ranks(ccm_view *view);

// Counts every edge, in and out. The degrees must have been built.
static inline uint32_t ccm_total_degree(const ccm_view *view, uint32_t v) {
  return view->degrees.out[v] +
         (view->graph.directed ? view->degrees.in[v] : 0);
}

// Vertices rank by their number of ties, and then by position.
static inline bool ccm_is_junior(const ccm_ties *ties, uint32_t a, uint32_t b) {
  return ((uint64_t)ties->degree[a] << 32 | a) <
         ((uint64_t)ties->degree[b] << 32 | b);
}

// Which way the edges of a tie run, seen from its end `v`.
enum { CCM_OUT = 1, CCM_IN = 2, CCM_MUTUAL = CCM_OUT | CCM_IN };

static inline unsigned ccm_way(const ccm_tie *tie, uint32_t v) {
  const unsigned from_high = v != tie->low;
  return (unsigned)(tie->up > 0) << from_high | (unsigned)(tie->down > 0)
                                                    << (1 - from_high);
}

static inline double ccm_ratio(double part, double whole) {
  return whole != 0 ? part / whole : (double)NAN;
}

static inline uint64_t ccm_pairs_among(uint64_t n) {
  return n * (n - 1) / 2;
}

// Portable compiler flags do not allow the instruction for this.
static inline uint64_t ccm_count_bits(uint64_t x) {
  x -= x >> 1 & UINT64_C(0x5555555555555555);
  x = (x & UINT64_C(0x3333333333333333)) +
      (x >> 2 & UINT64_C(0x3333333333333333));
  x = (x + (x >> 4)) & UINT64_C(0x0f0f0f0f0f0f0f0f);
  return x * UINT64_C(0x0101010101010101) >> 56;
}

#endif
