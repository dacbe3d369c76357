mutant "UCINET's lower code for a missing value is a weight" '^routes-formats$' \
  R/file-entries.R 's/^ucinet_missing <- .*/ucinet_missing <- 1e38/'
