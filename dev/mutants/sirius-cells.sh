mutant "Sirius lets a count outgrow its cell" chain-tables src/sample/counter.c \
  's/largest > UINT16_MAX/false/'
