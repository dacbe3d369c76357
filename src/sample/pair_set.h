// The pairs that are taken in an arena of the simple space: a bit matrix where
// one fits the cache, and a hash table otherwise.
//
// A vertex of degree 1 in the arena can be in no loop or repeated pair, so its
// pairs need no bits. Most vertices of some networks are such.
#ifndef CCM_PAIR_SET_H
#define CCM_PAIR_SET_H

#include "base/graph.h"
#include "base/hints.h"

// The choices that an exchange loop is compiled for.
typedef struct {
  enum { CCM_NO_SET, CCM_BITS, CCM_HASHED } storage;
  bool ordered;        // Are (u, v) and (v, u) different pairs?
  bool classes;        // Are the classes of the ends listed?
  bool trades;         // May four edges trade places?
  bool omits_degree_1; // Does the bit matrix lack the vertices of degree 1?
} ccm_set_form;

// Vertices have numbers of the arena's own. Between two groups, those of the
// second come after those of the first.
typedef struct {
  ccm_set_form form;
  const uint32_t *ends; // Two vertices for each piece.

  uint64_t *bits; // The bits of loops are always set.
  // The numbers of rows and of columns. Omitted vertices come after those.
  uint32_t n_lines[2];

  uint32_t *head, *next; // For each hash, a list of pieces, counted from 1.
  unsigned shift;

  // The piece on each taken pair of traders: the vertices of highest degree,
  // among which edges may trade places. All other pairs share the first entry.
  uint32_t *owner;
  uint32_t n_traders[2], first_column;
} ccm_pair_set;

// A pair, as a cell of the adjacency matrix.
typedef struct {
  uint32_t row, column;
} ccm_cell;

// The pair of a piece that has `own` at `end`, and `other` at its other end.
CCM_SPECIALIZED ccm_cell ccm_cell_of(ccm_set_form form, uint32_t end,
                                     uint32_t own, uint32_t other) {
  const bool turn = form.ordered ? end % 2 : own > other;
  const uint32_t change = (own ^ other) & (0U - turn);
  return (ccm_cell){own ^ change, other ^ change};
}

CCM_SPECIALIZED ccm_cell ccm_cell_of_piece(const ccm_pair_set *set,
                                           ccm_set_form form, uint32_t piece) {
  const uint32_t *ends = set->ends + 2 * (size_t)piece;
  return ccm_cell_of(form, 0, ends[0], ends[1]);
}

// A word of the matrix, and the bit in it, if any, that stands for a pair.
typedef struct {
  uint64_t *word, mask;
} ccm_bit;

// Whether a pair is in the matrix cannot be predicted. One that is not gets an
// empty mask, and a word that other such pairs seldom share.
CCM_SPECIALIZED ccm_bit ccm_bit_of(const ccm_pair_set *set, ccm_set_form form,
                                   ccm_cell cell) {
  const uint64_t inside =
      !form.omits_degree_1 ||
      (form.ordered ? (cell.row < set->n_lines[0]) &
                          (cell.column - set->first_column < set->n_lines[1])
                    : cell.column < set->n_lines[1]);
  const size_t bit =
      ((size_t)cell.row * set->n_lines[1] & (0U - (size_t)inside)) +
      cell.column;
  return (ccm_bit){set->bits + bit / 64, inside << bit % 64};
}

static inline void ccm_flip_bit(ccm_bit bit) {
  *bit.word ^= bit.mask;
}

static inline uint32_t *ccm_head_of(const ccm_pair_set *set, ccm_cell cell) {
  return set->head + (ccm_key_hash(ccm_pair_key(cell.row, cell.column, true)) >>
                      set->shift);
}

static inline bool ccm_may_trade(const ccm_pair_set *set, ccm_cell cell) {
  return (cell.row < set->n_traders[0]) &
         (cell.column - set->first_column < set->n_traders[1]);
}

static inline size_t ccm_entry_of(const ccm_pair_set *set, ccm_cell cell) {
  return (size_t)cell.row * set->n_traders[1] +
         (cell.column - set->first_column);
}

// The entry in `owner` of a pair of traders.
static inline uint32_t *ccm_owner_of(const ccm_pair_set *set, ccm_cell cell) {
  return set->owner + 1 + ccm_entry_of(set, cell);
}

// A loop counts as taken.
CCM_SPECIALIZED bool ccm_is_taken(const ccm_pair_set *set, ccm_set_form form,
                                  ccm_cell cell) {
  if (form.storage == CCM_BITS) {
    const ccm_bit bit = ccm_bit_of(set, form, cell);
    return *bit.word & bit.mask;
  }
  bool taken = cell.row == cell.column;
  if (form.storage == CCM_HASHED) {
    for (uint32_t link = *ccm_head_of(set, cell); link;
         link = set->next[link]) {
      const ccm_cell other = ccm_cell_of_piece(set, form, link - 1);
      taken |= (other.row == cell.row) & (other.column == cell.column);
    }
  }
  return taken;
}

// Enters a piece, on a pair that is free.
CCM_SPECIALIZED void ccm_take(const ccm_pair_set *set, ccm_set_form form,
                              uint32_t piece, ccm_cell cell) {
  if (form.storage == CCM_BITS) {
    ccm_flip_bit(ccm_bit_of(set, form, cell));
  } else if (form.storage == CCM_HASHED) {
    uint32_t *head = ccm_head_of(set, cell);
    set->next[piece + 1] = *head;
    *head = piece + 1;
  }
  if (form.trades) {
    // Whether the pair may trade cannot be predicted.
    const size_t keep = 0U - (size_t)ccm_may_trade(set, cell);
    set->owner[(ccm_entry_of(set, cell) + 1) & keep] = piece;
  }
}

// Frees the pair of a piece.
CCM_SPECIALIZED void ccm_release(const ccm_pair_set *set, ccm_set_form form,
                                 uint32_t piece, ccm_cell cell) {
  if (form.storage == CCM_BITS) {
    ccm_flip_bit(ccm_bit_of(set, form, cell));
  } else if (form.storage == CCM_HASHED) {
    uint32_t *link = ccm_head_of(set, cell);
    while (CCM_RARELY(*link != piece + 1)) {
      link = set->next + *link;
    }
    *link = set->next[piece + 1];
  }
}

#endif
