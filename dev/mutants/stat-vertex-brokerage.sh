mutant "closed paths are taken from the wrong broker" '^stat-table' src/stat/brokerage.c \
  's/triangle->vertex\[k\] \* N_ROLES/triangle->vertex[2 - k] * N_ROLES/'
