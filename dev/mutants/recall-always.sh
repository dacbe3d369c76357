mutant "a split never ignores a pair's origin" split src/sample/split.c \
  's| && word / 2 % 16 > 0;|;|'
