// Choosing each block's core, and its number of moves, from the margins alone.
//
// In a uniform multigraph the count between u and v is about geometric, with
// ratio x[u] x[v]. A vertex of degree d has a factor x of about d / (d + S),
// where S is the sum of the factors on the other side. S is near the square
// root of the number of ends in a sparse block, and near the number of vertices
// in a dense one, and the product of the two sides' sums is about the number of
// distinct pairs. These are estimates, and bear on speed only.
#include "model/block_degrees.h"
#include "sample/core.h"

#include <math.h>

// A block gets a core if it has this many edges, and if its two vertices of
// highest degree would share this many were ends matched at random. Beyond
// that, the count between those two is the slowest thing in the chain, even
// where no total over the whole graph shows it.
static const double least_edges = 16;
static const double least_count = 0.5;
// A side's core holds every vertex with this factor or more, and at least this
// share of S vertices.
static const double least_factor = 0.6;
static const double least_share = 0.2;
// Past this mean count the shuffle costs much and does little, if the core is
// all of the block's vertices.
static const double huge_count = 256;
// The moves of a step: for each cell, weighted by its squared factors; for the
// square root of the number of pairs; and for each extra vertex (see below).
static const double slides_per_cell = 7;
static const double slides_per_root = 4;
static const double resizes_per_root = 9;
static const double resizes_per_extra = 40;
// In a large block the moves above cost next to nothing beside the shuffle, and
// the core's total count would be the last thing to settle.
static const double least_resizes_per_pair = 0.06;

static double factor_of(ccm_node node, double other_sum) {
  return node.degree / (node.degree + other_sum);
}

// Solves for S on each side, by iteration.
static void find_sums(const ccm_nodes *const side[2], uint32_t n_edges,
                      double sum[2]) {
  sum[0] = sum[1] = sqrt(n_edges);
  for (int pass = 0; pass < 6; pass++) {
    double next[2] = {0, 0};
    for (size_t s = 0; s < 2; s++) {
      for (size_t k = 0; k < side[s]->size; k++) {
        next[s] += factor_of(side[s]->at[k], sum[1 - s]);
      }
    }
    // Halfway there, or the two would swing to and fro.
    sum[0] = sqrt(sum[0] * next[0]);
    sum[1] = sqrt(sum[1] * next[1]);
  }
}

typedef struct {
  uint32_t size, n_extra;
  double squares; // The sum of the squared factors.
} side_choice;

// Takes a side's vertices into the core, by falling degree, until the rule
// above is met. If the other side has one huge vertex, that has large counts
// with vertices of low degree too, which must be in the core to move. So extra
// vertices are taken until this side's core has twice as many ends as that one
// vertex, or has more than S vertices.
static side_choice choose_side(const ccm_nodes *nodes, double sum,
                               const ccm_nodes *other, double other_sum) {
  side_choice chosen = {0};
  for (double ends = 0; chosen.size < nodes->size; chosen.size++) {
    const double factor = factor_of(nodes->at[chosen.size], other_sum);
    if (factor < least_factor && chosen.size > least_share * sum + 1) {
      if (ends >= 2.0 * other->at[0].degree || chosen.size > sum) {
        break;
      }
      chosen.n_extra++;
    }
    ends += nodes->at[chosen.size].degree;
    chosen.squares += factor * factor;
  }
  return chosen;
}

// Sets the sizes and the moves, which stay 0 if a core would not help.
static void size_up(const ccm_nodes *const side[2], const ccm_block *block,
                    ccm_core *core) {
  double sum[2];
  find_sums(side, block->n_edges, sum);
  const double pairs = sum[0] * sum[1];
  if ((double)side[0]->at[0].degree * side[1]->at[0].degree <
      least_count * pairs) {
    return;
  }
  const side_choice first = choose_side(side[0], sum[0], side[1], sum[1]);
  const side_choice second = choose_side(side[1], sum[1], side[0], sum[0]);
  const double resizes =
      fmax(resizes_per_root * sqrt(pairs), least_resizes_per_pair * pairs) +
      resizes_per_extra * (first.n_extra + second.n_extra);
  const double moves = resizes + slides_per_root * sqrt(pairs) +
                       slides_per_cell * first.squares * second.squares;
  core->side[0].size = first.size;
  core->side[1].size = second.size;
  core->n_moves = (uint64_t)ceil(moves / (block->sided ? 1 : 2));
  core->resizing = resizes / moves;
}

static uint32_t bits_in(uint32_t number) {
  uint32_t bits = 0;
  for (; number > 0; number /= 2) {
    bits++;
  }
  return bits;
}

// `number` gives the core's number for each color of the graph, or 0 as yet.
static ccm_status list_vertices(const ccm_nodes *nodes, const uint32_t *color,
                                uint32_t *number, ccm_pool *pool,
                                ccm_core *core, ccm_core_side *side) {
  CCM_NEED(side->at =
               ccm_alloc(pool, (size_t)side->size + 1, sizeof *side->at));
  for (uint32_t rank = 1; rank <= side->size; rank++) {
    const ccm_node node = nodes->at[rank - 1];
    if (color && number[color[node.vertex]] == 0) {
      number[color[node.vertex]] = core->n_colors++;
    }
    // A count varies by about the square root of the degree, given the rest.
    side->at[rank] =
        (ccm_core_vertex){node.vertex, color ? number[color[node.vertex]] : 0,
                          bits_in(node.degree) / 2 + 1};
  }
  return CCM_OK;
}

static ccm_status sort_by_color(ccm_core_side *side, uint32_t n_colors,
                                ccm_pool *pool) {
  uint32_t *start = ccm_alloc(pool, (size_t)n_colors + 1, sizeof *start);
  CCM_NEED(side->color_start = start);
  CCM_NEED(side->by_color = ccm_alloc(pool, side->size, sizeof(uint32_t)));
  for (uint32_t rank = 1; rank <= side->size; rank++) {
    start[side->at[rank].color]++;
  }
  for (uint32_t color = 0; color < n_colors; color++) {
    start[color + 1] += start[color];
  }
  for (uint32_t rank = side->size; rank > 0; rank--) {
    side->by_color[--start[side->at[rank].color]] = rank;
  }
  return CCM_OK;
}

static ccm_status describe(const ccm_nodes *const side[2],
                           const uint32_t *color, uint32_t *number,
                           ccm_pool *pool, ccm_core *core) {
  core->n_colors = 1;
  for (size_t s = 0; s < 2; s++) {
    CCM_TRY(list_vertices(side[s], color, number, pool, core, &core->side[s]));
    const uint32_t depths = bits_in(core->side[s].size);
    core->depths = depths > core->depths ? depths : core->depths;
  }
  for (size_t s = 0; color && s < 2; s++) {
    CCM_TRY(sort_by_color(&core->side[s], core->n_colors, pool));
    for (uint32_t k = 0; k < core->side[s].size; k++) {
      number[color[side[s]->at[k].vertex]] = 0;
    }
  }
  return CCM_OK;
}

static ccm_status choose_cores(const ccm_partition *partition,
                               ccm_core_tuning tuning, ccm_pool *scratch,
                               ccm_pool *pool, const ccm_core **cores,
                               ccm_watch *watch) {
  ccm_block_degrees degrees = {.pool = scratch,
                               .n_vertices = partition->graph.n_vertices};
  uint32_t *number =
      ccm_alloc(scratch, partition->graph.n_colors, sizeof *number);
  CCM_NEED(number);
  const ccm_pair *pairs = partition->graph.pairs;
  for (size_t b = 0; b < partition->n_blocks; b++) {
    const ccm_block *block = &partition->blocks[b];
    const size_t n = ccm_block_size(block, pairs);
    CCM_TRY(ccm_read_degrees(&degrees, block->sided, pairs, n));
    CCM_TRY(ccm_tick(watch, 4 * n));
    pairs += n;
    const ccm_nodes *const side[2] = {&degrees.sides.side[0],
                                      &degrees.sides.side[block->sided]};
    ccm_core core = {.n_moves = tuning.n_moves, .resizing = 0.5};
    for (size_t s = 0; s < 2; s++) {
      core.side[s].size =
          tuning.size < side[s]->size ? tuning.size : (uint32_t)side[s]->size;
    }
    if (!tuning.given && block->n_edges >= least_edges) {
      size_up(side, block, &core);
    }
    const double cells = (double)side[0]->size * (double)side[1]->size;
    if (core.side[0].size == side[0]->size &&
        core.side[1].size == side[1]->size) {
      core.resizing = 0;
      core.does_all = tuning.given || block->n_edges > huge_count * cells;
    }
    if (core.side[0].size > 0) {
      ccm_core *kept = ccm_alloc(pool, 1, sizeof *kept);
      CCM_NEED(kept);
      *kept = core;
      CCM_TRY(describe(side, block->color, number, pool, kept));
      cores[b] = kept;
    }
  }
  return CCM_OK;
}

ccm_status ccm_prepare(const ccm_partition *partition, ccm_settings *settings,
                       ccm_pool *pool, ccm_watch *watch) {
  if (settings->method != CCM_SWEEP || settings->piece_length != 0 ||
      partition->space == CCM_SIMPLE) {
    return CCM_OK;
  }
  const ccm_core **cores =
      ccm_alloc(pool, partition->n_blocks, sizeof(ccm_core *));
  CCM_NEED(settings->cores = cores);
  ccm_pool scratch = {0};
  const ccm_status status = choose_cores(partition, settings->core_tuning,
                                         &scratch, pool, cores, watch);
  ccm_pool_clear(&scratch);
  return status;
}
