// Tallying every pair. Each thread finds the values in its own draws, which is
// most of the work, and the main one adds them to the single set of tallies.
#include "run/pairs.h"

#include "run/pair_bits.h"
#include "run/pair_values.h"

typedef struct {
  const ccm_pair_test *test;
  unsigned char *tallies;
  uint32_t *values; // Of all pairs, for each slot.
  ccm_bit_rows bit_rows;
  const ccm_draws *draws;
  ccm_tally_mark *marks; // For each pair.
  uint32_t n_marked;     // The draws of the hubs that have ended.
} tallying;

static ccm_tally *tally_of(const tallying *work, size_t k) {
  void *tally = work->tallies + k * ccm_tally_bytes(work->test->n_bins);
  return tally;
}

static ccm_status find_values(void *data, ccm_made made, ccm_watch *watch) {
  const tallying *work = data;
  const ccm_pair_test *test = work->test;
  const ccm_graph *graph = &made.draw->graph;
  uint32_t *values = work->values + made.slot * test->n_pairs;
  return work->bit_rows.n_words > 0
             ? ccm_shared_bits(graph, &work->bit_rows, test->pairs,
                               test->n_pairs, values, watch)
             : ccm_pair_values(graph, test->member, test->pairs, test->n_pairs,
                               values, watch);
}

// In a sparse graph most values are 0. Those of a hub are added here, at once.
static void end_hub(tallying *work, uint32_t n_made) {
  const ccm_pair_test *test = work->test;
  for (size_t k = 0; k < test->n_pairs; k++) {
    ccm_tally *tally = tally_of(work, k);
    const uint32_t observed = test->pairs[k].count;
    if (tally->n < n_made) {
      ccm_tally_add(tally, test->n_bins, 0, n_made - tally->n, observed);
    }
    ccm_tally_end_hub(tally, &work->marks[k], n_made - work->n_marked,
                      observed);
  }
  work->n_marked = n_made;
}

// Without a tree, all the draws of the range count as those of one hub.
static bool ends_hub(const ccm_draws *draws, size_t index) {
  const ccm_tree *tree = &draws->hubs->tree;
  const size_t draw = draws->hubs->first + index;
  return index + 1 == draws->n_draws ||
         (tree->n_hubs > 0 && tree->ends[ccm_hub_of(tree, draw)] == draw + 1);
}

static ccm_status add_values(void *data, ccm_made made, ccm_watch *watch) {
  tallying *work = data;
  const ccm_pair_test *test = work->test;
  const uint32_t *values = work->values + made.slot * test->n_pairs;
  for (size_t k = 0; k < test->n_pairs; k++) {
    const size_t ahead = k + 12;
    if (ahead < test->n_pairs && values[ahead] > 0) {
      const ccm_tally *soon = tally_of(work, ahead);
      CCM_PREFETCH(soon);
      CCM_PREFETCH(&soon->shift);
      CCM_PREFETCH(&soon->bins[values[ahead] & (test->n_bins - 1)]);
    }
    if (values[k] > 0) {
      ccm_tally_add(tally_of(work, k), test->n_bins, values[k], 1,
                    test->pairs[k].count);
    }
  }
  if (ends_hub(work->draws, made.index)) {
    end_hub(work, (uint32_t)made.index + 1);
  }
  return ccm_tick(watch, test->n_pairs + 256);
}

ccm_status ccm_tally_pairs(const ccm_pair_test *test, ccm_draws *draws,
                           unsigned char *tallies, ccm_pool *scratch,
                           ccm_watch *watch) {
  tallying work = {.test = test, .draws = draws};
  work.tallies = tallies;
  CCM_NEED(work.marks = ccm_alloc(scratch, test->n_pairs, sizeof *work.marks));
  CCM_NEED(work.values = ccm_grow(scratch, NULL, test->n_pairs,
                                  draws->n_slots * sizeof *work.values));
  if (test->member) {
    CCM_TRY(ccm_plan_bit_rows(&draws->samplers->partition.graph, test->member,
                              test->pairs, test->n_pairs, scratch,
                              &work.bit_rows));
  }
  return ccm_make_draws(draws, find_values, add_values, &work, watch);
}
