mutant "weighted paths tie only if their lengths are equal" '^stat-table' src/stat/betweenness.c \
  's/rounding = 1e-10/rounding = 0/'
