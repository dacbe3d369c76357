mutant "a tie has the weight of its last edge only" '^stat-table' src/stat/weights.c \
  's/of_tie\[tie_of\[i\]\] +=/of_tie[tie_of[i]] =/'
