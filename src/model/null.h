// A null model: a model, a space and constraints.
#ifndef CCM_NULL_H
#define CCM_NULL_H

#include "base/draw.h"
#include "base/rng.h"

typedef struct ccm_model ccm_model;
typedef struct ccm_partition ccm_partition;

typedef struct {
  const ccm_model *model;
  ccm_space space; // Of each layer.
  bool exclusive;  // Is a pair in one layer at most?
  bool keep_mutual;
  bool stubs; // Stub labeling.
  // For each vertex: its given group, of which its mode is part, and a number
  // for its given group and its color together.
  const uint32_t *given, *given_color;
} ccm_null;

// A draw as a null model sees it.
typedef struct {
  const ccm_null *null;
  const ccm_draw *draw;
  const bool *mutual; // For each row, if mutual ties are kept. Or NULL.
} ccm_tie_list;

static inline ccm_status ccm_list_ties(const ccm_null *null,
                                       const ccm_draw *draw, ccm_pool *pool,
                                       ccm_tie_list *ties) {
  *ties = (ccm_tie_list){null, draw, NULL};
  return null->keep_mutual ? ccm_find_mutual(draw, pool, &ties->mutual)
                           : CCM_OK;
}

// What a model without a chain draws with.
typedef struct {
  const ccm_partition *partition;
  ccm_rng *rng;
  ccm_pool *scratch;
  ccm_watch *watch;
} ccm_direct;

// Which colors are part of the class of an end.
typedef enum { CCM_NO_COLOR, CCM_OWN_COLOR, CCM_BOTH_COLORS } ccm_class_colors;

// The record of a model. Each is in a file of its own, and listed in models.c.
struct ccm_model {
  const char *name;
  ccm_class_colors colors;
  // A checksum of what it keeps, from its definition and not from its classes.
  ccm_status (*margins)(const ccm_tie_list *ties, ccm_pool *scratch,
                        uint64_t *sum);
  // If not NULL, an exact draw in place of a chain, from and to block order.
  ccm_status (*draw)(const ccm_direct *with, const ccm_pair *from,
                     ccm_pairs *to);
  // Do carried values stay on their edges? `draw` then keeps their order.
  bool values_stay;
};

// The groups between which carried values stay. A model that keeps the ties
// between each two colors keeps their values too.
static inline const uint32_t *ccm_value_groups(const ccm_null *null) {
  return null->model->colors == CCM_NO_COLOR ? null->given : null->given_color;
}

// NULL if there is none.
const ccm_model *ccm_model_named(const char *name);

#endif
