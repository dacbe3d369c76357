# Figures with a place for each test: intervals, profiles and forests.

#' @param rows Data frame: rows of a result, with `panel`, `place`, and `size`:
#'   1 for a full row, and less for a thin one.
#' @param axis List, from `new_axis()`: the labels of the places.
#' @param scene List, from `plot_scene()`.
#' @param notes Character.
#' @return A figure, with the places down its vertical axis.
#' @noRd
rows_figure <- function(rows, axis, scene, notes) {
  k <- length(scene$models)
  rows <- rescale_rows(rows, scene$scale)
  step <- 0.8 / k * rows$size
  y <- rows$place + step * ((k + 1) / 2 - match(rows$model, scene$models))
  size <- pmax(0.5, rows$size) * min(1, sqrt(30 / (k * length(axis$at))))
  panels <- unique(rows$panel)
  marks <- rbind(
    new_marks(
      "guide", rep(panels, each = length(axis$at)), "guide", -Inf,
      rep(axis$at, length(panels)), Inf
    ),
    new_marks(
      "range", rows$panel, rows$model, rows$null_lower, y, rows$null_upper,
      size = pmin(size, pmax(0.2, 2 * rows$size))
    ),
    new_marks(
      "rule", rows$panel, rows$model, rows$null_mean, y - step * 0.4,
      y2 = y + step * 0.4, size = 0.6
    ),
    new_marks(
      "point", rows$panel, rows$model, rows$observed, y,
      filled = rows$stands_out, size = size
    )
  )
  new_figure(
    marks, rbind(model_keys(scene$models, scene$col, k > 1), plain_keys()),
    new_axis(scale_titles[[scene$scale]]), axis,
    c(
      point_notes(rows),
      "Bars: mean and central 95% of the null.", notes
    ),
    titled = length(panels) > 1
  )
}

#' A row for each statistic
#'
#' Vertices have no order of their own, so they are sorted, as is any list that
#' is too long to label. In such a list only the most extreme have labels, and
#' the others are packed thin.
#'
#' @inheritParams rows_figure
#' @return A figure.
#' @noRd
interval_figure <- function(scene) {
  rows <- scene$rows
  index <- test_index(rows)
  n <- max(index)
  first <- match(seq_len(n), index)
  labeled <- rep(TRUE, n)
  if (n > 25) {
    found <- length(unique(index[stands_out(rows)]))
    labeled <- extremeness(rows)[first] <= min(15, max(5, found))
  }
  upward <- rev(seq_len(n))
  if (n > 25 || identical(scene$shape$kind, "vertex")) {
    last <- rows$model == utils::tail(strongest_last(scene$models), 1)
    shown <- on_scale(rows$observed, rows, scene$scale)
    upward <- index[last][order(shown[last], na.last = FALSE)]
  }
  size <- ifelse(labeled, 1, min(0.5, 10 / sum(!labeled)))
  place <- (cumsum(size[upward]) - size[upward] / 2 + 0.5)[order(upward)]
  rows[c("panel", "place", "size")] <- list("", place[index], size[index])
  named <- upward[labeled[upward]]
  axis <- new_axis(
    NULL, place[named], shorten_all(rows$name[first[named]], 24),
    c(0.3, sum(size) + 0.7)
  )
  figure <- rows_figure(rows, axis, scene, if (!all(labeled)) {
    sprintf("Labeled: the top %d of %s.", sum(labeled), with_commas(n))
  })
  if (scene$scale == "value" && !is.null(scene$shape)) {
    figure$x$title <- scene$shape$label
  }
  figure
}

#' The same, from left to right where the labels are short
#'
#' @inheritParams rows_figure
#' @return A figure.
#' @noRd
profile_figure <- function(scene) {
  figure <- interval_figure(scene)
  labels <- rev(figure$y$labels)
  if (max(nchar(labels)) > 5 || max(test_index(scene$rows)) > 20) {
    return(figure)
  }
  mirror <- function(y) length(labels) + 1 - y
  figure$marks[c("y", "y2")] <- lapply(figure$marks[c("y", "y2")], mirror)
  figure$y$labels <- labels
  with_triads(turn_figure(figure))
}

#' A row for each network, a last one for all together, and a panel for each
#' statistic
#'
#' @inheritParams rows_figure
#' @return A figure.
#' @noRd
forest_figure <- function(scene) {
  statistics <- unique(most_extreme(scene$rows, 6)$statistic)
  rows <- scene$each[scene$each$statistic %in% statistics, ]
  ranked <- unique(rows$network[order(extremeness(rows))])
  networks <- intersect(rows$network, utils::head(ranked, 40))
  # A sum of standardized values has no other scale.
  if (scene$scale == "z") {
    networks <- c(networks, "combined")
    rows <- rbind(rows, scene$rows[names(rows)])
  }
  rows <- rows[rows$network %in% networks & rows$statistic %in% statistics, ]
  rows$panel <- rows$statistic
  rows$place <- match(rows$network, rev(networks))
  rows$size <- 1
  figure <- rows_figure(rows, category_axis(rev(networks)), scene, c(
    shortened_note(max(test_index(scene$rows)), 6),
    shortened_note(length(ranked), 40, "networks")
  ))
  if (scene$scale == "z") {
    figure$marks <- rbind(figure$marks, new_marks(
      "guide", figure$panels, "tie", -Inf, 1.5, Inf
    ))
  }
  figure$titled <- TRUE
  figure
}
