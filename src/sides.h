// The degrees of the vertices in one block.
#ifndef CCM_SIDES_H
#define CCM_SIDES_H

#include "blocks.h"

typedef struct {
  uint32_t vertex, degree;
} ccm_node;

// The vertices that have ends on one side of a block, each once.
typedef struct {
  ccm_node *at;
  size_t size;
} ccm_nodes;

// A block that is not sided has all its vertices in `side[0]`.
typedef struct {
  bool sided;
  ccm_nodes side[2];
} ccm_sides;

// Reads blocks into `sides`, one after another, with the same memory.
typedef struct {
  ccm_pool *pool;
  uint32_t n_vertices;
  uint32_t *place[2]; // For each vertex and side: 1 + its index there, or 0.
  ccm_sides sides;
} ccm_reader;

// Each side comes out by falling degree, then by vertex, so that nothing of the
// block but its degrees shows through. Undirected loops count twice.
ccm_status ccm_read_sides(ccm_reader *reader, bool sided, const ccm_pair *pairs,
                          size_t n_pairs);

// The same from lists of degrees, in which a vertex may come more than once.
ccm_status ccm_take_sides(ccm_reader *reader, const ccm_sides *given);

// The degree that `vertex` has on a side.
static inline uint32_t ccm_degree_on(const ccm_reader *reader, size_t side,
                                     uint32_t vertex) {
  const uint32_t place = reader->place[side][vertex];
  return place ? reader->sides.side[side].at[place - 1].degree : 0;
}

#endif
