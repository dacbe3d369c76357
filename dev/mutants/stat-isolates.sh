mutant "a loop keeps a vertex from being an isolate" '^stat-table' src/stat/isolates.c \
  's/if (pair.from != pair.to)/if (pair.count > 0)/'
