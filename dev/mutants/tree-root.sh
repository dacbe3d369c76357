mutant "the observed graph is the root" '^long-tree' src/run/hubs.c \
  's/\.from = hubs->ring, \.to = &hubs->root, \.length = tree->length/.to = \&hubs->root/' \
  'among many hubs'
