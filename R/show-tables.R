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
  if (is_plain_kable(sys.parent())) {
    return(paper_table(test_report(check_result(x))))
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
