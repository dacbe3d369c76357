# Heat maps. A cell that stands out has a mark, so that the map reads in gray.

#' @param scene List, from `plot_scene()`, of one statistic that is a matrix.
#' @return A figure, with a panel for each model.
#' @noRd
heatmap_figure <- function(scene) {
  shape <- scene$shape
  cells <- shape$cells
  grid <- expand.grid(
    cell = seq_along(cells), model = scene$models, stringsAsFactors = FALSE
  )
  rows <- scene$rows[match(
    paste(grid$model, cells[grid$cell]),
    paste(scene$rows$model, scene$rows$column_of_all)
  ), ]
  titles <- c(shape[["axes"]], names(shape$dimnames), "", "")
  heat_figure(
    data.frame(
      panel = grid$model, row = row(cells)[grid$cell],
      column = col(cells)[grid$cell],
      value = on_scale(rows$observed, rows, scene$scale),
      side = side_of(rows, scene$alternative)
    ),
    category_axis(shape$dimnames[[2]], titles[2], 14),
    category_axis(rev(shape$dimnames[[1]]), titles[1]), scene$scale, scene$col
  )
}

#' @param cells Data frame of `panel`, `row`, `column`, `value` and `side` (from
#'   `side_of()`).
#' @param x,y Lists, from `new_axis()`. The first row is at the top.
#' @param scale String.
#' @param col `NULL`, or the user's colors, from low to high.
#' @param alpha Number: the level at which cells stand out.
#' @return A figure.
#' @noRd
heat_figure <- function(cells, x, y, scale, col, alpha = 0.05) {
  classes <- heat_classes(cells$value, scale, col)
  across <- max(y$limits[2], x$limits[2] * sqrt(length(unique(cells$panel))))
  roomy <- across <= 9
  label <- if (roomy) {
    number <- if (scale == "z") z_text(cells$value) else p_text(cells$value)
    paste0(replace(number, is.na(cells$value), ""), strrep("*", cells$side^2))
  } else {
    c("-", "", "+")[cells$side + 2]
  }
  at <- cells$column
  up <- y$limits[2] + 0.5 - cells$row
  marks <- rbind(
    new_marks(
      "box", cells$panel, classes$key, at - 0.5, up - 0.5, at + 0.5, up + 0.5
    ),
    new_marks(
      "text", cells$panel, ifelse(classes$dark, "light", "observed"), at, up,
      label = label, size = min(1, (if (roomy) 6.5 else 25) / across)
    )[nzchar(label), ]
  )
  new_figure(
    marks, rbind(classes$keys, plain_keys()), x, y,
    sprintf(
      "Cells with %s have an adjusted p of at most %s.",
      if (roomy) "*" else "+ or -", p_text(alpha)
    ),
    titled = length(unique(cells$panel)) > 1, legend = scale_titles[[scale]]
  )
}

#' Sort values into a few classes, each with a color
#'
#' @param x Double vector.
#' @inheritParams heat_figure
#' @return List of each value's `key` and whether it is `dark`, and the `keys`.
#' @noRd
heat_classes <- function(x, scale, col) {
  breaks <- switch(scale,
    z = c(-8, -4, -2, 2, 4, 8),
    ratio = c(0.25, 0.5, 0.8, 1.25, 2, 4),
    value = utils::head(pretty(finite_range(x))[-1], -1)
  )
  if (length(breaks) == 0) breaks <- mean(finite_range(x))
  text <- p_text(breaks)
  n <- length(breaks)
  names <- c(
    paste("below", text[1]), sprintf("%s to %s", text[-n], text[-1]),
    paste(text[n], "or more")
  )
  ramp <- c(if (scale != "value") "#0B5394", "#E8E8E8", "#B34700")
  if (!is.null(col)) {
    ramp <- chosen_colors(unname(col), seq_along(col), NULL)
    if (length(ramp) == 1) ramp <- c("#E8E8E8", ramp)
  }
  colors <- grDevices::colorRampPalette(ramp)(n + 1)
  class <- findInterval(x, breaks) + 1
  brightness <- colSums(grDevices::col2rgb(colors) * c(0.3, 0.59, 0.11))
  list(
    key = ifelse(is.na(class), "no value", names[class]),
    dark = (brightness[class] < 135) %in% TRUE,
    keys = new_keys(
      c(names, "no value"), c(colors, "white"), 22L,
      listed = c(seq_len(n + 1) %in% class, anyNA(class))
    )
  )
}
