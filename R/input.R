#' Read the vertices and edges of any supported object
#'
#' Each class has a method of `input_of()`. What they share, direction and
#' counts, is settled here.
#'
#' @param graph,color,directed,multiplicity As in [ccm_null()].
#' @return An input (see `new_input()`) that also has `count` (integer vector,
#'   or `NULL` for one edge a row) and `multiplicity` (string or `NULL`).
#' @noRd
read_input <- function(graph, color, directed = NULL, multiplicity = NULL) {
  if (!is.null(directed)) check_flag(directed, "directed")
  named <- rlang::is_string(multiplicity) && nzchar(multiplicity)
  if (!(named || is.null(multiplicity) || isFALSE(multiplicity))) {
    refuse_argument(
      multiplicity, "multiplicity",
      "the name of an edge attribute or column, FALSE or NULL"
    )
  }
  input <- input_of(graph, color, directed)
  if (isTRUE(directed) && !input$directed) {
    ccm_abort(
      "`directed = TRUE`, but the edges of this graph have no direction.",
      "Leave `directed` out, or build the graph as a directed one."
    )
  }
  input$directed <- input$directed && !isFALSE(directed)
  input["count"] <- list(edge_counts(input, multiplicity))
  input["multiplicity"] <- list(if (named) multiplicity)
  input
}

#' @param n Number of vertices.
#' @param from,to Numeric vectors: vertex positions.
#' @param directed Flag.
#' @param vertex_attributes,edge_attributes Named lists of vectors. The vertex
#'   attribute `name` holds the ids.
#' @param entries Numeric vector: the counts of a matrix. `NULL` otherwise.
#' @param mode Logical vector: the modes of a two-mode network, or `NULL`.
#' @return An input: a list of these.
#' @noRd
new_input <- function(n, from, to, directed, vertex_attributes = list(),
                      edge_attributes = list(), entries = NULL, mode = NULL) {
  list(
    n = n, from = as.integer(from), to = as.integer(to), directed = directed,
    vertex_attributes = vertex_attributes, edge_attributes = edge_attributes,
    entries = entries, mode = mode
  )
}

#' @param n_vertices,n_edges Numbers.
#' @return `NULL`, invisibly, or an error.
#' @noRd
check_size <- function(n_vertices, n_edges) {
  check_limit(n_vertices, "vertices", "vertices")
  check_limit(n_edges, "edges", "edges")
}

#' @param graph,color,directed As in [ccm_null()].
#' @return An input.
#' @noRd
input_of <- function(graph, color, directed) {
  UseMethod("input_of")
}

#' @export
input_of.default <- function(graph, color, directed) {
  ccm_abort(
    sprintf("`graph` is %s, which is not a network.", describe(graph)),
    "Give an igraph, a `network`, a table of edges or an adjacency matrix.",
    if (is.character(graph)) "To read a file, use `read_network()`."
  )
}

#' @export
input_of.igraph <- function(graph, color, directed) {
  n <- igraph::vcount(graph)
  check_size(n, igraph::ecount(graph))
  ends <- igraph::as_edgelist(graph, names = FALSE)
  attributes <- as.list(igraph::vertex_attr(graph))
  type <- attributes[["type"]]
  new_input(
    n, ends[, 1], ends[, 2], igraph::is_directed(graph), attributes,
    as.list(igraph::edge_attr(graph)),
    mode = if (is.logical(type) && !anyNA(type)) type
  )
}

#' @export
input_of.network <- function(graph, color, directed) {
  check_installed("network", "to read a `network` object")
  if (network::is.hyper(graph)) {
    ccm_abort(
      "This `network` has hyperedges, but an edge must join two vertices.",
      "Make each hyperedge a vertex, and give those a color of their own."
    )
  }
  n_missing <- network::network.naedgecount(graph)
  if (n_missing > 0) {
    ccm_abort(
      sprintf(
        "This `network` has %s, so its degrees are not known.",
        counted(n_missing, "missing edge")
      ),
      "Impute them, or remove them with `network::delete.edges()`."
    )
  }
  n <- network::network.size(graph)
  check_size(n, network::network.edgecount(graph))
  ends <- network::as.matrix.network.edgelist(graph)
  gather <- function(names, get, ...) {
    names <- setdiff(names, "na")
    lapply(stats::setNames(names, names), function(name) {
      values <- get(graph, name, unlist = FALSE, null.na = TRUE, ...)
      if (all(lengths(values) == 1)) unlist(values, FALSE, FALSE) else values
    })
  }
  attributes <- gather(
    network::list.vertex.attributes(graph), network::get.vertex.attribute
  )
  if (!is.null(attributes[["vertex.names"]])) {
    # The ids go by igraph's name for them. Another `name` is kept beside it.
    names(attributes) <- make.unique(c("name", names(attributes)))[-1]
    names(attributes)[names(attributes) == "vertex.names"] <- "name"
  }
  first_mode <- network::get.network.attribute(graph, "bipartite")
  new_input(
    n, ends[, 1], ends[, 2], network::is.directed(graph), attributes,
    gather(
      network::list.edge.attributes(graph), network::get.edge.attribute,
      deleted.edges.omit = TRUE
    ),
    mode = if (is.numeric(first_mode)) seq_len(n) > first_mode
  )
}
