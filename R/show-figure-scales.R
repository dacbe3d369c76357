# The scales on which a figure shows a result.

scale_titles <- c(
  value = "Value", z = "z (sds from the null mean)",
  ratio = "Ratio to the null mean"
)

#' @param x Double vector of values.
#' @param rows Data frame: the row of a result's table for each, or for all.
#' @param scale String: a name of `scale_titles`.
#' @return Double vector, with `NA` where the scale has no place for a value.
#' @noRd
on_scale <- function(x, rows, scale) {
  nan_to_na(switch(scale,
    value = x,
    z = (x - rows$null_mean) / ifelse(rows$fixed, NA, rows$null_sd),
    ratio = x / ifelse(is.na(rows$ratio), NA, rows$null_mean)
  ))
}

#' @inheritParams on_scale
#' @return `rows`, with its values on that scale, and `stands_out` (logical).
#' @noRd
rescale_rows <- function(rows, scale) {
  columns <- c("observed", "null_mean", "null_lower", "null_upper")
  rows[columns] <- lapply(rows[columns], on_scale, rows, scale)
  rows$stands_out <- stands_out(rows)
  rows
}

#' @param rows Data frame, from `rescale_rows()`.
#' @return Character: notes on the points, and on those that are absent.
#' @noRd
point_notes <- function(rows) {
  absent <- sum(is.na(rows$observed))
  c(
    "Points: observed, filled if adjusted p is at most 0.05.",
    if (absent > 0) {
      sprintf(
        "Not drawn, being fixed or undefined: %s.", counted(absent, "point")
      )
    },
    if (any(is.infinite(rows$observed))) "Points on the edge are infinite."
  )
}

#' @param n,most Numbers: how many there are, and how many are drawn.
#' @param what String: what they are, in the plural.
#' @return String, or `NULL` if all are drawn.
#' @noRd
shortened_note <- function(n, most, what = "statistics") {
  if (n > most) {
    sprintf("The %d most extreme of %s %s.", most, with_commas(n), what)
  }
}
