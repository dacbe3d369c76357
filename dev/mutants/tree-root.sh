mutant "the observed graph is the root" '^infer-calibration' src/run/hubs.c \
  's/\.from = hubs->ring, \.to = &hubs->root, \.length = tree->length/.to = \&hubs->root/' \
  'are uniform when a chain changes few'
