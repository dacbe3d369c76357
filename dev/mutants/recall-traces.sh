mutant "a traced chain forgets its origins at each point" split src/run/trace.c \
  's/if (chain->origins) {/if (false) {/'
