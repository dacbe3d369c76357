mutant "a vertex's E-I index has the wrong sign" '^stat-table' src/stat/ei_index.c \
  's/1 - 2 \* values\[v\]/2 * values[v] - 1/'
