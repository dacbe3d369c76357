#' Which ratios of observed value to null mean have a meaning?
#'
#' Those of a statistic with a true zero. A built-in's record says whether it
#' has one. A function is taken to have one unless it is ever negative.
#'
#' @param study List, from `prepare_study()`.
#' @param draws Double matrix: a column for each value of each network.
#' @return Logical vector: a flag for each column.
#' @noRd
has_ratio <- function(study, draws) {
  observed <- unlist(unname(study$observed))
  column <- column_reader(draws)
  negative <- vapply(seq_along(observed), FUN.VALUE = NA, function(k) {
    min(observed[k], column(k), 0, na.rm = TRUE) < 0
  })
  label <- match(names(observed), study$labels)
  meant <- rep(TRUE, length(observed))
  for (shape in study$shapes) {
    own <- label %in% shape$columns
    if (isFALSE(shape[["true_zero"]]) || any(negative[own])) meant[own] <- FALSE
  }
  meant
}
