// What a built-in statistic is. Each defines `ccm_stat_<name>` in a file of its
// own, and has a line in the list below.
#ifndef CCM_RECORD_H
#define CCM_RECORD_H

#include "stat/view.h"

#include <float.h>

// clang-format off
#define CCM_STATISTICS(X) \
  X(assortativity) \
  X(balance) \
  X(betweenness) \
  X(brokerage) \
  X(c_score) \
  X(centralization) \
  X(coleman) \
  X(color_assortativity) \
  X(color_triangles) \
  X(components) \
  X(constraint) \
  X(degree_assortativity) \
  X(dsp) \
  X(ei_index) \
  X(four_cycles) \
  X(geary) \
  X(isolates) \
  X(largest_component) \
  X(local_clustering) \
  X(max_core) \
  X(mean_distance) \
  X(mixing_matrix) \
  X(modularity) \
  X(moran) \
  X(nodf) \
  X(reciprocity) \
  X(rich_club) \
  X(rwc) \
  X(same_color_share) \
  X(transitivity) \
  X(triad_census) \
  X(triangles)
// clang-format on

enum { CCM_MOST_PARAMETERS = 4 };

// How many numbers a parameter has.
typedef enum {
  CCM_SETTING,    // One or more.
  CCM_PER_VERTEX, // One for each vertex.
  CCM_PER_EDGE    // One for each row of carried values, or none: see weights.h.
} ccm_parameter_kind;

// R passes each parameter by name, as numbers in this range.
typedef struct {
  const char *name;
  double low, high;
  ccm_parameter_kind kind;
} ccm_parameter;

// clang-format off
#define CCM_FLAG(name) {name, 0, 1, CCM_SETTING}
#define CCM_WEIGHTS {"weight", 0, DBL_MAX, CCM_PER_EDGE}
// A number on each vertex, which R has centered and scaled.
#define CCM_CENTERED {"x", -1, 1, CCM_PER_VERTEX}
// clang-format on

// `values` are 0 at first. One that is undefined becomes NaN.
typedef ccm_status (*ccm_measure)(ccm_view *view, const ccm_numbers *given,
                                  double *values);

// `given` holds the parameters, in the order of the record.
typedef struct {
  const char *name;
  ccm_parameter parameters[CCM_MOST_PARAMETERS];
  // How many values it has, or NULL for one. It sees no edge, so that every
  // draw has as many. A double cannot overflow.
  double (*size)(const ccm_vertices *vertices, const ccm_numbers *given);
  // For the whole graph. NULL means the mean of what `by_vertex` defines.
  ccm_measure compute;
  ccm_measure by_vertex; // A value for each vertex, or NULL if it has none.
} ccm_statistic;

#define CCM_DECLARE_STATISTIC(name) extern const ccm_statistic ccm_stat_##name;
CCM_STATISTICS(CCM_DECLARE_STATISTIC)

#endif
