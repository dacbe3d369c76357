// What one pair's draws add up to, in memory that does not grow with them.
//
// A tally holds only integers, and depends only on the values that it was
// given and on their hubs: not on how the hubs were shared out and merged.
#ifndef CCM_PAIR_TALLY_H
#define CCM_PAIR_TALLY_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { CCM_MOST_BINS = 256 };

// A sum of numbers from 0 to 2^96, each cut to 32 binary places. Unlike a sum
// of doubles, it is the same in any order.
typedef struct {
  uint64_t high, low;
} ccm_wide_sum;

// What the hubs are compared on: a draw's value less the observed one, and
// whether it is as high or as low as that.
typedef enum { CCM_EXCESS, CCM_AS_HIGH, CCM_AS_LOW, CCM_N_TRAITS } ccm_trait;

// Zero it first. Values, and their number, are below 2^31.
typedef struct {
  uint64_t sum;
  uint64_t squares[2]; // The sums of the squares' low and high 32 bits.
  // For each trait: over the hubs, its total squared, per draw of the hub.
  ccm_wide_sum hub_squares[CCM_N_TRAITS];
  uint32_t n, least, most;
  uint32_t as_high, as_low; // As the observed value.
  // Value x is counted in bin `(x >> shift) % n_bins`. The shift is the least
  // that keeps the bins from `least` to `most` apart.
  uint32_t shift;
  uint32_t bins[];
} ccm_tally;

// `n_bins` is a power of 2, from 2 to CCM_MOST_BINS.
static inline size_t ccm_tally_bytes(uint32_t n_bins) {
  return sizeof(ccm_tally) + n_bins * sizeof(uint32_t);
}

// Counts `value` as `times` draws, at least one.
void ccm_tally_add(ccm_tally *tally, uint32_t n_bins, uint32_t value,
                   uint32_t times, uint32_t observed);

// How much a tally held when its last hub ended.
typedef struct {
  uint64_t sum;
  uint32_t as_high, as_low;
} ccm_tally_mark;

// Ends a hub: the `n_draws`, at least one, that were added since `mark`.
void ccm_tally_end_hub(ccm_tally *tally, ccm_tally_mark *mark, uint32_t n_draws,
                       uint32_t observed);

// A trait's sum of squares between hubs, as in an analysis of variance.
double ccm_tally_between(const ccm_tally *tally, ccm_trait trait,
                         uint32_t observed);

// `other` is not empty.
void ccm_tally_merge(ccm_tally *tally, const ccm_tally *other, uint32_t n_bins);

// With divisor n - 1, so it needs two draws.
double ccm_tally_sd(const ccm_tally *tally);

// R's default quantile. It is exact if `shift` is 0, and otherwise rounded away
// from the median to the edge of a bin.
double ccm_tally_quantile(const ccm_tally *tally, uint32_t n_bins,
                          double share);

#endif
