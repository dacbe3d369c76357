mutant "the core's stacks are not shuffled" chain-core src/sample/core_table.c \
  's/n_unshuffled = stack->size/n_unshuffled = 0/'
