mutant "the bit matrix takes a vertex of degree 2 for a leaf" chain-tables src/sample/take_all.c \
  's/n - first, 1);/n - first, 2);/'
