// Numbering an arena's vertices, and choosing and filling its set of pairs.
#include "sample/numbering.h"

#include <math.h>
#include <string.h>

ccm_status ccm_numbering_for(const ccm_chain *chain, ccm_pool *pool,
                             ccm_numbering *in) {
  const size_t n = chain->partition->graph.n_vertices;
  *in =
      (ccm_numbering){.chain = chain,
                      .pool = pool,
                      .number = ccm_alloc(pool, n, sizeof(uint32_t)),
                      .vertex = ccm_grow(pool, NULL, n + 1, sizeof(uint32_t))};
  CCM_NEED(in->number && in->vertex);
  return CCM_OK;
}

// Brings forward those of the `n` vertices whose degree, which `number` holds,
// is above `bar`, and counts them. Those after the last of them stay in place.
static uint32_t bring_forward(const ccm_numbering *in, uint32_t *vertices,
                              uint32_t n, size_t bar) {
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
static ccm_status choose_traders(ccm_numbering *in, uint32_t *vertices,
                                 uint32_t n, uint32_t most,
                                 uint32_t *n_traders) {
  *n_traders = n;
  if (n <= most) {
    return CCM_OK;
  }
  const size_t top = 2 * (size_t)in->state->n_pieces;
  CCM_TRY(ccm_grow_words(in->pool, &in->having, top + 1));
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
static ccm_status renumber(ccm_numbering *in, bool two_groups) {
  ccm_pair_set *set = &in->state->taken;
  uint32_t *ends = in->state->ends;
  const size_t n_ends = 2 * (size_t)in->state->n_pieces;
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
    set->n_lines[side] = bring_forward(in, in->vertex + first, n - first, 1);
    if (set->form.trades) {
      CCM_TRY(choose_traders(in, in->vertex + first, n - first, most,
                             &set->n_traders[side]));
    }
  }
  set->n_lines[1] = set->n_lines[two_groups];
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

static ccm_status clear_bits(ccm_numbering *in, uint64_t n_bits,
                             bool two_groups) {
  ccm_pair_set *set = &in->state->taken;
  const size_t n_words = (size_t)(n_bits / 64 + 1);
  CCM_NEED(set->bits =
               ccm_grow(in->pool, set->bits, n_words, sizeof(uint64_t)));
  memset(set->bits, 0, n_words * sizeof(uint64_t));
  for (uint32_t v = 0; !two_groups && v < set->n_lines[0]; v++) {
    ccm_flip_bit(ccm_bit_of(set, set->form, (ccm_cell){v, v}));
  }
  return CCM_OK;
}

static ccm_status clear_hashes(ccm_numbering *in) {
  ccm_pair_set *set = &in->state->taken;
  const size_t n = in->state->n_pieces;
  // A sparse table saves time, and a large arena cannot afford one.
  set->shift =
      ccm_hash_shift((n > in->chain->settings->tuning.cached ? 2 : 8) * n);
  CCM_TRY(ccm_grow_words(in->pool, &set->head, ccm_hash_slots(set->shift)));
  memset(set->head, 0, ccm_hash_slots(set->shift) * sizeof(uint32_t));
  return ccm_grow_words(in->pool, &set->next, n + 1);
}

// Bits serve if they fit the cache and clearing them takes less than a sweep,
// or if they take less room than a hash table. Telling the vertices of degree 1
// apart takes time, so they are left out only of a matrix that would not fit
// with them.
static ccm_status clear_set(ccm_numbering *in, bool two_groups) {
  ccm_pair_set *set = &in->state->taken;
  const uint64_t n = in->state->n_pieces;
  const uint64_t most = in->chain->settings->tuning.most_bits;
  const uint64_t fits = most < 4096 * n ? most : 4096 * n;
  const uint32_t n_rows = two_groups ? set->first_column : in->n_vertices;
  const uint32_t n_columns = in->n_vertices - set->first_column;
  set->form.omits_degree_1 = (uint64_t)n_rows * n_columns > fits;
  if (!set->form.omits_degree_1) {
    set->n_lines[0] = n_rows;
    set->n_lines[1] = n_columns;
  }
  const uint64_t n_bits = (uint64_t)set->n_lines[0] * set->n_lines[1];
  const bool bits = most > 0 && (n_bits <= fits || n_bits <= 128 * n);
  set->form.storage = bits ? CCM_BITS : CCM_HASHED;
  return bits ? clear_bits(in, n_bits + in->n_vertices, two_groups)
              : clear_hashes(in);
}

ccm_status ccm_take_all(ccm_numbering *in, ccm_exchange_state *state) {
  ccm_pair_set *set = &state->taken;
  const bool two_groups = state->block->first != state->block->second;
  in->state = state;
  set->ends = state->ends;
  CCM_TRY(renumber(in, two_groups));
  CCM_TRY(clear_set(in, two_groups));
  if (set->form.trades) {
    CCM_TRY(ccm_grow_words(in->pool, &set->owner,
                           (size_t)set->n_traders[0] * set->n_traders[1] + 1));
  }
  for (uint32_t piece = 0; piece < state->n_pieces; piece++) {
    ccm_take(set, set->form, piece, ccm_cell_of_piece(set, set->form, piece));
    CCM_TRY(ccm_tick(in->chain->watch, 1));
  }
  return CCM_OK;
}
