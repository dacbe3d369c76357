// Sorting a block's pieces into the core's table, and back.
#include "sample/core.h"

#include <string.h>

// Enters the core's ranks and colors in the table, or clears them.
static void mark(const ccm_core_table *table, bool enter) {
  const uint32_t *color = table->pieces->block->color;
  for (size_t s = 0; s < 2; s++) {
    const ccm_core_side *side = &table->core->side[s];
    for (uint32_t rank = 1; rank <= side->size; rank++) {
      const ccm_core_vertex own = side->at[rank];
      table->rank[s][own.vertex] = enter ? rank : 0;
      uint8_t *sides = &table->sides[own.vertex];
      *sides = enter ? (uint8_t)(*sides | 1U << s) : 0;
      if (color) {
        table->color[color[own.vertex]] = enter ? own.color : 0;
      }
    }
  }
}

// The last is for the units between two core vertices, until they are counted.
static size_t stacks_for(const ccm_core *core) {
  const size_t n_ranks = (size_t)core->side[0].size + core->side[1].size;
  return (core->n_colors + n_ranks) * core->n_colors + 1;
}

ccm_status ccm_core_use(ccm_core_table *table, const ccm_core *core) {
  if (table->core) {
    mark(table, false);
  }
  table->core = core;
  if (!core) {
    return CCM_OK;
  }
  ccm_pool *pool = table->pieces->pool;
  const ccm_graph *graph = &table->pieces->chain->partition->graph;
  if (!table->color) {
    CCM_NEED(table->color = ccm_alloc(
                 pool, graph->n_colors + 2 * (size_t)graph->n_vertices,
                 sizeof(uint32_t)));
    table->rank[0] = table->color + graph->n_colors;
    table->rank[1] = table->rank[0] + graph->n_vertices;
    CCM_NEED(table->sides = ccm_alloc(pool, graph->n_vertices, 1));
  }
  mark(table, true);

  const size_t n_cells =
      1 + ccm_core_index(core, core->side[0].size, core->side[1].size,
                         table->pieces->block->sided);
  CCM_TRY(ccm_grow_words(pool, &table->counts, n_cells));
  memset(table->counts, 0, n_cells * sizeof(uint32_t));
  const size_t n_stacks = stacks_for(core);
  CCM_NEED(table->stacks =
               ccm_grow(pool, table->stacks, n_stacks, sizeof(ccm_stack)));
  for (; table->n_stacks < n_stacks; table->n_stacks++) {
    table->stacks[table->n_stacks] = (ccm_stack){0};
  }
  return CCM_OK;
}

// Is the pair one of the table's? If not, its count goes to a cell of rank 0.
CCM_SPECIALIZED bool take_count(const ccm_core_table *table, uint32_t a,
                                uint32_t b, uint32_t count, bool sided) {
  const uint32_t first = table->rank[0][a];
  const uint32_t second = table->rank[sided][b];
  table->counts[ccm_core_index(table->core, first, second, sided)] += count;
  return (first != 0) & (second != 0);
}

CCM_SPECIALIZED void take_pairs(const ccm_core_table *table, ccm_pairs *pairs,
                                bool sided) {
  size_t kept = 0;
  for (size_t i = 0; i < pairs->size; i++) {
    const ccm_pair pair = pairs->at[i];
    pairs->at[kept] = pair;
    kept += !take_count(table, pair.from, pair.to, pair.count, sided);
  }
  pairs->size = kept;
}

static inline uint32_t pick(uint32_t condition, uint32_t then, uint32_t other) {
  return other ^ ((then ^ other) & (0U - (condition != 0)));
}

// Pushes each of `n` units on its stack. An end has a number: its color or, in
// the core, its row of ccm_spokes_of(). Which stack a unit joins cannot be
// predicted, so this has no branch.
CCM_SPECIALIZED ccm_status push_units(const ccm_core_table *table,
                                      const uint32_t *units, size_t n,
                                      bool sided, bool colored) {
  const ccm_core_table at = *table; // A copy, which no push can change.
  const uint32_t *color = at.pieces->block->color;
  const uint32_t n_colors = colored ? at.core->n_colors : 1;
  const uint32_t second_side = sided ? at.core->side[0].size : 0;
  const size_t last = stacks_for(at.core) - 1;
  for (size_t i = 0; i < n; i++) {
    const uint32_t a = units[2 * i];
    const uint32_t b = units[2 * i + 1];
    const uint32_t rank_a = at.rank[0][a];
    const uint32_t rank_b = at.rank[sided][b];
    const uint32_t first =
        pick(rank_a, n_colors - 1 + rank_a, colored ? at.color[color[a]] : 0);
    const uint32_t second = pick(rank_b, n_colors - 1 + second_side + rank_b,
                                 colored ? at.color[color[b]] : 0);
    const uint32_t row = pick(sided ? rank_b : second > first, second, first);
    const size_t stack = (size_t)row * n_colors + (first + second - row);
    const size_t inside = 0U - (size_t)(first + second - row >= n_colors);
    CCM_TRY(ccm_push(at.pieces->pool,
                     at.stacks + ((stack & ~inside) | (last & inside)), a, b));
  }
  return CCM_OK;
}

// The first stack keeps its units where they are. Without colors that is the
// whole rim, which a quicker pass tells from the rest.
CCM_SPECIALIZED ccm_status take_units(const ccm_core_table *table, bool sided,
                                      bool colored) {
  ccm_pieces *pieces = table->pieces;
  const size_t n = pieces->n_units;
  CCM_TRY(ccm_reserve_ends(pieces, n + CCM_LINE_WORDS / 2));
  uint32_t *ends = pieces->ends;
  uint32_t *others = ends;
  size_t n_others = n;
  if (!colored) {
    CCM_TRY(ccm_grow_words(pieces->pool, &pieces->copy, 2 * n));
    const uint8_t *sides = table->sides;
    others = pieces->copy;
    n_others = 0;
    for (size_t i = 0; i < n; i++) {
      uint32_t unit[2];
      memcpy(unit, ends + 2 * i, sizeof unit);
      memcpy(ends + 2 * (i - n_others), unit, sizeof unit);
      memcpy(others + 2 * n_others, unit, sizeof unit);
      n_others += (sided ? (sides[unit[0]] & 1) | (sides[unit[1]] & 2)
                         : sides[unit[0]] | sides[unit[1]]) != 0;
    }
  }
  table->stacks[0] = (ccm_stack){ends, n - n_others, n, 0};
  CCM_TRY(push_units(table, others, n_others, sided, colored));
  ccm_stack *inside = table->stacks + stacks_for(table->core) - 1;
  for (size_t i = 0; i < inside->size; i++) {
    take_count(table, inside->ends[2 * i], inside->ends[2 * i + 1], 1, sided);
  }
  inside->size = 0;
  for (ccm_stack *stack = table->stacks; stack < inside; stack++) {
    stack->n_unshuffled = stack->size;
  }
  return ccm_tick(pieces->chain->watch, n);
}

static ccm_status give_units(const ccm_core_table *table) {
  ccm_pieces *pieces = table->pieces;
  pieces->ends = table->stacks[0].ends;
  pieces->n_units = table->stacks[0].size;
  const ccm_stack *last = table->stacks + stacks_for(table->core);
  for (ccm_stack *stack = table->stacks + 1; stack < last; stack++) {
    if (stack->size > 0) {
      CCM_TRY(ccm_reserve_ends(pieces, pieces->n_units + stack->size));
      memcpy(pieces->ends + 2 * pieces->n_units, stack->ends,
             2 * stack->size * sizeof(uint32_t));
      pieces->n_units += stack->size;
      stack->size = 0;
    }
  }
  return CCM_OK;
}

static ccm_status give_pairs(const ccm_core_table *table, bool sided) {
  const ccm_core_side *side = table->core->side;
  ccm_pairs *uncut = &table->pieces->uncut;
  for (uint32_t first = 1; first <= side[0].size; first++) {
    const size_t n = sided ? side[1].size : first;
    uint32_t *row =
        table->counts + ccm_core_index(table->core, first, 0, sided);
    CCM_TRY(ccm_pairs_reserve(uncut, n));
    ccm_pair *next = uncut->at + uncut->size;
    const uint32_t from = side[0].at[first].vertex;
    for (size_t second = 1; second <= n; second++) {
      const uint32_t count = row[second];
      *next = (ccm_pair){from, side[1].at[second].vertex, count};
      next += count > 0;
    }
    memset(row + 1, 0, n * sizeof *row);
    uncut->size = (size_t)(next - uncut->at);
    CCM_TRY(ccm_tick(table->pieces->chain->watch, n));
  }
  return CCM_OK;
}

CCM_SPECIALIZED ccm_status step(ccm_core_table *table, bool sided) {
  take_pairs(table, &table->pieces->uncut, sided);
  take_pairs(table, &table->pieces->longer, sided);
  CCM_TRY(ccm_cut(table->pieces));
  CCM_TRY(table->pieces->block->color ? take_units(table, sided, true)
                                      : take_units(table, sided, false));
  CCM_TRY(ccm_core_moves(table));
  CCM_TRY(give_units(table));
  return give_pairs(table, sided);
}

ccm_status ccm_core_step(ccm_core_table *table) {
  return table->pieces->block->sided ? step(table, true) : step(table, false);
}
