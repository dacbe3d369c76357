mutant "an edge of the rim is read one way only" chain-core src/sample/core_moves.c \
  's/pop(at->rim, at->two_ways, rng)/pop(at->rim, false, rng)/'
