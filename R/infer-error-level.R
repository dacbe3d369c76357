# The checks on whether another seed could move p-values across 0.05.

few_rows <- 20 # So many p-values are judged one by one.

#' @return A check: is a p-value within its error of 0.05?
#' @noRd
near_level_check <- function() {
  new_check(
    "near_level", "message", find_near_level,
    message = function(found, subject) {
      sprintf(
        paste(
          "Under %s, another seed could put the %sp-value of %s on the other",
          "side of 0.05: it is %s, with a Monte Carlo error of %s."
        ),
        quoted(subject$chains$model[1]),
        if (found$adjusted) "adjusted " else "",
        rows_words(subject$rows, found$at),
        number_text(signif(found$p, 2)), number_text(signif(found$error, 2))
      )
    },
    fix = function(found, subject) {
      # Settled is two errors away from 0.05, and at most 100 times the draws.
      gap <- max(abs(found$p - 0.05), found$error / 5)
      needed <- subject$settings$nsim * (2 * found$error / gap)^2
      c(
        sprintf(
          "`nsim = %s` would settle it, unless it is in truth within %s of %s.",
          number_text(round_up(needed)), number_text(signif(gap, 1)), "0.05"
        ),
        if (found$others > 0) {
          sprintf("Likewise for %s more.", with_commas(found$others))
        }
      )
    }
  )
}

#' Among many p-values some are always near 0.05. So past 20 rows this asks only
#' whether anything is found at all: it looks at the smallest adjusted one,
#' unless `find_many_near_level()` has more to say.
#'
#' @param subject List, as in `check_errors()`.
#' @return `NULL`, or a list of `at` (the row), `adjusted` (flag), `p`, `error`
#'   and `others` (number: further rows that are as near).
#' @noRd
find_near_level <- function(subject) {
  rows <- subject$rows
  settings <- subject$settings
  # With so few draws no p-value can be 0.05, as the result says itself.
  if (least_p(settings) > 0.05 || !is.null(find_many_near_level(subject))) {
    return(NULL)
  }
  asked <- asked_rows(rows)
  few <- length(asked) <= few_rows
  if (!few) asked <- asked[which.min(rows$p_adjusted[asked])]
  # Far beyond every draw, p says only how many draws there were.
  shares <- if (settings$adjust == "maxT") rows$p_adjusted else rows$p_value
  beyond <- shares[asked] <= least_p(settings) & abs(rows$z[asked]) > 3
  asked <- asked[!beyond %in% TRUE]
  own <- if (few) asked
  p <- c(rows$p_value[own], rows$p_adjusted[asked])
  error <- c(rows$mc_error[own], adjusted_error(rows[asked, ], settings))
  near <- which(abs(p - 0.05) <= error)
  if (length(near) > 0) {
    at <- c(own, asked)[near]
    list(
      at = at[1], adjusted = near[1] > length(own), p = p[near[1]],
      error = error[near[1]], others = length(unique(at)) - 1
    )
  }
}

#' @return A check: would another seed change which of many rows pass at 0.05?
#' @noRd
many_near_level_check <- function() {
  new_check(
    "many_near_level", "message", find_many_near_level,
    message = function(found, subject) {
      noun <- if (is.null(subject$rows[["statistic"]])) "pair" else "value"
      sprintf(
        "Under %s, another seed would move about %s across 0.05; %s.",
        quoted(subject$chains$model[1]), counted(found$moving, noun),
        counted(found$passing, "passes now", "pass now")
      )
    },
    fix = function(found, subject) {
      sprintf(
        "Their adjusted p-values lie near 0.05. `nsim = %s` would halve that.",
        number_text(round_up(4 * subject$settings$nsim))
      )
    }
  )
}

#' How many of more than 20 rows would another seed judge otherwise?
#'
#' @inheritParams find_near_level
#' @return `NULL`, or a list of the numbers `passing` and `moving`, if the
#'   latter is at least 2, and at least a fiftieth of the former.
#' @noRd
find_many_near_level <- function(subject) {
  asked <- asked_rows(subject$rows)
  rows <- lapply(subject$rows[c("z", "p_value", "p_adjusted")], `[`, asked)
  passes <- rows$p_adjusted <= 0.05
  passing <- sum(passes, na.rm = TRUE)
  if (length(asked) <= few_rows || passing == 0) {
    return(NULL)
  }
  chance <- if (subject$settings$adjust == "maxT") score_moves else count_moves
  moving <- sum(chance(rows, passes, subject$settings), na.rm = TRUE)
  if (moving >= max(2, passing / 50)) {
    list(passing = passing, moving = signif(round(moving), 2))
  }
}

#' The chance of another verdict, under a method of `p.adjust()`
#'
#' A verdict compares a count of extreme draws with a cut. The counts of two
#' seeds are roughly Poisson, so one is negative binomial around the other.
#'
#' @param rows List of `z`, `p_value` and `p_adjusted`: double vectors.
#' @param passes Logical vector: their verdicts, of which some are `TRUE`.
#' @inheritParams adjusted_error
#' @return Double vector.
#' @noRd
count_moves <- function(rows, passes, settings) {
  draws <- rows$p_value / least_p(settings)
  last <- which.max(draws * passes)
  cut <- floor(draws[last] * 0.05 / rows$p_adjusted[last] + 1e-9) - 1
  # Beyond every draw, only z tells how far.
  beyond <- pmin(settings$nsim * stats::pnorm(-abs(rows$z)), 1 / 2)
  abs(passes - stats::pnbinom(cut, pmax(round(draws) - 1, beyond), 1 / 2))
}

#' The chance of another verdict, under max-T
#'
#' A verdict compares a score, which is near z, with a cut. The score has the
#' errors of a mean, an sd and a skewness, and the cut has that of a quantile.
#'
#' @inheritParams count_moves
#' @return Double vector.
#' @noRd
score_moves <- function(rows, passes, settings) {
  z <- switch(settings$alternative,
    greater = rows$z,
    less = -rows$z,
    two.sided = abs(rows$z)
  )
  cut <- max(2, sort(z, decreasing = TRUE)[sum(passes, na.rm = TRUE)])
  variance <- 1 + cut^2 / 2 + (cut^2 - 1)^2 / 12 + 20 / cut^2
  stats::pnorm(-abs(z - cut) / sqrt(2 * variance / settings$nsim))
}

#' @param rows Data frame: one model's table.
#' @return Integer vector: its rows or, of many networks, the combined ones.
#' @noRd
asked_rows <- function(rows) {
  network <- rows[["network"]]
  if (is.null(network)) seq_len(nrow(rows)) else which(network == "combined")
}

#' @param rows Data frame: some of a table.
#' @param settings List with `adjust`, `alternative` and `nsim`.
#' @return Double vector: roughly the standard error of each `p_adjusted`.
#' @noRd
adjusted_error <- function(rows, settings) {
  if (settings$adjust != "maxT") {
    # These methods multiply a p-value, perhaps beyond what any seed can mend.
    times <- rows$p_adjusted / rows$p_value
    return(ifelse(times * least_p(settings) <= 0.05, times * rows$mc_error, NA))
  }
  # Max-T is a share of the draws, and its error grows with that of `p_value`.
  growth <- rows$mc_error /
    binomial_error(rows$p_value, settings$alternative, settings$nsim)
  share_error <- binomial_error(rows$p_adjusted, "greater", settings$nsim)
  pmax(rows$mc_error, growth * share_error)
}

#' @inheritParams adjusted_error
#' @return Number: the smallest p-value that so many draws allow.
#' @noRd
least_p <- function(settings) {
  (1 + (settings$alternative == "two.sided")) / (settings$nsim + 1)
}
