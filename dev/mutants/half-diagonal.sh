mutant "an upper half with no diagonal starts a column early" '^file-format-dl$' \
  R/file-entries.R 's/to + from - 1L + gap/to + from - 1L/'
