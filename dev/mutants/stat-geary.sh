mutant "Geary's C divides by n and not by n - 1" '^stat-table' src/stat/autocorrelation.c \
  's/n_vertices - 1.0/n_vertices - 0.0/'
