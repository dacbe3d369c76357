mutant "a fixed statistic gets a reason that would not free it" '^infer-misleading' R/stat-fixed.R \
  's/thing in rev(kept_things())/thing in kept_things()/'
