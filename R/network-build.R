# The boundary: whatever the user has becomes one internal network here.

#' Convert a graph and its groups
#'
#' @param graph,color As in [ccm_null()]. `color` may be missing or `NULL`, for
#'   one color.
#' @param ... The `network_options` and `by`, by name.
#' @param use String: the network's use, as in `check_network()`.
#' @param keeps_color Flag: will a model keep anything about the colors?
#' @return A network: a list of
#' * `edges` (see `edge_list()`), `color` (factor), `directed` (flag) and
#'   `vertex_attributes` (named list);
#' * `multiplicity`: the attribute that holds a draw's counts, or `NULL`;
#' * `dropped` (integer): the vertices left out for having no group;
#'
#' and, each only where it applies,
#' * `colorless` and `color_covers_one_mode` (each `TRUE`), `given` and `by`
#'   (factors), and the strings `color_label`, `given_label` and `symmetrize`;
#' * `mode` (logical): `FALSE` in the first mode;
#' * `layer`: a list of its `name` and the sorted `values` that the column
#'   `layer` of `edges` indexes;
#' * `carried`: named list of columns, which the column `carried` indexes;
#' * `graph_attributes` (named list);
#' * `edge_attributes_left` (character): those that draws lack, and
#'   `edge_values_left`: their values on the edges of the observed graph.
#' @noRd
as_network <- function(graph, color = NULL, ..., use = "test",
                       keeps_color = FALSE) {
  if (missing(color)) color <- NULL
  told <- check_options(list(color = color, ..., keeps_color = keeps_color))
  finish_network(read_object(graph, told), use)
}

#' @param graph As in [ccm_null()].
#' @inheritParams check_options
#' @return List: a record, with every option applied but those on groups.
#' @noRd
read_object <- function(graph, told) {
  source <- c(told, list(role = "edges", dec = ".", listed = NULL))
  record <- object_record(graph, source)
  told <- with_reader_options(told, record[["reader"]]$told)
  source[names(told)] <- told
  record <- settle_record(record, source)
  if (isFALSE(told$two_mode)) record["mode"] <- list(NULL)
  if (!has_order(record)) record <- order_vertices(record, told)
  record <- settle_values(record, told)
  if (is.null(told$symmetrize)) record else symmetrized(record, told$symmetrize)
}

#' @inheritParams read_object
#' @inheritParams refuse
#' @return List: a record, as the object gives it.
#' @noRd
object_record <- function(graph, source) {
  is_graph <- igraph::is_igraph(graph) || inherits(graph, "network")
  if (is_graph || is_statnet_edge_list(graph)) {
    check_no_table(source[table_options], source)
    if (!is_graph) {
      return(statnet_edge_list_record(graph, source))
    }
    read <- if (igraph::is_igraph(graph)) igraph_record else statnet_record
    read(graph)
  } else if (is.data.frame(graph) && ncol(graph) > 0) {
    read_table(frame_grid(graph), source)
  } else if (is.matrix(graph) || inherits(graph, "Matrix")) {
    matrix_record(graph, source)
  } else {
    refuse_object(graph)
  }
}

#' @param graph Any object that is not a network.
#' @return Never returns.
#' @noRd
refuse_object <- function(graph) {
  sizes <- dim(graph)
  ccm_abort(
    sprintf("`graph` is %s, which is not a network.", describe(graph)),
    "Give an igraph, a `network`, a table of edges or an adjacency matrix.",
    if (is.character(graph)) "To read a file, use `read_network()`.",
    if (length(sizes) == 3) {
      sprintf(
        "If each slice is a network, test the list `asplit(x, %d)`.",
        match(sizes[3], sizes[2:1], nomatch = 3L)
      )
    },
    if (is.table(graph)) "To list its cells as edges, use `as.data.frame()`."
  )
}

#' @param options Named list: options that apply only to tables.
#' @inheritParams refuse
#' @return `NULL`, or an error if one is told.
#' @noRd
check_no_table <- function(options, source) {
  given <- names(Filter(length, options))
  if (length(given) > 0) {
    refuse(source, sprintf(
      "it is %s, and `%s` is one of the options that apply only to tables",
      c(source[["format"]]$name, "a whole graph")[1], given[1]
    ))
  }
}

#' The steps that `read_network()` takes too
#'
#' @inheritParams settle_modes
#' @return The record, with its ties, modes and direction settled.
#' @noRd
settle_record <- function(record, source) {
  settle_direction(settle_modes(settle_ties(record, source), source), source)
}

#' Add the groups, run the checks, and sort the edges
#'
#' @param record List, from `read_object()`.
#' @inheritParams as_network
#' @return A network.
#' @noRd
finish_network <- function(record, use) {
  told <- record$told
  groups <- Filter(Negate(is.null), told[c("color", "given", "by")])
  record$groups <- Map(read_groups, groups, names(groups), list(record))
  record$vertex_values <- attributes_of_draws(record)
  n <- record$n
  if (identical(told$na_color, "drop")) record <- drop_ungrouped(record)
  check_network(record, use)
  values <- lapply(record$groups, `[[`, "values")
  labels <- lapply(record$groups, function(group) {
    if (length(group$labels) > 0) in_words(group$labels)
  })
  edges <- network_edges(record, use)
  optional <- c(edges[-1], list(
    colorless = if (is.null(told$color)) TRUE, color_label = labels[["color"]],
    given = values[["given"]], given_label = labels[["given"]],
    by = values[["by"]],
    color_covers_one_mode = if (other_mode %in% levels(values[["color"]])) TRUE,
    mode = record$mode, symmetrize = told$symmetrize,
    graph_attributes = record$graph_values
  ))
  if (is.null(told$color)) values$color <- as_color_factor(rep("all", record$n))
  c(
    list(
      edges = edges$edges, color = values$color, directed = record$directed,
      vertex_attributes = record$vertex_values,
      multiplicity = if (is.character(told$multiplicity)) told$multiplicity,
      dropped = as.integer(n - record$n)
    ),
    optional[lengths(optional) > 0]
  )
}

#' @param record List: a record with `groups`.
#' @return The record, less the vertices that lack one of them.
#' @noRd
drop_ungrouped <- function(record) {
  values <- lapply(record$groups, `[[`, "values")
  lacking <- Reduce(`|`, lapply(values, is.na))
  if (!any(lacking)) {
    return(record)
  }
  for (arg in names(values)) {
    record$groups[[arg]]$values <- droplevels(values[[arg]][!lacking])
  }
  keep_vertices(record, which(!lacking))
}

#' The vertex attributes that random graphs get
#'
#' A graph object keeps its own. A table has none for its ids, nor for groups
#' that were given by id, so those are added, unless it is a square of entries.
#'
#' @inheritParams drop_ungrouped
#' @return Named list. With two modes, `type` is logical, and an attribute of
#'   that name that was not has become `type_label`.
#' @noRd
attributes_of_draws <- function(record) {
  values <- record$vertex_values
  if (!record$form %in% c("igraph", "statnet")) {
    if (!is.null(record$ids)) values <- c(list(name = record$ids), values)
    by_id <- Filter(function(group) group$way == "id", record$groups)
    if (record$form == "matrix" && record$ordered) by_id <- NULL
    for (arg in setdiff(names(by_id), "by")) {
      group <- by_id[[arg]]
      column <- list(group$columns[[1]][group$at])
      names(column) <- c(setdiff(group$labels, "name"), arg)[1]
      values <- c(values, column)
    }
    values <- with_unique_names(values)
  }
  if (!is.null(record$mode)) {
    type <- values[["type"]]
    if (!is.null(type) && !is.logical(type)) values[["type_label"]] <- type
    values[["type"]] <- record$mode
  }
  values
}

#' @inheritParams finish_network
#' @return List of the fields of a network that hold its edges, `edges` first.
#' @noRd
network_edges <- function(record, use) {
  told <- record$told
  count <- record[["count"]]
  layer <- record[["layer"]]
  # Layers that lost all their edges leave no gap in the codes.
  used <- if (!is.null(layer)) sort(unique(layer))
  if (!is.null(layer)) layer <- match(layer, used)
  fields <- list(edges = edge_list(
    record$from, record$to, count, record$n, record$directed, layer
  ))
  if (!is.null(layer)) {
    fields$layer <- list(name = told$layer, values = record$layer_values[used])
  }
  # Only a test asks what draws lack. Weights that are left were told to go.
  left <- if (use == "test") unused_values(record)
  left <- left[!is_weight_name(names(left))]
  if (length(left) + length(told$carry) == 0) {
    return(fields)
  }
  pair <- pair_numbers(record$from, record$to, record$directed, layer)
  rows <- order(pair)
  if (length(told$carry) > 0) {
    check_no_repeats(record, pair)
    fields$edges <- cbind(fields$edges, carried = seq_along(rows))
    fields$carried <- lapply(rlang::set_names(told$carry), function(name) {
      edge_column(record, name, "carry")[rows]
    })
  }
  if (is.character(told$multiplicity)) {
    rows <- rows[!duplicated(pair[rows])]
  } else if (!is.null(count)) {
    rows <- rep(rows, count[rows])
  }
  fields$edge_attributes_left <- names(left)
  replace(fields, "edge_values_left", list(keep_each(left, rows)))
}

#' @inheritParams finish_network
#' @param pair Integer vector, from `pair_numbers()`.
#' @return `NULL`, or an error.
#' @noRd
check_no_repeats <- function(record, pair) {
  repeated <- duplicated(pair) | edge_counts(record) > 1
  if (any(repeated)) {
    ccm_abort(
      sprintf(
        "`carry` needs a graph without repeated edges, but this repeats %s.",
        pairs_in_words(record, repeated)
      ),
      "Combine the edges of each pair into one, with one value.",
      if (is.character(record$told$multiplicity)) {
        "To carry the counts too, name them in `carry`, not in `multiplicity`."
      },
      if (is.null(record$arcs) && !record$directed) {
        "If the rows are arcs, use `directed = TRUE`."
      }
    )
  }
}
