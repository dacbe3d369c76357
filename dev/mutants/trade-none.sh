mutant "four edges never trade places" null-constraints src/sample/simple.c \
  's/form->trades = in->n_blocks > 1/form->trades = false/'
