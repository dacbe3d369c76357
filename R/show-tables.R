#' The numbers behind a test
#'
#' `as.data.frame()` gives the table of results, and `null_draws()` the value of
#' each statistic on each random graph.
#'
#' @param x,result A `ccm_test`, from [ccm_test()].
#' @param row.names `NULL` or a character vector, as in [as.data.frame()].
#' @param optional,... Ignored.
#' @return `as.data.frame()`: a data frame with a row for each statistic and
#'   model.
#'
#'   | column | meaning |
#'   |---|---|
#'   | `statistic`, `model` | which test this is (character) |
#'   | `observed` | the value on your network |
#'   | `null_mean`, `null_sd` | its mean and sd over the random graphs |
#'   | `null_lower`, `null_upper` | the range of the central 95% of them |
#'   | `z` | `(observed - null_mean) / null_sd` |
#'   | `p_value` | the Monte Carlo p-value |
#'   | `p_adjusted` | the same, adjusted for all statistics of the model |
#'   | `ratio` | `observed / null_mean`, or `NA` if there is no true zero |
#'   | `network` | only with [many networks][ccmtest-many-networks] |
#'   | `mc_error` | the standard error of `p_value` from seed to seed |
#'
#'   `null_draws()`: a data frame with the columns `statistic`, `model` (both
#'   character), `draw` (integer) and `value` (double), and with many networks
#'   `network`.
#' @examples
#' result <- ccm_test(karate_club(), "rwc", "faction", seed = 1)
#' as.data.frame(result)
#' head(null_draws(result))
#' @export
as.data.frame.ccm_test <- function(x,
                                   row.names = NULL, # nolint: object_name.
                                   optional = FALSE, ...) {
  caller <- sys.parent()
  if (is_plain_kable(caller)) {
    return(kable_table(test_report(check_result(x)), caller))
  }
  table <- check_result(x)$table
  table[c("fixed", "mean_error")] <- NULL
  rownames(table) <- row.names
  table
}

#' @rdname as.data.frame.ccm_test
#' @export
null_draws <- function(result) {
  check_given(result, "result")
  result <- check_result(result)
  draws <- data.frame(
    statistic = rep(result$table$statistic, each = result$nsim),
    model = rep(result$table$model, each = result$nsim),
    draw = rep(seq_len(result$nsim), nrow(result$table)),
    value = unlist(result$draws, use.names = FALSE)
  )
  draws$network <- rep(result$table[["network"]], each = result$nsim)
  draws
}

#' The table and the backbone of a test of every pair
#'
#' `as.data.frame()` gives a row for each pair that was tested, and
#' `igraph::as.igraph()` the backbone: the graph of the pairs that stand out.
#'
#' @section The central range:
#' No draw is kept, only a histogram for each pair. It has 256 bins for up to
#' 65,536 rows, and half as many for each doubling of the rows, down to 16. If a
#' pair's draws span no more whole numbers than that, `null_lower` and
#' `null_upper` are exactly those of [ccm_test()]. Otherwise they are rounded
#' outward to the edge of a bin, by less than `2 / (bins - 1)` of the span, and
#' `summary()` counts such pairs. Every other column is always exact.
#'
#' @param x A `ccm_pairs`, from [ccm_pairs()].
#' @param row.names `NULL` or a character vector, as in [as.data.frame()].
#' @param optional Ignored.
#' @param alpha Number from 0 to 1: the largest adjusted p-value that stands
#'   out.
#' @param ... Ignored by `as.data.frame()`; must be empty in `as.igraph()`.
#' @return `as.data.frame()`: a data frame of `from`, `to` and the columns of
#'   [as.data.frame.ccm_test()], in which `statistic` is `"count"` or
#'   `"shared_neighbors"`. The ends are the vertices' names or, if they have
#'   none, their positions in the whole network, where the columns of a two-mode
#'   matrix follow its rows.
#'
#'   `as.igraph()`: an igraph of all the vertices whose pairs were tested, in
#'   order and with their attributes, and an edge for each pair that stands
#'   out. Its edge attributes are the numbers of the table, and `sign`: 1 for
#'   more than expected and -1 for less.
#' @examples
#' # Simulated: six species on 40 islands. The first two never meet.
#' set.seed(1)
#' found <- matrix(rbinom(240, 1, 0.5), 6, dimnames = list(letters[1:6]))
#' found["b", ] <- 1 - found["a", ]
#' pairs <- ccm_pairs(found,
#'   two_mode = TRUE, model = "cm", alternative = "two.sided", seed = 1
#' )
#' head(as.data.frame(pairs))
#' igraph::as_data_frame(igraph::as.igraph(pairs))[c("from", "to", "sign")]
#' @export
as.data.frame.ccm_pairs <- function(x,
                                    row.names = NULL, # nolint: object_name.
                                    optional = FALSE, ...) {
  pairs <- check_pairs(x)
  caller <- sys.parent()
  if (is_plain_kable(caller)) {
    return(kable_table(pairs_report(pairs), caller))
  }
  n <- nrow(pairs$table)
  table <- list2DF(c(
    lapply(pair_ends(pairs, pairs$table), function(at) pairs$vertices$id[at]),
    list(
      statistic = rep(pairs$statistic, n), model = rep(pairs$chains$model, n)
    ),
    pairs$table[pair_columns]
  ))
  rownames(table) <- row.names
  table
}
