mutant "the pilot sees only the whole graph" '^chain-pilot' src/run/trace.c \
  's/= (double)in_band\[k\]/= 0 * (double)in_band[k]/' 'a few slow vertices'
