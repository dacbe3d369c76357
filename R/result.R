#' @param runs List, from `test_model()` for each model.
#' @param null A `ccm_null`: any of those tested.
#' @param nsim,seed Numbers.
#' @param alternative String.
#' @return A `ccm_test`.
#' @noRd
new_result <- function(runs, null, nsim, alternative, seed) {
  stack <- function(name) do.call(rbind, lapply(runs, `[[`, name))
  chains <- stack("chain")
  new_saved(list(
    table = stack("table"),
    draws = stats::setNames(lapply(runs, `[[`, "values"), chains$model),
    chains = chains, network = network_facts(null), nsim = nsim,
    alternative = alternative, seed = seed,
    package_version = unname(getNamespaceVersion("ccmtest"))
  ), "ccm_test")
}

#' @param null A `ccm_null`.
#' @return Named list: what a printout says of the network and its space.
#' @noRd
network_facts <- function(null) {
  c(
    list(
      vertices = length(null$color), edges = edge_total(null),
      colors = nlevels(null$color)
    ),
    null[c("directed", "multiplicity", "dropped")],
    null[c("space", "space_was_chosen", "labeling")]
  )
}

#' @param plan A plan.
#' @param outcomes Double vector: counts, in the order of `outcome_names`.
#' @return One-row data frame: what a printout says of the sampler.
#' @noRd
chain_facts <- function(plan, outcomes) {
  data.frame(
    model = plan$null$model, method = plan$control$method,
    length = plan$length, basis = plan$basis, lazy = plan$control$lazy,
    weighted = !is.null(plan$control$log_weight),
    accepted = outcome_shares(outcomes)[["accepted"]]
  )
}

#' @inheritParams chain_facts
#' @return Named double vector of shares; `NA` if there were no proposals.
#' @noRd
outcome_shares <- function(outcomes) {
  total <- if (sum(outcomes) > 0) sum(outcomes) else NA
  stats::setNames(outcomes / total, outcome_names)
}

#' @param x Any object.
#' @return `x`, if it is a whole `ccm_test`.
#' @noRd
check_result <- function(x) {
  x <- check_format(x, "ccm_test")
  check_intact(c(
    table = is.data.frame(x[["table"]]),
    chains = is.data.frame(x[["chains"]]),
    network = is.list(x[["network"]]), nsim = is_number(x[["nsim"]]),
    draws = is.list(x[["draws"]]) && isTRUE(all(
      sum(lengths(x$draws)) == x[["nsim"]] * NROW(x[["table"]]), x[["nsim"]] > 0
    ))
  ))
  x
}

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
#'
#'   `null_draws()`: a data frame with the columns `statistic`, `model` (both
#'   character), `draw` (integer) and `value` (double).
#' @examples
#' result <- ccm_test(karate_club(), "rwc", "faction", seed = 1)
#' as.data.frame(result)
#' head(null_draws(result))
#' @export
as.data.frame.ccm_test <- function(x,
                                   row.names = NULL, # nolint: object_name.
                                   optional = FALSE, ...) {
  table <- check_result(x)$table
  table$fixed <- NULL
  rownames(table) <- row.names
  table
}

#' @rdname as.data.frame.ccm_test
#' @export
null_draws <- function(result) {
  check_given(result, "result")
  result <- check_result(result)
  data.frame(
    statistic = rep(result$table$statistic, each = result$nsim),
    model = rep(result$table$model, each = result$nsim),
    draw = rep(seq_len(result$nsim), nrow(result$table)),
    value = unlist(result$draws, use.names = FALSE)
  )
}
