// Sums and histograms of one pair's draws.
#include "run/pair_tally.h"

#include <math.h>
#include <string.h>

// Adds a histogram, whose values begin at `least`, to one at least as coarse.
static void pour(ccm_tally *tally, uint32_t n_bins, const uint32_t *bins,
                 uint32_t least, uint32_t shift) {
  const uint32_t mask = n_bins - 1;
  for (uint32_t k = 0; k < n_bins; k++) {
    const uint32_t bin = (least >> shift) + k;
    tally->bins[bin >> (tally->shift - shift) & mask] += bins[bin & mask];
  }
}

// Makes room for values from `least` to `most`.
static void widen(ccm_tally *tally, uint32_t n_bins, uint32_t least,
                  uint32_t most) {
  const uint32_t old_least = tally->least;
  const uint32_t old_shift = tally->shift;
  tally->least = tally->n == 0 || least < old_least ? least : old_least;
  tally->most = most > tally->most ? most : tally->most;
  while ((tally->most >> tally->shift) - (tally->least >> tally->shift) >=
         n_bins) {
    tally->shift++;
  }
  if (tally->shift != old_shift) {
    uint32_t old[CCM_MOST_BINS];
    memcpy(old, tally->bins, n_bins * sizeof *old);
    memset(tally->bins, 0, n_bins * sizeof *old);
    pour(tally, n_bins, old, old_least, old_shift);
  }
}

void ccm_tally_add(ccm_tally *tally, uint32_t n_bins, uint32_t value,
                   uint32_t times, uint32_t observed) {
  widen(tally, n_bins, value, value);
  const uint64_t square = (uint64_t)value * value;
  tally->n += times;
  tally->sum += (uint64_t)value * times;
  tally->squares[0] += (square & UINT32_MAX) * times;
  tally->squares[1] += (square >> 32) * times;
  tally->as_high += value >= observed ? times : 0;
  tally->as_low += value <= observed ? times : 0;
  tally->bins[value >> tally->shift & (n_bins - 1)] += times;
}

static void add_wide(ccm_wide_sum *sum, ccm_wide_sum more) {
  sum->low += more.low;
  sum->high += more.high + (sum->low < more.low);
}

// The totals of the traits over the `n_draws` that were added since `mark`.
static void total_traits(const ccm_tally *tally, ccm_tally_mark mark,
                         uint32_t n_draws, uint32_t observed,
                         double totals[CCM_N_TRAITS]) {
  totals[CCM_EXCESS] =
      (double)((int64_t)(tally->sum - mark.sum) - (int64_t)n_draws * observed);
  totals[CCM_AS_HIGH] = tally->as_high - mark.as_high;
  totals[CCM_AS_LOW] = tally->as_low - mark.as_low;
}

void ccm_tally_end_hub(ccm_tally *tally, ccm_tally_mark *mark, uint32_t n_draws,
                       uint32_t observed) {
  double totals[CCM_N_TRAITS];
  total_traits(tally, *mark, n_draws, observed, totals);
  for (size_t trait = 0; trait < CCM_N_TRAITS; trait++) {
    const double square = totals[trait] * totals[trait] / n_draws * 0x1p-32;
    const uint64_t high = (uint64_t)square;
    const uint64_t low = (uint64_t)((square - (double)high) * 0x1p64);
    add_wide(&tally->hub_squares[trait], (ccm_wide_sum){high, low});
  }
  *mark = (ccm_tally_mark){tally->sum, tally->as_high, tally->as_low};
}

double ccm_tally_between(const ccm_tally *tally, ccm_trait trait,
                         uint32_t observed) {
  double totals[CCM_N_TRAITS];
  total_traits(tally, (ccm_tally_mark){0}, tally->n, observed, totals);
  const ccm_wide_sum sum = tally->hub_squares[trait];
  const double squares = (double)sum.high * 0x1p32 + (double)sum.low * 0x1p-32;
  return fmax(0, squares - totals[trait] * totals[trait] / tally->n);
}

void ccm_tally_merge(ccm_tally *tally, const ccm_tally *other,
                     uint32_t n_bins) {
  widen(tally, n_bins, other->least, other->most);
  tally->n += other->n;
  tally->sum += other->sum;
  tally->squares[0] += other->squares[0];
  tally->squares[1] += other->squares[1];
  tally->as_high += other->as_high;
  tally->as_low += other->as_low;
  for (size_t trait = 0; trait < CCM_N_TRAITS; trait++) {
    add_wide(&tally->hub_squares[trait], other->hub_squares[trait]);
  }
  pour(tally, n_bins, other->bins, other->least, other->shift);
}

// With sum = n c + r, the squared distances from c add up to the squares less
// c (sum + r). Taking that difference in integers loses nothing, however large
// the mean is beside the spread.
double ccm_tally_sd(const ccm_tally *tally) {
  const int64_t base = INT64_C(1) << 32;
  const int64_t center = (int64_t)(tally->sum / tally->n);
  const int64_t rest = (int64_t)(tally->sum % tally->n);
  const int64_t factor = (int64_t)tally->sum + rest;
  const int64_t low = (int64_t)tally->squares[0] - factor % base * center;
  const int64_t high =
      (int64_t)tally->squares[1] - factor / base * center + low / base;
  const double squares = (double)high * (double)base + (double)(low % base);
  return sqrt((squares - (double)(rest * rest) / tally->n) / (tally->n - 1));
}

// The value that has `rank` others before it, or that end of its bin.
static double at_rank(const ccm_tally *tally, uint32_t n_bins, uint32_t rank,
                      bool upper) {
  uint32_t bin = tally->least >> tally->shift;
  for (uint32_t seen = 0; bin < tally->most >> tally->shift; bin++) {
    seen += tally->bins[bin & (n_bins - 1)];
    if (seen > rank) {
      break;
    }
  }
  const double edge = ldexp((double)bin + upper, (int)tally->shift) - upper;
  return fmin(fmax(edge, tally->least), tally->most);
}

double ccm_tally_quantile(const ccm_tally *tally, uint32_t n_bins,
                          double share) {
  const double place = share * (tally->n - 1);
  const uint32_t rank = (uint32_t)place;
  const double before = at_rank(tally, n_bins, rank, share > 0.5);
  const double after = at_rank(tally, n_bins, rank + 1, share > 0.5);
  return before + (place - rank) * (after - before);
}
