// From a graph in block order to the rows of a draw.
#include "sample/rows.h"

// Leaves each pair's layer in `order->key`.
static ccm_status order_rows(const ccm_partition *partition, ccm_pair *pairs,
                             ccm_order *order, ccm_watch *watch) {
  for (size_t i = 0; i < order->size; i++) {
    const ccm_pair pair = pairs[i];
    if (!partition->graph.directed && pair.from > pair.to) {
      pairs[i] = (ccm_pair){pair.to, pair.from, pair.count};
    }
    order->key[i] = pairs[i].to;
  }
  CCM_TRY(ccm_order_by_key(order, watch));
  for (size_t i = 0; i < order->size; i++) {
    order->key[i] = pairs[i].from;
  }
  CCM_TRY(ccm_order_by_key(order, watch));
  for (size_t b = 0, i = 0; b < partition->n_blocks; b++) {
    const ccm_block *block = &partition->blocks[b];
    for (size_t left = ccm_block_size(block, pairs + i); left > 0; left--) {
      order->key[i++] = block->layer;
    }
  }
  return ccm_order_by_key(order, watch);
}

static ccm_status sort_with_columns(const ccm_partition *partition,
                                    ccm_rows *store, ccm_pool *scratch,
                                    ccm_watch *watch) {
  ccm_pool *pool = store->rows.pool;
  const size_t n = store->rows.size;
  ccm_pairs given = {.pool = scratch};
  ccm_order order;
  CCM_TRY(ccm_pairs_append(&given, store->rows.at, n));
  CCM_TRY(ccm_order_of(n, scratch, &order));
  CCM_TRY(order_rows(partition, given.at, &order, watch));
  CCM_TRY(ccm_grow_words(pool, &store->layer, n));
  CCM_TRY(ccm_grow_words(pool, &store->carried, n));
  ccm_pair *rows = store->rows.at;
  size_t kept = 0;
  for (size_t i = 0; i < n; i++) {
    const uint32_t source = order.at[i];
    const ccm_pair pair = given.at[source];
    if (kept > 0 && rows[kept - 1].from == pair.from &&
        rows[kept - 1].to == pair.to &&
        store->layer[kept - 1] == order.key[source]) {
      rows[kept - 1].count += pair.count;
      continue;
    }
    const bool carries =
        partition->carried && source < partition->graph.n_pairs;
    store->carried[kept] = carries ? partition->carried[source] : 0;
    store->layer[kept] = order.key[source];
    rows[kept++] = pair;
  }
  store->rows.size = kept;
  return CCM_OK;
}

ccm_status ccm_sort_rows(const ccm_partition *partition, ccm_rows *store,
                         ccm_pool *scratch, ccm_draw *draw, ccm_watch *watch) {
  const ccm_graph *graph = &partition->graph;
  CCM_TRY(partition->layered || partition->carried
              ? sort_with_columns(partition, store, scratch, watch)
              : ccm_pairs_canonical(&store->rows, graph->n_vertices,
                                    graph->directed, watch));
  *draw = (ccm_draw){*graph, store->rows.at, store->rows.size,
                     partition->layered ? store->layer : NULL,
                     partition->carried ? store->carried : NULL};
  store->merged.pool = store->rows.pool;
  return ccm_add_up_layers(draw, &store->merged, watch);
}
