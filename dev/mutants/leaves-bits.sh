mutant "the bit matrix takes a vertex of degree 2 for a leaf" chain-tables src/sample/simple.c \
  's/n - first, 1);/n - first, 2);/'
