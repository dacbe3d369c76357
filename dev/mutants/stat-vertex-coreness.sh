mutant "a vertex keeps the degree that it had when peeled" '^stat-table' src/stat/max_core.c \
  's/level_of\[v\] = level/level_of[v] = k == 0 ? level : now->degree[v]/'
