mutant "a matrix is read from column to row" \
  '^table-matrix$' R/table-entries.R \
  's/entries$row, entries$column, \.\.\./entries$column, entries$row, .../'
