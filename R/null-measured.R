# The functions that measure a graph read it as a null model would.

#' @return Character: the options of a function that measures a graph. Given
#'   groups bear only on random graphs.
#' @noRd
measure_options <- function() {
  setdiff(network_options, "given")
}

#' Convert the arguments of a function that measures a graph
#'
#' @param graph,color As in [ccm_null()]; either may be missing. `graph` may be
#'   a `ccm_null`.
#' @param ... The function's dots.
#' @param needs_color Flag: is it an error to leave `color` out?
#' @return A network.
#' @noRd
network_from <- function(graph, color, ..., needs_color = TRUE) {
  check_dots(list(...), measure_options())
  check_given(graph, "graph")
  if (inherits(graph, "ccm_null")) {
    return(reuse_null(graph, color, ...))
  }
  if (needs_color) check_color_given(color)
  if (missing(color)) color <- NULL
  as_network(graph, color, ..., use = "measure")
}
