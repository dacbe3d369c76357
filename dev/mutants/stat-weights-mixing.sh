mutant "the weight within a color is its count" '^stat-table' src/stat/mixing.c \
  's/(tail == head) \* weight/(tail == head) * edges.at[i].count/'
