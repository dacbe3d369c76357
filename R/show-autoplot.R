# Drawing a figure with ggplot2.

#' @param figure A figure.
#' @return A `ggplot`.
#' @importFrom rlang .data
#' @noRd
gg_figure <- function(figure) {
  marks <- figure$marks
  marks$panel <- factor(marks$panel, figure$panels)
  marks$group <- factor(marks$group, unique(marks$group))
  limits <- function(axis) {
    unlist(lapply(figure$panels, panel_limits, figure = figure, axis = axis))
  }
  corners <- data.frame(
    panel = factor(rep(figure$panels, each = 2), figure$panels),
    x = limits("x"), y = limits("y")
  )
  free <- c(is.null(figure$x$limits), is.null(figure$y$limits))
  caption <- strwrap(paste(figure$notes, collapse = " "), 60)
  ggplot2::ggplot(marks, ggplot2::aes(.data$x, .data$y)) +
    lapply(intersect(mark_kinds, marks$kind), function(kind) {
      gg_marks(kind, marks[marks$kind == kind, ])
    }) +
    ggplot2::geom_blank(data = corners) +
    gg_keys(figure$keys, lists_lines(figure), figure$legend) +
    gg_axis(ggplot2::scale_x_continuous, figure$x) +
    gg_axis(ggplot2::scale_y_continuous, figure$y) +
    ggplot2::coord_cartesian(figure$x$limits, figure$y$limits) +
    ggplot2::facet_wrap(
      "panel",
      ncol = gg_columns(figure),
      scales = c("fixed", "free_x", "free_y", "free")[1 + sum(free * 1:2)]
    ) +
    ggplot2::labs(
      x = figure$x$title, y = figure$y$title,
      caption = if (length(figure$notes) > 0) paste(caption, collapse = "\n")
    ) +
    gg_theme(figure)
}

#' @param figure A figure.
#' @return Number of columns of panels. A few that each need a scale, and little
#'   height, go one above the other.
#' @noRd
gg_columns <- function(figure) {
  n <- length(figure$panels)
  flat <- is.null(figure$x$labels) && length(figure$y$labels) <= 6
  if (flat && n <= 3) 1 else ceiling(sqrt(n))
}

#' @param scale Function: the continuous scale of ggplot2 for that axis.
#' @param axis List, from `new_axis()`.
#' @return A ggplot2 scale.
#' @noRd
gg_axis <- function(scale, axis) {
  or_usual <- function(x) if (is.null(x)) ggplot2::waiver() else x
  scale(
    expand = c(0, 0), breaks = or_usual(axis$at), labels = or_usual(axis$labels)
  )
}

#' @param kind String: one of `mark_kinds`.
#' @param marks Data frame: those of that kind.
#' @return A ggplot2 layer, or a list of them.
#' @noRd
gg_marks <- function(kind, marks) {
  layer <- function(geom, ..., with = list(), data = marks) {
    do.call(geom, c(with, list(
      mapping = ggplot2::aes(...), data = data, na.rm = TRUE,
      show.legend = FALSE
    )))
  }
  join <- function(width, ..., alpha = NA) {
    layer(
      ggplot2::geom_segment, ...,
      xend = .data$x2, yend = .data$y2, color = .data$key,
      with = list(linewidth = width * marks$size, alpha = alpha)
    )
  }
  switch(kind,
    guide = join(0.25, linetype = .data$key),
    range = join(1.5, alpha = 0.45),
    rule = join(0.7),
    box = layer(
      ggplot2::geom_rect,
      xmin = .data$x, xmax = .data$x2, ymin = .data$y, ymax = .data$y2,
      fill = .data$key
    ),
    band = layer(
      ggplot2::geom_ribbon,
      ymin = .data$y, ymax = .data$y2, fill = .data$key, group = .data$group,
      with = list(alpha = 0.2)
    ),
    line = layer(
      ggplot2::geom_path,
      color = .data$key, linetype = .data$key, group = .data$group,
      data = marks[marks$group %in% marks$group[duplicated(marks$group)], ]
    ),
    point = layer(
      ggplot2::geom_point,
      shape = .data$key, fill = ifelse(.data$filled, .data$key, "light"),
      with = list(size = 2 * marks$size, stroke = 0.3 * pmin(1, marks$size))
    ),
    text = layer(
      ggplot2::geom_text,
      label = .data$label, color = .data$key, hjust = 1.2 * .data$hjust - 0.1,
      with = list(size = 2.6 * marks$size, vjust = text_vjust(marks))
    ),
    triad = lapply(split(marks, seq_len(nrow(marks))), gg_triad)
  )
}

#' @param mark Data frame: one mark of the kind `"triad"`.
#' @return A ggplot2 layer.
#' @noRd
gg_triad <- function(mark) {
  shapes <- triad_polygons(mark$label)
  at <- function(x) grid::unit(0.5, "npc") + grid::unit(x, "snpc")
  diagram <- grid::polygonGrob(
    at(Re(unlist(shapes))), at(Im(unlist(shapes))),
    id.lengths = lengths(shapes), gp = grid::gpar(fill = "black", col = NA)
  )
  ggplot2::annotation_custom(diagram, mark$x, mark$x2, mark$y, mark$y2)
}

#' The legend comes from a layer of its own, which draws nothing else
#'
#' @param keys Data frame, from `new_keys()`.
#' @param lines Flag: does the legend show lines, and not points?
#' @param title String or `NULL`.
#' @return List of ggplot2 scales and layers.
#' @noRd
gg_keys <- function(keys, lines, title) {
  listed <- keys[keys$listed, ]
  styles <- c(
    color = "color", fill = "color", shape = "shape", linetype = "linetype"
  )
  per_row <- max(1, 50 %/% (max(0, nchar(listed$key)) + 4 + 3 * lines))
  legend <- ggplot2::guide_legend(
    ncol = min(per_row, max(1, nrow(listed))), title.position = "top"
  )
  shown <- if (lines) c("colour", "linetype") else c("fill", "shape")
  scales <- Map(function(aesthetic, style) {
    ggplot2::scale_discrete_manual(
      aesthetic,
      values = stats::setNames(keys[[style]], keys$key), name = title,
      limits = keys$key, breaks = listed$key,
      guide = if (nrow(listed) > 0 && aesthetic %in% shown) legend else "none"
    )
  }, sub("color", "colour", names(styles)), styles)
  nowhere <- cbind(listed, x = listed$linetype * NA_real_)
  nowhere$y <- nowhere$x
  c(unname(scales), if (lines) {
    ggplot2::geom_segment(
      ggplot2::aes(
        xend = .data$x, yend = .data$y, color = .data$key, linetype = .data$key
      ),
      nowhere, na.rm = TRUE, show.legend = TRUE
    )
  } else if (nrow(listed) > 0) {
    ggplot2::geom_point(
      ggplot2::aes(fill = .data$key, shape = .data$key), nowhere,
      size = 2.5, stroke = 0.3, na.rm = TRUE, show.legend = TRUE
    )
  })
}

#' @param figure A figure.
#' @return A ggplot2 theme.
#' @noRd
gg_theme <- function(figure) {
  nothing <- ggplot2::element_blank()
  title <- ggplot2::element_text(hjust = 0)
  small <- function(axis) min(7.2, max(4, 160 / length(axis$labels)))
  crowded <- gg_columns(figure) * sum(nchar(figure$x$labels) + 1) > 50
  theme <- ggplot2::theme_bw(9) + ggplot2::theme(
    panel.grid = nothing, strip.background = nothing,
    strip.text = if (figure$titled) title else nothing,
    axis.text.y = ggplot2::element_text(size = small(figure$y)),
    axis.text.x = if (crowded) {
      ggplot2::element_text(
        size = small(figure$x), angle = 90, hjust = 1, vjust = 0.5
      )
    } else {
      ggplot2::element_text()
    },
    plot.margin = ggplot2::margin(4, 10, 4, 4),
    plot.caption = title, plot.caption.position = "plot",
    legend.margin = ggplot2::margin(), legend.key.height = grid::unit(8, "pt"),
    panel.spacing = grid::unit(1, "lines"), legend.position = "top"
  )
  if (has_axes(figure)) {
    theme
  } else {
    theme + ggplot2::theme(panel.border = nothing)
  }
}
