mutant "the bit matrix omits the vertices of degree 2" chain-tables src/sample/numbering.c \
  's/n - first, 1);/n - first, 2);/'
