// Tables that count the ends of edges, by vertex or by color.
#include "model/end_counts.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
  uint32_t row, column;
} place;

static uint32_t rows_per_side(const ccm_graph *graph, ccm_count_kind kind) {
  return kind == CCM_JOINT_COLORS ? graph->n_colors : graph->n_vertices;
}

// Where an end is counted. Ends 2i and 2i + 1 are those of pair i.
static inline place place_of(const ccm_graph *graph, ccm_count_kind kind,
                             size_t end) {
  const ccm_pair pair = graph->pairs[end / 2];
  const bool head = end % 2;
  const uint32_t own = head ? pair.to : pair.from;
  const uint32_t other = head ? pair.from : pair.to;
  return (place){(kind == CCM_JOINT_COLORS ? graph->color[own] : own) +
                     (head && graph->directed ? rows_per_side(graph, kind) : 0),
                 kind == CCM_DEGREES ? 0 : graph->color[other]};
}

static int by_column(const void *a, const void *b) {
  const uint32_t x = ((const ccm_end_count *)a)->column;
  const uint32_t y = ((const ccm_end_count *)b)->column;
  return (x > y) - (x < y);
}

static ccm_status count_in(ccm_pool *scratch, const ccm_graph *graph,
                           ccm_pool *pool, ccm_end_counts *counts,
                           ccm_watch *watch) {
  const size_t n_ends = 2 * graph->n_pairs;
  uint32_t *cursor = ccm_alloc(scratch, counts->n_rows + 1, sizeof *cursor);
  uint32_t *sum = ccm_alloc(scratch, (size_t)graph->n_colors + 1, sizeof *sum);
  ccm_end_count *cells = ccm_grow(scratch, NULL, n_ends, sizeof *cells);
  CCM_NEED(cursor && sum && cells);

  for (size_t end = 0; end < n_ends; end++) {
    cursor[place_of(graph, counts->kind, end).row + 1]++;
  }
  for (size_t row = 0; row < counts->n_rows; row++) {
    cursor[row + 1] += cursor[row];
  }
  for (size_t end = 0; end < n_ends; end++) {
    const place at = place_of(graph, counts->kind, end);
    cells[cursor[at.row]++] =
        (ccm_end_count){at.column, graph->pairs[end / 2].count};
    CCM_TRY(ccm_tick(watch, 1));
  }

  uint32_t kept = 0;
  for (size_t row = 0, next = 0; row < counts->n_rows; row++) {
    const uint32_t first = kept;
    for (; next < cursor[row]; next++) {
      const ccm_end_count cell = cells[next];
      cells[kept] = cell;
      kept += sum[cell.column] == 0;
      sum[cell.column] += cell.ends;
    }
    for (uint32_t k = first; k < kept; k++) {
      cells[k].ends = sum[cells[k].column];
      sum[cells[k].column] = 0;
    }
    if (kept - first > 1) {
      qsort(cells + first, kept - first, sizeof *cells, by_column);
    }
    counts->row_start[row + 1] = kept;
    CCM_TRY(ccm_tick(watch, kept - first));
  }
  CCM_NEED(counts->cells = ccm_grow(pool, NULL, kept, sizeof *cells));
  memcpy(counts->cells, cells, kept * sizeof *cells);
  return CCM_OK;
}

ccm_status ccm_count_ends(const ccm_graph *graph, ccm_count_kind kind,
                          ccm_pool *pool, ccm_end_counts *counts,
                          ccm_watch *watch) {
  counts->kind = kind;
  counts->n_rows = (size_t)rows_per_side(graph, kind) << graph->directed;
  CCM_NEED(counts->row_start =
               ccm_alloc(pool, counts->n_rows + 1, sizeof(uint32_t)));
  ccm_pool scratch = {0};
  const ccm_status status = count_in(&scratch, graph, pool, counts, watch);
  ccm_pool_clear(&scratch);
  return status;
}
