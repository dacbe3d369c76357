# The objects of igraph and statnet, which say themselves how to read them.

#' @param graph An igraph.
#' @return List: a record.
#' @noRd
igraph_record <- function(graph) {
  n <- igraph::vcount(graph)
  check_size(n, igraph::ecount(graph))
  ends <- igraph::as_edgelist(graph, names = FALSE)
  record <- attributes_record(
    ends, n, as.list(igraph::vertex_attr(graph)),
    form = "igraph", arcs = igraph::is_directed(graph),
    edge_values = as.list(igraph::edge_attr(graph)),
    graph_values = as.list(igraph::graph_attr(graph))
  )
  with_reader_facts(record, graph)
}

#' @param ends Matrix: the positions of each edge's ends.
#' @param n Number of vertices.
#' @param values Named list: the vertex attributes, of which `name` is the ids.
#' @param ... Other arguments for `new_record()`.
#' @return List: a record, whose `vertex_values` keep `name` as it was.
#' @noRd
attributes_record <- function(ends, n, values, ...) {
  # Names that cannot be ids are no fault until groups are given by id.
  ids <- try_reading(vertex_ids(list(vertex_attributes = values)))
  new_record(ends[, 1], ends[, 2], ids, n, vertex_values = values, ...)
}

# The attributes in which a statnet object keeps its own structure.
statnet_structure <- c(
  "n", "mnext", "directed", "hyper", "loops", "multiple", "bipartite"
)

#' @param graph A statnet `network`.
#' @return List: a record.
#' @noRd
statnet_record <- function(graph) {
  check_installed("network", "to read a `network` object")
  if (network::is.hyper(graph)) {
    ccm_abort(
      "This `network` has hyperedges, but an edge must join two vertices.",
      "List each hyperedge's members in a table, and use `two_mode = TRUE`."
    )
  }
  if (network::network.naedgecount(graph) > 0) {
    gaps <- counted(network::network.naedgecount(graph), "missing edge")
    ccm_abort(
      sprintf("This `network` has %s, so its degrees are not known.", gaps),
      "Impute them, or remove them with `network::delete.edges()`."
    )
  }
  n <- network::network.size(graph)
  check_size(n, network::network.edgecount(graph))
  gather <- function(names, get, ...) {
    lapply(rlang::set_names(setdiff(names, "na")), function(name) {
      as_column(get(graph, name, unlist = FALSE, null.na = TRUE, ...))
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
  names <- rlang::set_names(network::list.network.attributes(graph))
  whole <- lapply(names, network::get.network.attribute, x = graph)
  attributes_record(
    network::as.matrix.network.edgelist(graph), n, attributes,
    form = "statnet", arcs = network::is.directed(graph),
    edge_values = gather(
      network::list.edge.attributes(graph), network::get.edge.attribute,
      deleted.edges.omit = TRUE
    ),
    graph_values = whole[!names %in% statnet_structure],
    mode = statnet_modes(whole[["bipartite"]], n)
  )
}

#' @param values List: an attribute's value on each vertex or edge.
#' @return A vector of their class, or the list if some are not single values.
#' @noRd
as_column <- function(values) {
  if (!all(lengths(values) == 1)) {
    return(values)
  }
  classes <- unique(lapply(values, oldClass))
  if (length(classes) == 1 && !is.null(classes[[1]])) {
    return(do.call(c, unname(values)))
  }
  unlist(values, FALSE, FALSE)
}

#' @param x Any object.
#' @return Flag: is it a table of vertex positions with the attribute `n`, as
#'   from `network::as.edgelist()` or `sna::as.edgelist.sna()`?
#' @noRd
is_statnet_edge_list <- function(x) {
  n <- attr(x, "n", exact = TRUE)
  if (!(is.matrix(x) || is.data.frame(x)) || !is_number(n) || ncol(x) < 2) {
    return(FALSE)
  }
  check_size(n, nrow(x))
  all(unlist(x[, 1:2], use.names = FALSE) %in% seq_len(n))
}

#' @param x A matrix or data frame that passes `is_statnet_edge_list()`.
#' @inheritParams check_options
#' @return List: a record. A matrix's third column is read as its entries.
#' @noRd
statnet_edge_list_record <- function(x, told) {
  stated <- attributes(x)
  n <- stated[["n"]]
  columns <- if (is.matrix(x)) matrix_columns(x) else as.list(x)
  ids <- stated[["vnames"]]
  # Groups may also be given by the numbers that the table shows.
  listed <- unlist(lapply(group_tables(told), `[[`, "ids"))
  by_number <- length(listed) > 0 & all(listed %in% setdiff(seq_len(n), ids))
  if (length(ids) != n || by_number) ids <- seq_len(n)
  valued <- is.matrix(x) && ncol(x) == 3
  new_record(
    columns[[1]], columns[[2]], id_text(ids, "The vertex names"),
    arcs = if (rlang::is_bool(stated[["directed"]])) stated[["directed"]],
    mode = statnet_modes(stated[["bipartite"]], n),
    edge_values = if (valued) list(weight = columns[[3]]) else columns[-(1:2)],
    form = if (valued) "matrix" else "table"
  )
}
