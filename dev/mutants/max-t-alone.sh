mutant "max-T compares each statistic with itself alone" long-infer \
  R/infer-adjust.R 's/pmax.int(highest, scores_of(k))/scores_of(k)/'
