mutant "a merge leaves a single loop among the units" chain-sweep src/sample/merge.c \
  's/first_pass && !sided && unit/false \&\& unit/'
