mutant "a header above numbered ids is taken for an edge" \
  '^table-edges$' R/table-header.R \
  's/header = length(ids) > 0 & all/data = length(ids) > 0 \& all/'
