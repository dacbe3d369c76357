mutant "assortativity takes an undirected edge one way only" '^stat-table' src/stat/assortativity.c \
  's/if (!directed) {/if (false) {/'
