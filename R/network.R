# The boundary: whatever the user has becomes one internal network here.

network_options <- c("directed", "multiplicity", "na_color")

#' Convert a graph and its colors
#'
#' @param graph,color,directed,multiplicity,na_color As in [ccm_null()].
#'   `color` may be `NULL`, for one color.
#' @return A network: a list of `edges` (see `edge_list()`), `color` (factor),
#'   `directed` (flag), `vertex_attributes` (named list), `multiplicity` (the
#'   name of the attribute that holds a draw's counts, or `NULL`) and `dropped`
#'   (integer: the vertices left out for having no color).
#' @noRd
as_network <- function(graph, color, directed = NULL, multiplicity = NULL,
                       na_color = "stop") {
  finish_network(
    read_input(graph, color, directed, multiplicity), color, na_color
  )
}

#' Convert the arguments of a function that measures a graph
#'
#' @param graph,color As in [ccm_null()]; either may be missing. `graph` may be
#'   a `ccm_null`.
#' @param ... The function's dots.
#' @return A network.
#' @noRd
network_from <- function(graph, color, ...) {
  check_dots(list(...), network_options)
  check_given(graph, "graph")
  if (inherits(graph, "ccm_null")) {
    return(reuse_null(graph, color, ...))
  }
  check_color_given(color)
  as_network(graph, color, ...)
}

#' @param input An input (see `read_input()`).
#' @param color,na_color As in [ccm_null()].
#' @return A network.
#' @noRd
finish_network <- function(input, color, na_color = "stop") {
  na_color <- check_choice(na_color, "na_color", c("stop", "drop", "keep"))
  color <- as_color_factor(color_values(input, color))
  warn_odd_colors(levels(color))
  missing <- is.na(color)
  if (any(missing)) {
    if (na_color == "stop") {
      abort_missing_colors(input, missing)
    } else if (na_color == "drop") {
      input <- keep_vertices(input, !missing)
      color <- color[!missing]
    } else {
      levels(color) <- make.unique(c(levels(color), "(missing)"))
      color[missing] <- levels(color)[nlevels(color)]
    }
  }
  list(
    edges = edge_list(
      input$from, input$to, input$count, input$n, input$directed
    ),
    color = color,
    directed = input$directed,
    vertex_attributes = input$vertex_attributes,
    multiplicity = input$multiplicity,
    dropped = length(missing) - length(color)
  )
}

#' @param input An input.
#' @param keep Logical: a value for each vertex.
#' @return The input without the other vertices and their edges.
#' @noRd
keep_vertices <- function(input, keep) {
  position <- cumsum(keep)
  kept <- keep[input$from] & keep[input$to]
  input$from <- position[input$from[kept]]
  input$to <- position[input$to[kept]]
  input["count"] <- list(input$count[kept])
  input$n <- sum(keep)
  input$vertex_attributes <- lapply(input$vertex_attributes, `[`, keep)
  input
}

#' @param net A network or an input.
#' @return Character vector of vertex ids, or `NULL` if it has none.
#' @noRd
vertex_ids <- function(net) {
  name <- net$vertex_attributes[["name"]]
  if (!is.null(name)) id_text(name, "The vertex names")
}

#' @param net A network.
#' @return Number: its edges, counting each copy.
#' @noRd
edge_total <- function(net) {
  sum(as.double(net$edges[, 3]))
}

#' Prepare to turn edge lists into graphs
#'
#' The observed graph and the draws all take this one path, so that a statistic
#' cannot tell them apart by their form.
#'
#' @param net A network.
#' @return Function from an edge list to an igraph.
#' @noRd
graph_maker <- function(net) {
  expand <- is.null(net$multiplicity)
  if (expand) {
    check_limit(
      edge_total(net), "edges", "parallel edges in each graph",
      "With `multiplicity = \"weight\"`, a graph has one edge for each pair."
    )
  }
  vertices <- igraph::make_empty_graph(length(net$color), net$directed)
  if (length(net$vertex_attributes) > 0 && length(net$color) > 0) {
    igraph::vertex_attr(vertices) <- net$vertex_attributes
  }
  function(edges) {
    ends <- .Call(C_ends, list(edges = edges, expand = expand))
    counts <- list()
    if (!expand) counts[[net$multiplicity]] <- as.double(edges[, 3])
    igraph::add_edges(vertices, ends, attr = counts)
  }
}
