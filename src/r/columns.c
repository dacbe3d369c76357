// Filling in a table of draws.
#include "r/columns.h"

#include <math.h>

ccm_columns ccm_arg_columns(ccm_call *call, SEXP list, const char *name,
                            size_t n_rows) {
  SEXP table = ccm_arg_vector(list, "table", REALSXP);
  ccm_require(Rf_isMatrix(table) && (size_t)Rf_nrows(table) == n_rows, "table");
  const size_t size = (size_t)Rf_xlength(ccm_arg(list, name));
  return (ccm_columns){
      REAL(table), n_rows,
      ccm_arg_codes(call, list, name, size, (size_t)Rf_ncols(table)), size};
}

void ccm_fill_row(const ccm_columns *columns, size_t row,
                  const double *values) {
  for (size_t k = 0; k < columns->size; k++) {
    columns->table[columns->at[k] * columns->n_rows + row] =
        isnan(values[k]) ? NA_REAL : values[k];
  }
}
