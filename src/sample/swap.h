// Two ends that trade vertices, as the sweep and Sirius both propose them.
#ifndef CCM_SWAP_H
#define CCM_SWAP_H

#include <stdbool.h>
#include <stdint.h>

// Positions in an array of ends.
typedef struct {
  uint32_t first, second;
} ccm_swap;

// Does the swap leave the graph as it is?
static inline bool ccm_is_idle(const uint32_t *ends, ccm_swap move) {
  return (ends[move.first] == ends[move.second]) |
         (ends[move.first ^ 1] == ends[move.second ^ 1]) |
         ((move.first ^ move.second) == 1);
}

#endif
