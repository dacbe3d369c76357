// Memory that is freed all at once. A pool serves one thread at a time.
#ifndef CCM_POOL_H
#define CCM_POOL_H

#include "base/status.h"

#include <stddef.h>
#include <stdint.h>

typedef struct {
  struct ccm_chunk *first;
} ccm_pool;

// A zeroed array, or NULL if there is no memory.
void *ccm_alloc(ccm_pool *pool, size_t count, size_t size);

// Makes `array`, which may be NULL, hold at least `count` items and keeps its
// contents. On failure it gives NULL, and the old array stays in the pool.
void *ccm_grow(ccm_pool *pool, void *array, size_t count, size_t size);

// The same for an array of 32-bit words, which it replaces.
static inline ccm_status ccm_grow_words(ccm_pool *pool, uint32_t **array,
                                        size_t count) {
  CCM_NEED(*array = ccm_grow(pool, *array, count, sizeof **array));
  return CCM_OK;
}

void ccm_pool_clear(ccm_pool *pool);

#endif
