#' @param columns List of vectors of one length, such as words or edges.
#' @param keep Logical or integer vector: an index.
#' @return List: those elements of each vector.
#' @noRd
keep_each <- function(columns, keep) {
  lapply(columns, `[`, keep)
}
