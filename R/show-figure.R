# A figure: the one description that base graphics and ggplot2 both draw. On
# every scale, points and black lines are observed, a point is filled if it
# stands out, and colored bars, bands and lines are the null.

#' @param marks Data frame, from `new_marks()`. Panels come in its order.
#' @param keys Data frame, from `new_keys()`.
#' @param x,y Lists, from `new_axis()`.
#' @param notes Character: sentences for the foot of the figure.
#' @param titled Flag: do the panels show their names?
#' @param legend String or `NULL`: the legend's title.
#' @return A figure: a list of these, and `panels` (character). If it has a
#'   `no_axis()`, its panels have no frame.
#' @noRd
new_figure <- function(marks, keys, x, y, notes = NULL, titled = TRUE,
                       legend = NULL) {
  list(
    marks = marks, keys = keys, x = x, y = y, notes = notes, titled = titled,
    legend = legend, panels = unique(marks$panel)
  )
}

# In the order in which they are drawn.
mark_kinds <- c(
  "guide", "band", "box", "range", "line", "rule", "point", "text", "triad"
)

#' Things to draw
#'
#' A `"box"` has the corners `(x, y)` and `(x2, y2)`, and a `"guide"`, `"range"`
#' or `"rule"` joins them; an infinite one lies at the panel's edge. A `"line"`
#' runs through the `(x, y)` of each group, and a `"band"` from there to `y2`.
#' A `"triad"` is the diagram named `label`, in the middle of a box.
#'
#' @param kind String: one of `mark_kinds`.
#' @param panel,key,label Character: where, in which style, and with what text.
#' @param x,y,x2,y2 Double vectors.
#' @param group Vector: which line or band a row is part of.
#' @param filled Logical, for points.
#' @param hjust Double, for text: 0 starts it at `x`, and 1 ends it there.
#' @param size Double: a factor on the size of a point, rule, range or text.
#' @return Data frame, or `NULL` if there is nothing to draw.
#' @noRd
new_marks <- function(kind, panel, key, x, y, x2 = x, y2 = y, group = key,
                      filled = TRUE, label = "", hjust = 0.5, size = 1) {
  if (min(length(x), length(y), length(panel)) == 0) {
    return(NULL)
  }
  data.frame(
    kind, panel, key, x, y, x2, y2,
    group = as.character(group), filled, label, hjust, size, row.names = NULL
  )
}

#' @param key,color Character: the names of styles, and their colors.
#' @param shape,linetype Integer vectors, as in base graphics. 0 is no line.
#' @param listed Logical: is the style in the legend?
#' @return Data frame.
#' @noRd
new_keys <- function(key, color, shape = NA_integer_, linetype = 1L,
                     listed = TRUE) {
  data.frame(key, color = unname(color), shape, linetype, listed)
}

#' @return Data frame: the styles of what belongs to no model.
#' @noRd
plain_keys <- function() {
  new_keys(
    c("observed", "guide", "tie", "light"),
    c("black", "gray88", "gray70", "white"), 21L,
    listed = FALSE
  )
}

# From the palette of Okabe and Ito, which color-blind readers can tell apart.
model_palette <- c(
  "#0072B2", "#009E73", "#E69F00", "#CC79A7", "#D55E00", "#56B4E9"
)

# Those that take a fill, as base graphics numbers them.
point_shapes <- c(21L, 24L, 22L, 25L, 23L)

#' Shapes differ too, so that a figure reads in gray
#'
#' @param models Character.
#' @param col `NULL`, or the user's colors.
#' @param listed Flag: are they in the legend?
#' @return Data frame, from `new_keys()`.
#' @noRd
model_keys <- function(models, col, listed = FALSE) {
  colors <- rep_len(model_palette, length(model_names()))
  colors <- colors[match(models, model_names())]
  new_keys(
    models, chosen_colors(col, models, colors),
    rep_len(point_shapes, length(models)), 2L, listed
  )
}

#' @param col `NULL`, or colors: in order, or named by key.
#' @param keys,colors Character: the keys, and their usual colors.
#' @return Character: a color for each key.
#' @noRd
chosen_colors <- function(col, keys, colors) {
  if (is.null(col)) {
    return(colors)
  }
  given <- tryCatch(
    grDevices::adjustcolor(col), error = function(error) NULL,
    warning = function(warning) NULL
  )
  if (length(given) == 0 || !all(names(col) %in% keys)) {
    refuse_argument(col, "col", paste(
      "colors, in order or named by", first_few(keys)
    ))
  }
  if (is.null(names(col))) {
    return(rep_len(given, length(keys)))
  }
  replace(colors, match(names(col), keys), given)
}

#' @param title String or `NULL`.
#' @param at,labels `NULL`, or double and character vectors: the places of the
#'   ticks, and for an axis of categories their labels.
#' @param limits `NULL`, or two numbers for every panel.
#' @param pad Two numbers: room beyond the marks, as shares of their range.
#' @return An axis: a list of these.
#' @noRd
new_axis <- function(title = NULL, at = NULL, labels = NULL, limits = NULL,
                     pad = c(0.04, 0.04)) {
  list(title = title, at = at, labels = labels, limits = limits, pad = pad)
}

#' @return An axis from 0 to 1 that is not drawn, with room for labels.
#' @noRd
no_axis <- function() {
  new_axis(NULL, numeric(), character(), c(-0.08, 1.08))
}

#' @param figure A figure.
#' @return Flag: does it have axes?
#' @noRd
has_axes <- function(figure) {
  !identical(figure$x$labels, character())
}

#' @param labels Character: categories, which stand at 1, 2 and so on.
#' @param title String or `NULL`.
#' @param most Number of characters in a label.
#' @return An axis.
#' @noRd
category_axis <- function(labels, title = NULL, most = 24) {
  labels <- shorten_all(labels, most)
  new_axis(title, seq_along(labels), labels, c(0.5, length(labels) + 0.5))
}

#' @param figure A figure.
#' @param panel String.
#' @param axis String: `"x"` or `"y"`.
#' @return Two numbers: the range of that axis in the panel.
#' @noRd
panel_limits <- function(figure, panel, axis) {
  if (!is.null(figure[[axis]]$limits)) {
    return(figure[[axis]]$limits)
  }
  marks <- figure$marks[figure$marks$panel == panel, ]
  limits <- finite_range(c(marks[[axis]], marks[[paste0(axis, 2)]]))
  limits + c(-1, 1) * figure[[axis]]$pad * diff(limits)
}

#' @param figure A figure.
#' @return The same, with its axes exchanged.
#' @noRd
turn_figure <- function(figure) {
  figure$marks[c("x", "y", "x2", "y2")] <- figure$marks[c("y", "x", "y2", "x2")]
  figure[c("x", "y")] <- figure[c("y", "x")]
  figure
}

#' @param x Double vector.
#' @return Two different numbers that enclose its finite values.
#' @noRd
finite_range <- function(x) {
  limits <- if (any(is.finite(x))) range(x[is.finite(x)]) else c(0, 0)
  size <- max(abs(limits))
  if (diff(limits) > 1e-10 * size) {
    return(limits)
  }
  limits + c(-1, 1) * if (size > 0) size / 10 else 1
}

#' @param marks Data frame of text marks.
#' @return Number: centered text is so both ways, and other text hangs down.
#' @noRd
text_vjust <- function(marks) {
  if (all(marks$hjust == 0.5)) 0.5 else 1.2
}

#' @param figure A figure.
#' @return Flag: does its legend show lines? If not, it shows points.
#' @noRd
lists_lines <- function(figure) {
  anyNA(figure$keys$shape[figure$keys$listed])
}
