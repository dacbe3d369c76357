// The tree of graphs from which a test's draws start.
//
// It has a root, hubs around the root, and leaves around each hub. One leaf is
// the observed graph, and the others are the draws. Every chain is reversible,
// so the tree can be grown from that leaf: first its hub, which is hub 0, then
// the root, and then the other hubs. R/draw-tree.R chooses the shape.
#ifndef CCM_HUBS_H
#define CCM_HUBS_H

#include "sample/sampler.h"

typedef struct {
  size_t n_hubs;        // 0 if the draws start from the observed graph.
  const uint32_t *ends; // For each hub: the draws of it and those before it.
  uint64_t length;      // Of a chain between the root and a hub.
  ccm_streams streams;  // One for the root, and then one for each hub.
} ccm_tree;

// The hub of a draw. Both count from 0.
size_t ccm_hub_of(const ccm_tree *tree, size_t draw);

// The memory of one hub at a time.
typedef struct {
  ccm_pool pool;
  ccm_pairs pairs;      // In block order.
  atomic_size_t turn;   // 1 + the turn of the hub that it holds, or 0.
  atomic_size_t n_left; // Draws that still need that hub.
} ccm_hub;

// The hubs of one range of draws. They take turns in a ring, so memory does not
// grow with their number. The caller clears the pools of `root` and `ring`.
typedef struct {
  ccm_tree tree;
  const ccm_sampler *sampler; // It starts from the observed graph.
  size_t first, n_draws;      // The range.
  ccm_hub root, *ring;
  size_t ring_size;
  atomic_size_t n_begun; // Chains: to hub 0, to the root, to each other hub.
} ccm_hubs;

// The size of ring that keeps `n_lanes` threads from waiting for a hub.
static inline size_t ccm_ring_size(size_t n_lanes) {
  return n_lanes > 1 ? 2 + n_lanes / 4 : 1;
}

// Makes draw `index` of the range, as ccm_sample() does, from its hub. Threads
// may call it at once, if they take the draws in rising order.
ccm_status ccm_sample_leaf(ccm_hubs *hubs, size_t index, ccm_workspace *work,
                           ccm_watch *watch);

// A hash of the root, once the draws are made.
uint32_t ccm_root_hash(const ccm_hubs *hubs);

#endif
