#' Read an edge table
#'
#' A table has no order of vertices, so it takes the order of `color`. Nothing
#' then depends on the order of its rows.
#'
#' @param graph Data frame.
#' @param color,directed As in [ccm_null()].
#' @return An input.
#' @noRd
table_input <- function(graph, color, directed) {
  check_size(0, nrow(graph))
  columns <- as.list(graph)
  named <- named_ends(names(columns))
  if (nrow(named) == 0) check_not_adjacency(graph)
  ends <- rbind(named, 1:2)[1, ]
  from <- distinct_ids(columns[[ends[1]]])
  to <- distinct_ids(columns[[ends[2]]])
  if (anyNA(from$ids) || anyNA(to$ids)) {
    rows <- which(is.na(from$ids)[from$index] | is.na(to$ids)[to$index])
    ccm_abort(
      sprintf("An edge has a missing end in row %s.", first_few(rows)),
      "Remove those rows. To keep a vertex with no edges, list it in `color`."
    )
  }

  colors <- table_colors(color)
  used <- unique(c(from$ids, to$ids))
  uncolored <- used[is.na(match_ids(used, colors$ids))]
  ids <- c(colors$ids, sort(uncolored, method = "radix"))
  check_size(length(ids), 0)
  attributes <- list(name = ids)
  if (!is.null(color)) {
    attributes[[colors$label]] <- colors$values[seq_along(ids)]
  }
  input <- new_input(
    length(ids), match_ids(from$ids, ids)[from$index],
    match_ids(to$ids, ids)[to$index], isTRUE(directed), attributes,
    columns[-ends]
  )
  if (nrow(named) == 0) input$assumed_ends <- names(columns)[1:2]
  if (is.null(directed)) note_arc_column(input$edge_attributes)
  if (!isTRUE(directed)) note_both_directions(input$from, input$to, input$n)
  input
}

#' @param color As in [ccm_null()], or `NULL`.
#' @return List, as from `color_table()`.
#' @noRd
table_colors <- function(color) {
  if (is.null(color)) {
    return(list(ids = character()))
  }
  if (!is_keyed(color)) {
    ccm_abort(
      "An edge table has no vertex order, so `color` must name the vertices.",
      "Give a data frame of id and color, or a vector named by vertex id."
    )
  }
  color_table(color)
}

#' @param table Data frame whose columns are not named as ends.
#' @return `NULL`, or an error.
#' @noRd
check_not_adjacency <- function(table) {
  if (ncol(table) < 2) {
    ccm_abort("An edge table needs two columns, one for each end of an edge.")
  }
  # Its first column may hold the ids.
  entries <- utils::tail(as.list(table), nrow(table))
  square <- (ncol(table) - nrow(table)) %in% 0:1 && nrow(table) > 2 &&
    all(vapply(entries, is.numeric, NA))
  same_ids <- square &&
    identical(make.names(rownames(table)), make.names(names(entries)))
  if (square && (same_ids || ncol(table) > 3)) {
    ccm_abort(
      "`graph` is a data frame that looks like an adjacency matrix.",
      "If it is one, convert it with `as.matrix()`, with the ids as row names.",
      "If it lists edges, name the columns of their ends `from` and `to`."
    )
  }
}

#' @param from,to Integer vectors: the ends of edges read as undirected.
#' @param n Number of vertices.
#' @return `NULL`, with a message if every pair is listed both ways.
#' @noRd
note_both_directions <- function(from, to, n) {
  pairs <- function(a, b) edge_list(a, b, NULL, n, directed = TRUE)[, 1:2]
  balanced <- identical(tabulate(from, n), tabulate(to, n)) && any(from != to)
  if (balanced && identical(pairs(from, to), pairs(to, from))) {
    ccm_inform(
      "Every pair is listed in both directions, so each edge counts double.",
      "If the two rows are two arcs, use `directed = TRUE`.",
      paste(
        "If they are one tie, keep the rows with `from <= to`,",
        "or use `igraph::simplify()` on the graph."
      )
    )
  }
}

#' @param input An input.
#' @return `NULL`, with a message if it is from a table whose ends were not
#'   named, and which has other columns that might have been meant.
#' @noRd
note_assumed_ends <- function(input) {
  unused <- setdiff(names(input$edge_attributes), input$multiplicity)
  unused <- unused[!name_key(unused) %in% weight_names]
  if (length(input$assumed_ends) > 0 && length(unused) > 0) {
    ccm_inform(
      sprintf(
        "Taking the columns %s as the ends of each edge, and ignoring %s.",
        first_few(input$assumed_ends), first_few(unused)
      ),
      "To choose, name the ends `from` and `to`, and counts in `multiplicity`."
    )
  }
}

#' @param columns Named list: a table's columns besides its ends.
#' @return `NULL`, with a message if Gephi's `Type` marks edges as directed.
#' @noRd
note_arc_column <- function(columns) {
  type <- unlist(lapply(columns[name_key(names(columns)) == "type"], unique))
  if ("directed" %in% name_key(type)) {
    ccm_inform(
      "The table's Type says Directed, but a table is read as undirected.",
      "To keep the direction, use `directed = TRUE`."
    )
  }
}
