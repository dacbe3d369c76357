# From the pairs' tallies to their p-values.

#' @param pairs Integer matrix, from `list_pairs()`.
#' @param drawn List: the `columns` of `tally_pairs()`.
#' @param n_pairs Number: all pairs, with those that have no row.
#' @param settings List, as in `test_pairs()`.
#' @param layout List, from `hub_layout()`.
#' @return Data frame with a row for each of `pairs`: `from` and `to` (positions
#'   in the network), the numbers of a test, `sign` (1 or -1: the tail that the
#'   p-value is from), `rounded` (flag), and the two Monte Carlo errors.
#' @noRd
pair_table <- function(pairs, drawn, n_pairs, settings, layout) {
  observed <- as.double(pairs[, 3])
  high <- switch(settings$alternative,
    greater = rep(TRUE, length(observed)),
    less = rep(FALSE, length(observed)),
    two.sided = drawn$as_high <= drawn$as_low
  )
  as_extreme <- replace(drawn$as_low, high, drawn$as_high[high])
  p <- pair_p_value(as_extreme, settings)
  rows <- c(
    list(from = unname(pairs[, 1]), to = unname(pairs[, 2])),
    list(observed = observed),
    drawn[c("null_mean", "null_sd", "null_lower", "null_upper")],
    list(
      z = nan_to_na((observed - drawn$null_mean) / drawn$null_sd),
      p_value = p, p_adjusted = adjust_pairs(p, settings$adjust, n_pairs),
      ratio = nan_to_na(observed / drawn$null_mean),
      sign = 2L * high - 1L, rounded = drawn$rounded > 0
    )
  )
  n <- settings$nsim
  shares <- list(
    values = drawn$between / (drawn$null_sd^2 * (n - 1)),
    tail = replace(drawn$between_low, high, drawn$between_high[high]) /
      (as_extreme * (1 - as_extreme / n))
  )
  # Where nothing varies, a sum of squares that is rounding error counts as 0.
  shares <- lapply(shares, function(x) replace(x, is.infinite(x), 0))
  errors <- monte_carlo_errors(rows, shares, layout, settings$alternative)
  list2DF(c(rows, errors))
}

#' @param settings List with `alternative`.
#' @return 1 or 2.
#' @noRd
sides_of <- function(settings) {
  1 + (settings$alternative == "two.sided")
}

#' @param as_extreme Double vector: numbers of draws.
#' @param settings List with `nsim` and `alternative`.
#' @return Double vector.
#' @noRd
pair_p_value <- function(as_extreme, settings) {
  pmin(1, sides_of(settings) * ((as_extreme + 1) / (settings$nsim + 1)))
}

#' @param p Double vector.
#' @param adjust String: a method of `p.adjust()`.
#' @param n_pairs Number of p-values in all. Those not in `p` are 1.
#' @return Double vector.
#' @noRd
adjust_pairs <- function(p, adjust, n_pairs) {
  if (adjust != "BY") {
    return(stats::p.adjust(p, adjust, n_pairs))
  }
  # `p.adjust()` would allocate a number for every pair, to add up 1 / k.
  harmonic <- digamma(n_pairs + 1) - digamma(1)
  pmin(1, harmonic * stats::p.adjust(p, "BH", n_pairs))
}

#' @param table Data frame, from `pair_table()`.
#' @param alpha Number.
#' @return Logical vector. A p-value of `alpha`, but for rounding, passes.
#' @noRd
pair_passes <- function(table, alpha) {
  table$p_adjusted <= alpha * (1 + 1e-12)
}

#' @param k Number of pairs that are beyond every draw.
#' @inheritParams pair_table
#' @return Number: the least `nsim` at which they pass at 0.05 with no help from
#'   the other pairs.
#' @noRd
pair_draws_needed <- function(k, n_pairs, settings) {
  # Every method multiplies a small enough p-value by a constant.
  tiny <- 2^-200
  cost <- adjust_pairs(rep(tiny, k), settings$adjust, n_pairs)[1] / tiny
  ceiling(20 * sides_of(settings) * cost * (1 - 1e-13)) - 1
}

#' @inheritParams pair_table
#' @param table Data frame, from `pair_table()`.
#' @return `NULL`, with a message if no pair passes and too few draws may be
#'   why.
#' @noRd
note_pair_draws <- function(table, n_pairs, settings) {
  if (nrow(table) == 0 || any(pair_passes(table, 0.05))) {
    return()
  }
  needed <- function(k) pair_draws_needed(k, n_pairs, settings)
  needed_words <- function(k) sprintf("`nsim = %s`", number_text(needed(k)))
  beyond <- sum(table$p_value == pair_p_value(0, settings))
  hopeless <- needed(nrow(table)) > settings$nsim
  if (beyond == 0 && !hopeless) {
    return()
  }
  ccm_inform(
    sprintf(
      "With %s, no pair %s at 0.05 among %s.", counted(settings$nsim, "draw"),
      if (hopeless) "can pass" else "passes", counted(n_pairs, "pair")
    ),
    if (beyond > 1 && needed(beyond) < needed(1)) {
      sprintf(
        "If the %s with the smallest attainable p stay so, they pass at %s.",
        with_commas(beyond), needed_words(beyond)
      )
    },
    sprintf("For a pair to pass on its own takes at least %s.", needed_words(1))
  )
}
