# Fails if src/Makevars, NAMESPACE or man/ is out of step with the sources. The
# package must be installed.

#' @return Character vector: a line if `OBJECTS` does not list the C files.
stale_objects <- function() {
  wanted <- system2("sh", "dev/objects.sh", stdout = TRUE)
  if (!identical(wanted, readLines("src/Makevars"))) {
    "src/Makevars: run `make document`"
  }
}

#' @return Character vector: a line for each file that roxygen would change.
stale_documents <- function() {
  wanted <- read.dcf("DESCRIPTION", "RoxygenNote")[1]
  if (utils::packageVersion("roxygen2") != wanted) {
    message("Left out: NAMESPACE and man/, which need roxygen2 ", wanted, ".")
    return(character())
  }
  copy <- tempfile()
  dir.create(copy)
  parts <- c("DESCRIPTION", "NAMESPACE", "R", "man", "data", "inst")
  stopifnot(file.copy(parts, copy, recursive = TRUE))
  suppressMessages(roxygen2::roxygenise(copy, load_code = "installed"))
  files <- c("NAMESPACE", file.path(
    "man", unique(list.files(c("man", file.path(copy, "man")), "\\.Rd$"))
  ))
  same <- tools::md5sum(files) == tools::md5sum(file.path(copy, files))
  sprintf("%s: run `make document`", files[!same %in% TRUE])
}

problems <- c(stale_objects(), stale_documents())
writeLines(c(problems, paste(length(problems), "files are out of step")))
quit(status = as.integer(length(problems) > 0))
