// The pilot, which times how long chains take to forget where they began.
#ifndef CCM_PILOT_H
#define CCM_PILOT_H

#include "run/trace.h"

// In sweeps. Both are NaN if the chains had not met by the cap.
typedef struct {
  double forget; // For a gap near equilibrium to shrink 20 times.
  double settle; // For the two starts to come within a tenth of an sd.
} ccm_times;

// Runs chains from the tracer's two starts until they have met.
ccm_status ccm_run_pilot(const ccm_tracer *tracer, uint64_t cap,
                         ccm_times *times, ccm_watch *watch);

#endif
