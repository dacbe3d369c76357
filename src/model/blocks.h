// A null model sorts the ends of edges into classes, and only ends of one class
// may trade vertices. A block is a set of edges that shares no class with the
// rest: one kind of tie between one pair of groups. Samplers know a null model
// only through its blocks.
//
// In the simple space, blocks that may not use the same pair twice between them
// form an arena, and run together. Otherwise each block is an arena.
#ifndef CCM_BLOCKS_H
#define CCM_BLOCKS_H

#include "base/order.h"
#include "model/null.h"

typedef struct {
  uint32_t n_edges;
  bool sided;             // Do an edge's first and second end differ in class?
  const uint32_t *color;  // Under `jcm`, where color is part of the class.
  uint32_t first, second; // The groups at the two ends.
  uint32_t layer;
  bool mutual; // It lists both arcs of each tie, which moves as one edge.
  bool joined; // Is it in the arena of the block before it?
} ccm_block;

// A graph "in block order" lists the pairs of one block after another. Its
// counts tell where a block ends.
struct ccm_partition {
  ccm_graph graph; // In block order.
  ccm_null null;
  ccm_space space; // Of each layer.
  // For each vertex: its given group, with its color if the class of an end has
  // the colors of both ends.
  const uint32_t *group;
  ccm_block *blocks;
  size_t n_blocks;
  bool layered;
  const uint32_t *carried; // For each pair of `graph`, or NULL.
};

// Describes the blocks. `pairs`, which holds the rows of the ties' draw, is put
// in block order, so that the draw is then void.
ccm_status ccm_partition_of(const ccm_tie_list *ties, ccm_pairs *pairs,
                            ccm_partition *partition, ccm_watch *watch);

// The number of blocks in the arena that begins at block `first`.
size_t ccm_arena_size(const ccm_partition *partition, size_t first);

// The edges of `n` blocks, a mutual tie counting once.
size_t ccm_count_ties(const ccm_block *blocks, size_t n);

// An arena lays its pairs out from the lower group to the higher. Do the arcs
// of this block run the other way?
static inline bool ccm_is_turned(const ccm_block *block) {
  return block->first > block->second;
}

// Are (u, v) and (v, u) different pairs in the block's arena?
static inline bool ccm_pairs_are_ordered(const ccm_partition *partition,
                                         const ccm_block *block) {
  return block->first != block->second ||
         (partition->graph.directed && !partition->null.keep_mutual);
}

// The vertices, one group after another.
ccm_status ccm_members_of(const ccm_partition *partition, ccm_pool *pool,
                          ccm_order *members, ccm_watch *watch);

// How many of the pairs that start at `pairs` make up `block`.
size_t ccm_block_size(const ccm_block *block, const ccm_pair *pairs);

// Ends are kept in arrays of vertices, two to an edge. `position` is an index
// in such an array.
static inline uint32_t ccm_class_of(const ccm_block *block, uint32_t vertex,
                                    size_t position) {
  return (block->color ? 2 * block->color[vertex] : 0) +
         (uint32_t)(position & block->sided);
}

// An array of ends, grouped by class. Only classes that occur cost time.
typedef struct {
  ccm_pool *pool;
  uint32_t n_colors;
  uint32_t *positions;    // The ends of each class, side by side.
  uint32_t *start, *size; // For each class, its run in `positions`.
  uint32_t *present;      // The classes that occur.
  size_t n_present;
} ccm_classes;

ccm_status ccm_group_ends(ccm_classes *classes, const ccm_block *block,
                          const uint32_t *ends, size_t n_ends);

#endif
