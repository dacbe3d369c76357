# One test from the tests of many networks.

#' @param rows Data frame: rows of a result's table.
#' @return Character: for each, why the combined test leaves it out (`"fixed"`,
#'   `"missing"` or `"infinite"`), or `NA` if it does not. No reason depends on
#'   which value is the observed one, so leaving out keeps the test valid.
#' @noRd
left_out_for <- function(rows) {
  reason <- rep(NA_character_, nrow(rows))
  reason[!is.finite(rows$observed) | !is.finite(rows$null_mean)] <- "infinite"
  reason[is.na(rows$p_value)] <- "missing"
  reason[rows$fixed] <- "fixed"
  reason
}

#' Standardize each network's values alike, and add them draw by draw
#'
#' The networks are independent, and their observed graphs have the same leaf in
#' trees of one shape. So the sums form such a tree too, and the test is valid.
#'
#' @param rows Data frame, from `compare_with_null()` on all the networks.
#' @param draws Double matrix: a column for each of `rows`, and perhaps more.
#' @param labels Character: every statistic, once.
#' @return List of `observed` (named double) and `draws` (matrix). With no
#'   network left, a statistic is constant if it was in any, and otherwise `NA`.
#' @noRd
combine_networks <- function(rows, draws, labels) {
  values_of <- values_reader(rows$observed, draws)
  reason <- left_out_for(rows)
  column <- match(rows$statistic, labels)
  observed <- stats::setNames(rep(NA_real_, length(labels)), labels)
  observed[column[reason %in% c(NA, "fixed")]] <- 0
  sums <- matrix(observed, nrow(draws), length(labels), byrow = TRUE)
  for (k in which(is.na(reason))) {
    x <- values_of(k)
    x <- x / unit_of(x)
    x <- (x - mean(x)) / stats::sd(x)
    observed[column[k]] <- observed[column[k]] + x[1]
    sums[, column[k]] <- sums[, column[k]] + x[-1]
  }
  list(observed = observed, draws = sums)
}
