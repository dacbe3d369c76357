# A curve over thresholds, against the band of each null.

#' Every threshold has its place, and a line stops where a value is undefined
#'
#' @param scene List, from `plot_scene()`.
#' @return A figure, with a panel for each model.
#' @noRd
curve_figure <- function(scene) {
  shape <- scene$shape
  rows <- rescale_rows(scene$rows, scene$scale)
  is_curve <- identical(shape$kind, "curve")
  names <- unique(rows$name)
  place <- if (is_curve) shape$x[rows$value] else match(rows$name, names)
  through <- function(kind, key, y, y2 = y) {
    known <- is.finite(y + y2)
    new_marks(
      kind, rows$model, key, place, y,
      y2 = y2, group = paste(key, cumsum(!known))
    )[known, ]
  }
  marks <- rbind(
    new_marks(
      "point", rows$model, rows$model, place, rows$observed,
      filled = rows$stands_out
    ),
    through("band", rows$model, rows$null_lower, rows$null_upper),
    through("line", rows$model, rows$null_mean),
    through("line", "observed", rows$observed)
  )
  limits <- finite_range(c(marks$y, marks$y2))
  new_figure(
    marks, rbind(model_keys(scene$models, scene$col), plain_keys()),
    if (is_curve) new_axis(shape$x_label) else category_axis(names),
    new_axis(
      if (scene$scale == "value") shape$label else scale_titles[[scene$scale]],
      limits = limits + c(-0.05, 0.05) * diff(limits)
    ),
    c(point_notes(rows), "Band: mean and central 95% of the null.")
  )
}
