// The pairs that are taken in an arena of the simple space: a bit matrix where
// one fits the cache, and a hash table otherwise.
//
// A leaf, which has one end in the arena, can be in no loop or repeated pair.
// So its pairs need no bits, and most vertices of some networks are leaves.
#ifndef CCM_PAIR_SET_H
#define CCM_PAIR_SET_H

#include "base/graph.h"
#include "base/hints.h"

// The choices that an exchange loop is compiled for.
typedef struct {
  enum { CCM_NO_SET, CCM_BITS, CCM_HASHED } storage;
  bool ordered;   // Are (u, v) and (v, u) different pairs?
  bool classes;   // Does the board list its classes?
  bool trades;    // May four edges trade places?
  bool no_leaves; // Does the bit matrix lack the leaves?
} ccm_set_form;

// Vertices have numbers of the arena's own. Between two groups, those of the
// second come after those of the first.
typedef struct {
  ccm_set_form form;
  const uint32_t *ends; // Two vertices for each piece.

  uint64_t *bits; // The bits of loops are always set.
  // The rows and columns of the matrix. Leaves come last on each side.
  uint32_t n_held[2];

  uint32_t *head, *next; // Chains run through the pieces, counted from 1.
  unsigned shift;

  // The piece on each taken pair of traders, the vertices of highest degree.
  // All other pairs share the first entry.
  uint32_t *owner;
  uint32_t n_traders[2], first_column;
} ccm_pair_set;

typedef struct {
  uint32_t row, column;
} ccm_spot;

// The pair of a piece that has `own` at `end`, and `other` at its other end.
CCM_SPECIALIZED ccm_spot ccm_spot_of(ccm_set_form form, uint32_t end,
                                     uint32_t own, uint32_t other) {
  const bool turn = form.ordered ? end % 2 : own > other;
  const uint32_t change = (own ^ other) & (0U - turn);
  return (ccm_spot){own ^ change, other ^ change};
}

CCM_SPECIALIZED ccm_spot ccm_spot_at(const ccm_pair_set *set, ccm_set_form form,
                                     uint32_t piece) {
  const uint32_t *ends = set->ends + 2 * (size_t)piece;
  return ccm_spot_of(form, 0, ends[0], ends[1]);
}

// A word of the matrix, and the bit in it, if any, that stands for a pair.
typedef struct {
  uint64_t *word, mask;
} ccm_bit;

// Whether a pair has a leaf cannot be predicted. One that has gets an empty
// mask, and a word that other such pairs seldom share.
CCM_SPECIALIZED ccm_bit ccm_bit_of(const ccm_pair_set *set, ccm_set_form form,
                                   ccm_spot spot) {
  const uint64_t held =
      !form.no_leaves ||
      (form.ordered ? (spot.row < set->n_held[0]) &
                          (spot.column - set->first_column < set->n_held[1])
                    : spot.column < set->n_held[1]);
  const size_t bit =
      ((size_t)spot.row * set->n_held[1] & (0U - (size_t)held)) + spot.column;
  return (ccm_bit){set->bits + bit / 64, held << bit % 64};
}

static inline void ccm_flip_bit(ccm_bit bit) {
  *bit.word ^= bit.mask;
}

static inline uint32_t *ccm_head_of(const ccm_pair_set *set, ccm_spot spot) {
  return set->head + (ccm_key_hash(ccm_pair_key(spot.row, spot.column, true)) >>
                      set->shift);
}

static inline bool ccm_may_trade(const ccm_pair_set *set, ccm_spot spot) {
  return (spot.row < set->n_traders[0]) &
         (spot.column - set->first_column < set->n_traders[1]);
}

static inline size_t ccm_entry_of(const ccm_pair_set *set, ccm_spot spot) {
  return (size_t)spot.row * set->n_traders[1] +
         (spot.column - set->first_column);
}

// The entry in `owner` of a pair of traders.
static inline uint32_t *ccm_owner_of(const ccm_pair_set *set, ccm_spot spot) {
  return set->owner + 1 + ccm_entry_of(set, spot);
}

// A loop counts as taken.
CCM_SPECIALIZED bool ccm_is_taken(const ccm_pair_set *set, ccm_set_form form,
                                  ccm_spot spot) {
  if (form.storage == CCM_BITS) {
    const ccm_bit bit = ccm_bit_of(set, form, spot);
    return *bit.word & bit.mask;
  }
  bool taken = spot.row == spot.column;
  if (form.storage == CCM_HASHED) {
    for (uint32_t link = *ccm_head_of(set, spot); link;
         link = set->next[link]) {
      const ccm_spot other = ccm_spot_at(set, form, link - 1);
      taken |= (other.row == spot.row) & (other.column == spot.column);
    }
  }
  return taken;
}

// Enters a piece, on a pair that is free.
CCM_SPECIALIZED void ccm_take(const ccm_pair_set *set, ccm_set_form form,
                              uint32_t piece, ccm_spot spot) {
  if (form.storage == CCM_BITS) {
    ccm_flip_bit(ccm_bit_of(set, form, spot));
  } else if (form.storage == CCM_HASHED) {
    uint32_t *head = ccm_head_of(set, spot);
    set->next[piece + 1] = *head;
    *head = piece + 1;
  }
  if (form.trades) {
    // Whether the pair may trade cannot be predicted.
    const size_t keep = 0U - (size_t)ccm_may_trade(set, spot);
    set->owner[(ccm_entry_of(set, spot) + 1) & keep] = piece;
  }
}

// Frees the pair of a piece.
CCM_SPECIALIZED void ccm_release(const ccm_pair_set *set, ccm_set_form form,
                                 uint32_t piece, ccm_spot spot) {
  if (form.storage == CCM_BITS) {
    ccm_flip_bit(ccm_bit_of(set, form, spot));
  } else if (form.storage == CCM_HASHED) {
    uint32_t *link = ccm_head_of(set, spot);
    while (CCM_RARELY(*link != piece + 1)) {
      link = set->next + *link;
    }
    *link = set->next[piece + 1];
  }
}

#endif
