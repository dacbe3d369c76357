// Registers ccm_call_<name>() as C_<name>.
#include "r/call_draws.h"
#include "r/call_graph.h"
#include "r/call_null.h"
#include "r/call_stat.h"
#include "r/call_trace.h"
#include "r/call_xml.h"

#include <R_ext/Rdynload.h>
#include <R_ext/Visibility.h>

// clang-format off
#define ENTRY_POINTS(X) \
  CCM_DRAWS_ENTRIES(X) CCM_GRAPH_ENTRIES(X) CCM_NULL_ENTRIES(X) \
  CCM_STAT_ENTRIES(X) CCM_TRACE_ENTRIES(X) CCM_XML_ENTRIES(X)
// clang-format on

#define DEFINE(name)                                                           \
  static SEXP enter_##name(SEXP args) {                                        \
    return ccm_enter(ccm_call_##name, args);                                   \
  }
ENTRY_POINTS(DEFINE)

// The cast through void (*)(void) says that the change of type is meant.
#define REGISTER(name) {#name, (DL_FUNC)(void (*)(void))enter_##name, 1},
static const R_CallMethodDef entry_points[] = {ENTRY_POINTS(REGISTER){0}};

attribute_visible void R_init_ccmtest(DllInfo *dll);

void R_init_ccmtest(DllInfo *dll) {
  R_registerRoutines(dll, NULL, entry_points, NULL, NULL);
  R_useDynamicSymbols(dll, FALSE);
  R_forceSymbols(dll, TRUE);
}
