mutant "Barrat's coefficient weighs the far side of a triangle" '^stat-table' src/stat/local_clustering.c \
  's/+= c + a;/+= b + b;/'
