# The format of saved `ccm_null`, `ccm_test`, `ccm_pairs` and `ccm_diagnosis`
# objects. A new version needs a migration where each class that it changes is
# checked, and fixtures of its own; the fixtures of earlier versions stay.
format_version <- 3L

#' @param fields Named list.
#' @param class String.
#' @return List of that class, stamped with the format version.
#' @noRd
new_saved <- function(fields, class) {
  structure(c(list(format_version = format_version), fields), class = class)
}

#' @param x Any object: one that the user passed, perhaps from a file.
#' @param class String: the class that it must have.
#' @return `x`, in a format that this release knows.
#' @noRd
check_format <- function(x, class) {
  if (!inherits(x, class) || !is.list(x)) {
    ccm_abort(sprintf("Expected a `%s` object, not %s.", class, describe(x)))
  }
  version <- x[["format_version"]]
  if (!is_number(version) || version < 1 || version != trunc(version)) {
    abort_damaged("format_version")
  }
  if (version > format_version) {
    ccm_abort(
      sprintf(
        "This object has format %s; this ccmtest reads up to format %s.",
        version, format_version
      ),
      "It was saved by a newer version. Update ccmtest to open it."
    )
  }
  x
}

#' @param intact Named logical: for each element of an object, is it sound?
#' @return `NULL`, invisibly, or an error.
#' @noRd
check_intact <- function(intact) {
  if (!all(intact)) {
    abort_damaged(names(intact)[!intact][1])
  }
  invisible()
}

#' @param element String: the name of the element at fault.
#' @return Never returns.
#' @noRd
abort_damaged <- function(element) {
  ccm_abort(
    sprintf("The object is damaged: its `%s` is not valid.", element),
    "Make it again from the network; do not edit its elements."
  )
}
