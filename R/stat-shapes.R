# Shapes: how a statistic's values are named and laid out.

#' @param kind String: `"scalar"`, `"vector"`, `"profile"`, `"curve"`,
#'   `"vertex"` or `"matrix"`.
#' @param names Character: a short label for each value, perhaps empty.
#' @param ... For a curve, `x` (double) and `x_label` (string).
#' @return A shape: a list of these. That of a built-in also gets its
#'   `true_zero` and `homophily`.
#' @noRd
new_shape <- function(kind = "scalar", names = "", ...) {
  list(kind = kind, names = names, ...)
}

#' The shape of a value for each vertex, in their order
#'
#' @param net A network.
#' @return A shape whose `names` are the ids, if it `has_ids` (flag).
#' @noRd
vertex_shape <- function(net) {
  ids <- vertex_ids(net)
  names <- if (is.null(ids)) character(length(net$color)) else ids
  new_shape("vertex", replace(names, is.na(names), ""), has_ids = !is.null(ids))
}

#' The shape of a matrix
#'
#' Its values run down the columns. A symmetric one has only the cells on and
#' above the diagonal, row by row.
#'
#' @param dimnames List of two character vectors.
#' @param symmetric Flag.
#' @return A shape, with `dimnames` and `cells` (integer matrix: which value
#'   each cell has).
#' @noRd
matrix_shape <- function(dimnames, symmetric) {
  cells <- matrix(0L, length(dimnames[[1]]), length(dimnames[[2]]))
  listed <- !symmetric | lower.tri(cells, diag = TRUE)
  cells[listed] <- seq_len(sum(listed))
  at <- list(row(cells)[listed], col(cells)[listed])
  if (symmetric) {
    cells <- pmax(cells, t(cells))
    at <- rev(at)
  }
  names <- paste(dimnames[[1]][at[[1]]], dimnames[[2]][at[[2]]], sep = ":")
  new_shape("matrix", names, dimnames = dimnames, cells = cells)
}

#' @param value Double vector or array: what a user's function returned.
#' @param symmetric Flag: is it a matrix whose cells are listed once?
#' @param net A network.
#' @return A shape.
#' @noRd
shape_of <- function(value, symmetric, net) {
  if (!is.null(dim(value))) {
    labels <- dimension_labels(value)
    if (length(labels) == 2) {
      return(matrix_shape(labels, symmetric))
    }
    grid <- unname(expand.grid(labels, stringsAsFactors = FALSE))
    return(new_shape("vector", do.call(paste, c(grid, sep = ":"))))
  }
  names <- as_utf8(rlang::names2(value))
  if (length(value) == 1) {
    return(new_shape("scalar", names))
  }
  ids <- vertex_ids(net)
  if (identical(names, ids)) {
    return(vertex_shape(net))
  }
  curve <- if (!all(names %in% ids)) curve_shape(names)
  if (is.null(curve)) new_shape("vector", names) else curve
}

#' @param value An array.
#' @return List: its dimnames, with positions for a dimension that has none.
#' @noRd
dimension_labels <- function(value) {
  labels <- lapply(seq_along(dim(value)), function(k) {
    given <- dimnames(value)[[k]]
    as_utf8(paste(if (is.null(given)) seq_len(dim(value)[k]) else given))
  })
  stats::setNames(labels, names(dimnames(value)))
}

#' @param names Character vector.
#' @return The shape of a curve, if they are three or more rising numbers such
#'   as `"5"` or `"k=5"`. Otherwise `NULL`.
#' @noRd
curve_shape <- function(names) {
  x <- suppressWarnings(as.double(sub(".*=", "", names)))
  label <- unique(trimws(sub("=?[^=]*$", "", names)))
  rising <- all(is.finite(x)) && !is.unsorted(x, strictly = TRUE)
  if (rising && length(x) > 2 && length(label) == 1) {
    new_shape("curve", names, x = x, x_label = label)
  }
}

#' @param value Double vector or array.
#' @return Flag: is it a matrix that mirrors its labels and, up to rounding,
#'   its values?
#' @noRd
is_mirrored <- function(value) {
  if (!is.matrix(value) || nrow(value) != ncol(value) ||
    !identical(rownames(value), colnames(value))) {
    return(FALSE)
  }
  mirror <- t(value)
  rounding <- 1e-12 * max(0, abs(value[is.finite(value)]))
  all(is.na(value) == is.na(mirror)) &&
    all(value == mirror | abs(value - mirror) <= rounding, na.rm = TRUE)
}

#' @param values Double vector.
#' @param shape Their shape.
#' @return A number, a named vector or a matrix.
#' @noRd
in_shape <- function(values, shape) {
  switch(shape$kind,
    scalar = values,
    vertex = stats::setNames(values, if (shape$has_ids) shape$names),
    matrix = array(values[c(shape$cells)], dim(shape$cells), shape$dimnames),
    stats::setNames(values, shape$names)
  )
}
