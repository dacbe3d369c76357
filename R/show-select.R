# Which rows of a result stand out, and which matter most when not all fit. The
# rows of one statistic in one network, under each model, stay together.

#' @param rows Data frame: rows of a result's table.
#' @param alpha Number: the largest adjusted p-value that stands out.
#' @return Logical vector, without `NA`.
#' @noRd
stands_out <- function(rows, alpha = 0.05) {
  pair_passes(rows, alpha) %in% TRUE
}

#' @param rows Data frame: rows of a result's table.
#' @param alternative String.
#' @return Integer vector: 1 where a row stands out as high, -1 as low, and
#'   otherwise 0.
#' @noRd
side_of <- function(rows, alternative) {
  low <- switch(alternative,
    greater = FALSE,
    less = TRUE,
    two.sided = (rows$observed < rows$null_upper) %in% TRUE
  )
  stands_out(rows) * (1L - 2L * low)
}

#' @param result A `ccm_test` or `ccm_pairs`.
#' @return Character: its models, as the user listed them.
#' @noRd
models_of <- function(result) {
  unique(result$chains$model)
}

#' @param models Character.
#' @return The same, with the nested ones last and from weakest to strongest.
#' @noRd
strongest_last <- function(models) {
  nested <- nested_models(models)
  c(setdiff(models, nested), nested)
}

#' @inheritParams models_of
#' @param rows Data frame: rows of its table that were adjusted together.
#' @return Flag: can their `p_adjusted` differ from `p_value`?
#' @noRd
is_adjusted <- function(result, rows = network_rows(result)) {
  several <- inherits(result, "ccm_pairs") || anyDuplicated(rows$model) > 0
  several && result$adjust != "none"
}

#' @inheritParams side_of
#' @return Integer vector: each row's statistic and network, numbered in order.
#' @noRd
test_index <- function(rows) {
  networks <- rows[["network"]]
  key <- paste(match(networks, networks), rows$statistic)
  match(key, unique(key))
}

#' Rank statistics: first by the strongest model under which they stand out,
#' then by adjusted p, p and z
#'
#' @inheritParams side_of
#' @param first Numeric vector: rows go before all those with a lower number.
#' @return Integer vector: the rank of each row's statistic and network.
#' @noRd
extremeness <- function(rows, first = numeric(nrow(rows))) {
  index <- test_index(rows)
  strength <- match(rows$model, strongest_last(unique(rows$model)))
  ranked <- order(
    -first, -strength * stands_out(rows), rows$p_adjusted, rows$p_value,
    -abs(rows$z)
  )
  match(index, unique(index[ranked]))
}

#' @inheritParams side_of
#' @param most Number of statistics to keep.
#' @return The rows of the most extreme, in their original order.
#' @noRd
most_extreme <- function(rows, most) {
  kept <- extremeness(rows) <= most
  rows[kept, ][order(test_index(rows)[kept]), ]
}

#' @param result A `ccm_test`.
#' @param n Number of statistics to keep.
#' @param ranked Flag: go by rank even if all fit?
#' @return Data frame: all of its table if that fits. Otherwise the top rows by
#'   rank: combined tests before single networks, and single numbers before the
#'   values of vectors and matrices.
#' @noRd
rows_to_show <- function(result, n, ranked = FALSE) {
  rows <- result$table
  index <- test_index(rows)
  if (max(index) <= n && !ranked) {
    return(rows[order(index), ])
  }
  scalars <- Filter(function(shape) shape$kind == "scalar", result$shapes)
  at <- vapply(scalars, function(shape) as.double(shape$columns[1]), 0)
  alone <- rows$statistic %in% main_rows(result)$statistic[at]
  rank <- extremeness(rows, alone + 2 * is_combined(rows))
  rows[order(rank)[seq_len(sum(rank <= n))], ]
}

#' @inheritParams side_of
#' @return Logical vector: is the row a sum over networks?
#' @noRd
is_combined <- function(rows) {
  networks <- rows[["network"]]
  if (is.null(networks)) logical(nrow(rows)) else networks == "combined"
}
