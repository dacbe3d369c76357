// Growing the tree while its draws are made. Any thread that comes for a draw
// may run the next chain of the tree. Each such chain has a stream of its own,
// so it makes no difference which thread or worker runs it.
#include "run/hubs.h"

#include "run/threads.h"

size_t ccm_hub_of(const ccm_tree *tree, size_t draw) {
  size_t low = 0;
  for (size_t high = tree->n_hubs - 1; low < high;) {
    const size_t middle = (low + high) / 2;
    if (tree->ends[middle] > draw) {
      high = middle;
    } else {
      low = middle + 1;
    }
  }
  return low;
}

// Every range needs hub 0, on the way to the root, so that has turn 0. Then it
// skips the hubs before its own. This is their number.
static size_t n_skipped(const ccm_hubs *hubs) {
  const size_t first_hub = ccm_hub_of(&hubs->tree, hubs->first);
  return first_hub > 0 ? first_hub - 1 : 0;
}

// The draws that a hub has in the range.
static size_t n_draws_of(const ccm_hubs *hubs, size_t hub) {
  const size_t last = hubs->first + hubs->n_draws;
  size_t from = hub > 0 ? hubs->tree.ends[hub - 1] : 0;
  size_t to = hubs->tree.ends[hub];
  from = from > hubs->first ? from : hubs->first;
  to = to < last ? to : last;
  return to > from ? to - from : 0;
}

// One chain of the tree.
typedef struct {
  const ccm_hub *from; // NULL for the observed graph.
  ccm_hub *to;
  uint64_t length, stream;
  size_t turn, n_draws;
} branch;

// Describes chain `k`, in the order of `n_begun`, if it is needed and can
// begin.
static bool is_ready(ccm_hubs *hubs, size_t k, branch *next) {
  const ccm_tree *tree = &hubs->tree;
  if (k == 0) {
    *next = (branch){.to = hubs->ring,
                     .length = hubs->sampler->length,
                     .stream = 1,
                     .n_draws = n_draws_of(hubs, 0)};
    return true;
  }
  if (k == 1) {
    *next =
        (branch){.from = hubs->ring, .to = &hubs->root, .length = tree->length};
    return tree->n_hubs > 1 && hubs->ring->turn == 1;
  }
  const size_t turn = k - 1;
  const size_t hub = turn + n_skipped(hubs);
  if (hub >= tree->n_hubs || hubs->root.turn == 0) {
    return false;
  }
  *next = (branch){.from = &hubs->root,
                   .to = &hubs->ring[turn % hubs->ring_size],
                   .length = tree->length,
                   .stream = 1 + hub,
                   .turn = turn,
                   .n_draws = n_draws_of(hubs, hub)};
  const bool vacant =
      turn < hubs->ring_size ||
      (next->to->turn == 1 + turn - hubs->ring_size && next->to->n_left == 0);
  return vacant && next->n_draws > 0;
}

// Runs the next chain of the tree, unless it must wait or is not needed.
static ccm_status grow(ccm_hubs *hubs, bool *grew, ccm_watch *watch) {
  size_t k = hubs->n_begun;
  branch next;
  *grew = is_ready(hubs, k, &next) &&
          atomic_compare_exchange_strong(&hubs->n_begun, &k, k + 1);
  if (!*grew) {
    return CCM_OK;
  }
  ccm_chain chain = {.partition = &hubs->sampler->partition,
                     .settings = &hubs->sampler->settings,
                     .watch = watch,
                     .rng = ccm_rng_stream(hubs->tree.streams, next.stream)};
  const ccm_pair *from =
      next.from ? next.from->pairs.at : chain.partition->graph.pairs;
  next.to->pairs.pool = &next.to->pool;
  CCM_TRY(ccm_advance(&chain, from, next.length, &next.to->pairs));
  next.to->n_left = next.n_draws;
  next.to->turn = 1 + next.turn;
  return CCM_OK;
}

ccm_status ccm_sample_leaf(ccm_hubs *hubs, size_t index, ccm_workspace *work,
                           ccm_watch *watch) {
  if (hubs->tree.n_hubs == 0) {
    return ccm_sample(hubs->sampler, index, work, watch);
  }
  const size_t number = ccm_hub_of(&hubs->tree, hubs->first + index);
  const size_t turn = number > 0 ? number - n_skipped(hubs) : 0;
  ccm_hub *hub = &hubs->ring[turn % hubs->ring_size];
  bool grew = false;
  while (hub->turn != 1 + turn) {
    CCM_TRY(grow(hubs, &grew, watch));
    CCM_TRY(grew ? CCM_OK : ccm_pause(watch));
  }
  // Growing ahead of need spares the other threads a wait.
  CCM_TRY(grow(hubs, &grew, watch));
  ccm_sampler from_hub = *hubs->sampler;
  from_hub.partition.graph =
      ccm_with_pairs(&from_hub.partition.graph, &hub->pairs);
  CCM_TRY(ccm_sample(&from_hub, index, work, watch));
  hub->n_left--;
  return CCM_OK;
}

uint32_t ccm_root_hash(const ccm_hubs *hubs) {
  uint64_t hash = 0;
  for (size_t i = 0; i < hubs->root.pairs.size; i++) {
    const ccm_pair pair = hubs->root.pairs.at[i];
    hash = ccm_key_hash(hash + ccm_pair_key(pair.from, pair.to, true));
    hash = ccm_rotate(hash, 32) + pair.count;
  }
  return (uint32_t)hash;
}
