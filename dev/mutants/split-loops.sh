mutant "loops dangle a quarter of the time" sweep src/sample/split.c \
  's/if (word & 1)/if (word % 4 == 0)/'
