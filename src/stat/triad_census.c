// The 16 kinds of triad, of which only triangles are listed. Triads with two
// ties are the pairs of ties at a vertex, less the corners of triangles. Those
// with one tie or none are then what is left.
#include "stat/triad_census.h"

#include "stat/record.h"
#include "stat/triangle_list.h"

// The triad that two ties at one vertex make, if nothing closes it.
static const ccm_triad open_triad[4][4] = {
    [CCM_OUT] = {[CCM_OUT] = CCM_021D, CCM_021C, CCM_111U},
    [CCM_IN] = {[CCM_OUT] = CCM_021C, CCM_021U, CCM_111D},
    [CCM_MUTUAL] = {[CCM_OUT] = CCM_111U, CCM_111D, CCM_201}};

static const uint8_t n_mutual[CCM_N_TRIADS] = {0, 0, 1, 0, 0, 0, 1, 1,
                                               0, 0, 2, 1, 1, 1, 2, 3};
static const uint8_t n_one_way[CCM_N_TRIADS] = {0, 1, 0, 2, 2, 2, 1, 1,
                                                3, 3, 0, 2, 2, 2, 1, 0};

// Counts every pair of ties at a vertex as open. Each tie is counted as if it
// were alone with every third vertex.
static ccm_status count_open(ccm_view *view, uint64_t *count) {
  const uint32_t n = view->graph.n_vertices;
  uint32_t(*at)[4] = ccm_alloc(&view->scratch, n, sizeof *at);
  CCM_NEED(at);
  for (size_t i = 0; i < view->ties.size; i++) {
    const ccm_tie *tie = &view->ties.at[i];
    const unsigned way = ccm_way(tie, tie->low);
    at[tie->low][way]++;
    at[tie->high][ccm_way(tie, tie->high)]++;
    count[way == CCM_MUTUAL ? CCM_102 : CCM_012] += n - 2;
  }
  for (uint32_t v = 0; v < n; v++) {
    for (unsigned a = CCM_OUT; a <= CCM_MUTUAL; a++) {
      count[open_triad[a][a]] += ccm_pairs_among(at[v][a]);
      for (unsigned b = CCM_OUT; b < a; b++) {
        count[open_triad[a][b]] += (uint64_t)at[v][a] * at[v][b];
      }
    }
  }
  return ccm_tick(view->watch, view->ties.size + n);
}

// A triangle's kind follows from the open triads at its three corners.
static ccm_triad closed_triad(const uint8_t *corners) {
  if (corners[CCM_201] > 0) {
    return corners[CCM_201] == 3 ? CCM_300 : CCM_210;
  }
  if (corners[CCM_111D] + corners[CCM_111U] == 0) {
    return corners[CCM_021C] == 3 ? CCM_030C : CCM_030T;
  }
  if (corners[CCM_021C] > 0) {
    return CCM_120C;
  }
  return corners[CCM_021D] > 0 ? CCM_120D : CCM_120U;
}

typedef struct {
  const ccm_tie *ties;
  uint64_t with[CCM_N_TURNS];
} turn_tally;

static inline void count_turns(void *data, const ccm_triangle *triangle) {
  turn_tally *found = data;
  found->with[ccm_turns_of(found->ties, triangle)]++;
}

static ccm_status count_closed(ccm_view *view, uint64_t *count) {
  turn_tally found = {.ties = view->ties.at};
  CCM_TRY(ccm_each_triangle(view, count_turns, &found));
  for (unsigned turns = 0; turns < CCM_N_TURNS; turns++) {
    uint8_t corners[CCM_N_TRIADS] = {0};
    for (unsigned k = 0; k < 3; k++) {
      const ccm_triad open =
          open_triad[ccm_way_ahead(turns, k)][ccm_way_behind(turns, k)];
      corners[open]++;
      count[open] -= found.with[turns];
    }
    count[closed_triad(corners)] += found.with[turns];
  }
  return CCM_OK;
}

ccm_status ccm_triad_census(ccm_view *view, double *census) {
  uint64_t count[CCM_N_TRIADS] = {0};
  CCM_TRY(ccm_view_ties(view));
  CCM_TRY(count_open(view, count));
  CCM_TRY(count_closed(view, count));
  for (size_t k = CCM_021D; k < CCM_N_TRIADS; k++) {
    count[CCM_012] -= n_one_way[k] * count[k];
    count[CCM_102] -= n_mutual[k] * count[k];
  }
  uint64_t tied = 0;
  for (size_t k = CCM_012; k < CCM_N_TRIADS; k++) {
    census[k] = (double)count[k];
    tied += count[k];
  }
  // Only the number of all triads can pass 64 bits. Dividing first keeps it
  // exact for as long as a double can hold it.
  const uint64_t n = view->graph.n_vertices;
  const uint64_t pairs = ccm_pairs_among(n);
  const uint64_t third = pairs % 3 == 0 ? 3 : 1;
  const uint64_t factors[2] = {pairs / third, (n - 2) * third / 3};
  census[CCM_003] = (double)factors[0] * (double)factors[1] - (double)tied;
  return CCM_OK;
}

static double size(const ccm_vertices *vertices, const ccm_numbers *given) {
  (void)vertices;
  (void)given;
  return CCM_N_TRIADS;
}

static ccm_status compute(ccm_view *view, const ccm_numbers *given,
                          double *values) {
  (void)given;
  return ccm_triad_census(view, values);
}

const ccm_statistic ccm_stat_triad_census = {
    .name = "triad_census", .size = size, .compute = compute};
