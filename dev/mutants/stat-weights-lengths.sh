mutant "a tie has the length of its last edge" '^stat-table' src/stat/distances.c \
  's/fmin(both\[down\], ccm_weight_of(&edges, i))/ccm_weight_of(\&edges, i)/'
