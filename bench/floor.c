// The floor for a sweep: a plain Fisher-Yates shuffle with the package's
// generator, which takes two positions from each word as the sampler does.
#include "../src/base/rng.h"

void shuffle_floor(uint32_t *items, const int *n_items, const int *n_repeats);

static inline void fill(uint32_t *items, uint32_t place, uint32_t from) {
  const uint32_t item = items[from];
  items[from] = items[place];
  items[place] = item;
}

// `n_items` is even.
void shuffle_floor(uint32_t *items, const int *n_items, const int *n_repeats) {
  ccm_rng rng = {1, 2, 3, 4};
  for (int repeat = 0; repeat < *n_repeats; repeat++) {
    for (uint32_t open = (uint32_t)*n_items; open > 1; open -= 2) {
      const uint64_t word = ccm_rng_next(&rng);
      fill(items, open - 1, ccm_rng_scale(&rng, (uint32_t)word, open));
      fill(items, open - 2,
           ccm_rng_scale(&rng, (uint32_t)(word >> 32), open - 1));
    }
  }
}
