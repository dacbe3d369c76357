// Running Sirius and Sirius-B over a graph's blocks. For the steps themselves,
// see sirius_steps.c.
#include "sample/sirius.h"

#include "sample/sirius_state.h"

static uint32_t movable_edges(const ccm_block *block) {
  return block->n_edges > 1 ? block->n_edges : 0;
}

// Lists each edge of the blocks on its own, and moves `*from` past their pairs.
static ccm_status lay_out(ccm_sirius_state *on, ccm_pool *pool,
                          const ccm_pair **from) {
  const ccm_chain *chain = on->chain;
  for (size_t b = 0; b < on->n_blocks; b++) {
    on->edges_before[b + 1] = on->edges_before[b] + on->blocks[b].n_edges;
    on->movable_before[b + 1] =
        on->movable_before[b] + movable_edges(&on->blocks[b]);
  }
  const size_t n = on->n_edges = on->edges_before[on->n_blocks];
  CCM_TRY(ccm_grow_words(pool, &on->ends, 2 * n));
  for (size_t edge = 0; edge < n; (*from)++) {
    const ccm_pair pair = **from;
    for (uint32_t copy = 0; copy < pair.count; copy++, edge++) {
      on->ends[2 * edge] = pair.from;
      on->ends[2 * edge + 1] = pair.to;
    }
    CCM_TRY(ccm_tick(chain->watch, pair.count));
  }
  const bool by_class =
      on->blocks->color && chain->settings->method == CCM_SIRIUS;
  for (size_t b = 0; by_class && b < on->n_blocks; b++) {
    on->classes[b].pool = pool;
    on->classes[b].n_colors = chain->partition->graph.n_colors;
    CCM_TRY(ccm_group_ends(&on->classes[b], &on->blocks[b],
                           on->ends + 2 * (size_t)on->edges_before[b],
                           2 * (size_t)on->blocks[b].n_edges));
  }
  return CCM_OK;
}

static ccm_status run_state(ccm_sirius_state *on, ccm_pool *pool,
                            const ccm_pair **from, uint64_t n_steps,
                            ccm_pairs *to) {
  const ccm_chain *chain = on->chain;
  const ccm_tuning tuning = chain->settings->tuning;
  const ccm_pair *pairs = *from;
  CCM_TRY(lay_out(on, pool, from));
  on->ordered = chain->partition->graph.directed ||
                (on->n_blocks == 1 && on->blocks->sided);
  // A sparse hash table saves time while it fits the cache.
  const size_t n = on->n_edges;
  CCM_TRY(ccm_counter_fill(&on->counter, pool, pairs, (size_t)(*from - pairs),
                           n, on->ordered, n > tuning.cached ? 2 * n : 8 * n));
  const bool can_move = chain->settings->method == CCM_SIRIUS_B
                            ? n > 1
                            : on->movable_before[on->n_blocks] > 0;
  if (can_move) {
    CCM_TRY(ccm_sirius_steps(on, n_steps));
  }
  return ccm_counter_drain(&on->counter, on->ends, n, on->ordered, to,
                           chain->watch);
}

// Binomial(trials, part / whole), in slices so that it can be interrupted.
static ccm_status binomial(ccm_chain *chain, uint64_t trials, uint64_t part,
                           uint64_t whole, uint64_t *successes) {
  const uint64_t most = (uint64_t)chain->settings->tuning.cached * 4;
  for (*successes = 0; trials > 0;) {
    const uint64_t slice = trials < most ? trials : most;
    *successes += ccm_rng_binomial(&chain->rng, slice, part, whole);
    trials -= slice;
    CCM_TRY(ccm_tick(chain->watch, slice / 32));
  }
  return CCM_OK;
}

// Deals `steps[0]` out over all blocks, multinomially, by halving the range.
static ccm_status share_steps(ccm_chain *chain, ccm_pool *pool,
                              uint64_t *steps) {
  const size_t n = chain->partition->n_blocks;
  uint64_t *before = ccm_alloc(pool, n + 1, sizeof *before);
  CCM_NEED(before);
  for (size_t b = 0; b < n; b++) {
    before[b + 1] = before[b] + movable_edges(&chain->partition->blocks[b]);
  }
  for (size_t half = ccm_hash_slots(ccm_hash_shift(n)) / 2; half; half /= 2) {
    for (size_t b = 0; b + half < n; b += 2 * half) {
      const uint64_t end = before[b + 2 * half < n ? b + 2 * half : n];
      CCM_TRY(binomial(chain, steps[b], end - before[b + half], end - before[b],
                       &steps[b + half]));
      steps[b] -= steps[b + half];
    }
  }
  return CCM_OK;
}

ccm_status ccm_run_sirius(ccm_chain *chain, ccm_pool *scratch,
                          const ccm_pair *from, uint64_t n_steps,
                          ccm_pairs *to) {
  const ccm_partition *partition = chain->partition;
  const size_t n = partition->n_blocks;
  // Under a uniform target the blocks of Sirius are independent, so each can
  // take its share of the steps while it is in cache.
  const bool apart =
      chain->settings->method == CCM_SIRIUS && !chain->settings->log_weight;
  ccm_sirius_state on = {
      .chain = chain,
      .n_blocks = apart ? 1 : n,
      .classes = ccm_alloc(scratch, apart ? 1 : n, sizeof(ccm_classes)),
      .edges_before = ccm_alloc(scratch, n + 1, sizeof(uint32_t)),
      .movable_before = ccm_alloc(scratch, n + 1, sizeof(uint32_t))};
  uint64_t *steps = ccm_alloc(scratch, n + 1, sizeof *steps);
  CCM_NEED(on.classes && on.edges_before && on.movable_before && steps);
  steps[0] = n_steps;
  if (chain->settings->lazy) {
    CCM_TRY(binomial(chain, 2 * n_steps, 1, 2, &steps[0]));
  }
  if (apart) {
    CCM_TRY(share_steps(chain, scratch, steps));
  }
  CCM_TRY(ccm_pairs_reserve(to, partition->graph.n_pairs));
  for (size_t b = 0; b < n; b += on.n_blocks) {
    on.blocks = &partition->blocks[b];
    CCM_TRY(run_state(&on, scratch, &from, steps[b], to));
  }
  return CCM_OK;
}
