mutant "betweenness counts one shortest path to each vertex" '^stat-table' src/stat/betweenness.c \
  's/n_paths\[w\] += arriving/n_paths[w] = arriving/'
