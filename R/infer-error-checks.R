# Checks on whether another seed could give another conclusion. Their subject is
# a list of `rows` (data frame: one model's table), `chains` (its rows of the
# result's `chains`), `layout` (from `hub_layout()`) and `settings`.

#' @param rows,chains,layout,settings The parts of the subject.
#' @return `NULL`, invisibly, after any notes.
#' @noRd
check_errors <- function(rows, chains, layout, settings) {
  run_checks(
    list(hub_memory_check(), near_level_check()),
    list(rows = rows, chains = chains, layout = layout, settings = settings)
  )
}

#' @return A check: do draws resemble the others of their hub?
#' @noRd
hub_memory_check <- function() {
  new_check(
    "hub_memory", "warning", find_hub_memory,
    message = function(found, subject) {
      sprintf(
        paste(
          "Under %s, the chains are too short for %s: the Monte Carlo error is",
          "%s%s times that of independent draws."
        ),
        quoted(subject$chains$model[1]), rows_words(subject$rows, found$at),
        if (length(found$at) > 1) "up to " else "",
        number_text(signif(sqrt(found$factor), 2))
      )
    },
    fix = function(found, subject) {
      sprintf(
        "P-values stay valid, but null means may be off. Try `%s = %s` in %s.",
        if (subject$chains$method[1] == "sweep") "sweeps" else "steps",
        number_text(found$length), "`ccm_control()`"
      )
    }
  )
}

#' @param subject List: see the head of this file.
#' @return `NULL`, or a list of `at` (integer: the rows whose variance is
#'   tripled, worst first), `factor` (number: the worst one's growth) and
#'   `length` (number: one to try).
#' @noRd
find_hub_memory <- function(subject) {
  rows <- subject$rows
  sizes <- subject$layout$sizes
  n <- sum(sizes)
  if (length(sizes) < 2 || n == length(sizes)) {
    return(NULL)
  }
  factor <- (rows$mean_error / rows$null_sd)^2 * n
  # Missing draws would pass for memory.
  factor[is.na(rows$p_value)] <- NA
  by_chance <- stats::qf(
    1e-3 / max(1, nrow(rows)), length(sizes) - 1, n - length(sizes),
    lower.tail = FALSE
  )
  at <- which(factor >= max(3, by_chance))
  # Among very many rare counts, a few fall within one hub by chance.
  if (length(at) == 0 || length(at) < sum(is.finite(factor)) / 100) {
    return(NULL)
  }
  at <- at[order(-factor[at])]
  # Two draws of one hub have about this correlation. The aim is 0.003.
  alike <- min(0.8, (factor[at[1]] - 1) / (max(sizes) - 1))
  longer <- max(subject$chains$length) * max(2, log(0.003) / log(alike))
  list(at = at, factor = factor[at[1]], length = round_up(longer))
}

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
#' whether anything is found at all: it looks at the smallest adjusted one.
#'
#' @inheritParams find_hub_memory
#' @return `NULL`, or a list of `at` (the row), `adjusted` (flag), `p`, `error`
#'   and `others` (number: further rows that are as near).
#' @noRd
find_near_level <- function(subject) {
  rows <- subject$rows
  settings <- subject$settings
  # With so few draws no p-value can be 0.05, as the result says itself.
  if (least_p(settings) > 0.05) {
    return(NULL)
  }
  asked <- seq_len(nrow(rows))
  if (!is.null(rows[["network"]])) asked <- which(rows$network == "combined")
  few <- length(asked) <= 20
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

#' @param rows Data frame: a table of statistics or, without those, of pairs.
#' @param at Integer vector: some of its rows.
#' @return String that names them.
#' @noRd
rows_words <- function(rows, at) {
  if (is.null(rows[["statistic"]])) {
    return(counted(length(at), "pair"))
  }
  first_few(unique(rows$statistic[at]), 3)
}

#' @param x Number, above 0.
#' @return The next whole number that has two significant digits at most.
#' @noRd
round_up <- function(x) {
  unit <- 10^max(0, floor(log10(x)) - 1)
  ceiling(x / unit) * unit
}
