mutant "a vertex gets a third of each of its triangles" '^stat-table' src/stat/triangles.c \
  's/values\[v\] = (double)view->triangles\[v\]/& \/ 3/'
