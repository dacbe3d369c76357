mutant "the pairs' draws start at the observed graph" '^long-pairs' \
  R/pairs-test.R '/plan <- with_tree(/d'
