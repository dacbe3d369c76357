// The core step: moves that resample the counts among a block's core vertices.
//
// The shuffle moves a long piece only if another has the same length, so it
// changes the largest counts by a few edges at a time. This step holds the
// counts among core vertices in a table, whole, while every other pair is split
// as usual. A piece of length 1 is then a spoke if it has one core vertex, and
// in the rim if it has none. With k[u] spokes at each u and P pieces in the
// rim, the table has a probability proportional to
//
//   1 / (P! 2^P prod k[u]!),
//
// without the 2^P if the two ends of an edge differ in class. Where classes
// have colors, there is such a factor for each pair of colors.
//
// The spokes of each vertex, and the rim, are stacks in a uniform order. A move
// takes from their tops and puts back on their tops, so the opposite move
// undoes it exactly, and few moves reach memory outside the cache.
//
// Every move is reversible for that law. Cells are chosen by rank and color,
// never by their counts, so any rule for choosing them is valid.
#include "sample/core.h"

#include <string.h>

static inline uint32_t least(uint32_t a, uint32_t b) {
  return a < b ? a : b;
}

// Uniform enough for choosing cells.
static inline uint32_t scaled(uint64_t bits, uint32_t bound) {
  return (uint32_t)((bits & UINT32_MAX) * bound >> 32);
}

// The largest counts are the slowest, so half of the moves keep to the leading
// ranks: the first half of them, or quarter, and so on. This takes 8 bits.
static inline uint32_t depth_from(const ccm_core *core, uint64_t bits) {
  return (1 + (uint32_t)(bits >> 1 & 127) * core->depths / 128) &
         (0U - (uint32_t)(bits & 1));
}

static inline uint32_t leading(uint32_t size, uint32_t depth) {
  return least((size >> depth) + 3, size);
}

static inline uint32_t any_rank(const ccm_core_side *side, uint64_t bits,
                                uint32_t depth) {
  return 1 + scaled(bits, leading(side->size, depth));
}

// A rank of that color, or 0 if there is none.
static inline uint32_t rank_of_color(const ccm_core_side *side, uint32_t color,
                                     uint64_t bits, uint32_t depth) {
  const uint32_t start = side->color_start[color];
  const uint32_t size = side->color_start[color + 1] - start;
  return size ? side->by_color[start + scaled(bits, leading(size, depth))] : 0;
}

// A rank on `side` to join with a vertex of `color`. Most edges of most
// networks join equal colors, so `alike` asks for such a rank if there is one.
static inline uint32_t partner(const ccm_core_side *side, uint32_t color,
                               bool alike, uint64_t bits, uint32_t depth) {
  const uint32_t rank = alike ? rank_of_color(side, color, bits, depth) : 0;
  return rank ? rank : any_rank(side, bits, depth);
}

// What the moves act on, with the choices that they are compiled for.
typedef struct {
  const ccm_core_table *table;
  const ccm_core *core;
  bool sided, colored, loopless;
} context;

CCM_SPECIALIZED bool is_banned(context on, uint32_t first, uint32_t second) {
  const ccm_core_side *side = on.core->side;
  return on.loopless &&
         (on.sided ? side[0].at[first].vertex == side[1].at[second].vertex
                   : first == second);
}

CCM_SPECIALIZED uint32_t *cell(context on, uint32_t first, uint32_t second) {
  return on.table->counts + ccm_core_index(on.core, first, second, on.sided);
}

// Uniform from -back to ahead, modulo 2^32. It takes the upper half of `word`.
static inline uint32_t anywhere(uint32_t back, uint32_t ahead, uint64_t word,
                                ccm_rng *rng) {
  return ccm_rng_scale(rng, (uint32_t)(word >> 32), back + ahead + 1) - back;
}

// Trades any number of edges a-d and c-b for a-b and c-d, or back: a uniform
// draw from a line of equally likely tables. With colors, a and c share theirs,
// or b and d do.
CCM_SPECIALIZED void slide(context on, uint64_t word, ccm_rng *rng) {
  const bool turned = on.sided && on.colored && word >> 16 & 1;
  const ccm_core_side *near = &on.core->side[turned];
  const ccm_core_side *far = &on.core->side[!turned];
  const uint32_t depth = depth_from(on.core, word);
  const uint64_t near_bits = ccm_rng_next(rng);
  const uint64_t far_bits = ccm_rng_next(rng);
  const uint32_t u = any_rank(near, near_bits, depth);
  const uint32_t color = on.colored ? near->at[u].color : 0;
  const uint32_t v = on.colored
                         ? rank_of_color(near, color, near_bits >> 32, depth)
                         : any_rank(near, near_bits >> 32, depth);
  const uint32_t x =
      partner(far, color, on.colored && word >> 17 & 1, far_bits, depth);
  const uint32_t y =
      partner(far, color, on.colored && word >> 18 & 1, far_bits >> 32, depth);
  const uint32_t a = turned ? x : u;
  const uint32_t b = turned ? u : x;
  const uint32_t c = turned ? y : v;
  const uint32_t d = turned ? v : y;
  if (a == c || b == d || is_banned(on, a, b) || is_banned(on, c, d) ||
      is_banned(on, a, d) || is_banned(on, c, b)) {
    return;
  }
  uint32_t *up[2] = {cell(on, a, b), cell(on, c, d)};
  uint32_t *down[2] = {cell(on, a, d), cell(on, c, b)};
  // A cell that is named twice changes twice as fast.
  const uint32_t back = least(*up[0], *up[1]) >> (up[0] == up[1]);
  const uint32_t ahead = least(*down[0], *down[1]) >> (down[0] == down[1]);
  const uint32_t by = anywhere(back, ahead, word, rng);
  *up[0] += by;
  *up[1] += by;
  *down[0] -= by;
  *down[1] -= by;
}

// Reverses any number of directed triangles, likewise. Two slides would do it,
// but only by way of a loop. With colors, two of the vertices share theirs.
CCM_SPECIALIZED void turn(context on, uint64_t word, ccm_rng *rng) {
  const ccm_core_side *side = &on.core->side[0];
  const uint32_t depth = depth_from(on.core, word);
  const uint64_t bits = ccm_rng_next(rng);
  uint32_t tail[3] = {any_rank(side, bits, depth),
                      any_rank(side, bits >> 32, depth)};
  tail[2] = partner(side, side->at[tail[0]].color, on.colored,
                    ccm_rng_next(rng), depth);
  uint32_t *up[3];
  uint32_t *down[3];
  uint32_t back = UINT32_MAX;
  uint32_t ahead = UINT32_MAX;
  for (size_t k = 0; k < 3; k++) {
    const uint32_t head = on.table->rank[1][side->at[tail[k]].vertex];
    if (head == 0 || tail[k] == tail[(k + 1) % 3]) {
      return;
    }
    up[k] = cell(on, tail[(k + 1) % 3], head);
    down[k] = cell(on, tail[(k + 2) % 3], head);
    back = least(back, *up[k]);
    ahead = least(ahead, *down[k]);
  }
  const uint32_t by = anywhere(back, ahead, word, rng);
  for (size_t k = 0; k < 3; k++) {
    *up[k] += by;
    *down[k] -= by;
  }
}

// A cell, with the stacks that it trades edges with.
typedef struct {
  uint32_t vertex[2];
  ccm_stack *spokes[2], *rim;
  // If not NULL, the colors that tell the two ends of a rim edge apart.
  const uint32_t *color;
  bool two_ways; // Can an edge of the rim be read in both directions?
} cell_stacks;

// The Metropolis test for adding `n` to a cell or, if `shrink`, taking it away.
// The ratio of the law is a product of `n` falling terms, so the test can often
// stop early, and needs no table of factorials.
static inline bool accepts(const cell_stacks *at, size_t n, bool shrink,
                           double uniform) {
  // Two spokes come off one stack if the cell is a loop.
  const bool same = at->spokes[0] == at->spokes[1];
  const double pace = (shrink ? 1 : -1) * (same ? 2 : 1);
  const double ways = at->two_ways ? 2 : 1;
  double first = (double)at->spokes[0]->size + (shrink ? pace : 0);
  double second = (double)at->spokes[1]->size + (shrink ? pace : 0) - same;
  double rim = ways * (double)(at->rim->size + !shrink);
  double ratio = 1;
  for (; n > 0; n--) {
    const double term = shrink ? rim / (first * second) : first * second / rim;
    ratio *= term;
    if (ratio <= uniform && term <= 1) {
      return false;
    }
    first += pace;
    second += pace;
    rim += shrink ? -ways : ways;
  }
  return ratio > uniform;
}

// Takes the top unit off a stack. One that is not shuffled yet is picked at
// random, and read in a random direction if it has `two_ways`.
static inline const uint32_t *pop(ccm_stack *units, bool two_ways,
                                  ccm_rng *rng) {
  uint32_t *top = units->ends + 2 * --units->size;
  if (units->size < units->n_unshuffled) {
    const size_t end = ccm_rng_below(rng, 2 * (uint32_t)units->n_unshuffled--) &
                       (two_ways ? UINT32_MAX : ~1U);
    const uint32_t unit[2] = {units->ends[end], units->ends[end ^ 1]};
    memmove(units->ends + (end & ~(size_t)1), top, sizeof unit);
    memcpy(top, unit, sizeof unit);
  }
  return top;
}

// Takes the top spoke of one of the cell's vertices, and gives its far end.
static inline uint32_t pop_spoke(const cell_stacks *at, size_t k,
                                 ccm_rng *rng) {
  const uint32_t *spoke = pop(at->spokes[k], false, rng);
  return spoke[0] ^ spoke[1] ^ at->vertex[k];
}

// Joins the far ends of the two vertices' top spokes into an edge on top of the
// rim. `*loop` is set if that is a loop.
static inline ccm_status join(const cell_stacks *at, ccm_pool *pool, bool *loop,
                              ccm_rng *rng) {
  const uint32_t head = pop_spoke(at, 0, rng);
  const uint32_t tail = pop_spoke(at, 1, rng);
  *loop |= tail == head;
  return ccm_push(pool, at->rim, tail, head);
}

// The exact reverse: parts the top edge of the rim into two spokes.
static inline ccm_status part(const cell_stacks *at, ccm_pool *pool, bool *loop,
                              ccm_rng *rng) {
  const uint32_t *edge = pop(at->rim, at->two_ways, rng);
  const bool turned =
      at->color && at->color[edge[0]] != at->color[at->vertex[0]];
  const uint32_t tail = edge[turned];
  const uint32_t head = edge[!turned];
  *loop |= (head == at->vertex[0]) | (tail == at->vertex[1]);
  CCM_TRY(ccm_push(pool, at->spokes[1], tail, at->vertex[1]));
  return ccm_push(pool, at->spokes[0], at->vertex[0], head);
}

// Grows or shrinks one cell, by a number that is about log-uniform. Only edges
// between the cell's two colors take part.
CCM_SPECIALIZED ccm_status resize(context on, uint64_t word, ccm_rng *rng) {
  const ccm_core_side *side = on.core->side;
  const uint64_t bits = ccm_rng_next(rng);
  const uint32_t u = any_rank(&side[0], bits, depth_from(on.core, word));
  const uint32_t v =
      partner(&side[1], side[0].at[u].color, on.colored && word >> 16 & 1,
              bits >> 32, depth_from(on.core, word >> 8));
  const bool turned =
      on.colored && !on.sided && side[0].at[u].color < side[1].at[v].color;
  const uint32_t a = turned ? v : u;
  const uint32_t b = turned ? u : v;
  const ccm_core_vertex first = side[0].at[a];
  const ccm_core_vertex second = side[1].at[b];
  const uint32_t most = least(first.step_bits, second.step_bits);
  const uint32_t width = (uint32_t)(word >> 24 & 255) * (most + 1) / 256;
  uint32_t n = 1 + scaled(word >> 32, 1U << width);
  const bool shrink = word >> 17 & 1;
  uint32_t *count = cell(on, a, b);
  const cell_stacks at = {{first.vertex, second.vertex},
                          {ccm_spokes_of(on.table, 0, a, second.color),
                           ccm_spokes_of(on.table, on.sided, b, first.color)},
                          ccm_rim_of(on.table, first.color, second.color),
                          on.colored ? on.table->pieces->block->color : NULL,
                          !on.sided && first.color == second.color};
  const size_t spare[2] = {
      shrink ? *count : at.spokes[0]->size >> (at.spokes[0] == at.spokes[1]),
      shrink ? at.rim->size : at.spokes[1]->size};
  if (n > spare[0] || n > spare[1] || is_banned(on, a, b) ||
      !accepts(&at, n, shrink, ccm_rng_unit(rng))) {
    return CCM_OK;
  }
  ccm_pool *pool = on.table->pieces->pool;
  const size_t before[3] = {at.spokes[0]->size, at.spokes[1]->size,
                            at.rim->size};
  bool loop = false;
  for (uint32_t k = 0; k < n; k++) {
    CCM_TRY(shrink ? part(&at, pool, &loop, rng) : join(&at, pool, &loop, rng));
  }
  if (on.loopless && loop) {
    at.spokes[0]->size = before[0];
    at.spokes[1]->size = before[1];
    at.rim->size = before[2];
  } else {
    *count += shrink ? 0U - n : n;
  }
  return CCM_OK;
}

// Moves come in runs of one kind, which the processor can predict. Each run is
// reversible and its kind is random, so the whole step is reversible too.
CCM_SPECIALIZED ccm_status run(const ccm_core_table *table, bool sided,
                               bool colored) {
  ccm_chain *chain = table->pieces->chain;
  const context on = {table, table->core, sided, colored,
                      chain->partition->space == CCM_LOOPLESS};
  const bool triangles = on.loopless && chain->partition->graph.directed;
  const uint64_t longest = chain->settings->tuning.batch / 8 + 1;
  const uint64_t n_runs = (on.core->n_moves + longest - 1) / longest;
  ccm_rng rng = chain->rng;
  for (uint64_t k = 0; k < n_runs; k++) {
    const double kind = ccm_rng_unit(&rng);
    for (uint64_t move = 0; move < longest; move++) {
      const uint64_t word = ccm_rng_next(&rng);
      if (kind < on.core->resizing) {
        CCM_TRY(resize(on, word, &rng));
      } else if (sided && triangles && kind > 0.9) {
        turn(on, word, &rng);
      } else {
        slide(on, word, &rng);
      }
    }
    CCM_TRY(ccm_tick(chain->watch, 2 * longest));
  }
  chain->rng = rng;
  return CCM_OK;
}

ccm_status ccm_core_moves(ccm_core_table *table) {
  const ccm_block *block = table->pieces->block;
  if (block->color) {
    return block->sided ? run(table, true, true) : run(table, false, true);
  }
  return block->sided ? run(table, true, false) : run(table, false, false);
}
