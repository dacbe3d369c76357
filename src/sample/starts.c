// Building the starts of pilot chains.
#include "sample/starts.h"

#include "model/end_counts.h"
#include "model/realize.h"

// Moves `n_ends` ends off the front of `nodes`, into `taken`.
static ccm_status take_ends(ccm_node **nodes, uint32_t n_ends, ccm_pool *pool,
                            ccm_nodes *taken) {
  for (taken->size = 0; n_ends > 0;) {
    ccm_node *node = *nodes;
    const uint32_t degree = node->degree < n_ends ? node->degree : n_ends;
    CCM_NEED(taken->at =
                 ccm_grow(pool, taken->at, taken->size + 1, sizeof(ccm_node)));
    taken->at[taken->size++] = (ccm_node){node->vertex, degree};
    n_ends -= degree;
    node->degree -= degree;
    *nodes += node->degree == 0;
  }
  return CCM_OK;
}

// Sorts a side's nodes by color, and points `first[c]` at those of color c.
static ccm_status group_by_color(const ccm_graph *graph, const ccm_nodes *nodes,
                                 ccm_pool *pool, ccm_node **first) {
  size_t *start = ccm_alloc(pool, (size_t)graph->n_colors + 1, sizeof *start);
  ccm_node *sorted = ccm_alloc(pool, nodes->size, sizeof *sorted);
  CCM_NEED(start && sorted);
  for (size_t k = 0; k < nodes->size; k++) {
    start[graph->color[nodes->at[k].vertex] + 1]++;
  }
  for (uint32_t c = 0; c < graph->n_colors; c++) {
    start[c + 1] += start[c];
    first[c] = sorted + start[c];
  }
  for (size_t k = 0; k < nodes->size; k++) {
    sorted[start[graph->color[nodes->at[k].vertex]]++] = nodes->at[k];
  }
  return CCM_OK;
}

// Under `jcm`: deals each color's ends, in order, to the pairs of colors, and
// builds each pair as a block of its own. `graph` is one block, with its sides
// as tails and heads.
static ccm_status build_by_color_pair(const ccm_graph *graph,
                                      ccm_block_degrees *degrees,
                                      ccm_pool *pool, ccm_pairs *out,
                                      ccm_watch *watch) {
  ccm_end_counts joint;
  CCM_TRY(ccm_count_ends(graph, CCM_JOINT_COLORS, pool, &joint, watch));
  ccm_node **tails =
      ccm_alloc(pool, 2 * (size_t)graph->n_colors, sizeof(ccm_node *));
  CCM_NEED(tails);
  ccm_node **heads = graph->directed ? tails + graph->n_colors : tails;
  CCM_TRY(group_by_color(graph, &degrees->sides.side[0], pool, tails));
  if (graph->directed) {
    CCM_TRY(group_by_color(graph, &degrees->sides.side[1], pool, heads));
  }
  ccm_sides dealt = {0};
  for (uint32_t c = 0; c < graph->n_colors; c++) {
    for (uint32_t k = joint.row_start[c]; k < joint.row_start[c + 1]; k++) {
      const ccm_end_count cell = joint.cells[k];
      if (!graph->directed && cell.column < c) {
        continue;
      }
      dealt.sided = graph->directed || cell.column != c;
      CCM_TRY(take_ends(&tails[c], cell.ends, pool, &dealt.side[0]));
      CCM_TRY(take_ends(&heads[cell.column], dealt.sided ? cell.ends : 0, pool,
                        &dealt.side[1]));
      CCM_TRY(ccm_take_degrees(degrees, &dealt));
      CCM_TRY(ccm_realize(degrees, CCM_MULTIGRAPH, true, out, watch));
    }
  }
  return CCM_OK;
}

static ccm_status build(const ccm_partition *partition, bool largest_first,
                        ccm_pool *scratch, ccm_pairs *out, ccm_watch *watch) {
  ccm_block_degrees degrees = {.pool = scratch,
                               .n_vertices = partition->graph.n_vertices};
  const ccm_pair *pairs = partition->graph.pairs;
  for (size_t b = 0; b < partition->n_blocks; b++) {
    const ccm_block *block = &partition->blocks[b];
    const size_t n = ccm_block_size(block, pairs);
    CCM_TRY(ccm_read_degrees(&degrees, block->sided, pairs, n));
    CCM_TRY(ccm_tick(watch, n));
    if (block->color) {
      ccm_graph own = partition->graph;
      own.pairs = pairs;
      own.n_pairs = n;
      own.directed = block->sided;
      ccm_pool pool = {0};
      const ccm_status status =
          build_by_color_pair(&own, &degrees, &pool, out, watch);
      ccm_pool_clear(&pool);
      CCM_TRY(status);
    } else {
      CCM_TRY(
          ccm_realize(&degrees, partition->space, largest_first, out, watch));
    }
    pairs += n;
  }
  return CCM_OK;
}

ccm_status ccm_build_start(const ccm_chain *chain, bool spread,
                           ccm_pool *scratch, ccm_pairs *out) {
  const ccm_partition *partition = chain->partition;
  if (!spread || partition->space == CCM_SIMPLE) {
    return build(partition, !spread, scratch, out, chain->watch);
  }
  // Match the ends at random, as stub labeling does. Where there are too many
  // to hold one by one, they move in bunches.
  ccm_pairs condensed = {.pool = scratch};
  CCM_TRY(build(partition, true, scratch, &condensed, chain->watch));
  uint64_t n_edges = 0;
  for (size_t b = 0; b < partition->n_blocks; b++) {
    n_edges += partition->blocks[b].n_edges;
  }
  const uint64_t most_pieces =
      64 * (condensed.size + (uint64_t)chain->settings->tuning.cached);
  const ccm_settings stubs = {.method = CCM_SWEEP,
                              .piece_length =
                                  (uint32_t)(1 + n_edges / most_pieces),
                              .tuning = chain->settings->tuning};
  ccm_chain mixer = *chain;
  mixer.settings = &stubs;
  return ccm_advance(&mixer, condensed.at,
                     partition->space == CCM_MULTIGRAPH ? 1 : 8, out);
}
