# From an edge list back to an object, in the form that the user asks for.

graph_forms <- c("igraph", "network", "matrix", "edgelist")

#' Prepare to turn edge lists into graphs
#'
#' The observed graph and the draws all take this one path, so that a statistic
#' cannot tell them apart by their form.
#'
#' @param net A network.
#' @param as String: one of `graph_forms`.
#' @return Function from an edge list to that form.
#' @noRd
graph_maker <- function(net, as = "igraph") {
  switch(check_choice(as, "as", graph_forms),
    igraph = igraph_maker(net),
    network = statnet_maker(net),
    matrix = matrix_maker(net),
    edgelist = edge_list_maker(net)
  )
}

#' The observed graph with the attributes that draws lack
#'
#' A statistic whose value here differs from that on the observed graph reads
#' one of them.
#'
#' @inheritParams graph_maker
#' @return That form, or `NULL` if it could show nothing more.
#' @noRd
own_graph <- function(net, as = "igraph") {
  left <- net[["edge_values_left"]]
  type <- if (!is.null(net[["mode"]])) net$vertex_attributes[["type_label"]]
  if (!as %in% c("igraph", "network") || is.null(c(left, type))) {
    return(NULL)
  }
  if (!is.null(type)) net$vertex_attributes[["type"]] <- type
  graph_maker(net, as)(net$edges, left)
}

#' @inheritParams edge_values
#' @return Named list: the attributes of a graph that has an edge for each row
#'   or, without `multiplicity`, for each unit of its count.
#' @noRd
edge_attributes_of <- function(net, edges) {
  values <- edge_values(net, edges)
  if (!is.null(net$multiplicity)) {
    values[[net$multiplicity]] <- as.double(edges[, 3])
  } else if (length(values) > 0 && any(edges[, 3] > 1)) {
    values <- lapply(values, `[`, rep(seq_len(nrow(edges)), edges[, 3]))
  }
  values
}

#' @param net A network.
#' @return Function from an edge list to an integer vector: the two ends of each
#'   edge of the graph in turn.
#' @noRd
ends_maker <- function(net) {
  expand <- is.null(net$multiplicity)
  if (expand) {
    check_limit(
      edge_total(net), "edges", "parallel edges in each graph",
      "With `multiplicity = \"weight\"`, a graph has one edge for each pair."
    )
  }
  function(edges) .Call(C_ends, list(edges = edges, expand = expand))
}

#' @param net A network.
#' @return Function from an edge list, and a named list of more edge attributes,
#'   to an igraph.
#' @noRd
igraph_maker <- function(net) {
  ends_of <- ends_maker(net)
  vertices <- igraph::make_empty_graph(
    n = length(net$color), directed = net$directed
  )
  if (length(net$vertex_attributes) > 0 && length(net$color) > 0) {
    igraph::vertex_attr(vertices) <- net$vertex_attributes
  }
  if (!is.null(net[["graph_attributes"]])) {
    igraph::graph_attr(vertices) <- net$graph_attributes
  }
  function(edges, more = NULL) {
    values <- c(edge_attributes_of(net, edges), more)
    # add_edges() is quicker, but it strips a factor or date of its class.
    if (all(vapply(values, rlang::is_bare_atomic, NA))) {
      return(igraph::add_edges(vertices, ends_of(edges), attr = values))
    }
    graph <- igraph::add_edges(vertices, ends_of(edges))
    igraph::edge_attr(graph) <- values
    graph
  }
}

#' @inherit igraph_maker
#' @return The same, for a statnet `network`.
#' @noRd
statnet_maker <- function(net) {
  check_installed("network", "for `as = \"network\"`")
  check_free_names(names(edge_attributes_of(net, net$edges)), "na", "network")
  ends_of <- ends_maker(net)
  vertices <- statnet_vertices(net)
  function(edges, more = NULL) {
    ends <- matrix(ends_of(edges), 2)
    if (ncol(ends) == 0) {
      return(vertices)
    }
    # statnet's functions assign to their first argument, if it is a name.
    graph <- network::add.edges((vertices), ends[1, ], ends[2, ])
    values <- c(edge_attributes_of(net, edges), more[names(more) != "na"])
    for (name in names(values)) {
      graph <- network::set.edge.attribute(graph, name, as.list(values[[name]]))
    }
    graph
  }
}

#' @param net A network. One that is not a null model may have any edges.
#'   If it has two modes, the first comes first.
#' @return A statnet `network` with no edges, which allows those of the space.
#' @noRd
statnet_vertices <- function(net) {
  mode <- net[["mode"]]
  space <- c(net[["space"]], "multigraph")[1]
  one_each <- !is.null(net$multiplicity) && is.null(net[["layer"]])
  graph <- network::network.initialize(
    length(net$color),
    directed = net$directed, loops = space == "multigraph" && is.null(mode),
    multiple = space != "simple" && !one_each,
    bipartite = if (is.null(mode)) FALSE else sum(!mode)
  )
  attributes <- net$vertex_attributes
  if (is.null(attributes[["vertex.names"]])) {
    names(attributes)[names(attributes) == "name"] <- "vertex.names"
  }
  for (name in names(attributes)[length(net$color) > 0]) {
    values <- as.list(attributes[[name]])
    graph <- network::set.vertex.attribute(graph, name, values)
  }
  for (name in setdiff(names(net[["graph_attributes"]]), statnet_structure)) {
    value <- net$graph_attributes[[name]]
    graph <- network::set.network.attribute(graph, name, value)
  }
  graph
}

#' @param names Character: the attributes that a form must hold.
#' @param taken Character: the names that it has its own use for.
#' @param as String: the form.
#' @return `NULL`, or an error.
#' @noRd
check_free_names <- function(names, taken, as) {
  clash <- intersect(names, taken)
  if (length(clash) > 0) {
    ccm_abort(
      sprintf(
        "`as = \"%s\"` has its own use for the name %s.", as, first_few(clash)
      ),
      "Rename that attribute, or use `as = \"igraph\"`."
    )
  }
}

#' @param net A network.
#' @return Function from an edge list to itself or, with layers or carried
#'   values, to a data frame that holds those in place of their codes.
#' @noRd
edge_list_maker <- function(net) {
  if (ncol(net$edges) == 3) {
    return(identity)
  }
  own <- colnames(net$edges)[1:3]
  check_free_names(names(edge_values(net, net$edges)), own, "edgelist")
  function(edges) {
    list2DF(c(as.data.frame(edges)[own], edge_values(net, edges)), nrow(edges))
  }
}
