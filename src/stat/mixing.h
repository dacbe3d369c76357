// How the edges of each color divide between itself and the others.
#ifndef CCM_MIXING_H
#define CCM_MIXING_H

#include "stat/weights.h"

// Weights of arcs: those inside a color, and all that leave or reach a vertex
// of it. An edge without direction is an arc each way, and so a loop is two.
typedef struct {
  double within, out, in;
} ccm_color_arcs;

typedef struct {
  ccm_color_arcs *of; // For each color.
  double between;     // The share of all arcs that join two colors.
  double by_chance;   // What that share would be if tails met heads at random.
} ccm_mixing;

// Direction is ignored unless `directed`. With no edge, both shares are NaN.
ccm_status ccm_mixing_of(ccm_view *view, ccm_numbers weights, bool directed,
                         ccm_mixing *mixing);

#endif
