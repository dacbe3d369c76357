mutant "Coleman's index lets a vertex choose itself" '^stat-table' src/stat/coleman.c \
  's/(members\[c\] - 1)/members[c]/'
