mutant "any column of 0 and 1 is taken for the ties" \
  '^(network-ties|routes)$' R/network-ties.R \
  's/called <- names\[.*/called <- names/'
