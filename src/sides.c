#include "sides.h"

#include <stdlib.h>

static ccm_status begin(ccm_reader *reader, bool sided, size_t most) {
  most = most < reader->n_vertices ? most : reader->n_vertices;
  reader->sides.sided = sided;
  for (size_t s = 0; s < 2; s++) {
    ccm_nodes *nodes = &reader->sides.side[s];
    if (!reader->place[s]) {
      CCM_NEED(reader->place[s] = ccm_alloc(reader->pool, reader->n_vertices,
                                            sizeof(uint32_t)));
    }
    for (; nodes->size > 0; nodes->size--) {
      reader->place[s][nodes->at[nodes->size - 1].vertex] = 0;
    }
    CCM_NEED(nodes->at =
                 ccm_grow(reader->pool, nodes->at, most, sizeof(ccm_node)));
  }
  return CCM_OK;
}

static void add(ccm_reader *reader, size_t side, uint32_t vertex,
                uint32_t degree) {
  ccm_nodes *nodes = &reader->sides.side[side];
  uint32_t *place = reader->place[side] + vertex;
  if (*place == 0) {
    nodes->at[nodes->size++] = (ccm_node){vertex, 0};
    *place = (uint32_t)nodes->size;
  }
  nodes->at[*place - 1].degree += degree;
}

static int by_falling_degree(const void *a, const void *b) {
  const ccm_node *x = a;
  const ccm_node *y = b;
  if (x->degree != y->degree) {
    return x->degree > y->degree ? -1 : 1;
  }
  return (x->vertex > y->vertex) - (x->vertex < y->vertex);
}

static void finish(ccm_reader *reader) {
  for (size_t s = 0; s < 2; s++) {
    const ccm_nodes *nodes = &reader->sides.side[s];
    qsort(nodes->at, nodes->size, sizeof(ccm_node), by_falling_degree);
    for (uint32_t k = 0; k < nodes->size; k++) {
      reader->place[s][nodes->at[k].vertex] = k + 1;
    }
  }
}

ccm_status ccm_read_sides(ccm_reader *reader, bool sided, const ccm_pair *pairs,
                          size_t n_pairs) {
  CCM_TRY(begin(reader, sided, 2 * n_pairs));
  for (size_t i = 0; i < n_pairs; i++) {
    add(reader, 0, pairs[i].from, pairs[i].count);
    add(reader, sided, pairs[i].to, pairs[i].count);
  }
  finish(reader);
  return CCM_OK;
}

ccm_status ccm_take_sides(ccm_reader *reader, const ccm_sides *given) {
  CCM_TRY(
      begin(reader, given->sided, given->side[0].size + given->side[1].size));
  for (size_t s = 0; s <= given->sided; s++) {
    for (size_t k = 0; k < given->side[s].size; k++) {
      add(reader, s, given->side[s].at[k].vertex, given->side[s].at[k].degree);
    }
  }
  finish(reader);
  return CCM_OK;
}
