// One checked draw from a null model.
#include "sample/sampler.h"

#include "sample/carry.h"

static uint64_t hash_of(const ccm_draw *draw) {
  uint64_t sum = 0;
  for (size_t i = 0; i < draw->n_rows; i++) {
    const ccm_pair pair = draw->rows[i];
    const uint64_t columns =
        ccm_pair_key(draw->layer ? draw->layer[i] : 0,
                     draw->carried ? draw->carried[i] : 0, true);
    sum +=
        pair.count * ccm_mix(columns, ccm_pair_key(pair.from, pair.to, true));
  }
  return sum;
}

ccm_status ccm_sampler_from(const ccm_tie_list *start, ccm_pairs *rows,
                            ccm_sampler *sampler, ccm_watch *watch) {
  CCM_TRY(ccm_margins_of(start, rows->pool, &sampler->margins));
  sampler->start_hash = hash_of(start->draw);
  sampler->values = NULL;
  if (start->draw->carried && !start->null->model->values_stay) {
    CCM_TRY(ccm_list_values(start, rows->pool, &sampler->values, watch));
  }
  return ccm_partition_of(start, rows, &sampler->partition, watch);
}

static ccm_status finish_in(ccm_pool *scratch, const ccm_sampler *sampler,
                            ccm_rng *rng, ccm_workspace *work,
                            ccm_watch *watch) {
  const ccm_partition *partition = &sampler->partition;
  ccm_tie_list ties;
  CCM_TRY(ccm_sort_rows(partition, &work->store, scratch, &work->draw, watch));
  CCM_TRY(ccm_list_ties(&partition->null, &work->draw, scratch, &ties));
  if (sampler->values) {
    if (work->draw.n_rows != partition->graph.n_pairs) {
      return CCM_BAD_DRAW;
    }
    CCM_TRY(ccm_deal_values(&ties, sampler->values, rng, scratch,
                            work->store.carried, watch));
  }
  CCM_TRY(ccm_check_draw(&ties, sampler->margins, scratch));
  return ccm_tick(watch,
                  work->draw.n_rows + 256); // Even an empty draw takes time.
}

ccm_status ccm_finish_draw(const ccm_sampler *sampler, ccm_rng *rng,
                           ccm_workspace *work, ccm_watch *watch) {
  ccm_pool scratch = {0};
  const ccm_status status = finish_in(&scratch, sampler, rng, work, watch);
  ccm_pool_clear(&scratch);
  return status;
}

ccm_status ccm_sample(const ccm_sampler *sampler, uint64_t index,
                      ccm_workspace *work, ccm_watch *watch) {
  ccm_chain chain = {.partition = &sampler->partition,
                     .settings = &sampler->settings,
                     .watch = watch,
                     .rng = ccm_rng_stream(sampler->streams, index),
                     // Sorting the draw adds up equal pairs anyway. Stubs are
                     // too many to leave to that.
                     .may_repeat = sampler->settings.piece_length == 0};
  work->store.rows.pool = &work->pool;
  CCM_TRY(ccm_advance(&chain, sampler->partition.graph.pairs, sampler->length,
                      &work->store.rows));
  CCM_TRY(ccm_finish_draw(sampler, &chain.rng, work, watch));
  work->moved = work->moved || hash_of(&work->draw) != sampler->start_hash;
  for (size_t k = 0; k < CCM_N_OUTCOMES; k++) {
    work->outcomes[k] += chain.outcomes[k];
  }
  return CCM_OK;
}
