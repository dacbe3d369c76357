// Sweeps in the simple space. There is nothing to split or merge, so each arena
// is laid out once, runs all of its exchanges, and is read back.
#include "sample/simple.h"

#include "sample/exchange.h"

#include <math.h>
#include <string.h>

// One arena after another, in the same memory.
typedef struct {
  ccm_chain *chain;
  ccm_pool *pool;
  const ccm_block *blocks;
  size_t n_blocks;
  ccm_board board;

  uint32_t *number; // For each vertex of the graph. 0 between arenas.
  uint32_t *vertex; // For each number in the arena.
  uint32_t n_vertices;
  uint32_t *having; // For each degree: how many vertices have it.
  ccm_classes of_block, of_arena;
  uint32_t *class_at;
  ccm_span spans[CCM_N_SPANS];
} arena;

static ccm_status grow(const arena *in, uint32_t **array, size_t n) {
  CCM_NEED(*array = ccm_grow(in->pool, *array, n, sizeof **array));
  return CCM_OK;
}

// Lays each tie out once, from the lower group to the higher.
static ccm_status lay_out(arena *in, const ccm_pair **from) {
  const uint32_t *group = in->chain->partition->group;
  const size_t n = ccm_count_ties(in->blocks, in->n_blocks);
  CCM_TRY(grow(in, &in->board.ends, 2 * n + 2));
  in->board.n_pieces = (uint32_t)n;
  in->board.block = in->blocks;
  uint32_t *ends = in->board.ends;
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
  const uint32_t *ends = in->board.ends;
  for (size_t b = 0; b < in->n_blocks; b++) {
    const ccm_block block = in->blocks[b];
    const bool turned = ccm_is_turned(&block);
    CCM_TRY(ccm_pairs_reserve(to, block.n_edges));
    for (size_t k = ccm_count_ties(&block, 1); k > 0; k--, ends += 2) {
      const uint32_t tail = in->vertex[ends[turned]];
      const uint32_t head = in->vertex[ends[!turned]];
      to->at[to->size++] = (ccm_pair){tail, head, 1};
      if (block.mutual) {
        to->at[to->size++] = (ccm_pair){head, tail, 1};
      }
    }
  }
  return ccm_tick(in->chain->watch, in->board.n_pieces);
}

// Lists the classes of every block together, unless the board needs no list.
static ccm_status list_classes(arena *in) {
  ccm_classes *all = &in->of_arena;
  const ccm_classes *own = &in->of_block;
  in->board.classes = NULL;
  const bool ordered = ccm_pairs_are_ordered(in->chain->partition, in->blocks);
  if (in->n_blocks == 1 && !in->blocks->color && in->blocks->sided == ordered) {
    return CCM_OK;
  }
  CCM_TRY(grow(in, &in->class_at, 2 * (size_t)in->board.n_pieces));
  CCM_TRY(grow(in, &all->positions, 2 * (size_t)in->board.n_pieces));
  uint32_t n_classes = 0;
  uint32_t filled = 0;
  for (size_t b = 0; b < in->n_blocks; b++) {
    const uint32_t first = filled;
    CCM_TRY(ccm_group_ends(&in->of_block, in->blocks + b,
                           in->board.ends + first,
                           2 * ccm_count_ties(in->blocks + b, 1)));
    CCM_TRY(grow(in, &all->start, n_classes + own->n_present));
    CCM_TRY(grow(in, &all->size, n_classes + own->n_present));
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
  in->board.classes = all;
  in->board.class_at = in->class_at;
  return CCM_OK;
}

static void list_spans(arena *in) {
  const bool few = in->n_blocks <= CCM_N_SPANS && !in->blocks->color;
  in->board.spans = few ? in->spans : NULL;
  for (uint32_t b = 0, start = 0; b < CCM_N_SPANS;
       start += in->spans[b++].size) {
    in->spans[b] = (ccm_span){.start = start};
    if (b < in->n_blocks) {
      in->spans[b].size = 2 * (uint32_t)ccm_count_ties(in->blocks + b, 1);
      in->spans[b].sided = in->blocks[b].sided;
    }
  }
}

// Brings forward those of the `n` vertices whose degree, which `number` holds,
// is above `bar`, and counts them. Those after the last of them stay in place.
static uint32_t bring_forward(const arena *in, uint32_t *vertices, uint32_t n,
                              size_t bar) {
  uint32_t n_above = 0;
  for (uint32_t k = 0; k < n; k++) {
    const uint32_t vertex = vertices[k];
    if (in->number[vertex] > bar) {
      vertices[k] = vertices[n_above];
      vertices[n_above++] = vertex;
    }
  }
  return n_above;
}

// Brings forward the vertices above the lowest bar that at most `most` pass.
// Only degrees decide, so the choice is the same in every graph of the null
// model.
static ccm_status choose_traders(arena *in, uint32_t *vertices, uint32_t n,
                                 uint32_t most, uint32_t *n_traders) {
  *n_traders = n;
  if (n <= most) {
    return CCM_OK;
  }
  const size_t top = 2 * (size_t)in->board.n_pieces;
  CCM_TRY(grow(in, &in->having, top + 1));
  memset(in->having, 0, (top + 1) * sizeof(uint32_t));
  for (uint32_t k = 0; k < n; k++) {
    in->having[in->number[vertices[k]]]++;
  }
  size_t bar = top;
  for (uint32_t above = 0; above + in->having[bar] <= most; bar--) {
    above += in->having[bar];
  }
  *n_traders = bring_forward(in, vertices, n, bar);
  return CCM_OK;
}

// Gives the arena's vertices numbers of their own, side by side if it joins two
// groups, and puts those in the ends.
static ccm_status renumber(arena *in, bool two_groups) {
  ccm_pair_set *set = &in->board.taken;
  uint32_t *ends = in->board.ends;
  const size_t n_ends = 2 * (size_t)in->board.n_pieces;
  // A dense arena can afford a table of all its pairs.
  const uint32_t most = (uint32_t)(in->chain->settings->tuning.traders *
                                   sqrt(fmax(1, (double)n_ends / 32768)));
  in->n_vertices = 0;
  for (size_t side = 0; side <= two_groups; side++) {
    const uint32_t first = set->first_column = in->n_vertices;
    uint32_t n = first;
    for (size_t end = side; end < n_ends; end += 1U + two_groups) {
      in->vertex[n] = ends[end];
      n += in->number[ends[end]]++ == 0;
    }
    in->n_vertices = n;
    set->n_held[side] = bring_forward(in, in->vertex + first, n - first, 1);
    if (set->form.trades) {
      CCM_TRY(choose_traders(in, in->vertex + first, n - first, most,
                             &set->n_traders[side]));
    }
  }
  set->n_held[1] = set->n_held[two_groups];
  set->n_traders[1] = set->n_traders[two_groups];
  for (uint32_t k = 0; k < in->n_vertices; k++) {
    in->number[in->vertex[k]] = k;
  }
  for (size_t end = 0; end < n_ends; end++) {
    ends[end] = in->number[ends[end]];
  }
  for (uint32_t k = 0; k < in->n_vertices; k++) {
    in->number[in->vertex[k]] = 0;
  }
  return ccm_tick(in->chain->watch, n_ends);
}

static ccm_status clear_bits(arena *in, uint64_t n_bits, bool two_groups) {
  ccm_pair_set *set = &in->board.taken;
  const size_t n_words = (size_t)(n_bits / 64 + 1);
  CCM_NEED(set->bits =
               ccm_grow(in->pool, set->bits, n_words, sizeof(uint64_t)));
  memset(set->bits, 0, n_words * sizeof(uint64_t));
  for (uint32_t v = 0; !two_groups && v < set->n_held[0]; v++) {
    ccm_flip_bit(ccm_bit_of(set, set->form, (ccm_spot){v, v}));
  }
  return CCM_OK;
}

static ccm_status clear_chains(arena *in) {
  ccm_pair_set *set = &in->board.taken;
  const size_t n = in->board.n_pieces;
  // A sparse table saves time, and a large arena cannot afford one.
  set->shift =
      ccm_hash_shift((n > in->chain->settings->tuning.cached ? 2 : 8) * n);
  CCM_TRY(grow(in, &set->head, ccm_hash_slots(set->shift)));
  memset(set->head, 0, ccm_hash_slots(set->shift) * sizeof(uint32_t));
  return grow(in, &set->next, n + 1);
}

// Bits serve if they fit the cache and clearing them takes less than a sweep,
// or if they take less room than chains. Telling leaves apart takes time, so
// they are left out only of a matrix that would not fit with them.
static ccm_status clear_set(arena *in, bool two_groups) {
  ccm_pair_set *set = &in->board.taken;
  const uint64_t n = in->board.n_pieces;
  const uint64_t most = in->chain->settings->tuning.most_bits;
  const uint64_t fits = most < 4096 * n ? most : 4096 * n;
  const uint32_t n_rows = two_groups ? set->first_column : in->n_vertices;
  const uint32_t n_columns = in->n_vertices - set->first_column;
  set->form.no_leaves = (uint64_t)n_rows * n_columns > fits;
  if (!set->form.no_leaves) {
    set->n_held[0] = n_rows;
    set->n_held[1] = n_columns;
  }
  const uint64_t n_bits = (uint64_t)set->n_held[0] * set->n_held[1];
  const bool bits = most > 0 && (n_bits <= fits || n_bits <= 128 * n);
  set->form.storage = bits ? CCM_BITS : CCM_HASHED;
  return bits ? clear_bits(in, n_bits + in->n_vertices, two_groups)
              : clear_chains(in);
}

static ccm_status take_pairs(arena *in) {
  ccm_pair_set *set = &in->board.taken;
  const bool two_groups = in->blocks->first != in->blocks->second;
  set->ends = in->board.ends;
  set->form.ordered = ccm_pairs_are_ordered(in->chain->partition, in->blocks);
  set->form.trades = in->n_blocks > 1;
  CCM_TRY(renumber(in, two_groups));

  CCM_TRY(clear_set(in, two_groups));
  if (set->form.trades) {
    CCM_TRY(grow(in, &set->owner,
                 (size_t)set->n_traders[0] * set->n_traders[1] + 1));
  }
  for (uint32_t piece = 0; piece < in->board.n_pieces; piece++) {
    ccm_take(set, set->form, piece, ccm_spot_at(set, set->form, piece));
    CCM_TRY(ccm_tick(in->chain->watch, 1));
  }
  return CCM_OK;
}

ccm_status ccm_run_simple(ccm_chain *chain, ccm_pool *scratch,
                          const ccm_pair *from, uint64_t n_sweeps,
                          ccm_pairs *to) {
  const ccm_partition *partition = chain->partition;
  const size_t n = partition->graph.n_vertices;
  arena in = {
      .chain = chain,
      .pool = scratch,
      .number = ccm_alloc(scratch, n, sizeof(uint32_t)),
      .vertex = ccm_grow(scratch, NULL, n + 1, sizeof(uint32_t)),
      .of_block = {.pool = scratch, .n_colors = partition->graph.n_colors}};
  CCM_NEED(in.number && in.vertex);
  CCM_TRY(ccm_pairs_reserve(to, partition->graph.n_pairs));
  for (size_t b = 0; b < partition->n_blocks; b += in.n_blocks) {
    in.blocks = partition->blocks + b;
    in.n_blocks = ccm_arena_size(partition, b);
    CCM_TRY(lay_out(&in, &from));
    CCM_TRY(list_classes(&in));
    list_spans(&in);
    CCM_TRY(take_pairs(&in));
    CCM_TRY(ccm_run_exchanges(chain, &in.board,
                              in.board.n_pieces > 1 ? n_sweeps : 0));
    CCM_TRY(read_back(&in, to));
  }
  return CCM_OK;
}
