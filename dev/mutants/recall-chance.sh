mutant "many pieces become one with chance 1/w" split src/sample/split.c \
  's/ccm_rng_below(rng, count - cut)/ccm_rng_below(rng, count)/'
