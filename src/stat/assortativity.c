// Newman's coefficient for a number on the vertices: its correlation over
// edges, between their two ends.
#include "stat/record.h"
#include "stat/weights.h"

enum { X, DIRECTED, WEIGHT };

typedef struct {
  double weight, tails, heads, tail_squares, head_squares, products;
} edge_sums;

// Values are taken from `tail_origin` and `head_origin`.
static edge_sums sum_over(const ccm_weighted_edges *edges, const double *x,
                          double tail_origin, double head_origin) {
  edge_sums sum = {0};
  for (size_t i = 0; i < edges->size; i++) {
    const double weight = ccm_weight_of(edges, i);
    const double tail = x[edges->at[i].from] - tail_origin;
    const double head = x[edges->at[i].to] - head_origin;
    sum.weight += weight;
    sum.tails += weight * tail;
    sum.heads += weight * head;
    sum.tail_squares += weight * tail * tail;
    sum.head_squares += weight * head * head;
    sum.products += weight * tail * head;
  }
  return sum;
}

static ccm_status compute(ccm_view *view, const ccm_numbers *given,
                          double *values) {
  const bool directed = view->graph.directed && given[DIRECTED].at[0] != 0;
  const double *x = given[X].at;
  ccm_weighted_edges edges;
  CCM_TRY(ccm_weigh_edges(view, given[WEIGHT], &edges));
  // The origins are values that count, so that ends which are all alike have a
  // variance of exactly 0.
  size_t first = 0;
  while (first < edges.size && ccm_weight_of(&edges, first) == 0) {
    first++;
  }
  if (first == edges.size) {
    values[0] = (double)NAN;
    return CCM_OK;
  }
  const ccm_pair pair = edges.at[first];
  edge_sums sum =
      sum_over(&edges, x, x[pair.from], x[directed ? pair.to : pair.from]);
  if (!directed) {
    sum.tails = sum.heads = (sum.tails + sum.heads) / 2;
    sum.tail_squares = sum.head_squares =
        (sum.tail_squares + sum.head_squares) / 2;
  }
  const double tail_mean = sum.tails / sum.weight;
  const double head_mean = sum.heads / sum.weight;
  values[0] = ccm_ratio(sum.products - sum.tails * head_mean,
                        sqrt(sum.tail_squares - sum.tails * tail_mean) *
                            sqrt(sum.head_squares - sum.heads * head_mean));
  return CCM_OK;
}

const ccm_statistic ccm_stat_assortativity = {
    .name = "assortativity",
    .parameters = {[X] = CCM_CENTERED,
                   [DIRECTED] = CCM_FLAG("directed"),
                   [WEIGHT] = CCM_WEIGHTS},
    .compute = compute};
