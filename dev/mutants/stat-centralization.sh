mutant "centralization measures in-degree against the wrong star" '^stat-table' src/stat/centralization.c \
  's/(n - 2) : n - 1)/(n - 2) : n - 2)/'
