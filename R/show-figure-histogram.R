# A histogram of each null distribution, against the observed value.

#' With several models, each stands on a level of its own
#'
#' @param scene List, from `plot_scene()`.
#' @return A figure.
#' @noRd
histogram_figure <- function(scene) {
  rows <- most_extreme(scene$rows, 9)
  models <- scene$models
  several <- length(models) > 1
  rows$level <- length(models) - match(rows$model, models)
  panels <- split(rows, test_index(rows))
  marks <- do.call(rbind, lapply(panels, histogram_marks, scene))
  keys <- model_keys(models, scene$col)
  # In gray, a black line would be lost on bars of full color.
  if (is.null(scene$col)) keys$color <- grDevices::adjustcolor(keys$color, 0.6)
  as_value <- scene$scale == "value"
  scale_title <- scale_titles[[scene$scale]]
  alone <- length(panels) == 1 && as_value
  new_figure(
    marks, rbind(keys, plain_keys()),
    new_axis(
      c(if (alone) rows$statistic[1], if (!as_value) scale_title),
      pad = c(0.1, if (length(panels) > 1) 0.45 else 0.28)
    ),
    if (several) {
      new_axis(
        if (length(panels) == 1) "Null model", seq_along(models) - 0.6,
        rev(models), c(0, length(models))
      )
    } else {
      new_axis("Random graphs", pad = c(0, 0.1))
    },
    c(
      "Pin: observed, filled if adjusted p is at most 0.05.",
      shortened_note(max(test_index(scene$rows)), 9)
    ),
    titled = !alone
  )
}

#' A narrow null would vanish in bins shared with a wide one, so each has its
#' own, and with several models all have one height.
#'
#' @param rows Data frame: one statistic under each model, with `level`.
#' @inheritParams histogram_figure
#' @return Data frame of marks.
#' @noRd
histogram_marks <- function(rows, scene) {
  several <- nrow(rows) > 1
  panel <- rows$statistic[1]
  observed <- on_scale(rows$observed, rows, scene$scale)
  draws <- lapply(seq_len(nrow(rows)), function(k) {
    x <- scene$draws[[rows$model[k]]][, rows$column[k]]
    x <- on_scale(x, rows[k, ], scene$scale)
    x[is.finite(x)]
  })
  span <- diff(finite_range(c(observed, unlist(draws))))
  bars <- Map(function(x, model, level) {
    bins <- bin_values(x, span)
    height <- bins$count * if (several) 0.8 / max(1, bins$count) else 1
    new_marks("box", panel, model, bins$left, level, bins$right, level + height)
  }, draws, rows$model, rows$level)
  bars <- do.call(rbind, bars)
  top <- if (several) rows$level + 0.9 else max(1, bars$y2)
  tip <- top - 0.15 * several
  rbind(
    new_marks("guide", panel, "guide", -Inf, rows$level, Inf),
    bars,
    new_marks("rule", panel, "observed", observed, rows$level, y2 = tip),
    new_marks(
      "point", panel, "observed", observed, tip,
      filled = stands_out(rows), size = if (several) 0.9 else 1.2
    ),
    new_marks(
      "text", panel, "observed", Inf, top,
      label = paste("p =", p_text(rows$p_value)), hjust = 1
    )
  )
}

#' @param x Double vector of finite values.
#' @param span Number: the width of the axis.
#' @return Data frame with `left`, `right` and `count`, for the bins in use.
#' @noRd
bin_values <- function(x, span) {
  if (length(x) == 0) {
    return(data.frame(left = numeric(), right = numeric(), count = numeric()))
  }
  width <- max(diff(range(x)) / min(40, sqrt(length(x))), span / 120)
  # Counts and other values on a grid get a whole number of grid steps a bin.
  gaps <- diff(sort(unique(x)))
  gaps <- gaps[gaps > 1e-9 * span]
  grid <- if (length(gaps) > 0) min(gaps) else width
  width <- grid * ceiling(width / grid)
  origin <- min(x) - grid / 2
  count <- tabulate(floor((x - origin) / width) + 1)
  used <- which(count > 0)
  data.frame(
    left = origin + (used - 1) * width, right = origin + used * width,
    count = count[used]
  )
}
