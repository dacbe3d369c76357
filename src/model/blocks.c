// Sorting edges into blocks, and ends into classes.
#include "model/blocks.h"

#include "model/strata.h"

#include <string.h>

static ccm_block block_of(const ccm_partition *partition, ccm_stratum of) {
  const bool arcs = partition->graph.directed && !of.mutual;
  const bool turned = arcs && of.falling;
  return (ccm_block){.sided = arcs || of.low != of.high,
                     .color = partition->null.model->colors == CCM_OWN_COLOR
                                  ? partition->graph.color
                                  : NULL,
                     .first = turned ? of.high : of.low,
                     .second = turned ? of.low : of.high,
                     .layer = of.layer,
                     .mutual = of.mutual};
}

static bool same_groups(const ccm_block *a, const ccm_block *b) {
  return a->first == b->first && a->second == b->second;
}

static bool share_pairs(const ccm_null *null, const ccm_block *a,
                        const ccm_block *b) {
  const bool opposite = a->first == b->second && a->second == b->first;
  return null->space == CCM_SIMPLE &&
         (null->exclusive || a->layer == b->layer) &&
         (same_groups(a, b) || (null->keep_mutual && opposite));
}

// Opens a block for the stratum, unless the last one holds it.
static ccm_status enter(ccm_partition *partition, ccm_stratum of,
                        ccm_pool *pool) {
  ccm_block block = block_of(partition, of);
  if (partition->n_blocks > 0) {
    const ccm_block *last = &partition->blocks[partition->n_blocks - 1];
    if (same_groups(last, &block) && last->layer == block.layer &&
        last->mutual == block.mutual) {
      return CCM_OK;
    }
    block.joined = share_pairs(&partition->null, last, &block);
  }
  CCM_NEED(partition->blocks =
               ccm_grow(pool, partition->blocks, partition->n_blocks + 1,
                        sizeof(ccm_block)));
  partition->blocks[partition->n_blocks++] = block;
  return CCM_OK;
}

static ccm_status sort_into_blocks(ccm_pool *scratch, const ccm_tie_list *ties,
                                   ccm_pairs *pairs, ccm_partition *partition,
                                   ccm_watch *watch) {
  const ccm_draw *draw = ties->draw;
  const uint32_t *group = partition->group;
  ccm_order order;
  CCM_TRY(ccm_order_by_stratum(ties, group, scratch, &order, watch));
  ccm_pair *sorted = ccm_grow(scratch, NULL, order.size, sizeof *sorted);
  uint32_t *carried =
      ccm_alloc(pairs->pool, draw->carried ? order.size : 0, sizeof *carried);
  CCM_NEED(sorted && carried);
  for (size_t i = 0; i < order.size; i++) {
    const ccm_pair pair = draw->rows[order.at[i]];
    CCM_TRY(enter(partition, ccm_stratum_of(ties, group, order.at[i]),
                  pairs->pool));
    partition->blocks[partition->n_blocks - 1].n_edges += pair.count;
    const bool turn =
        !draw->graph.directed && group[pair.from] > group[pair.to];
    sorted[i] = turn ? (ccm_pair){pair.to, pair.from, pair.count} : pair;
    if (draw->carried) {
      carried[i] = draw->carried[order.at[i]];
    }
    CCM_TRY(ccm_tick(watch, 1));
  }
  memcpy(pairs->at, sorted, order.size * sizeof *sorted);
  partition->carried = draw->carried ? carried : NULL;
  return CCM_OK;
}

ccm_status ccm_partition_of(const ccm_tie_list *ties, ccm_pairs *pairs,
                            ccm_partition *partition, ccm_watch *watch) {
  const ccm_null *null = ties->null;
  *partition = (ccm_partition){
      .graph = ccm_with_pairs(&ties->draw->graph, pairs),
      .null = *null,
      .space = null->space,
      .group = null->model->colors == CCM_BOTH_COLORS ? null->given_color
                                                      : null->given,
      .layered = ties->draw->layer != NULL};
  ccm_pool scratch = {0};
  const ccm_status status =
      sort_into_blocks(&scratch, ties, pairs, partition, watch);
  ccm_pool_clear(&scratch);
  return status;
}

size_t ccm_arena_size(const ccm_partition *partition, size_t first) {
  size_t last = first + 1;
  while (last < partition->n_blocks && partition->blocks[last].joined) {
    last++;
  }
  return last - first;
}

size_t ccm_count_ties(const ccm_block *blocks, size_t n) {
  size_t ties = 0;
  for (size_t b = 0; b < n; b++) {
    ties += blocks[b].n_edges >> blocks[b].mutual;
  }
  return ties;
}

ccm_status ccm_members_of(const ccm_partition *partition, ccm_pool *pool,
                          ccm_order *members, ccm_watch *watch) {
  CCM_TRY(ccm_order_of(partition->graph.n_vertices, pool, members));
  memcpy(members->key, partition->group, members->size * sizeof(uint32_t));
  return ccm_order_by_key(members, watch);
}

size_t ccm_block_size(const ccm_block *block, const ccm_pair *pairs) {
  size_t size = 0;
  for (uint32_t edges = 0; edges < block->n_edges; size++) {
    edges += pairs[size].count;
  }
  return size;
}

ccm_status ccm_group_ends(ccm_classes *classes, const ccm_block *block,
                          const uint32_t *ends, size_t n_ends) {
  if (!classes->size) {
    const size_t most = 2 * (size_t)classes->n_colors;
    CCM_NEED(classes->size =
                 ccm_alloc(classes->pool, 3 * most, sizeof(uint32_t)));
    classes->start = classes->size + most;
    classes->present = classes->start + most;
  }
  CCM_TRY(ccm_grow_words(classes->pool, &classes->positions, n_ends));
  uint32_t *size = classes->size;
  uint32_t *start = classes->start;
  for (; classes->n_present > 0; classes->n_present--) {
    size[classes->present[classes->n_present - 1]] = 0;
  }
  for (size_t end = 0; end < n_ends; end++) {
    const uint32_t class = ccm_class_of(block, ends[end], end);
    if (size[class]++ == 0) {
      classes->present[classes->n_present++] = class;
    }
  }
  uint32_t filled = 0;
  for (size_t k = 0; k < classes->n_present; k++) {
    filled += size[classes->present[k]];
    start[classes->present[k]] = filled;
  }
  for (size_t end = n_ends; end-- > 0;) {
    classes->positions[--start[ccm_class_of(block, ends[end], end)]] =
        (uint32_t)end;
  }
  return CCM_OK;
}
