# The R packages that a level (run, test or develop) needs.
#
#   packages.R debian LEVEL   prints the Debian names of the missing ones
#   packages.R cran LEVEL     installs the missing ones from the user's mirror
#   packages.R igraph FOLDER  installs the current igraph there, once

#' @param level String.
#' @return Character vector: the packages that are absent or too old.
missing_packages <- function(level) {
  fields <- c("Imports", if (level != "run") "Suggests")
  entries <- trimws(unlist(strsplit(read.dcf("DESCRIPTION", fields), ",")))
  if (level == "develop") {
    entries <- c(entries, "lintr", "roxygen2", "pkgbuild", "pkgdown", "remotes")
  }
  names <- sub("[ (].*", "", entries)
  least <- sub("^$", "0.0", gsub("^[^(]*|[(>= )]", "", entries))
  present <- mapply(function(name, least) {
    nzchar(system.file(package = name)) && utils::packageVersion(name) >= least
  }, names, least)
  names[!present]
}

#' @param packages Character vector.
#' @param library String: a folder.
#' @return `NULL`, invisibly.
install_from_mirror <- function(packages, library) {
  if ("@CRAN@" %in% getOption("repos")) {
    utils::chooseCRANmirror(ind = 1, local.only = TRUE)
  }
  .libPaths(c(library, .libPaths()))
  utils::install.packages(packages, library, Ncpus = 2)
}

#' @return String: a library that the user can write to, created if need be.
writable_library <- function() {
  library <- .libPaths()[1]
  if (file.access(library, 2) != 0) {
    library <- strsplit(Sys.getenv("R_LIBS_USER"), .Platform$path.sep)[[1]][1]
    dir.create(library, showWarnings = FALSE, recursive = TRUE)
  }
  library
}

arguments <- commandArgs(trailingOnly = TRUE)
if (arguments[1] == "debian") {
  # Debian's packages fit only Debian's R.
  if (R.home() == "/usr/lib/R") {
    cat(sprintf("r-cran-%s", tolower(missing_packages(arguments[2]))))
  }
} else if (arguments[1] == "cran") {
  library <- writable_library()
  wanted <- missing_packages(arguments[2])
  if (length(wanted) > 0) install_from_mirror(wanted, library)
  wanted <- missing_packages(arguments[2])
  if (length(wanted) > 0) stop("Could not install ", toString(wanted), ".")
} else {
  if (!dir.exists(file.path(arguments[2], "igraph"))) {
    install_from_mirror("igraph", arguments[2])
  }
  cat("igraph", format(utils::packageVersion("igraph", arguments[2])), "\n")
}
