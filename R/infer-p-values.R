#' How p-values are made, and adjusted for many statistics
#'
#' The chains of a test form a tree: a root, hubs around it, and `nsim + 1`
#' leaves, up to 16 around each hub. The observed graph takes one leaf at
#' random, and the rest of the tree is grown from there; the other leaves are
#' the draws (Besag and Clifford 1989; Howes 2023). Under the null hypothesis
#' the observed graph is then as likely to have one rank among the leaves as
#' another. So with `b` draws at least as extreme, `(b + 1) / (nsim + 1)` is a
#' valid p-value however short the chains are. This holds for a space chosen in
#' advance: see [ccm_null()].
#'
#' * A two-sided p-value is twice the smaller tail, and at most 1.
#' * Ties count as extreme. Values tie if they differ by less than `1e-11` times
#'   their size, but counts up to `1e14` tie only if they are equal.
#' * A statistic that never varies, as modularity cannot under `"ccm"` or
#'   `"jcm"`, gets `p = 1`, `z = NA` and a message.
#' * A statistic that is ever `NA` gets `p = NA` and a warning. Its null mean
#'   and range then describe the other draws.
#' * An infinite value is ranked like any other, and a message counts them.
#'
#' @section The Monte Carlo error:
#' Another seed gives another p-value. The column `mc_error` is its standard
#' error, and `summary()` gives that of the null mean too. Draws from one hub
#' may be alike, so both errors come from comparing the hubs with each other.
#' They are never less than those of independent draws, and they are rough below
#' about 100 draws, where the hubs are few.
#'
#' * If a null mean has three times the variance that independent draws would
#'   give it, a warning names a longer chain to try.
#' * If a p-value is within its error of 0.05, a message says how many draws
#'   would put it two errors away. Of many networks, it looks only at the
#'   combined test.
#' * Among more than 20 rows some always are. A message then says how many
#'   adjusted p-values another seed would move across 0.05, if that is at least
#'   2, and at least 2% of those that pass. Otherwise only the smallest is
#'   looked at, which decides whether anything is found.
#'
#' In a large network the observed value may lie hundreds of sds beyond every
#' draw. The up to 15 draws at its own hub can then stand apart from the rest,
#' on its side. If so, the null mean, sd and range describe the other draws. The
#' p-value and [null_draws()] always have them all.
#'
#' A result saved before the errors were measured has `NA` for them.
#'
#' @section Many statistics:
#' `p_adjusted` allows for all the values that one call tests under one model.
#' The default, `adjust = "maxT"`, controls the chance of any false finding
#' among them. It is Westfall and Young's step-down method, which compares each
#' observed score with the highest score of each draw. So it pays next to
#' nothing for statistics that move together, and can find one effect among
#' thousands with a few hundred draws. Two-sided, a value has the higher of its
#' scores in the two tails, so that statistics which mirror each other cost as
#' little. It is never below `p_value`, and equals it for a single statistic.
#'
#' `adjust` also takes the methods of [stats::p.adjust()], which work on
#' `p_value`. `"BH"` controls the share of false findings instead, and finds
#' more when many effects are real. `"holm"` and `"bonferroni"` need at least 40
#' draws for each statistic (20 if one-sided) before anything can reach 0.05.
#'
#' @section The score of max-T:
#' Measured in sds, a count that is nearly always 0 is extreme whenever it is 1,
#' and would hide every other finding. So each of a statistic's `nsim + 1`
#' values is scored against the other `nsim`:
#'
#' 1. The unit is the smallest gap between distinct values, or 1 if there are
#'    only two and both are whole. A gap that would be rounding error in the
#'    largest value does not count.
#' 2. `z` and the skewness `g` use the variance plus 1/4. `g` is taken toward
#'    the tail that is tested, and is at least 0.001.
#' 3. The score is `6 / g * ((1 + g * z / 2)^(1 / 3) - 1) + min(g / 6, 1)`, the
#'    Wilson-Hilferty transform with a bounded shift.
#' 4. It is raised, if need be, to the normal score of the value's rank (which
#'    is all that an infinite value gets) and to the score of any milder value.
#'
#' The observed value is treated just as a draw is, so the error rate holds
#' however well or badly the score fits. The column `z` is not this score.
#'
#' A result saved by version 0.1.0 keeps the `p_adjusted` that it had, from
#' values standardized by their mean and sd, and its `summary()` says so.
#'
#' @references Besag, J. and Clifford, P. (1989). Generalized Monte Carlo
#'   significance tests. *Biometrika*, 76(4), 633-642.
#'
#'   Howes, M. (2023). Markov chain Monte Carlo significance tests.
#'   arXiv:2310.04924.
#'
#'   Westfall, P. H. and Young, S. S. (1993). *Resampling-Based Multiple
#'   Testing*. Wiley.
#' @seealso [ccm_test()]
#' @name ccmtest-p-values
#' @examples
#' # Which members lie on more shortest paths than their ties would give them?
#' result <- ccm_test(karate_club(), igraph::betweenness, "faction",
#'   alternative = "greater", adjust = "BH", nsim = 199, seed = 1
#' )
#' print(result, n = 5)
NULL

#' Compare observed values with their draws
#'
#' @param observed Named double vector.
#' @param draws Double matrix: a column for each statistic, and perhaps more.
#' @param alternative,adjust Strings, as in [ccm_test()].
#' @param layout List, from `hub_layout()`.
#' @return Data frame with a row for each statistic: the columns of
#'   [as.data.frame.ccm_test()] but `model` and `network`, with `fixed` (flag)
#'   and `mean_error` (the Monte Carlo error of `null_mean`).
#' @noRd
compare_with_null <- function(observed, draws, alternative, adjust = "maxT",
                              layout = list(sizes = nrow(draws))) {
  values_of <- values_reader(observed, draws)
  found <- vapply(seq_along(observed), function(k) {
    describe_values(values_of(k), alternative, layout)
  }, describe_values(c(0, 0), alternative, list(sizes = 1)))
  found <- lapply(asplit(nan_to_na(found), 1), as.vector)
  fixed <- (found$high == 1 & found$low == 1) %in% TRUE
  tested <- which(!fixed & !is.na(found$high))
  p <- sided(found, alternative)
  adjusted <- if (adjust == "maxT") p else stats::p.adjust(p, adjust)
  if (adjust == "maxT" && length(tested) > 1) {
    among_all <- max_t(values_of, tested, nrow(draws), alternative)
    adjusted[tested] <- pmax(p[tested], among_all)
  }

  seen <- nan_to_na(unname(observed))
  z <- rep(NA_real_, length(seen))
  z[tested] <- ((seen - found$null_mean) / found$null_sd)[tested]
  rows <- c(
    list(statistic = names(observed), observed = seen),
    found[c("null_mean", "null_sd", "null_lower", "null_upper")],
    list(
      z = nan_to_na(z), p_value = p, p_adjusted = adjusted,
      ratio = nan_to_na(seen / found$null_mean), fixed = fixed
    )
  )
  errors <- monte_carlo_errors(
    rows, found[c("values", "tail")], layout, alternative, found$n_known
  )
  errors$mc_error[fixed] <- 0
  list2DF(c(rows, errors))
}

#' @param tails List of `high` and `low`: one-sided p-values.
#' @param alternative String.
#' @return Double vector.
#' @noRd
sided <- function(tails, alternative) {
  switch(alternative,
    greater = tails$high,
    less = tails$low,
    two.sided = pmin(1, 2 * pmin(tails$high, tails$low))
  )
}

#' @inheritParams compare_with_null
#' @return Function from a statistic's position to a double vector: its observed
#'   value, then its draws. Those that tie with the observed value are set to
#'   it.
#' @noRd
values_reader <- function(observed, draws) {
  column <- column_reader(draws)
  function(k) {
    x <- c(observed[[k]], column(k))
    if (!is.finite(x[1])) {
      return(x)
    }
    sizes <- abs(x[is.finite(x)])
    gaps <- abs(x - x[1])
    if (any(gaps > 0 & gaps <= tie_tolerance * max(sizes), na.rm = TRUE)) {
      # The median gives a size to an observed 0 that is only rounding error.
      size <- max(sizes[1], stats::median(sizes))
      x[which(gaps <= tolerance_for(sizes) * size)] <- x[1]
    }
    x
  }
}

#' @param x Double vector: the observed value of one statistic, then its draws.
#' @param alternative String.
#' @param layout List, from `hub_layout()`.
#' @return Named double vector: the one-sided p-values `high` and `low`; the
#'   four `null_` columns, of the `n_known` draws that describe the null; and
#'   `values` and `tail`, the shares that `monte_carlo_errors()` takes.
#' @noRd
describe_values <- function(x, alternative, layout) {
  sizes <- layout$sizes
  draws <- x[-1]
  unit <- unit_of(draws)
  as_high <- x >= x[1]
  as_low <- x <= x[1]
  high <- sum(as_high) / length(x)
  low <- sum(as_low) / length(x)
  if (isTRUE(min(sum(as_high), sum(as_low)) == 1)) {
    draws[lagging_draws(x / unit, layout)] <- NA
  }
  known <- draws[!is.na(draws)]
  upward <- alternative == "greater" ||
    (alternative == "two.sided" && isTRUE(high <= low))
  range <- stats::quantile(known, c(0.025, 0.975), names = FALSE)
  c(
    high = high, low = low, n_known = length(known), null_mean = mean(known),
    null_sd = stats::sd(known / unit) * unit,
    null_lower = range[1], null_upper = range[2],
    values = share_between(draws / unit, sizes),
    tail = share_between((if (upward) as_high else as_low)[-1], sizes)
  )
}
