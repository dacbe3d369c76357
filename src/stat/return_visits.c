// The walk's returns: by local pushes if undirected, and by solves if not.
#include "stat/return_visits.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

// The walk's steps between different vertices, row by row, with the time spent
// on loops folded into the weights. Call this matrix T: the diagonal of the
// inverse of I - T is 1 + returns. If undirected, it is scaled to be symmetric.
typedef struct {
  uint32_t *start, *target;
  double *weight;
} steps;

static ccm_status steps_of(const ccm_walk *walk, steps *rows) {
  const ccm_graph *graph = walk->graph;
  const size_t n_steps = graph->n_pairs << !graph->directed;
  uint32_t *start =
      ccm_alloc(walk->pool, (size_t)graph->n_vertices + 2, sizeof *start);
  *rows = (steps){start, ccm_alloc(walk->pool, n_steps, sizeof(uint32_t)),
                  ccm_alloc(walk->pool, n_steps, sizeof(double))};
  CCM_NEED(start && rows->target && rows->weight);
  for (size_t i = 0; i < graph->n_pairs; i++) {
    const ccm_pair pair = graph->pairs[i];
    start[pair.from + 2] += pair.from != pair.to;
    start[pair.to + 2] += pair.from != pair.to && !graph->directed;
  }
  for (size_t v = 0; v < graph->n_vertices; v++) {
    start[v + 2] += start[v + 1];
  }
  for (size_t i = 0; i < graph->n_pairs; i++) {
    const uint32_t a = graph->pairs[i].from;
    const uint32_t b = graph->pairs[i].to;
    if (a == b) {
      continue;
    }
    const double out = walk->per_edge[a] / walk->no_loop[a];
    const double back = walk->per_edge[b] / walk->no_loop[b];
    const double weight =
        graph->pairs[i].count * (graph->directed ? out : sqrt(out * back));
    rows->target[start[a + 1]] = b;
    rows->weight[start[a + 1]++] = weight;
    if (!graph->directed) {
      rows->target[start[b + 1]] = a;
      rows->weight[start[b + 1]++] = weight;
    }
  }
  return CCM_OK;
}

static inline uint32_t row_size(const steps *rows, uint32_t v) {
  return rows->start[v + 1] - rows->start[v];
}

static void report(const ccm_walk *walk, size_t done) {
  if (walk->watch->reports_progress) {
    walk->watch->job->done = done;
  }
}

// A residual vector that is zero outside the vertices listed.
typedef struct {
  double *value;
  uint32_t *listed;
  bool *is_listed;
  size_t size;
  double *steady; // The walk's steady state, of unit length. It fades slowest.
} residual;

static inline void spread(const steps *rows, uint32_t v, double amount,
                          residual *left) {
  size_t size = left->size;
  for (uint32_t k = rows->start[v]; k < rows->start[v + 1]; k++) {
    const uint32_t to = rows->target[k];
    left->value[to] += amount * rows->weight[k];
    left->listed[size] = to;
    size += !left->is_listed[to];
    left->is_listed[to] = true;
  }
  left->size = size;
}

// A local push from `source`. With T symmetric, pushing a residual r off a
// vertex adds exactly r^2 to the diagonal, and what is still missing is the
// quadratic form of the residual: from 1 to 1 / restart times its squared norm.
// So the error is of second order, and the push can stay near its source.
static ccm_status push_from(const ccm_walk *walk, const steps *rows,
                            uint32_t source, double *error, residual *left,
                            double *returns) {
  double found = 0;
  double worth = 1; // The least r^2 per edge that is worth a push.
  spread(rows, source, 1, left);
  for (;;) {
    double norm = 0;
    for (size_t k = 0; k < left->size; k++) {
      const uint32_t v = left->listed[k];
      norm += left->value[v] * left->value[v];
    }
    const double bound = norm * (1 / walk->restart - 1);
    if (bound <= *error) {
      *error = bound;
      break;
    }
    worth = fmin(worth / 2, norm / (double)left->size / 2);
    size_t work = left->size;
    for (size_t k = 0; k < left->size; k++) {
      const uint32_t v = left->listed[k];
      const double r = left->value[v];
      if (r * r > worth * row_size(rows, v)) {
        found += r * r;
        left->value[v] = 0;
        spread(rows, v, r, left);
        work += row_size(rows, v);
      }
    }
    CCM_TRY(ccm_tick(walk->watch, work));
  }
  // Two parts of the quadratic form are known: its diagonal, for the vertices
  // done so far, and what the steady state adds off the diagonal.
  double along = 0;
  double across = 0;
  for (; left->size > 0; left->size--) {
    const uint32_t v = left->listed[left->size - 1];
    const double r = left->value[v];
    found += r * r * (1 + returns[v]);
    across += 2 * along * r * left->steady[v];
    along += r * left->steady[v];
    left->value[v] = 0;
    left->is_listed[v] = false;
  }
  returns[source] = found + across * (1 / walk->restart - 1);
  return CCM_OK;
}

static int falling(const void *a, const void *b) {
  const uint64_t x = *(const uint64_t *)a;
  const uint64_t y = *(const uint64_t *)b;
  return (x < y) - (x > y);
}

static ccm_status undirected_returns(const ccm_walk *walk, const steps *rows,
                                     double *error, double *returns) {
  const size_t n = walk->graph->n_vertices;
  residual left = {ccm_alloc(walk->pool, n, sizeof(double)),
                   ccm_alloc(walk->pool, n + 1, sizeof(uint32_t)),
                   ccm_alloc(walk->pool, n, sizeof(bool)), 0,
                   ccm_alloc(walk->pool, n, sizeof(double))};
  uint64_t *order = ccm_alloc(walk->pool, n, sizeof *order);
  CCM_NEED(left.value && left.listed && left.is_listed && left.steady && order);
  double volume = 0;
  for (uint32_t v = 0; v < n; v++) {
    volume += walk->degrees.out[v] * walk->no_loop[v];
  }
  for (uint32_t v = 0; v < n; v++) {
    left.steady[v] = sqrt(walk->degrees.out[v] * walk->no_loop[v] / volume);
    order[v] = (uint64_t)row_size(rows, v) << 32 | v;
  }
  // Vertices of high degree hold most of the residual, so they go first.
  qsort(order, n, sizeof *order, falling);
  for (size_t k = 0; k < n && order[k] >> 32; k++) {
    const uint32_t v = (uint32_t)order[k];
    const uint32_t first = rows->start[v];
    if (row_size(rows, v) == 1 && row_size(rows, rows->target[first]) > 1) {
      // A leaf's residual sits on one finished vertex, so the form is known.
      returns[v] = rows->weight[first] * rows->weight[first] *
                   (1 + returns[rows->target[first]]);
    } else {
      CCM_TRY(push_from(walk, rows, v, &error[v], &left, returns));
    }
    report(walk, k);
  }
  return CCM_OK;
}

// Lists the vertices that may lie on a cycle: it drops those with no step in or
// no step out, over and over, as long as that drops many.
static ccm_status find_cyclic(const ccm_walk *walk, const steps *rows,
                              uint32_t *cyclic, size_t *n_cyclic) {
  const size_t n = walk->graph->n_vertices;
  uint8_t *links = ccm_alloc(walk->pool, n, sizeof *links);
  bool *dropped = ccm_alloc(walk->pool, n, sizeof *dropped);
  CCM_NEED(links && dropped);
  for (size_t before = 2 * n, kept = n; kept < before - before / 64;) {
    memset(links, 0, n);
    for (uint32_t v = 0; v < n; v++) {
      for (uint32_t k = rows->start[v]; k < rows->start[v + 1]; k++) {
        if (!dropped[v] && !dropped[rows->target[k]]) {
          links[v] |= 1;
          links[rows->target[k]] |= 2;
        }
      }
    }
    before = kept;
    kept = 0;
    for (uint32_t v = 0; v < n; v++) {
      dropped[v] = links[v] != 3;
      if (!dropped[v]) {
        cyclic[kept++] = v;
      }
    }
    *n_cyclic = kept;
    CCM_TRY(ccm_tick(walk->watch, walk->graph->n_pairs));
  }
  return CCM_OK;
}

enum { WALKS = 8 };

typedef struct {
  double of[WALKS];
} batch;

// Moves the mass of a batch of walks one step on, at each of those vertices in
// turn, and counts what passes through each walk's own source.
static void gauss_seidel(const steps *rows, const uint32_t *cyclic,
                         size_t n_cyclic, size_t first, batch *mass,
                         double *returns) {
  for (size_t i = 0; i < n_cyclic; i++) {
    const uint32_t v = cyclic[i];
    const batch here = mass[v];
    mass[v] = (batch){{0}};
    if (i >= first && i < first + WALKS) {
      returns[v] += here.of[i - first];
    }
    for (uint32_t k = rows->start[v]; k < rows->start[v + 1]; k++) {
      double *there = mass[rows->target[k]].of;
      const double weight = rows->weight[k];
      for (size_t w = 0; w < WALKS; w++) {
        there[w] += weight * here.of[w];
      }
    }
  }
}

// Without symmetry there is no local method: solve for each vertex on a cycle.
static ccm_status directed_returns(const ccm_walk *walk, const steps *rows,
                                   const double *error, double *returns) {
  const size_t n = walk->graph->n_vertices;
  uint32_t *cyclic = ccm_alloc(walk->pool, n, sizeof *cyclic);
  batch *mass = ccm_alloc(walk->pool, n, sizeof *mass);
  CCM_NEED(cyclic && mass);
  size_t n_cyclic = 0;
  CCM_TRY(find_cyclic(walk, rows, cyclic, &n_cyclic));
  for (size_t first = 0; first < n_cyclic; first += WALKS) {
    const size_t n_walks = n_cyclic - first < WALKS ? n_cyclic - first : WALKS;
    memset(mass, 0, n * sizeof *mass);
    for (size_t w = 0; w < n_walks; w++) {
      const uint32_t v = cyclic[first + w];
      for (uint32_t k = rows->start[v]; k < rows->start[v + 1]; k++) {
        mass[rows->target[k]].of[w] = rows->weight[k];
      }
    }
    for (bool open = true; open;) {
      gauss_seidel(rows, cyclic, n_cyclic, first, mass, returns);
      batch left = {{0}};
      for (size_t i = 0; i < n_cyclic; i++) {
        for (size_t w = 0; w < WALKS; w++) {
          left.of[w] += mass[cyclic[i]].of[w];
        }
      }
      open = false;
      for (size_t w = 0; w < n_walks; w++) {
        open |= left.of[w] / walk->restart > error[cyclic[first + w]];
      }
      CCM_TRY(ccm_tick(walk->watch, walk->graph->n_pairs));
    }
    report(walk, first * n / n_cyclic);
  }
  return CCM_OK;
}

ccm_status ccm_walk_returns(const ccm_walk *walk, double *error,
                            double *returns) {
  ccm_pool scratch = {0};
  ccm_walk own = *walk;
  own.pool = &scratch;
  memset(returns, 0, walk->graph->n_vertices * sizeof *returns);
  steps rows;
  ccm_status status = steps_of(&own, &rows);
  if (status == CCM_OK) {
    status = walk->graph->directed
                 ? directed_returns(&own, &rows, error, returns)
                 : undirected_returns(&own, &rows, error, returns);
  }
  ccm_pool_clear(&scratch);
  return status;
}
