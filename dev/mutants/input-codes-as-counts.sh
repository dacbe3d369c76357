mutant "codes among 0 and 1 are read as counts" \
  '^routes$' R/network-values.R \
  's/&& by_default &&/\&\& FALSE \&\&/'
