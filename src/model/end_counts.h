// Tables that count the ends of edges, by vertex or by color.
#ifndef CCM_END_COUNTS_H
#define CCM_END_COUNTS_H

#include "base/graph.h"

// The order is that of `count_names` in R.
typedef enum {
  CCM_COLORED_DEGREES, // A row for each vertex, a column for each color.
  CCM_JOINT_COLORS,    // A row and a column for each color.
  CCM_DEGREES          // A row for each vertex, and one column.
} ccm_count_kind;

typedef struct {
  uint32_t column, ends;
} ccm_end_count;

// A sparse table that counts ends: the row comes from an end's vertex, and the
// column from the other end. A directed graph has its rows twice, for tails
// and then for heads.
typedef struct {
  ccm_count_kind kind;
  size_t n_rows;
  uint32_t *row_start;  // n_rows + 1 positions in `cells`.
  ccm_end_count *cells; // Sorted by column within a row.
} ccm_end_counts;

ccm_status ccm_count_ends(const ccm_graph *graph, ccm_count_kind kind,
                          ccm_pool *pool, ccm_end_counts *counts,
                          ccm_watch *watch);

#endif
