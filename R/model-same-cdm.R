#' @rdname colored_degree_matrix
#' @export
same_cdm <- function(graph, other, color, ...) {
  check_dots(list(...), measure_options())
  check_given(graph, "graph")
  check_given(other, "other")
  check_color_given(color)
  nets <- read_on_same_vertices(graph, other, color, ...)
  !is.null(nets) && identical(layer_cdms(nets[[1]]), layer_cdms(nets[[2]]))
}

#' @inheritParams colored_degree_matrix
#' @return List of two networks, or `NULL` if the graphs differ in their
#'   vertices, colors or direction.
#' @noRd
read_on_same_vertices <- function(graph, other, color, ...) {
  first <- read_object(graph, check_options(list(color = color, ...)))
  net <- finish_network(first, "measure")
  second <- read_object(other, check_options(list(...)))
  position <- positions_among(second, first)
  if (is.null(position) || first$directed != second$directed ||
    !same_named_colors(first, second, position, color)) {
    return(NULL)
  }
  check_network(second, "measure")
  second$from <- position[second$from]
  second$to <- position[second$to]
  vertices <- c(
    "n", "ids", "aliases", "vertex_values", "mode", "ordered", "id_like"
  )
  second[vertices] <- first[vertices]
  second$told$color <- color
  second$form <- first$form
  # Whatever there is to say of the colors has been said.
  list(net, hold_notes(finish_network(second, "measure"))$value)
}

#' @param record,like Lists: records.
#' @return Integer vector: where each vertex of `record` is in `like`, or `NULL`
#'   if they have other vertices. An edge table need not list the isolates.
#' @noRd
positions_among <- function(record, like) {
  ids <- like$ids
  own <- record$ids
  by_place <- any(is.null(ids), is.null(own), identical(ids, own))
  if (has_order(record) && by_place) {
    position <- seq_len(record$n)
  } else if (anyDuplicated(ids)) {
    position <- match(paste(record$mode, own), paste(like$mode, ids))
  } else {
    if (is.null(ids)) ids <- as.character(seq_len(like$n))
    position <- match_ids(own, ids)
  }
  whole <- !has_order(record) || record$n == like$n
  if (whole && !anyNA(position) && !anyDuplicated(position)) position
}

#' @param first,second Lists: records.
#' @param position Integer vector, from `positions_among()`.
#' @param color As in [ccm_null()].
#' @return Flag: do the attributes that `color` names agree, where `second` has
#'   them too? Modes agree however their `type` is written.
#' @noRd
same_named_colors <- function(first, second, position, color) {
  named <- names(named_attributes(first, color, "color"))
  named <- intersect(named, names(second$vertex_values))
  if (!is.null(first$mode) && identical(first$mode[position], second$mode)) {
    named <- setdiff(named, "type")
  }
  text <- function(x) as.character(as_color_factor(x))
  identical(
    lapply(first$vertex_values[named], function(x) text(x)[position]),
    lapply(second$vertex_values[named], text)
  ) || length(named) == 0
}

#' @param net A network.
#' @return List with the cells of each layer's colored degree matrix, in one
#'   order, named by layer.
#' @noRd
layer_cdms <- function(net) {
  cdm <- function(layer) {
    cells <- count_ends(pool_layers(net, layer), "colored_degrees")
    lapply(cells, `[`, order(cells$incoming, cells$row, cells$column))
  }
  if (is.null(net[["layer"]])) {
    return(list(cdm(NULL)))
  }
  labels <- id_text(net$layer$values, "The layers")
  lapply(stats::setNames(seq_along(labels), labels), cdm)[sort(labels)]
}
