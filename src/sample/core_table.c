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

static size_t stacks_for(const ccm_core *core) {
  return ((size_t)core->n_colors + core->side[0].size + core->side[1].size) *
         core->n_colors;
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

CCM_SPECIALIZED ccm_status take_unit(const ccm_core_table *table, uint32_t a,
                                     uint32_t b, bool sided, bool colored) {
  const uint32_t *color = table->pieces->block->color;
  const uint32_t rank_a = table->rank[0][a];
  const uint32_t rank_b = table->rank[sided][b];
  const uint32_t color_a = colored ? table->color[color[a]] : 0;
  const uint32_t color_b = colored ? table->color[color[b]] : 0;
  const uint32_t rank = rank_a | rank_b;
  // Does `b` decide the stack: as its core vertex, or as the lower color?
  const bool by_b = (rank_b != 0) | (!sided & !rank & (color_b < color_a));
  const uint32_t colors = (color_a ^ color_b) & (0U - by_b);
  const uint32_t turn = sided ? 0 : (a ^ b) & (0U - by_b);
  // Whether it is a spoke cannot be predicted either.
  const ccm_core *core = table->core;
  const uint32_t spokes =
      core->n_colors + (core->side[0].size & (0U - (sided & by_b))) + rank - 1;
  const uint32_t in_rim = 0U - (colored & (rank == 0));
  ccm_stack *stack =
      ccm_rim_of(table, (spokes & ~in_rim) | ((color_a ^ colors) & in_rim),
                 color_b ^ colors);
  return ccm_push(table->pieces->pool, stack, a ^ turn, b ^ turn);
}

// Most units are in the rim. Without colors that is one stack, the first, which
// keeps them where they are.
CCM_SPECIALIZED ccm_status take_units(const ccm_core_table *table, bool sided,
                                      bool colored) {
  ccm_pieces *pieces = table->pieces;
  const size_t n = pieces->n_units;
  CCM_TRY(ccm_reserve_ends(pieces, n + CCM_LINE_WORDS / 2));
  CCM_TRY(ccm_grow_words(pieces->pool, &pieces->copy, 2 * n));
  const uint8_t *sides = table->sides;
  uint32_t *ends = pieces->ends;
  uint32_t *others = pieces->copy;
  size_t n_others = 0;
  for (size_t i = 0; i < n; i++) {
    uint32_t unit[2];
    memcpy(unit, ends + 2 * i, sizeof unit);
    memcpy(ends + 2 * (i - n_others), unit, sizeof unit);
    memcpy(others + 2 * n_others, unit, sizeof unit);
    n_others += colored || (sided ? (sides[unit[0]] & 1) | (sides[unit[1]] & 2)
                                  : sides[unit[0]] | sides[unit[1]]);
  }
  table->stacks[0] = (ccm_stack){ends, n - n_others, n, 0};
  size_t n_left = 0;
  for (size_t i = 0; i < n_others; i++) {
    uint32_t unit[2];
    memcpy(unit, others + 2 * i, sizeof unit);
    memcpy(others + 2 * n_left, unit, sizeof unit);
    n_left += !take_count(table, unit[0], unit[1], 1, sided);
  }
  for (size_t i = 0; i < n_left; i++) {
    CCM_TRY(take_unit(table, others[2 * i], others[2 * i + 1], sided, colored));
  }
  for (size_t k = stacks_for(table->core); k-- > 0;) {
    table->stacks[k].n_unshuffled = table->stacks[k].size;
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
