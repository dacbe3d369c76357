# Words and numbers in the notes on Monte Carlo errors.

#' @param rows Data frame: a table of statistics or, without those, of pairs.
#' @param at Integer vector: some of its rows.
#' @return String that names them.
#' @noRd
rows_words <- function(rows, at) {
  if (is.null(rows[["statistic"]])) {
    return(counted(length(at), "pair"))
  }
  first_few(unique(rows$statistic[at]), 3)
}

#' @param x Number, above 0.
#' @return The next whole number that has two significant digits at most.
#' @noRd
round_up <- function(x) {
  unit <- 10^max(0, floor(log10(x)) - 1)
  ceiling(x / unit) * unit
}
