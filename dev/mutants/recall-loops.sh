mutant "a loop that dangled is a piece next, but not the reverse" split \
  src/sample/split.c 's/? origin == CCM_MANY_PIECES/? origin == CCM_MANY_PIECES \&\& word % 2/'
