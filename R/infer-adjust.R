# P-values adjusted for many statistics.

#' @return Character: what `adjust` may be, the default first.
#' @noRd
adjust_names <- function() c("maxT", stats::p.adjust.methods)

#' @param adjust String: one of `adjust_names()`, or `"maxT_sd"` for the max-T
#'   of a result in format 1.
#' @return String: the method and its source, to follow "use".
#' @noRd
adjust_words <- function(adjust) {
  step_down <- "the step-down max-T of Westfall and Young (1993), on"
  switch(adjust,
    maxT = paste(step_down, "scores that allow for skewed and rare counts"),
    maxT_sd = paste(step_down, "values standardized by their mean and sd"),
    holm = "Holm's method",
    hochberg = "Hochberg's method",
    hommel = "Hommel's method",
    bonferroni = "the Bonferroni correction",
    BH = ,
    fdr = "Benjamini and Hochberg's control of the false discovery rate",
    BY = "Benjamini and Yekutieli's control of the false discovery rate",
    none = "no correction"
  )
}

#' @param n_tests Number of p-values that are adjusted together.
#' @param adjust,alternative Strings.
#' @return Number: the least `nsim` with which an adjusted p can be 0.05.
#' @noRd
draws_needed <- function(n_tests, adjust, alternative) {
  # The best case is that every p-value is the smallest attainable.
  cost <- switch(adjust,
    holm = ,
    bonferroni = n_tests,
    BY = sum(1 / seq_len(n_tests)),
    1
  )
  ceiling(20 * cost * (1 + (alternative == "two.sided"))) - 1
}

#' Westfall and Young's step-down max-T
#'
#' Comparing minima of p-values, in place of maxima of scores, could not reach
#' 0.05 among hundreds of statistics.
#'
#' @param values_of Function, from `values_reader()`.
#' @param tested Integer vector: the statistics to ask it for. None has an `NA`.
#' @param nsim Number of draws.
#' @param alternative String.
#' @return Double vector: their adjusted p-values.
#' @noRd
max_t <- function(values_of, tested, nsim, alternative) {
  score <- function(k) {
    tails <- tail_scores(values_of(tested[k]))
    switch(alternative,
      greater = tails$high,
      less = tails$low,
      two.sided = pmax.int(tails$high, tails$low)
    )
  }
  # Scores take as much room as the draws, so only 32 MB of them are kept.
  kept <- lapply(seq_len(min(length(tested), 4e6 %/% (nsim + 1))), score)
  scores_of <- function(k) if (k <= length(kept)) kept[[k]] else score(k)
  observed <- vapply(seq_along(tested), function(k) scores_of(k)[1], 0)
  step_down_share(observed, scores_of)
}

#' @param observed Double vector: each statistic's observed score.
#' @param scores_of Function from a position in that to a double vector: the
#'   observed score and the draws'.
#' @return Double vector: for each, the share of rows whose highest score, among
#'   the statistics no more extreme than it, reaches its own.
#' @noRd
step_down_share <- function(observed, scores_of) {
  rising <- order(observed)
  highest <- -Inf
  share <- numeric(length(observed))
  for (k in rising) {
    highest <- pmax.int(highest, scores_of(k))
    # Statistics that are multiples of each other tie, up to rounding.
    share[k] <- sum(highest >= observed[k] - 1e-9) / length(highest)
  }
  falling <- rev(rising)
  share[falling] <- cummax(share[falling])
  share
}

#' Put the values of one statistic on the scale of a standard normal
#'
#' A score depends on its own value and on the set of all values, never on which
#' of them is the observed one. That is all that the guarantee needs. Counts
#' have few distinct values, so the work is done on those.
#'
#' @param x Double vector without `NA`: the observed value and the draws.
#' @return List of `high` and `low`: a finite score for each value in each tail.
#' @noRd
tail_scores <- function(x) {
  levels <- sort.int(unique(x), method = "quick")
  unit <- unit_of(levels)
  tolerance <- tolerance_for(levels[is.finite(levels)])
  apart <- c(TRUE, gaps_of(levels / unit) > tolerance)
  at <- cumsum(apart)[match(x, levels)]
  levels <- levels[apart]
  count <- tabulate(at)
  finite <- is.finite(levels)
  steps <- in_steps(levels[finite], unit)
  others <- against_others(steps, count[finite])
  score <- function(sign, milder) {
    # The rank speaks where moments cannot: for an infinite value, and for one
    # that stands alone beside a constant.
    least <- stats::qnorm((milder + 0.5) / length(x))
    least[finite] <- pmax.int(
      least[finite], wilson_hilferty(sign * others$z, sign * others$skewness)
    )
    least
  }
  up_to <- cumsum(count)
  list(
    high = cummax(score(1, up_to - count))[at],
    low = rev(cummax(rev(score(-1, length(x) - up_to))))[at]
  )
}

#' @param x Double vector.
#' @return Double vector: `diff(x)`, at a fraction of its cost.
#' @noRd
gaps_of <- function(x) {
  x[-1] - x[-length(x)]
}

#' @param levels Double vector: distinct finite values, sorted.
#' @param unit Number, from `unit_of()`.
#' @return The same in units of their smallest gap. Two whole numbers show no
#'   grid but that of a count: 50 against a constant 0 is not one step.
#' @noRd
in_steps <- function(levels, unit) {
  step <- if (length(levels) == 2 && all(levels == trunc(levels))) {
    max(1 / unit, 2^-48)
  } else {
    min(gaps_of(levels / unit), 4)
  }
  levels / unit / step
}

#' Compare each value with all the others
#'
#' @param levels Double vector: distinct values, in steps.
#' @param count Integer vector: how often each occurs.
#' @return List of `z` and `skewness`, for each level with one copy of it left
#'   out. The variance has a quarter of a step added, so that a count that is
#'   nearly always 0 is not thought extreme when it is 1.
#' @noRd
against_others <- function(levels, count) {
  n <- sum(count)
  rest <- max(1, n - 1)
  d <- levels - sum(count * levels) / n
  squares <- d * d
  cubes <- squares * d
  first <- -d / rest
  second <- (sum(count * squares) - squares) / rest
  third <- (sum(count * cubes) - cubes) / rest
  variance <- pmax.int(second - first^2, 0) + 1 / 4
  spread <- sqrt(variance)
  skewness <- (third - first * (3 * second - 2 * first^2)) / (variance * spread)
  # Beside a huge outlier the third moment is rounding error. No sample's
  # skewness passes this bound.
  bound <- sqrt(n)
  list(
    z = (d - first) / spread,
    skewness = pmin.int(pmax.int(skewness, -bound), bound)
  )
}

#' @param z,skewness Double vectors.
#' @return Double vector: the normal score of `z` under a gamma law of that
#'   skewness. A short tail earns no credit.
#' @noRd
wilson_hilferty <- function(z, skewness) {
  g <- pmax.int(skewness, 1e-3)
  cube <- 1 + g * z / 2
  # Unchecked, the last term would give a score above 3 to every ordinary value
  # of a statistic with one wild draw, and so hide the other findings.
  6 / g * (sign(cube) * abs(cube)^(1 / 3) - 1) + pmin.int(g / 6, 1)
}
