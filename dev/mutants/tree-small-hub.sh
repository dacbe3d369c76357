mutant "the observed graph always has a hub of the smaller size" \
  '^long-tree' R/draw-tree.R 's/own <- 1 + sum(.*/own <- n_hubs/' \
  'hubs of unequal size'
