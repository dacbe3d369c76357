mutant "weights go by row, and not with the carried values" '^stat-weights' src/stat/weights.h \
  's/weight\[edges->carried\[i\]\]/weight[i]/'
