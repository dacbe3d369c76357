// The two samplers of Pellegrina (KDD 2026): Metropolis-Hastings over double
// edge swaps, in constant expected time a step.
//
// Sirius-B swaps any two edges, and stays put if that would change the margins.
// Sirius picks the second edge from the first one's block, so it never has to.
// Both pick among the copies of an edge, which makes a graph G as likely as
// 1 / f(G), where f(G) is the product of count! over pairs, times 2^loops if
// undirected. Accepting H with probability min(1, f(H) pi(H) / (f(G) pi(G)))
// corrects that to the target pi, and covers every case of the paper's ratio.
#include "sample/sirius_state.h"
#include "sample/swap.h"

#include <math.h>

// Any end of one of `n` edges, and an end of another that may trade with it.
CCM_SPECIALIZED ccm_swap two_edges(ccm_rng *rng, uint32_t n, bool sided) {
  const uint64_t word = ccm_rng_next(rng);
  const uint32_t first = ccm_rng_scale(rng, (uint32_t)word, 2 * n);
  uint32_t second = ccm_rng_scale(rng, (uint32_t)(word >> 32), 2 * (n - 1));
  second += 2 * (uint32_t)(second / 2 >= first / 2);
  return (ccm_swap){first, second ^ ((second ^ first) & sided)};
}

static size_t block_of_movable(const ccm_sirius_state *on, uint32_t rank) {
  size_t block = 0;
  for (size_t span = on->n_blocks; span > 1; span -= span / 2) {
    block += on->movable_before[block + span / 2] <= rank ? span / 2 : 0;
  }
  return block;
}

static inline ccm_swap propose(const ccm_sirius_state *on, ccm_rng *rng) {
  if (on->chain->settings->method == CCM_SIRIUS_B) {
    return two_edges(rng, on->n_edges, on->chain->partition->graph.directed);
  }
  size_t b = 0;
  if (on->n_blocks > 1) {
    b = block_of_movable(on,
                         ccm_rng_below(rng, on->movable_before[on->n_blocks]));
  }
  const ccm_block *block = &on->blocks[b];
  const uint32_t offset = 2 * on->edges_before[b];
  ccm_swap move;
  if (block->color) {
    const ccm_classes *classes = &on->classes[b];
    move.first = ccm_rng_below(rng, 2 * block->n_edges);
    const uint32_t class =
        ccm_class_of(block, on->ends[offset + move.first], move.first);
    move.second = classes->positions[classes->start[class] +
                                     ccm_rng_below(rng, classes->size[class])];
  } else {
    move = two_edges(rng, block->n_edges, block->sided);
  }
  return (ccm_swap){offset + move.first, offset + move.second};
}

static inline bool alike(const ccm_sirius_state *on, const uint32_t *label,
                         ccm_swap move, uint32_t far) {
  return label[on->ends[move.first ^ far]] ==
         label[on->ends[move.second ^ far]];
}

// Sirius-B's test. Exchanging the two far ends instead gives the same graph.
static inline bool keeps_margins(const ccm_sirius_state *on, ccm_swap move) {
  const uint32_t *group = on->chain->partition->group;
  const uint32_t *color = on->blocks->color;
  return alike(on, group, move, 0) && alike(on, group, move, 1) &&
         (!color || alike(on, color, move, 0) || alike(on, color, move, 1));
}

static inline void flip(const ccm_sirius_state *on, ccm_swap move) {
  const uint32_t x = on->ends[move.first];
  on->ends[move.first] = on->ends[move.second];
  on->ends[move.second] = x;
}

static ccm_status weigh(const ccm_sirius_state *on, double *log_weight) {
  return on->chain->settings->log_weight(on->chain->watch->job->host, on->ends,
                                         on->n_edges, log_weight)
             ? CCM_OK
             : CCM_STOPPED;
}

// The decision under a target that is not uniform.
static ccm_status decide_weighted(ccm_sirius_state *on, ccm_swap move,
                                  double ratio, double uniform, bool *accept) {
  double proposed = 0;
  flip(on, move);
  CCM_TRY(weigh(on, &proposed));
  flip(on, move);
  // A built start may have weight 0. It wanders until it finds the target.
  *accept = on->log_weight == -HUGE_VAL ||
            uniform < ratio * exp(proposed - on->log_weight);
  on->log_weight = *accept ? proposed : on->log_weight;
  return CCM_OK;
}

// `plain` stands for Sirius itself, with a uniform target over all multigraphs,
// on one block without colors.
CCM_SPECIALIZED ccm_status step(ccm_sirius_state *on, ccm_swap move,
                                double uniform, bool ordered, bool plain,
                                ccm_outcome *outcome) {
  const ccm_settings *settings = on->chain->settings;
  const ccm_space space = plain ? CCM_MULTIGRAPH : on->chain->partition->space;
  const uint32_t *ends = on->ends;
  const uint32_t x = ends[move.first];
  const uint32_t y = ends[move.second];
  const uint32_t beside_x = ends[move.first ^ 1];
  const uint32_t beside_y = ends[move.second ^ 1];
  *outcome = CCM_NON_CHANGING;
  if (ccm_is_idle(ends, move)) {
    return CCM_OK;
  }
  *outcome = CCM_OUT_OF_SPACE;
  if (!plain && settings->method == CCM_SIRIUS_B && !keeps_margins(on, move)) {
    return CCM_OK;
  }

  ccm_counter *counter = &on->counter;
  // Where order matters, both ends are on one side.
  const uint32_t side = move.first % 2;
  ccm_link from[2] = {ccm_link_of(counter, side, x, beside_x, ordered),
                      ccm_link_of(counter, side, y, beside_y, ordered)};
  const ccm_link to[2] = {ccm_link_of(counter, side, y, beside_x, ordered),
                          ccm_link_of(counter, side, x, beside_y, ordered)};
  const int new_loops = (y == beside_x) + (x == beside_y);
  const int old_loops = (x == beside_x) + (y == beside_y);
  // A count changes by two when two loops turn into a double edge, or back.
  int64_t gained =
      (int64_t)(ccm_count_at(counter, to[0]) + 1) *
      (ccm_count_at(counter, to[1]) + 1 + (!ordered && old_loops == 2));
  int64_t lost =
      (int64_t)ccm_count_at(counter, from[0]) *
      (ccm_count_at(counter, from[1]) - (!ordered && new_loops == 2));
  if ((space != CCM_MULTIGRAPH && new_loops > 0) ||
      (space == CCM_SIMPLE && gained > 1)) {
    return CCM_OK;
  }
  // Undirected pairs are ordered only where there can be no loops.
  if (!ordered) {
    gained <<= new_loops;
    lost <<= old_loops;
  }

  bool accept = uniform * (double)lost < (double)gained;
  if (!plain && settings->log_weight) {
    CCM_TRY(decide_weighted(on, move, (double)gained / (double)lost, uniform,
                            &accept));
  }
  *outcome = accept ? CCM_ACCEPTED : CCM_REJECTED;
  if (accept) {
    flip(on, move);
    ccm_counter_move(counter, from, to);
  }
  return CCM_OK;
}

// Asks early for the counts of the pair that `end` is in, and would be in.
CCM_SPECIALIZED void prefetch_counts(const ccm_sirius_state *on, uint32_t end,
                                     uint32_t other, bool ordered) {
  const ccm_counter *counter = &on->counter;
  const uint32_t beside = on->ends[end ^ 1];
  const uint64_t now = ccm_key_from(end % 2, on->ends[end], beside, ordered);
  const uint64_t then = ccm_key_from(end % 2, on->ends[other], beside, ordered);
  CCM_PREFETCH(counter->entries + *ccm_first_link(counter, now));
  CCM_PREFETCH(ccm_first_link(counter, then));
}

CCM_SPECIALIZED ccm_status run(ccm_sirius_state *given, uint64_t n_steps,
                               bool ordered, bool plain) {
  // A copy, which the compiler knows that no write to a count can change.
  ccm_sirius_state copy = *given;
  ccm_sirius_state *on = &copy;
  ccm_chain *chain = on->chain;
  const ccm_tuning tuning = chain->settings->tuning;
  const bool large = on->n_edges > tuning.cached;
  while (n_steps > 0) {
    const size_t n = n_steps < tuning.batch ? n_steps : tuning.batch;
    ccm_swap moves[CCM_MAX_BATCH];
    double uniforms[CCM_MAX_BATCH];
    ccm_rng rng = chain->rng;
    for (size_t k = 0; k < n; k++) {
      moves[k] =
          plain ? two_edges(&rng, on->n_edges, ordered) : propose(on, &rng);
      uniforms[k] = ccm_rng_unit(&rng);
      CCM_PREFETCH(on->ends + moves[k].first);
      CCM_PREFETCH(on->ends + moves[k].second);
    }
    chain->rng = rng;
    for (size_t k = 0; large && k < n; k++) {
      prefetch_counts(on, moves[k].first, moves[k].second, ordered);
      prefetch_counts(on, moves[k].second, moves[k].first, ordered);
    }
    for (size_t k = 0; k < n; k++) {
      ccm_outcome outcome = CCM_REJECTED;
      CCM_TRY(step(on, moves[k], uniforms[k], ordered, plain, &outcome));
      chain->outcomes[outcome]++;
    }
    n_steps -= n;
    CCM_TRY(ccm_tick(chain->watch, 4 * n));
  }
  *given = copy;
  return CCM_OK;
}

CCM_SPECIALIZED ccm_status run_ordered(ccm_sirius_state *on, uint64_t n_steps,
                                       bool ordered) {
  const ccm_settings *settings = on->chain->settings;
  const bool plain = settings->method == CCM_SIRIUS && !settings->log_weight &&
                     on->chain->partition->space == CCM_MULTIGRAPH &&
                     !on->blocks->color;
  return plain ? run(on, n_steps, ordered, true)
               : run(on, n_steps, ordered, false);
}

ccm_status ccm_sirius_steps(ccm_sirius_state *on, uint64_t n_steps) {
  if (on->chain->settings->log_weight) {
    CCM_TRY(weigh(on, &on->log_weight));
  }
  return on->ordered ? run_ordered(on, n_steps, true)
                     : run_ordered(on, n_steps, false);
}
