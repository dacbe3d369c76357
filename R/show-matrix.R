#' A column of a result, in the shape of a matrix-valued statistic
#'
#' A statistic such as `"mixing_matrix"`, or a function that returns a matrix or
#' a table, has a row of the result for each cell. This puts them back in place.
#' A symmetric matrix is tested once for each pair, and filled on both sides.
#'
#' @param x A `ccm_test`, from [ccm_test()].
#' @param value String: a numeric column of [as.data.frame.ccm_test()].
#' @param ... Must be empty.
#' @param statistic,model `NULL` or a string: which one, if there are several.
#' @param network `NULL` or a string: which of many networks. The default is
#'   `"combined"`.
#' @return A numeric matrix, with the statistic's dimnames.
#' @examples
#' result <- ccm_test(karate_club(), "mixing_matrix", "faction",
#'   model = "cm", nsim = 199, seed = 1
#' )
#' as.matrix(result)
#' as.matrix(result, "ratio")
#' @export
as.matrix.ccm_test <- function(x, value = "z", ..., statistic = NULL,
                               model = NULL, network = NULL) {
  check_dots(list(...))
  result <- check_result(x)
  table <- result$table
  value <- check_choice(value, "value", names(Filter(is.double, table)))
  shapes <- Filter(function(shape) shape$kind == "matrix", result$shapes)
  if (length(shapes) == 0) {
    ccm_abort(
      "No statistic of this result is a matrix.",
      "`as.data.frame()` gives the table of results."
    )
  }
  labels <- make.unique(vapply(shapes, `[[`, "", "label"), sep = "_")
  shape <- shapes[[match(pick_one(statistic, "statistic", labels), labels)]]
  keep <- table$model == pick_one(model, "model", names(result$draws))
  if (has_many(result)) {
    if (is.null(network)) network <- "combined"
    keep <- keep &
      table$network == pick_one(network, "network", unique(table$network))
  } else if (!is.null(network)) {
    ccm_abort("`network` does not apply to a test of one network.")
  }
  rows <- table[keep, ]
  cells <- main_rows(result)$statistic[shape$cells]
  matrix(
    rows[[value]][match(cells, rows$statistic)], nrow(shape$cells),
    dimnames = shape$dimnames
  )
}

#' A column of a test of every pair, as a matrix of vertices by vertices
#'
#' @param x A `ccm_pairs`, from [ccm_pairs()].
#' @param value String: a numeric column of [as.data.frame.ccm_pairs()].
#' @param ... Must be empty.
#' @return A numeric matrix, named by the vertices' ids. It is symmetric unless
#'   pairs have a direction, which then runs from the row to the column. The
#'   diagonal is `NA`. A pair that has no row in the table, since nothing joins
#'   it, has `observed` 0, p-values of 1, and otherwise `NA`.
#' @examples
#' # Simulated: six species on 40 islands. The first two never meet.
#' set.seed(1)
#' found <- matrix(rbinom(240, 1, 0.5), 6, dimnames = list(letters[1:6]))
#' found["b", ] <- 1 - found["a", ]
#' pairs <- ccm_pairs(found,
#'   two_mode = TRUE, model = "cm", alternative = "two.sided", seed = 1
#' )
#' round(as.matrix(pairs), 1)
#' @export
as.matrix.ccm_pairs <- function(x, value = "z", ...) {
  check_dots(list(...))
  pairs <- check_pairs(x)
  value <- check_choice(value, "value", pair_columns)
  n <- length(pairs$vertices$id)
  if (n > 20000) {
    ccm_abort(
      sprintf("A matrix of %s vertices is too large.", with_commas(n)),
      "Use `as.data.frame()`, or `igraph::as.igraph()` for the backbone."
    )
  }
  untied <- c(observed = 0, p_value = 1, p_adjusted = 1)[value]
  pair_matrix(pairs, pairs$table[[value]], unname(untied))
}

#' @param pairs A `ccm_pairs`.
#' @param values Numeric vector: one for each row of its table.
#' @param untied Number: the value of a pair with no row.
#' @return Numeric matrix.
#' @noRd
pair_matrix <- function(pairs, values, untied) {
  ids <- as.character(pairs$vertices$id)
  cells <- matrix(untied, length(ids), length(ids), dimnames = list(ids, ids))
  cells[cbind(seq_along(ids), seq_along(ids))] <- NA
  ends <- do.call(cbind, pair_ends(pairs, pairs$table))
  cells[ends] <- values
  if (!pairs$ordered) cells[ends[, 2:1, drop = FALSE]] <- values
  cells
}

#' @param x Any object: the argument's value. `NULL` will do for a lone choice.
#' @param name String: the argument's name.
#' @param choices Character.
#' @return String: one of them.
#' @noRd
pick_one <- function(x, name, choices) {
  if (is.null(x) && length(choices) == 1) {
    return(choices)
  }
  if (!rlang::is_string(x) || !as_utf8(x) %in% choices) {
    refuse_argument(x, name, paste("one of", first_few(choices, 8)))
  }
  as_utf8(x)
}
