mutant "the errors take the draws for independent" '^infer-errors' \
  R/infer-errors.R 's/if (k < 2 || n == k)/if (TRUE)/'
