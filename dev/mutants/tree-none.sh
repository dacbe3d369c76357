mutant "draws start at the observed graph" '^infer-calibration' R/infer-test.R \
  's/plan = lapply(plans, with_tree, sizes)/plan = plans/'
