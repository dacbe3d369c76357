// The share of triangles whose signs have a positive product. A tie that holds
// several signed edges gives a triangle for each.
#include "stat/record.h"
#include "stat/triangle_list.h"
#include "stat/weights.h"

enum { SIGNS, BY_LAYER };

typedef struct {
  uint32_t edges;
  int32_t sum; // Of their signs.
} signed_tie;

// `code` says which of the signs each row has.
static ccm_status sign_ties(ccm_view *view, const uint32_t *code,
                            ccm_numbers signs, signed_tie *ties) {
  const ccm_draw *draw = view->draw;
  const uint32_t *tie_of = NULL;
  CCM_TRY(ccm_ties_of_rows(view, &tie_of));
  for (size_t i = 0; i < draw->n_rows; i++) {
    const ccm_pair row = draw->rows[i];
    if (!code || code[i] >= signs.size) {
      return CCM_BAD_DRAW;
    }
    if (row.from != row.to) {
      const int32_t sign = (int32_t)signs.at[code[i]];
      ties[tie_of[i]].edges += sign != 0;
      ties[tie_of[i]].sum += sign;
    }
  }
  return CCM_OK;
}

typedef struct {
  const signed_tie *ties;
  double triangles;
  double products; // Balanced triangles, less the others.
} sign_tally;

static inline void count_products(void *data, const ccm_triangle *triangle) {
  sign_tally *found = data;
  const signed_tie a = found->ties[triangle->tie[0]];
  const signed_tie b = found->ties[triangle->tie[1]];
  const signed_tie c = found->ties[triangle->tie[2]];
  found->triangles += (double)a.edges * b.edges * c.edges;
  found->products += (double)a.sum * b.sum * c.sum;
}

static ccm_status compute(ccm_view *view, const ccm_numbers *given,
                          double *values) {
  const ccm_draw *draw = view->draw;
  signed_tie *ties =
      ccm_alloc(&view->scratch, view->graph.n_pairs, sizeof *ties);
  CCM_NEED(ties);
  CCM_TRY(sign_ties(view,
                    given[BY_LAYER].at[0] != 0 ? draw->layer : draw->carried,
                    given[SIGNS], ties));
  sign_tally found = {.ties = ties};
  CCM_TRY(ccm_each_triangle(view, count_products, &found));
  values[0] = ccm_ratio(found.triangles + found.products, 2 * found.triangles);
  return CCM_OK;
}

const ccm_statistic ccm_stat_balance = {
    .name = "balance",
    .parameters = {[SIGNS] = {"signs", -1, 1, CCM_SETTING},
                   [BY_LAYER] = CCM_FLAG("by_layer")},
    .compute = compute};
