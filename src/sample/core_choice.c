// Choosing each block's core, and its number of moves, from the margins alone.
//
// In a uniform multigraph the count between u and v is about geometric, with
// ratio x[u] x[v]. Here a vertex of degree d has the heat x = d / (d + S),
// where the scale S is the total heat of the side that it faces: the square
// root of the number of ends in a sparse block, and the number of vertices in a
// dense one. The product of the two scales is then about the number of distinct
// pairs. These are estimates, and bear on speed only.
#include "model/block_degrees.h"
#include "sample/core.h"

#include <math.h>

// A block gets a core if it has this many edges, and if its two strongest
// vertices would share this many were ends matched at random.
static const double least_edges = 16;
static const double least_count = 0.5;
// A side's core is its vertices of this heat, or this share of its scale if
// that is more.
static const double least_heat = 0.6;
static const double least_share = 0.2;
// Past this mean count a sweep costs much and does little, if the core is all
// of the block's vertices.
static const double huge_count = 256;
// The moves of a step. Cells count by their heat.
static const double slides_per_cell = 7;
static const double slides_per_scale = 4;
static const double resizes_per_scale = 9;
static const double resizes_per_follower = 40;
// In a large block the moves above cost next to nothing beside a sweep, and the
// core's total count would be the last thing to settle.
static const double least_resizes_per_pair = 0.06;

static double heat_of(ccm_node node, double scale) {
  return node.degree / (node.degree + scale);
}

static void find_scales(const ccm_nodes *const side[2], uint32_t n_edges,
                        double scale[2]) {
  scale[0] = scale[1] = sqrt(n_edges);
  for (int pass = 0; pass < 6; pass++) {
    double total[2] = {0, 0};
    for (size_t s = 0; s < 2; s++) {
      for (size_t k = 0; k < side[s]->size; k++) {
        total[s] += heat_of(side[s]->at[k], scale[1 - s]);
      }
    }
    // Halfway there, or the two would swing to and fro.
    scale[0] = sqrt(scale[0] * total[0]);
    scale[1] = sqrt(scale[1] * total[1]);
  }
}

// The core's vertices on one side.
typedef struct {
  uint32_t size, n_followers;
  double heat; // The sum of its squares.
} extent;

// A vertex that outweighs the whole core across from it has large counts with
// weaker vertices too. They follow it in, up to the side's scale.
static extent extent_of(const ccm_nodes *nodes, double scale,
                        const ccm_nodes *across, double scale_across) {
  extent found = {0};
  for (double ends = 0; found.size < nodes->size; found.size++) {
    const double heat = heat_of(nodes->at[found.size], scale_across);
    if (heat < least_heat && found.size > least_share * scale + 1) {
      if (ends >= 2.0 * across->at[0].degree || found.size > scale) {
        break;
      }
      found.n_followers++;
    }
    ends += nodes->at[found.size].degree;
    found.heat += heat * heat;
  }
  return found;
}

// Sets the sizes and the moves, which stay 0 if a core would not help.
static void size_up(const ccm_nodes *const side[2], const ccm_block *block,
                    ccm_core *core) {
  double scale[2];
  find_scales(side, block->n_edges, scale);
  const double pairs = scale[0] * scale[1];
  if ((double)side[0]->at[0].degree * side[1]->at[0].degree <
      least_count * pairs) {
    return;
  }
  const extent first = extent_of(side[0], scale[0], side[1], scale[1]);
  const extent second = extent_of(side[1], scale[1], side[0], scale[0]);
  const double resizes =
      fmax(resizes_per_scale * sqrt(pairs), least_resizes_per_pair * pairs) +
      resizes_per_follower * (first.n_followers + second.n_followers);
  const double moves = resizes + slides_per_scale * sqrt(pairs) +
                       slides_per_cell * first.heat * second.heat;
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
static ccm_status list_members(const ccm_nodes *nodes, const uint32_t *color,
                               uint32_t *number, ccm_pool *pool, ccm_core *core,
                               ccm_core_side *side) {
  CCM_NEED(side->at =
               ccm_alloc(pool, (size_t)side->size + 1, sizeof *side->at));
  for (uint32_t rank = 1; rank <= side->size; rank++) {
    const ccm_node node = nodes->at[rank - 1];
    if (color && number[color[node.vertex]] == 0) {
      number[color[node.vertex]] = core->n_colors++;
    }
    // A count varies by about the square root of the degree, given the rest.
    side->at[rank] =
        (ccm_member){node.vertex, color ? number[color[node.vertex]] : 0,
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
    CCM_TRY(list_members(side[s], color, number, pool, core, &core->side[s]));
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
      core.enough = tuning.given || block->n_edges > huge_count * cells;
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
  if (settings->method != CCM_SWEEP || settings->grain != 0 ||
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
