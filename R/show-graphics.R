# Drawing a figure with base graphics. Margins are in lines of text.

#' @param figure A figure.
#' @param titles Named list: the user's arguments for `graphics::title()`.
#' @return `NULL`, invisibly.
#' @noRd
draw_figure <- function(figure, titles) {
  force(titles)
  n <- length(figure$panels)
  old <- graphics::par(c("mar", "mgp", "las", "cex"))
  on.exit(graphics::par(old))
  # A single panel joins the user's own arrangement of plots.
  if (n > 1) {
    old <- c(graphics::par(c("mfrow", "oma")), old)
    grid <- grDevices::n2mfrow(n)
    size <- grDevices::dev.size()
    graphics::par(mfrow = if (size[1] > 1.3 * size[2]) rev(grid) else grid)
  }
  width <- graphics::par(if (n > 1) "din" else "fin")[1]
  # Text shrinks on a narrow device, to two thirds in a journal's column.
  graphics::par(cex = min(graphics::par("cex"), max(2 / 3, width / 5.5)))
  whole <- if (n > 1) "ndc" else "nfc"
  frame <- frame_of(figure, width)
  around <- c(0.85 * length(frame$notes) + 0.4, 0, 1.1 * frame$rows, 0)
  if (n > 1) graphics::par(oma = around)
  axes <- lapply(1:2, fit_axis, figure = figure)
  top <- 0.8 + 1.1 * figure$titled + 2 * !is.null(titles$main)
  graphics::par(
    mar = c(axes[[1]]$room + !is.null(titles$sub), axes[[2]]$room, top, 0.8) +
      around * (n == 1),
    mgp = c(2.5, 0.6, 0), las = 1
  )
  if (any(graphics::par("pin") <= 0)) {
    ccm_abort(
      "The plot does not fit on this device.",
      "Enlarge it, or draw fewer `statistics`."
    )
  }
  for (panel in figure$panels) draw_panel(figure, panel, axes, titles)
  draw_frame(frame, whole)
}

#' @inheritParams draw_figure
#' @param width Number: the inches that the legend and notes may take.
#' @return List of the legend's `keys`, `title`, `columns` and `rows`, whether
#'   it shows `lines`, and the lines of `notes`.
#' @noRd
frame_of <- function(figure, width) {
  keys <- figure$keys[figure$keys$listed, ]
  letter <- graphics::strwidth("n", "inches", cex = 0.8)
  lines <- lists_lines(figure)
  each <- max(0, graphics::strwidth(keys$key, "inches", cex = 0.9)) +
    (4 + 4 * lines) * letter
  rows <- ceiling(nrow(keys) / max(1, floor(width / each)))
  list(
    keys = keys, rows = rows + (rows > 0) * length(figure$legend),
    title = figure$legend, columns = ceiling(nrow(keys) / max(1, rows)),
    lines = lines, notes = if (length(figure$notes) > 0) {
      strwrap(paste(figure$notes, collapse = " "), max(20, width / letter))
    }
  )
}

#' @param frame List, from `frame_of()`.
#' @param whole String: the coordinates in which the figure runs from 0 to 1.
#' @return `NULL`, invisibly.
#' @noRd
draw_frame <- function(frame, whole) {
  x <- graphics::grconvertX(0.5, whole)
  keys <- frame$keys
  if (nrow(keys) > 0) {
    do.call(graphics::legend, c(
      list(
        x, graphics::grconvertY(1, whole), paste0(keys$key, "  "),
        cex = 0.9, ncol = frame$columns, xjust = 0.5, bty = "n", xpd = NA,
        title = frame$title
      ),
      if (frame$lines) {
        list(col = keys$color, lty = keys$linetype, lwd = 1.5)
      } else {
        list(pt.bg = keys$color, pch = keys$shape, pt.cex = 1.3, pt.lwd = 0.6)
      }
    ))
  }
  if (length(frame$notes) > 0) {
    graphics::text(
      x, graphics::grconvertY(0, whole), paste(frame$notes, collapse = "\n"),
      pos = 3, offset = 0.3, cex = 0.8, xpd = NA
    )
  }
  invisible()
}

#' @param side Integer: 1 for the horizontal axis, 2 for the vertical.
#' @inheritParams draw_figure
#' @return That axis, with the `size` of its labels, whether they stand `across`
#'   it, and the `room` that it needs.
#' @noRd
fit_axis <- function(side, figure) {
  axis <- figure[[c("x", "y")[side]]]
  if (!has_axes(figure)) {
    return(c(axis, list(room = 0.3)))
  }
  line <- graphics::par("cin")[2] * graphics::par("cex")
  length <- graphics::par("fin") / line
  axis$size <- 1
  axis$across <- side == 2
  depth <- 1.2
  if (side == 2) {
    ticks <- lapply(figure$panels, function(panel) {
      tick_text(pretty(panel_limits(figure, panel, "y")))
    })
    depth <- max(graphics::strwidth(unlist(ticks), "inches")) / line + 0.5
  }
  if (!is.null(axis$labels)) {
    each <- max(0.45 * length[side], length[side] - 7) / diff(axis$limits) *
      min(diff(axis$limits), diff(sort(axis$at)))
    width <- max(graphics::strwidth(axis$labels, "inches")) / line
    axis$across <- side == 2 || width > each
    axis$size <- if (axis$across) {
      max(0.4, min(1, each, 0.35 * length[3 - side] / width))
    } else {
      min(1, each / (width + 0.8))
    }
    if (axis$across) depth <- min(width * axis$size, 0.45 * length[3 - side])
  }
  axis$room <- depth + 0.9 + 1.3 * any(nzchar(axis$title))
  axis
}

#' @param at Double vector.
#' @return Character vector.
#' @noRd
tick_text <- function(at) {
  format(at, scientific = 2, trim = TRUE)
}

#' @inheritParams draw_figure
#' @param panel String.
#' @param axes List of two values of `fit_axis()`.
#' @return `NULL`, invisibly.
#' @noRd
draw_panel <- function(figure, panel, axes, titles) {
  graphics::plot.new()
  graphics::plot.window(
    panel_limits(figure, panel, "x"), panel_limits(figure, panel, "y"),
    xaxs = "i", yaxs = "i"
  )
  marks <- figure$marks[figure$marks$panel == panel, ]
  marks <- cbind(marks, figure$keys[match(marks$key, figure$keys$key), -1])
  edges <- graphics::par("usr")
  for (name in c("x", "x2", "y", "y2")) {
    ends <- edges[1:2 + 2 * startsWith(name, "y")]
    far <- is.infinite(marks[[name]])
    marks[[name]][far] <- ends[1 + (marks[[name]][far] > 0)]
  }
  for (kind in intersect(mark_kinds, marks$kind)) {
    draw_marks(kind, marks[marks$kind == kind, ])
  }
  if (has_axes(figure)) {
    graphics::box(bty = "l")
    for (side in 1:2) draw_axis(side, axes[[side]], titles)
  }
  if (figure$titled) {
    graphics::mtext(panel, 3, 0.3, adj = 0, cex = graphics::par("cex"))
  }
  titles[c("xlab", "ylab")] <- NULL
  do.call(graphics::title, titles, quote = TRUE)
}

#' @inheritParams fit_axis
#' @param axis List, from `fit_axis()`.
#' @param titles Named list.
#' @return `NULL`, invisibly.
#' @noRd
draw_axis <- function(side, axis, titles) {
  named <- !is.null(axis$labels)
  at <- if (is.null(axis$at)) graphics::axTicks(side) else axis$at
  graphics::axis(
    side, at,
    if (named) axis$labels else tick_text(at),
    tick = !named, cex.axis = axis$size, las = 1 + axis$across,
    gap.axis = if (named) -1 else NA
  )
  name <- c("xlab", "ylab")[side]
  label <- titles[intersect(names(titles), c(name, paste0(
    c("cex", "col", "font"), ".lab"
  )))]
  if (is.null(label[[name]])) label[[name]] <- axis$title
  do.call(graphics::title, c(label, line = axis$room - 1.3), quote = TRUE)
}

#' @param kind String: one of `mark_kinds`.
#' @param marks Data frame: those of that kind, with their keys' styles.
#' @return `NULL`, invisibly.
#' @noRd
draw_marks <- function(kind, marks) {
  color <- marks$color
  join <- function(width, color, ...) {
    graphics::segments(
      marks$x, marks$y, marks$x2, marks$y2,
      col = color, lwd = width * marks$size, lend = 1, ...
    )
  }
  groups <- split(marks, factor(marks$group, unique(marks$group)))
  switch(kind,
    guide = join(0.7, color, lty = marks$linetype),
    range = join(4, grDevices::adjustcolor(color, 0.45)),
    rule = join(2, color),
    box = graphics::rect(
      marks$x, marks$y, marks$x2, marks$y2,
      col = color, border = color, lwd = 0.3
    ),
    band = for (one in groups) {
      graphics::polygon(
        c(one$x, rev(one$x)), c(one$y, rev(one$y2)),
        col = grDevices::adjustcolor(one$color[1], 0.2), border = NA
      )
    },
    line = for (one in groups) {
      graphics::lines(
        one$x, one$y, col = one$color[1], lty = one$linetype[1], lwd = 1.5
      )
    },
    point = graphics::points(
      marks$x, marks$y,
      pch = marks$shape, bg = ifelse(marks$filled, color, "white"),
      cex = 1.1 * marks$size, lwd = 0.6 * pmin(1, marks$size)
    ),
    text = graphics::text(
      marks$x, marks$y, marks$label,
      col = color, cex = 0.85 * marks$size,
      adj = c(marks$hjust[1], text_vjust(marks))
    ),
    triad = for (k in seq_len(nrow(marks))) draw_triad(marks[k, ])
  )
  invisible()
}

#' @param mark Data frame: one mark of the kind `"triad"`.
#' @return `NULL`, invisibly.
#' @noRd
draw_triad <- function(mark) {
  per_inch <- graphics::xyinch()
  side <- per_inch * min(abs(c(mark$x2 - mark$x, mark$y2 - mark$y)) / per_inch)
  for (shape in triad_polygons(mark$label)) {
    graphics::polygon(
      (mark$x + mark$x2) / 2 + side[1] * Re(shape),
      (mark$y + mark$y2) / 2 + side[2] * Im(shape),
      col = "black", lwd = 0.2
    )
  }
}
