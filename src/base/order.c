// Sorting the numbers from 0 by small keys, in linear time.
#include "base/order.h"

#include <string.h>

ccm_status ccm_order_of(size_t size, ccm_pool *pool, ccm_order *order) {
  *order = (ccm_order){.pool = pool,
                       .size = size,
                       .at = ccm_grow(pool, NULL, size, sizeof(uint32_t)),
                       .key = ccm_grow(pool, NULL, size, sizeof(uint32_t)),
                       .spare = ccm_grow(pool, NULL, size, sizeof(uint32_t))};
  CCM_NEED(order->at && order->key && order->spare);
  for (size_t i = 0; i < size; i++) {
    order->at[i] = (uint32_t)i;
  }
  return CCM_OK;
}

ccm_status ccm_order_by_key(ccm_order *order, ccm_watch *watch) {
  const uint32_t *key = order->key;
  size_t largest = 0;
  for (size_t i = 0; i < order->size; i++) {
    largest = key[i] > largest ? key[i] : largest;
  }
  CCM_TRY(ccm_grow_words(order->pool, &order->end, largest + 2));
  if (largest == 0) {
    order->end[0] = (uint32_t)order->size;
    return CCM_OK;
  }
  uint32_t *next = memset(order->end, 0, (largest + 2) * sizeof *next);
  for (size_t i = 0; i < order->size; i++) {
    next[key[i] + 1]++;
  }
  for (size_t k = 0; k < largest; k++) {
    next[k + 1] += next[k];
  }
  uint32_t *sorted = order->spare;
  for (size_t i = 0; i < order->size; i++) {
    sorted[next[key[order->at[i]]]++] = order->at[i];
  }
  order->spare = order->at;
  order->at = sorted;
  return ccm_tick(watch, 2 * order->size + largest);
}
