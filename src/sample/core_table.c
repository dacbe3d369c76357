// Sorting a block's pieces into the core's table, and back.
#include "sample/core.h"

#include <string.h>

// Enters the core's ranks and colors in the table, or clears them.
static void mark(const ccm_core_table *table, bool enter) {
  const uint32_t *color = table->pieces->block->color;
  for (size_t s = 0; s < 2; s++) {
    const ccm_core_side *side = &table->core->side[s];
    for (uint32_t rank = 1; rank <= side->size; rank++) {
      const ccm_member member = side->at[rank];
      table->rank[s][member.vertex] = enter ? rank : 0;
      uint8_t *sides = &table->sides[member.vertex];
      *sides = enter ? (uint8_t)(*sides | 1U << s) : 0;
      if (color) {
        table->color[color[member.vertex]] = enter ? member.color : 0;
      }
    }
  }
}

static size_t lists_for(const ccm_core *core) {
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
      1 + ccm_cell_at(core, core->side[0].size, core->side[1].size,
                      table->pieces->block->sided);
  CCM_TRY(ccm_grow_words(pool, &table->counts, n_cells));
  memset(table->counts, 0, n_cells * sizeof(uint32_t));
  const size_t n_lists = lists_for(core);
  CCM_NEED(table->lists =
               ccm_grow(pool, table->lists, n_lists, sizeof(ccm_units)));
  for (; table->n_lists < n_lists; table->n_lists++) {
    table->lists[table->n_lists] = (ccm_units){0};
  }
  return CCM_OK;
}

// Is the pair one of the table's? If not, its count goes to a cell of rank 0.
CCM_SPECIALIZED bool take_count(const ccm_core_table *table, uint32_t a,
                                uint32_t b, uint32_t count, bool sided) {
  const uint32_t first = table->rank[0][a];
  const uint32_t second = table->rank[sided][b];
  table->counts[ccm_cell_at(table->core, first, second, sided)] += count;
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
  // Does `b` decide the list: as its core vertex, or as the lower color?
  const bool by_b = (rank_b != 0) | (!sided & !rank & (color_b < color_a));
  const uint32_t colors = (color_a ^ color_b) & (0U - by_b);
  const uint32_t turn = sided ? 0 : (a ^ b) & (0U - by_b);
  ccm_units *list =
      !colored || rank
          ? ccm_spokes_of(table, sided & by_b, rank, color_b ^ colors)
          : ccm_rim_of(table, color_a ^ colors, color_b ^ colors);
  return ccm_units_add(table->pieces->pool, list, a ^ turn, b ^ turn);
}

// Most units are in the rim. Without colors that is one list, the first, which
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
  table->lists[0] = (ccm_units){ends, n - n_others, n};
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
  return ccm_tick(pieces->chain->watch, n);
}

static ccm_status give_units(const ccm_core_table *table) {
  ccm_pieces *pieces = table->pieces;
  pieces->ends = table->lists[0].ends;
  pieces->n_units = table->lists[0].size;
  const ccm_units *last = table->lists + lists_for(table->core);
  for (ccm_units *list = table->lists + 1; list < last; list++) {
    if (list->size > 0) {
      CCM_TRY(ccm_reserve_ends(pieces, pieces->n_units + list->size));
      memcpy(pieces->ends + 2 * pieces->n_units, list->ends,
             2 * list->size * sizeof(uint32_t));
      pieces->n_units += list->size;
      list->size = 0;
    }
  }
  return CCM_OK;
}

static ccm_status give_pairs(const ccm_core_table *table, bool sided) {
  const ccm_core_side *side = table->core->side;
  ccm_pairs *bundles = &table->pieces->bundles[CCM_FRESH];
  for (uint32_t first = 1; first <= side[0].size; first++) {
    const size_t n = sided ? side[1].size : first;
    uint32_t *row = table->counts + ccm_cell_at(table->core, first, 0, sided);
    CCM_TRY(ccm_pairs_reserve(bundles, n));
    ccm_pair *next = bundles->at + bundles->size;
    const uint32_t from = side[0].at[first].vertex;
    for (size_t second = 1; second <= n; second++) {
      const uint32_t count = row[second];
      *next = (ccm_pair){from, side[1].at[second].vertex, count};
      next += count > 0;
    }
    memset(row + 1, 0, n * sizeof *row);
    bundles->size = (size_t)(next - bundles->at);
    CCM_TRY(ccm_tick(table->pieces->chain->watch, n));
  }
  return CCM_OK;
}

CCM_SPECIALIZED ccm_status step(ccm_core_table *table, bool sided) {
  for (size_t origin = 0; origin < CCM_N_ORIGINS; origin++) {
    take_pairs(table, &table->pieces->bundles[origin], sided);
  }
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
