mutant "an edge whose ids come again is taken for a header" \
  '^table-edges$' R/table-header.R \
  's/data = anyNA(cells) | all(is_id)/header = anyNA(cells) | all(is_id)/'
