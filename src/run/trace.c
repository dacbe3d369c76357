// Measuring chains as they run.
#include "run/trace.h"

#include "run/threads.h"
#include "stat/degree_assortativity.h"

// A pair that has moved to another block, such as another layer, is a new one.
static size_t bit_of(const ccm_tracer *tracer, ccm_pair pair, size_t block) {
  const uint64_t key =
      ccm_pair_key(pair.from, pair.to, tracer->starts->graph.directed);
  return (size_t)(ccm_key_hash(key ^ ccm_key_hash(block)) >> tracer->shift);
}

static ccm_status find_bands(const ccm_graph *graph, ccm_pool *scratch,
                             uint8_t *band) {
  ccm_degrees degrees;
  CCM_TRY(ccm_degrees_of(graph, scratch, &degrees));
  for (uint32_t v = 0; v < graph->n_vertices; v++) {
    const uint32_t degree =
        degrees.out[v] + (graph->directed ? degrees.in[v] : 0);
    while (band[v] + 1 < CCM_N_BANDS && degree >> (band[v] + 1) > 0) {
      band[v]++;
    }
  }
  return CCM_OK;
}

ccm_status ccm_prepare_tracer(ccm_tracer *tracer, ccm_pool *pool,
                              ccm_watch *watch) {
  const ccm_partition *first = tracer->starts;
  tracer->shift = ccm_hash_shift(16 * first->graph.n_pairs + 1024);
  CCM_NEED(tracer->bits =
               ccm_alloc(pool, ccm_hash_slots(tracer->shift) / 8, 1));
  const ccm_pair *pair = first->graph.pairs;
  for (size_t b = 0; b < first->n_blocks; b++) {
    for (size_t n = ccm_block_size(&first->blocks[b], pair); n > 0; n--) {
      const size_t bit = bit_of(tracer, *pair++, b);
      tracer->bits[bit / 8] |= (uint8_t)(1U << bit % 8);
    }
  }
  CCM_NEED(tracer->band = ccm_alloc(pool, first->graph.n_vertices, 1));
  ccm_pool scratch = {0};
  const ccm_status status = find_bands(&first->graph, &scratch, tracer->band);
  ccm_pool_clear(&scratch);
  CCM_TRY(status);
  return ccm_prepare(first, &tracer->settings, pool, watch);
}

ccm_runner ccm_runner_at(const ccm_tracer *tracer, size_t start, size_t run) {
  return (ccm_runner){.chain = {.partition = &tracer->starts[start],
                                .settings = &tracer->settings,
                                .rng = ccm_rng_stream(tracer->streams, run)},
                      .graph = tracer->starts[start].graph};
}

static ccm_status measure(const ccm_tracer *tracer, const ccm_graph *graph,
                          double *values, ccm_watch *watch) {
  const ccm_partition *partition = tracer->starts;
  const ccm_pair *next = graph->pairs;
  uint64_t squares = 0;
  uint64_t loops = 0;
  uint64_t overlap = 0;
  uint64_t in_band[CCM_N_BANDS] = {0};
  for (size_t b = 0; b < partition->n_blocks; b++) {
    for (size_t n = ccm_block_size(&partition->blocks[b], next); n > 0; n--) {
      const ccm_pair pair = *next++;
      const size_t bit = bit_of(tracer, pair, b);
      squares += (uint64_t)pair.count * pair.count;
      loops += pair.from == pair.to ? pair.count : 0;
      if ((unsigned)tracer->bits[bit / 8] >> bit % 8 & 1U) {
        overlap++;
        in_band[tracer->band[pair.from]]++;
        in_band[tracer->band[pair.to]]++;
      }
    }
  }
  for (size_t k = 0; k < CCM_N_BANDS; k++) {
    values[CCM_N_MEASURES + k] = (double)in_band[k];
  }
  values[CCM_TRACE_DISTINCT_PAIRS] = (double)graph->n_pairs;
  values[CCM_TRACE_SQUARED_COUNTS] = (double)squares;
  values[CCM_TRACE_LOOPS] = (double)loops;
  values[CCM_TRACE_OVERLAP] = (double)overlap;
  return ccm_degree_assortativity(graph, &values[CCM_TRACE_ASSORTATIVITY],
                                  watch);
}

// Leaves all that the runner needs in its pool, which is empty at first.
static ccm_status move_on(ccm_runner *runner, uint64_t stride) {
  ccm_chain *chain = &runner->chain;
  ccm_pairs pairs = {.pool = &runner->pool};
  CCM_TRY(ccm_advance(chain, runner->graph.pairs, stride, &pairs));
  runner->graph = ccm_with_pairs(&runner->graph, &pairs);
  return CCM_OK;
}

ccm_status ccm_run_on(const ccm_tracer *tracer, ccm_runner *runner,
                      uint64_t stride, ccm_watch *watch) {
  if (stride > 0) {
    ccm_pool before = runner->pool;
    runner->pool = (ccm_pool){0};
    runner->chain.watch = watch;
    const ccm_status status = move_on(runner, stride);
    ccm_pool_clear(&before);
    CCM_TRY(status);
  }
  return measure(tracer, &runner->graph, runner->values, watch);
}

static ccm_status trace_run(void *data, size_t slot, size_t run,
                            ccm_watch *watch) {
  (void)slot;
  const ccm_traces *traces = data;
  const size_t n = traces->n_points;
  ccm_runner runner = ccm_runner_at(traces->tracer, traces->start_of[run], run);
  ccm_status status = CCM_OK;
  for (size_t point = 0; point < n && status == CCM_OK; point++) {
    status = ccm_run_on(traces->tracer, &runner, traces->strides[point], watch);
    for (size_t k = 0; k < CCM_N_MEASURES; k++) {
      traces->values[(run * CCM_N_MEASURES + k) * n + point] = runner.values[k];
    }
  }
  for (size_t k = 0; k < CCM_N_OUTCOMES; k++) {
    traces->outcomes[run * CCM_N_OUTCOMES + k] =
        (double)runner.chain.outcomes[k];
  }
  ccm_pool_clear(&runner.pool);
  return status;
}

ccm_status ccm_make_traces(ccm_traces *traces, ccm_watch *watch) {
  return ccm_run_tasks(trace_run, traces, traces->n_runs,
                       traces->tracer->n_lanes, watch);
}
