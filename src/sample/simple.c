// Sweeps in the simple space. There is nothing to split or merge, so each arena
// is laid out once, runs all of its exchanges, and is read back.
#include "sample/simple.h"

#include "sample/numbering.h"

// One arena after another, in the same memory.
typedef struct {
  ccm_chain *chain;
  ccm_pool *pool;
  const ccm_block *blocks;
  size_t n_blocks;
  ccm_exchange_state state;
  ccm_numbering numbering;
  ccm_classes of_block, of_arena;
  uint32_t *class_at;
} arena;

// Lays each tie out once, from the lower group to the higher.
static ccm_status lay_out(arena *in, const ccm_pair **from) {
  const uint32_t *group = in->chain->partition->group;
  const size_t n = ccm_count_ties(in->blocks, in->n_blocks);
  CCM_TRY(ccm_grow_words(in->pool, &in->state.ends, 2 * n + 2));
  in->state.n_pieces = (uint32_t)n;
  in->state.block = in->blocks;
  uint32_t *ends = in->state.ends;
  for (size_t b = 0; b < in->n_blocks; b++) {
    const ccm_block block = in->blocks[b];
    const bool turned = ccm_is_turned(&block);
    for (size_t i = 0; i < block.n_edges; i++) {
      const ccm_pair pair = *(*from)++;
      ends[turned] = pair.from;
      ends[!turned] = pair.to;
      const bool twin =
          block.mutual && (block.sided ? group[pair.from] > group[pair.to]
                                       : pair.from > pair.to);
      ends += twin ? 0 : 2;
    }
  }
  return ccm_tick(in->chain->watch, n);
}

static ccm_status read_back(const arena *in, ccm_pairs *to) {
  const uint32_t *ends = in->state.ends;
  for (size_t b = 0; b < in->n_blocks; b++) {
    const ccm_block block = in->blocks[b];
    const bool turned = ccm_is_turned(&block);
    CCM_TRY(ccm_pairs_reserve(to, block.n_edges));
    for (size_t k = ccm_count_ties(&block, 1); k > 0; k--, ends += 2) {
      const uint32_t tail = in->numbering.vertex[ends[turned]];
      const uint32_t head = in->numbering.vertex[ends[!turned]];
      to->at[to->size++] = (ccm_pair){tail, head, 1};
      if (block.mutual) {
        to->at[to->size++] = (ccm_pair){head, tail, 1};
      }
    }
  }
  return ccm_tick(in->chain->watch, in->state.n_pieces);
}

// Lists the classes of every block together, unless the exchanges need none.
static ccm_status list_classes(arena *in) {
  ccm_classes *all = &in->of_arena;
  const ccm_classes *own = &in->of_block;
  in->state.classes = NULL;
  const bool ordered = ccm_pairs_are_ordered(in->chain->partition, in->blocks);
  if (in->n_blocks == 1 && !in->blocks->color && in->blocks->sided == ordered) {
    return CCM_OK;
  }
  CCM_TRY(
      ccm_grow_words(in->pool, &in->class_at, 2 * (size_t)in->state.n_pieces));
  CCM_TRY(ccm_grow_words(in->pool, &all->positions,
                         2 * (size_t)in->state.n_pieces));
  uint32_t n_classes = 0;
  uint32_t filled = 0;
  for (size_t b = 0; b < in->n_blocks; b++) {
    const uint32_t first = filled;
    CCM_TRY(ccm_group_ends(&in->of_block, in->blocks + b,
                           in->state.ends + first,
                           2 * ccm_count_ties(in->blocks + b, 1)));
    CCM_TRY(ccm_grow_words(in->pool, &all->start, n_classes + own->n_present));
    CCM_TRY(ccm_grow_words(in->pool, &all->size, n_classes + own->n_present));
    for (size_t k = 0; k < own->n_present; k++, n_classes++) {
      const uint32_t *positions = own->positions + own->start[own->present[k]];
      all->start[n_classes] = filled;
      all->size[n_classes] = own->size[own->present[k]];
      for (uint32_t i = 0; i < all->size[n_classes]; i++) {
        all->positions[filled++] = first + positions[i];
        in->class_at[first + positions[i]] = n_classes;
      }
    }
  }
  in->state.classes = all;
  in->state.class_at = in->class_at;
  return CCM_OK;
}

static ccm_status take_pairs(arena *in) {
  ccm_set_form *form = &in->state.taken.form;
  form->ordered = ccm_pairs_are_ordered(in->chain->partition, in->blocks);
  form->trades = in->n_blocks > 1;
  return ccm_take_all(&in->numbering, &in->state);
}

ccm_status ccm_run_simple(ccm_chain *chain, ccm_pool *scratch,
                          const ccm_pair *from, uint64_t n_sweeps,
                          ccm_pairs *to) {
  const ccm_partition *partition = chain->partition;
  arena in = {
      .chain = chain,
      .pool = scratch,
      .of_block = {.pool = scratch, .n_colors = partition->graph.n_colors}};
  CCM_TRY(ccm_numbering_for(chain, scratch, &in.numbering));
  CCM_TRY(ccm_pairs_reserve(to, partition->graph.n_pairs));
  for (size_t b = 0; b < partition->n_blocks; b += in.n_blocks) {
    in.blocks = partition->blocks + b;
    in.n_blocks = ccm_arena_size(partition, b);
    CCM_TRY(lay_out(&in, &from));
    CCM_TRY(list_classes(&in));
    CCM_TRY(take_pairs(&in));
    CCM_TRY(ccm_run_exchanges(chain, &in.state,
                              in.state.n_pieces > 1 ? n_sweeps : 0));
    CCM_TRY(read_back(&in, to));
  }
  return CCM_OK;
}
