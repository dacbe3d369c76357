# Monte Carlo errors. Draws from one hub may be alike, and their mean then
# varies more from seed to seed than that of independent draws. An analysis of
# variance between the hubs measures how much.

#' What the errors need to know of a test's tree
#'
#' @param plans List: each network's plan under one model.
#' @param nsim Number of draws.
#' @return List of `sizes` (integer: the draws of each hub that has any) and
#'   `span` (number: how far apart the draws of two hubs are, in units of the
#'   distance within a hub), and `own` (number: the first draws, which share the
#'   hub of the observed graph). Exact draws count as those of one hub.
#' @noRd
hub_layout <- function(plans, nsim) {
  plans <- Filter(function(plan) !is.null(plan[["tree"]]), plans)
  if (length(plans) == 0) {
    return(list(sizes = nsim))
  }
  sizes <- plans[[1]]$tree$sizes
  spans <- vapply(plans, function(plan) 1 + plan$tree$length / plan$length, 0)
  list(sizes = sizes[sizes > 0], span = min(spans), own = sizes[1])
}

#' Find the draws that have not got away from an observed value far out
#'
#' The draws at the observed graph's own hub are nearest to it. If it lies
#' hundreds of sds from the null, the small share of that gap which they keep is
#' still several sds, and would inflate `null_sd`. Other draws are `span` times
#' as far, so they keep that share to the power `span`. If that too is more than
#' a trace, no draw is set aside, and the warning on short chains follows.
#'
#' @param x Double vector: the observed value, which lies beyond every draw, and
#'   then the draws.
#' @param layout List, from `hub_layout()`.
#' @return Integer vector: the draws of that hub, if they stand apart from the
#'   other hubs on the side of the observed value. Otherwise it is empty.
#' @noRd
lagging_draws <- function(x, layout) {
  own <- seq_len(c(layout$own, 0)[1])
  sizes <- layout$sizes[-1]
  if (length(own) == 0 || length(sizes) < 3) {
    return(integer())
  }
  others <- x[-c(1, 1 + own)]
  means <- rowsum(others, rep(seq_along(sizes), sizes)) / sizes
  gap <- x[1] - mean(others)
  kept <- (mean(x[1 + own]) - mean(others)) / gap
  by_chance <- stats::qt(1 - 1e-4, length(sizes) - 1) * stats::sd(means)
  lags <- kept * abs(gap) > by_chance &
    kept^layout$span * abs(gap) < stats::sd(others) / 20
  own[isTRUE(lags)]
}

#' @param x Double vector: something of each draw. `NA` counts as the mean.
#' @param sizes Integer vector: the draws of each hub.
#' @return Number: the share of its sum of squares that lies between hubs.
#' @noRd
share_between <- function(x, sizes) {
  x <- x - mean(x, na.rm = TRUE)
  x[is.na(x)] <- 0
  up_to <- cumsum(x)[cumsum(sizes)]
  sums <- up_to - c(0, up_to[-length(up_to)])
  sum(sums^2 / sizes) / sum(x^2)
}

#' The variance of a mean over seeds, over that of independent draws
#'
#' @inheritParams monte_carlo_errors
#' @return List like `shares`. Each factor is at least 1, and is 1 where there
#'   is nothing to compare.
#' @noRd
variance_factors <- function(shares, layout) {
  sizes <- as.double(layout$sizes)
  n <- sum(sizes)
  k <- length(sizes)
  if (k < 2 || n == k) {
    return(list(values = 1, tail = 1))
  }
  # The variances within and between hubs, in units of that of all the draws.
  parts <- lapply(shares, function(share) {
    within <- pmax(0, 1 - share) * (n - 1) / (n - k)
    between <- (share * (n - 1) - within * (k - 1)) / (n - sum(sizes^2) / n)
    list(within = within, between = pmax(0, between))
  })
  # Lying in a tail is a coarse view of a value, which hides some of its memory.
  ratios <- lapply(parts, function(part) part$between / part$within)
  ratios$tail <- pmax(ratios$values, ratios$tail, na.rm = TRUE)
  Map(parts, ratios, f = function(part, ratio) {
    shared <- sum(sizes^2) / n + root_share(ratio, layout$span) * n
    pmax(1, part$within + part$between * shared, na.rm = TRUE)
  })
}

#' The variance that all hubs owe to the root, over that between them
#'
#' No comparison of draws shows it. But if two draws of one hub have the
#' correlation `near`, and chains forget at a steady rate, then those of two
#' hubs have `near^span`. That is next to nothing unless the chains are far too
#' short.
#'
#' @param ratio Double vector: the variance between hubs, over that within.
#' @param span Number, as in `hub_layout()`.
#' @return Double vector.
#' @noRd
root_share <- function(ratio, span) {
  near <- seq(0.001, 0.999, by = 0.002)
  far <- near^span
  stats::approx(
    (near - far) / (1 - near), far * (1 - far) / (near - far), ratio,
    rule = 2, ties = "ordered"
  )$y
}

#' The standard errors of null means and p-values
#'
#' @param rows List or data frame with `null_sd` and `p_value`.
#' @param shares List of `values` and `tail`: each row's `share_between()` for
#'   its draws, and for whether they lie in the tail that its p-value is from.
#' @param layout List, from `hub_layout()`.
#' @param alternative String.
#' @param n_known Double vector: the draws that are not `NA`.
#' @return List of `mean_error` and `mc_error`: double vectors.
#' @noRd
monte_carlo_errors <- function(rows, shares, layout, alternative,
                               n_known = sum(layout$sizes)) {
  factors <- variance_factors(shares, layout)
  mc_error <- sqrt(factors$tail) *
    binomial_error(rows$p_value, alternative, sum(layout$sizes))
  # If every draw is the observed value, p is 1 whatever the seed.
  mc_error[rows$null_sd == 0 & rows$p_value == 1] <- 0
  list(
    mean_error = rows$null_sd * sqrt(factors$values / n_known),
    # Nothing between 0 and 1 varies more than this.
    mc_error = pmin(mc_error, 1 / 2)
  )
}

#' @param p Double vector: p-values.
#' @param alternative String.
#' @param nsim Number of draws.
#' @return Double vector: their standard errors, were the draws independent.
#' @noRd
binomial_error <- function(p, alternative, nsim) {
  sqrt(p * (1 + (alternative == "two.sided") - p) / nsim)
}
