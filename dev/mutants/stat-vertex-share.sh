mutant "a vertex's share takes no account of weights at the head" '^stat-table' src/stat/same_color_share.c \
  's/ends\[pair.to\]\[same\] += weight/ends[pair.to][same] += pair.count/'
