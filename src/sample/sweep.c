// The default sampler. A sweep splits each pair's count into pieces, moves
// vertices among the ends of pieces of equal length and class, and merges equal
// pairs. It extends the Burnside process for contingency tables (Diaconis and
// Howes, arXiv 2503.02818) to loops and end classes.
//
// A count is split as a random permutation falls into cycles, so a set of
// pieces has probability 1 / (the product of their lengths, and of a factorial
// for each repeated piece). The number of ways to lay those pieces out on the
// ends cancels the factorials. Under a uniform graph, every layout of given
// lengths is therefore equally likely, and any symmetric move among layouts is
// reversible and keeps the graph uniform. A loop has half as many layouts as
// another piece; dangling ends make up for it.
//
// In a block that has a core, a sweep also makes a core step, for the counts
// that the shuffle is slow to change: see core_moves.c.
//
// The cost is about the number of distinct pairs, whatever their counts. All
// blocks take the same number of sweeps: a small block's own trace is too noisy
// to choose by, and the biases of many blocks would add up.
#include "sample/sweep.h"

#include "sample/core.h"

static ccm_status rearrange(ccm_pieces *pieces, uint32_t *ends, size_t n_pieces,
                            size_t n_dangling) {
  ccm_chain *chain = pieces->chain;
  const ccm_block *block = pieces->block;
  if (chain->settings->core_tuning.alone) {
    return CCM_OK;
  }
  if (chain->partition->space == CCM_MULTIGRAPH) {
    return ccm_shuffle(pieces, ends, n_pieces, n_dangling);
  }
  // Between two groups there can be no loop, so nothing need be rejected.
  if (block->first != block->second) {
    chain->outcomes[CCM_ACCEPTED] += n_pieces;
    return ccm_shuffle(pieces, ends, n_pieces, 0);
  }
  // With direction or colors, it takes bursts to reach every graph.
  return block->sided || block->color ? ccm_exchange(pieces, ends, n_pieces)
                                      : ccm_pair_off(chain, ends, n_pieces);
}

// Lays the longer pieces of each length out behind the units, to rearrange
// them.
static ccm_status rearrange_longer(ccm_pieces *pieces) {
  ccm_pair *longer = pieces->longer.at;
  const size_t n = pieces->longer.size;
  CCM_TRY(ccm_reserve_ends(pieces, pieces->n_units + n));
  for (size_t first = 0, last = 0; first < n; first = last) {
    uint32_t *ends = pieces->ends + 2 * pieces->n_units;
    const uint32_t length = longer[first].count;
    size_t whole = 0;
    size_t dangling = 0;
    for (; last < n && longer[last].count == length; last++) {
      if (longer[last].to == CCM_DANGLING) {
        ends[2 * whole + dangling++] = longer[last].from;
      } else {
        ends[2 * whole] = longer[last].from;
        ends[2 * whole++ + 1] = longer[last].to;
      }
    }
    if (last - first > 1) {
      CCM_TRY(rearrange(pieces, ends, whole, dangling));
    }
    for (size_t k = 0; k < whole; k++) {
      longer[first + k] = (ccm_pair){ends[2 * k], ends[2 * k + 1], length};
    }
    // A dangling end closes into loops, half as many as its length.
    for (size_t k = 0; k < dangling; k++) {
      const uint32_t vertex = ends[2 * whole + k];
      longer[first + whole + k] = (ccm_pair){vertex, vertex, length / 2};
    }
  }
  return CCM_OK;
}

// Takes in a block's pairs, and moves `*from` past them.
static ccm_status load(ccm_pieces *pieces, const ccm_pair **from) {
  const size_t batch = 8 * (size_t)pieces->chain->settings->tuning.batch;
  const size_t n = ccm_block_size(pieces->block, *from);
  const ccm_pair *pairs = *from;
  CCM_TRY(ccm_reserve_ends(pieces, n));
  uint32_t *units = pieces->ends;
  pieces->uncut.size = pieces->longer.size = 0;
  for (size_t i = 0; i < n;) {
    const size_t last = n - i < batch ? n : i + batch;
    CCM_TRY(ccm_pairs_reserve(&pieces->uncut, last - i));
    ccm_pair *uncut = pieces->uncut.at + pieces->uncut.size;
    for (; i < last; i++) {
      const ccm_pair pair = pairs[i];
      const size_t is_unit = (pair.count == 1) & (pair.from != pair.to);
      units[0] = pair.from;
      units[1] = pair.to;
      units += 2 * is_unit;
      *uncut = pair;
      uncut += 1 - is_unit;
    }
    pieces->uncut.size = (size_t)(uncut - pieces->uncut.at);
  }
  pieces->n_units = n - pieces->uncut.size;
  *from += n;
  return ccm_tick(pieces->chain->watch, n);
}

static ccm_status store(const ccm_pieces *pieces, ccm_pairs *to) {
  CCM_TRY(ccm_pairs_reserve(to, pieces->n_units));
  const uint32_t *ends = pieces->ends;
  ccm_pair *pairs = to->at + to->size;
  for (size_t i = 0; i < pieces->n_units; i++) {
    pairs[i] = (ccm_pair){ends[2 * i], ends[2 * i + 1], 1};
  }
  to->size += pieces->n_units;
  CCM_TRY(ccm_pairs_append(to, pieces->longer.at, pieces->longer.size));
  return ccm_pairs_append(to, pieces->uncut.at, pieces->uncut.size);
}

// The core step and the shuffle share one split and one merge. Each order of
// the two is the reverse of the other, so a coin makes the sweep reversible.
static ccm_status run_sweep(ccm_pieces *pieces, ccm_core_table *table,
                            bool last) {
  const uint64_t coins = table->core ? ccm_rng_next(&pieces->chain->rng) : 0;
  // Where the shuffle does next to nothing, three sweeps in four leave it out.
  if (table->core && table->core->does_all && coins / 2 % 4 > 0) {
    return ccm_core_step(table);
  }
  const bool core_first = coins % 2;
  if (core_first) {
    CCM_TRY(ccm_core_step(table));
  }
  CCM_TRY(ccm_split(pieces));
  CCM_TRY(rearrange(pieces, pieces->ends, pieces->n_units, 0));
  CCM_TRY(rearrange_longer(pieces));
  if (table->core && !core_first) {
    CCM_TRY(ccm_core_step(table));
  }
  return last && pieces->chain->may_repeat ? CCM_OK : ccm_merge(pieces);
}

static ccm_status run_block(ccm_pieces *pieces, ccm_core_table *table,
                            const ccm_core *core, uint64_t n_sweeps) {
  CCM_TRY(ccm_core_use(table, core));
  for (uint64_t sweep = 0; sweep < n_sweeps; sweep++) {
    CCM_TRY(run_sweep(pieces, table, sweep + 1 == n_sweeps));
  }
  return ccm_core_use(table, NULL);
}

// Blocks are independent, so each runs all of its sweeps while it is in cache.
ccm_status ccm_run_sweeps(ccm_chain *chain, ccm_pool *scratch,
                          const ccm_pair *from, uint64_t n_sweeps,
                          ccm_pairs *to) {
  const ccm_partition *partition = chain->partition;
  ccm_pieces pieces = {
      .chain = chain,
      .pool = scratch,
      .uncut = {.pool = scratch},
      .longer = {.pool = scratch},
      .spare = {.pool = scratch},
      .classes = {.pool = scratch, .n_colors = partition->graph.n_colors}};
  ccm_core_table table = {.pieces = &pieces};
  const ccm_core *const *cores = chain->settings->cores;
  CCM_TRY(ccm_pairs_reserve(to, partition->graph.n_pairs));
  for (size_t b = 0; b < partition->n_blocks; b++) {
    pieces.block = &partition->blocks[b];
    CCM_TRY(load(&pieces, &from));
    if (pieces.block->n_edges > 1) {
      CCM_TRY(run_block(&pieces, &table, cores ? cores[b] : NULL, n_sweeps));
    }
    CCM_TRY(store(&pieces, to));
  }
  if (partition->space == CCM_MULTIGRAPH) {
    chain->outcomes[CCM_ACCEPTED] += n_sweeps;
  }
  return CCM_OK;
}
