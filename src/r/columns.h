// Columns of a table of draws, which C fills in place.
//
// A table can take most of a machine's memory, so it is never copied. It is the
// one argument that an entry point may change, and only R's new_tables() makes
// one.
#ifndef CCM_COLUMNS_H
#define CCM_COLUMNS_H

#include "r/args.h"

typedef struct {
  double *table;
  size_t n_rows;
  const uint32_t *at; // Their positions in the table.
  size_t size;
} ccm_columns;

// Those of the list's `table` that its element `name` gives.
ccm_columns ccm_arg_columns(ccm_call *call, SEXP list, const char *name,
                            size_t n_rows);

// Writes a value into each, with NA in place of NaN. Any thread may call it.
void ccm_fill_row(const ccm_columns *columns, size_t row, const double *values);

#endif
