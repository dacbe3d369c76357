// A block's core: its vertices of highest degree, among which the counts are
// too large for the shuffle to move. See core_moves.c for the method.
#ifndef CCM_CORE_H
#define CCM_CORE_H

#include "sample/pieces.h"

typedef struct {
  uint32_t vertex;
  uint32_t color;     // As the core numbers them; 0 in a block without colors.
  uint32_t step_bits; // Its counts grow or shrink by up to 2^step_bits.
} ccm_core_vertex;

// The core's vertices on one side of the block, ranked by falling degree.
typedef struct {
  ccm_core_vertex *at; // By rank, which counts from 1.
  uint32_t size;
  uint32_t *by_color;    // The ranks again, sorted by color.
  uint32_t *color_start; // For each color and one more, a place in `by_color`.
} ccm_core_side;

// It depends on the margins alone. Threads share it, and never change it.
typedef struct ccm_core {
  ccm_core_side side[2]; // The same twice, unless the block is sided.
  uint32_t n_colors;     // Those of its vertices, and 0 for all the others.
  uint32_t depths;       // How often its ranks can be halved.
  uint64_t n_moves;      // In each step.
  double resizing;       // The share of them that grow or shrink a cell.
  bool does_all;         // Is the shuffle of next to no use beside it?
} ccm_core;

// A stack of units, two vertices each. The moves need it to be in a uniform
// order, but reach only its top, so it is shuffled as they reach down.
typedef struct {
  uint32_t *ends;
  size_t size, room;
  size_t n_unshuffled; // At the bottom.
} ccm_stack;

// One chain's edges, as the core step holds them. Set `pieces`, and zero the
// rest.
typedef struct {
  ccm_pieces *pieces;
  const ccm_core *core;
  uint32_t *counts; // See ccm_core_index(). They are 0 between steps.
  // See ccm_rim_of() and ccm_spokes_of(). They are empty between steps.
  ccm_stack *stacks;
  size_t n_stacks;
  uint32_t *rank[2]; // For each side and vertex; 0 outside the core.
  uint32_t *color;   // For each color of the graph, the core's number for it.
  // For each vertex, a bit for each side on which it has a rank. They stay in
  // the cache where the ranks would not.
  uint8_t *sides;
} ccm_core_table;

// Makes `core`, which may be NULL, that of the block which `pieces` now holds.
ccm_status ccm_core_use(ccm_core_table *table, const ccm_core *core);

// The core step, before a split or after it. It takes what joins two core
// vertices, and splits any other pairs. It leaves the counts among core
// vertices in `uncut`.
ccm_status ccm_core_step(ccm_core_table *table);

// The moves of a step, on a table that is filled.
ccm_status ccm_core_moves(ccm_core_table *table);

// The cell of `counts` for two ranks: in a rectangle, or without sides in a
// triangle. The cells of rank 0 mean nothing, and may take any value.
static inline size_t ccm_core_index(const ccm_core *core, size_t first,
                                    size_t second, bool sided) {
  const size_t high = first > second ? first : second;
  return sided ? first * (core->side[1].size + 1U) + second
               : high * (high + 1) / 2 + (first + second - high);
}

// The units between two colors that touch no core vertex. Without sides, the
// higher color comes first.
static inline ccm_stack *ccm_rim_of(const ccm_core_table *table, size_t first,
                                    size_t second) {
  return table->stacks + first * table->core->n_colors + second;
}

// The units from a core vertex to the other vertices of one color.
static inline ccm_stack *ccm_spokes_of(const ccm_core_table *table, size_t side,
                                       size_t rank, size_t color) {
  const ccm_core *core = table->core;
  return ccm_rim_of(
      table, core->n_colors + side * core->side[0].size + rank - 1, color);
}

static inline ccm_status ccm_push(ccm_pool *pool, ccm_stack *units,
                                  uint32_t first, uint32_t second) {
  if (CCM_RARELY(units->size == units->room)) {
    units->room = 2 * units->room + 16;
    CCM_NEED(units->ends =
                 ccm_grow(pool, units->ends, 2 * units->room + CCM_LINE_WORDS,
                          sizeof first));
  }
  CCM_PREFETCH(units->ends + 2 * units->size + CCM_LINE_WORDS);
  units->ends[2 * units->size] = first;
  units->ends[2 * units->size++ + 1] = second;
  return CCM_OK;
}

#endif
