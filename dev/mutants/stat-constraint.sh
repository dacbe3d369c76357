mutant "constraint takes the share of the wrong vertex" '^stat-table' src/stat/constraint.c \
  's/inverse\[triangle->vertex\[2\]\]/inverse[triangle->vertex[0]]/'
