// The middle step of a sweep in the loopless and simple spaces.
//
// A proposal picks an end uniformly, picks a second from the same class (itself
// included, which keeps the chain aperiodic), and exchanges their vertices.
// With probability 1/16 it goes on to another exchange, and so on. (The first
// of these chances is 1/256 where bursts_are_rare().) If the graph is then
// outside the space, the whole burst is undone and still counts as a step. A
// burst and its reverse are equally likely, so the move is symmetric. Bursts
// reach graphs that single exchanges cannot, such as the reverse of a directed
// triangle.
//
// Where an arena holds several kinds of tie, they block each other. If a single
// exchange lands both of its edges on taken pairs, and the ends that the two
// occupants have at the exchanged vertices share a class, those are exchanged
// too: the four edges trade places. Made twice, this move undoes itself, so it
// is symmetric as well.
//
// Curveball trades would not serve in place of exchanges: they pick vertices
// and not ends, so that two vertices of high degree seldom meet.
#include "sample/exchange.h"

#include "sample/pieces.h"
#include "sample/swap.h"

// A longer burst would come up once in 16^64 proposals.
enum { LONGEST_BURST = 64 };

// Classes belong to positions, not to the vertices that pass through them, so
// an exchange may be drawn long before it is made.
CCM_SPECIALIZED ccm_swap propose(const ccm_exchange_state *on,
                                 ccm_set_form form, ccm_rng *rng) {
  const uint64_t word = ccm_rng_next(rng);
  const uint32_t first =
      ccm_rng_scale(rng, (uint32_t)(word >> 32), 2 * on->n_pieces);
  const ccm_classes *classes = on->classes;
  if (form.classes) {
    const uint32_t class =
        on->class_at ? on->class_at[first]
                     : ccm_class_of(on->block, on->ends[first], first);
    const uint32_t k = ccm_rng_scale(rng, (uint32_t)word, classes->size[class]);
    return (ccm_swap){first, classes->positions[classes->start[class] + k]};
  }
  // Exchanging the first ends of two pieces would give the same graph.
  return (ccm_swap){first | form.ordered,
                    ccm_rng_scale(rng, (uint32_t)word, 2 * on->n_pieces) |
                        form.ordered};
}

static inline void swap_ends(uint32_t *ends, ccm_swap move) {
  const uint32_t x = ends[move.first];
  ends[move.first] = ends[move.second];
  ends[move.second] = x;
}

// Makes all of `n` exchanges, or none if the graph would then leave the space.
CCM_SPECIALIZED ccm_outcome try_together(const ccm_exchange_state *on,
                                         ccm_set_form form,
                                         const ccm_swap *moves, size_t n) {
  const ccm_pair_set *set = &on->taken;
  uint32_t touched[2 * LONGEST_BURST];
  size_t n_touched = 0;
  for (size_t k = 0; k < 2 * n; k++) {
    const uint32_t piece =
        (k % 2 ? moves[k / 2].second : moves[k / 2].first) / 2;
    bool seen = false;
    for (size_t i = 0; i < n_touched; i++) {
      seen |= touched[i] == piece;
    }
    if (!seen) {
      touched[n_touched++] = piece;
      ccm_release(set, form, piece, ccm_cell_of_piece(set, form, piece));
    }
  }
  bool changing = false;
  for (size_t k = 0; k < n; k++) {
    changing |= on->ends[moves[k].first] != on->ends[moves[k].second];
    swap_ends(on->ends, moves[k]);
  }
  size_t placed = 0;
  for (; placed < n_touched; placed++) {
    const ccm_cell cell = ccm_cell_of_piece(set, form, touched[placed]);
    if (ccm_is_taken(set, form, cell)) {
      break;
    }
    ccm_take(set, form, touched[placed], cell);
  }
  if (placed == n_touched) {
    return changing ? CCM_ACCEPTED : CCM_NON_CHANGING;
  }
  for (size_t k = 0; k < placed; k++) {
    ccm_release(set, form, touched[k],
                ccm_cell_of_piece(set, form, touched[k]));
  }
  while (n-- > 0) {
    swap_ends(on->ends, moves[n]);
  }
  for (size_t k = 0; k < n_touched; k++) {
    ccm_take(set, form, touched[k], ccm_cell_of_piece(set, form, touched[k]));
  }
  return CCM_OUT_OF_SPACE;
}

// Two or more exchanges.
CCM_SPECIALIZED ccm_outcome try_burst(const ccm_exchange_state *on,
                                      ccm_set_form form, ccm_rng *rng) {
  ccm_swap moves[LONGEST_BURST];
  size_t n = 0;
  moves[n++] = propose(on, form, rng);
  do {
    moves[n++] = propose(on, form, rng);
  } while (n < LONGEST_BURST && ccm_rng_next(rng) % 16 == 0);
  return try_together(on, form, moves, n);
}

// The end at which the piece on `cell` has `vertex`.
static inline uint32_t occupant_at(const ccm_exchange_state *on, ccm_cell cell,
                                   uint32_t vertex) {
  const uint32_t end = 2 * *ccm_owner_of(&on->taken, cell);
  return end + (on->ends[end] != vertex);
}

// `move` would put its edges on the taken pairs `first` and `second`.
CCM_SPECIALIZED ccm_outcome try_trade(const ccm_exchange_state *on,
                                      ccm_set_form form, ccm_swap move,
                                      ccm_cell first, ccm_cell second) {
  const ccm_swap other = {occupant_at(on, first, on->ends[move.second]),
                          occupant_at(on, second, on->ends[move.first])};
  const uint32_t class = on->class_at[other.first];
  // Four edges of one class would only change their order.
  if (class != on->class_at[other.second] ||
      class == on->class_at[move.first]) {
    return CCM_OUT_OF_SPACE;
  }
  if (form.storage != CCM_BITS) {
    return try_together(on, form, (const ccm_swap[]){move, other}, 2);
  }
  // The same four pairs stay taken, and only their owners change.
  *ccm_owner_of(&on->taken, first) = move.first / 2;
  *ccm_owner_of(&on->taken, second) = move.second / 2;
  swap_ends(on->ends, move);
  swap_ends(on->ends, other);
  *ccm_owner_of(&on->taken,
                ccm_cell_of_piece(&on->taken, form, other.first / 2)) =
      other.first / 2;
  *ccm_owner_of(&on->taken,
                ccm_cell_of_piece(&on->taken, form, other.second / 2)) =
      other.second / 2;
  return CCM_ACCEPTED;
}

// A single exchange can be judged before it is made.
CCM_SPECIALIZED ccm_outcome try_single(const ccm_exchange_state *on,
                                       ccm_set_form form, ccm_swap move) {
  const ccm_pair_set *set = &on->taken;
  const uint32_t x = on->ends[move.first];
  const uint32_t y = on->ends[move.second];
  const uint32_t beside_x = on->ends[move.first ^ 1];
  const uint32_t beside_y = on->ends[move.second ^ 1];
  // Where order matters, both ends are on one side.
  const uint32_t end = form.classes ? move.first : 1;
  const ccm_cell new_x = ccm_cell_of(form, end, y, beside_x);
  const ccm_cell new_y = ccm_cell_of(form, end, x, beside_y);
  const bool blocked_x = ccm_is_taken(set, form, new_x);
  const bool blocked_y = ccm_is_taken(set, form, new_y);
  const bool idle = ccm_is_idle(on->ends, move);
  // An idle exchange is blocked by its own edges, if the set holds them.
  if (!(blocked_x | blocked_y | (form.omits_degree_1 & idle))) {
    ccm_release(set, form, move.first / 2, ccm_cell_of(form, end, x, beside_x));
    ccm_release(set, form, move.second / 2,
                ccm_cell_of(form, end, y, beside_y));
    ccm_take(set, form, move.first / 2, new_x);
    ccm_take(set, form, move.second / 2, new_y);
    on->ends[move.first] = y;
    on->ends[move.second] = x;
    return form.storage == CCM_NO_SET && (x == y) | (beside_x == beside_y)
               ? CCM_NON_CHANGING
               : CCM_ACCEPTED;
  }
  if (form.trades && CCM_RARELY(blocked_x & blocked_y) && !idle &&
      y != beside_x && x != beside_y && ccm_may_trade(set, new_x) &&
      ccm_may_trade(set, new_y)) {
    return try_trade(on, form, move, new_x, new_y);
  }
  return idle ? CCM_NON_CHANGING : CCM_OUT_OF_SPACE;
}

// Asks early for the parts of a hash table that `end` will touch.
CCM_SPECIALIZED void prefetch_hashes(const ccm_exchange_state *on,
                                     ccm_set_form form, uint32_t end,
                                     uint32_t other) {
  const ccm_pair_set *set = &on->taken;
  const uint32_t beside = on->ends[end ^ 1];
  CCM_PREFETCH(set->next + end / 2 + 1);
  CCM_PREFETCH(ccm_head_of(set, ccm_cell_of(form, end, on->ends[end], beside)));
  CCM_PREFETCH(
      ccm_head_of(set, ccm_cell_of(form, end, on->ends[other], beside)));
}

// Bursts are rare where they hardly matter: in a large arena, and in a block of
// one class or between two groups, where single exchanges reach every graph.
static bool bursts_are_rare(const ccm_exchange_state *on) {
  const ccm_block *block = on->block;
  return on->n_pieces > 128 ||
         (!on->classes && (!block->sided || block->first != block->second));
}

// How many single exchanges come before the next burst: the random digits
// before the first 0. Digits have 4 bits, or 8 if bursts are rare.
static uint32_t singles_before_burst(const ccm_exchange_state *on,
                                     ccm_rng *rng) {
  const bool rare = bursts_are_rare(on);
  const unsigned bits = rare ? 8 : 4;
  const uint64_t ones = rare ? UINT64_MAX / 255 : UINT64_MAX / 15;
  uint32_t singles = 0;
  uint64_t digits = ccm_rng_next(rng);
  // Taking 1 from every digit borrows only if one of them is 0.
  while (!((digits - ones) & ~digits & ones << (bits - 1))) {
    singles += rare ? 8 : 16;
    digits = ccm_rng_next(rng);
  }
  for (; digits % (1U << bits) != 0; digits >>= bits) {
    singles++;
  }
  return singles;
}

CCM_SPECIALIZED ccm_status run(ccm_chain *chain,
                               const ccm_exchange_state *state,
                               ccm_set_form form, uint64_t n_proposals) {
  const ccm_tuning tuning = chain->settings->tuning;
  // Copies, which the compiler knows that no write to the ends can change.
  const ccm_exchange_state on = *state;
  const bool large = on.n_pieces > tuning.cached;
  uint32_t singles = singles_before_burst(state, &chain->rng);
  while (n_proposals > 0) {
    uint32_t n = singles < tuning.batch ? singles : tuning.batch;
    n = n < n_proposals ? n : (uint32_t)n_proposals;
    ccm_swap moves[CCM_MAX_BATCH];
    ccm_rng rng = chain->rng;
    for (size_t k = 0; k < n; k++) {
      moves[k] = propose(&on, form, &rng);
      CCM_PREFETCH(on.ends + moves[k].first);
      CCM_PREFETCH(on.ends + moves[k].second);
    }
    chain->rng = rng;
    for (size_t k = 0; form.storage == CCM_HASHED && large && k < n; k++) {
      prefetch_hashes(&on, form, moves[k].first, moves[k].second);
      prefetch_hashes(&on, form, moves[k].second, moves[k].first);
    }
    for (size_t k = 0; k < n; k++) {
      chain->outcomes[try_single(&on, form, moves[k])]++;
    }
    singles -= n;
    n_proposals -= n;
    if (singles == 0 && n_proposals > 0) {
      chain->outcomes[try_burst(state, form, &chain->rng)]++;
      singles = singles_before_burst(state, &chain->rng);
      n_proposals--;
    }
    CCM_TRY(ccm_tick(chain->watch, n + 1));
  }
  return CCM_OK;
}

CCM_SPECIALIZED ccm_status run_ordered(ccm_chain *chain,
                                       const ccm_exchange_state *state,
                                       ccm_set_form form, uint64_t n) {
  if (state->taken.form.trades) {
    form.trades = form.classes = true;
    return run(chain, state, form, n);
  }
  if (state->classes) {
    form.classes = true;
    return run(chain, state, form, n);
  }
  return run(chain, state, form, n);
}

CCM_SPECIALIZED ccm_status run_stored(ccm_chain *chain,
                                      const ccm_exchange_state *state,
                                      ccm_set_form form, uint64_t n) {
  if (state->taken.form.ordered) {
    form.ordered = true;
    return run_ordered(chain, state, form, n);
  }
  return run_ordered(chain, state, form, n);
}

ccm_status ccm_run_exchanges(ccm_chain *chain, const ccm_exchange_state *state,
                             uint64_t n_sweeps) {
  const uint64_t n = n_sweeps * state->n_pieces;
  switch (state->taken.form.storage) {
  case CCM_BITS:
    if (state->taken.form.omits_degree_1) {
      return run_stored(
          chain, state,
          (ccm_set_form){.storage = CCM_BITS, .omits_degree_1 = true}, n);
    }
    return run_stored(chain, state, (ccm_set_form){.storage = CCM_BITS}, n);
  case CCM_HASHED:
    return run_stored(chain, state, (ccm_set_form){.storage = CCM_HASHED}, n);
  default:
    return run_stored(chain, state, (ccm_set_form){.storage = CCM_NO_SET}, n);
  }
}

ccm_status ccm_exchange(ccm_pieces *pieces, uint32_t *ends, size_t n_pieces) {
  const ccm_block *block = pieces->block;
  if (block->color) {
    CCM_TRY(ccm_group_ends(&pieces->classes, block, ends, 2 * n_pieces));
  }
  ccm_exchange_state state = {.n_pieces = (uint32_t)n_pieces,
                              .block = block,
                              .classes =
                                  block->color ? &pieces->classes : NULL};
  state.taken.ends = state.ends = ends;
  state.taken.form.ordered = block->sided;
  return ccm_run_exchanges(pieces->chain, &state, 1);
}
