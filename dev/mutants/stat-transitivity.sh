mutant "a cycle of three arcs counts as closed" '^stat-table' src/stat/transitivity.c \
  's/\[CCM_030C\] = {3, 0}/[CCM_030C] = {3, 3}/'
