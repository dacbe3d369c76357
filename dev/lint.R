# Lints all R code. The package must be installed, for its names to be known.
folders <- c(
  "R", "tests", "vignettes", "data-raw", "dev", "bench", "validation"
)
files <- list.files(folders, "\\.(R|Rmd)$", recursive = TRUE, full.names = TRUE)

# lintr reads one file at a time, so show it the names that helpers define.
library(testthat)
shared <- attach(NULL, name = "helpers")
helpers <- grep("/(helper-.*|common)\\.R$", files, value = TRUE)
for (expression in unlist(lapply(helpers, function(f) as.list(parse(f))))) {
  if (identical(expression[[1]], quote(`<-`)) && is.symbol(expression[[2]])) {
    shared[[as.character(expression[[2]])]] <- function(...) NULL
  }
}

lints <- unlist(lapply(files, lintr::lint), recursive = FALSE)
for (lint in lints) {
  cat(sprintf("%s:%d: %s\n", lint$filename, lint$line_number, lint$message))
}
cat(length(lints), "lints in", length(files), "files\n")
quit(status = as.integer(length(lints) > 0))
