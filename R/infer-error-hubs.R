# The check on whether draws resemble the others of their hub.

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

#' @param subject List, as in `check_errors()`.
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
