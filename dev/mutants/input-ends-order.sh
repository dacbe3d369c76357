mutant "the reader's igraph forgets the order of an undirected edge's ends" \
  '^routes$' R/network-igraph.R \
  's/turn_edges(record, facts$turned)/record/'
