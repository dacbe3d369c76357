mutant "loops dangle a quarter of the time" sweep src/sample/split.c \
  's/: word & 1;/: word % 4 == 0;/'
