mutant "a merge misses a unit that equals a reversed piece" chain-merge src/sample/merge.c \
  's/piece.from, piece.to, sided, false/piece.from, piece.to, true, false/'
