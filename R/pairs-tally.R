# The draws of a test of every pair. C keeps a tally for each pair, and no draw.

#' @param plan A plan.
#' @param pairs Integer matrix, from `list_pairs()`.
#' @param member Logical or `NULL`, from `pair_family()`.
#' @param nsim Number of draws.
#' @return The list of `chain_totals()`, with `columns`: double vectors with a
#'   value for each pair. They are the four `null_` ones of a test; `as_high`
#'   and `as_low` (how many draws were so, against the observed value);
#'   `rounded` (1 if the range is not exact); and the sums of squares between
#'   hubs, of the values (`between`) and of being as high (`between_high`) or as
#'   low (`between_low`).
#' @noRd
tally_pairs <- function(plan, pairs, member, nsim) {
  test <- list(pairs = pairs, member = member, n_bins = bin_count(nrow(pairs)))
  parts <- share_range(
    tally_range, list(plan = plan, test = test), nsim,
    functions = list(plan$control$log_weight),
    cuts = if (!is.null(plan[["tree"]])) cumsum(plan$tree$sizes)
  )
  columns <- .Call(C_describe_pairs, list(
    tallies = lapply(parts, `[[`, "tallies"), n_bins = test$n_bins,
    observed = pairs[, 3]
  ))
  c(list(columns = columns), chain_totals(lapply(parts, `[[`, "report")))
}

#' @param n_rows Number of pairs.
#' @return Number: the bins in each one's histogram. They take 64 MiB in all,
#'   but each pair gets from 16 to 256.
#' @noRd
bin_count <- function(n_rows) {
  2^min(8, max(4, floor(24 - log2(n_rows))))
}

#' @param data List of `plan` and `test` (named list, for C).
#' @inheritParams draw_ranges
#' @return List of `tallies` (raw) and `report` (see `draw_ranges()`).
#' @noRd
tally_range <- function(data, first, n, progress) {
  sampler <- range_args(data$plan, first, "draw")
  .Call(C_tally_pairs, c(data$test, list(
    jobs = list(sampler), n_draws = n, log_weight = sampler$log_weight,
    progress = progress
  )))
}
