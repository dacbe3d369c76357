mutant "Sirius takes a vertex of degree 2 for a leaf" chain-tables src/sample/counter.c \
  's/degree > 1 ?/degree > 2 ?/'
