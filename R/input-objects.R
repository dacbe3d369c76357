#' @param graph An igraph.
#' @return An input.
#' @noRd
igraph_input <- function(graph) {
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

#' @param graph A `network`.
#' @return An input.
#' @noRd
statnet_input <- function(graph) {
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
