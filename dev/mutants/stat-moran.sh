mutant "Moran's I counts loops" '^stat-table' src/stat/autocorrelation.c \
  's/products += weight \*/products += ccm_weight_of(\&edges, i) */'
