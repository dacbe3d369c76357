# Pairs of column names that mean the two ends of an edge, in any case.
end_column_names <- list(
  c("from", "to"), c("source", "target"), c("ego", "alter"),
  c("sender", "receiver")
)

#' @param names Character: column names.
#' @return Integer vector: the two columns named as ends, or `NULL`.
#' @noRd
named_ends <- function(names) {
  for (pair in end_column_names) {
    found <- match(pair, lower_ascii(names))
    if (!anyNA(found)) {
      return(found)
    }
  }
}

# A table has no order of vertices, so it takes the order of `color`. Nothing
# then depends on the order of its rows.
#' @export
input_of.data.frame <- function(graph, color, directed) {
  check_size(0, nrow(graph))
  columns <- as.list(graph)
  ends <- named_ends(names(columns))
  if (is.null(ends)) {
    check_not_adjacency(graph)
    ends <- 1:2
  }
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
  if (!isTRUE(directed)) note_both_directions(input)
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

#' @param input An input read from a table.
#' @return `NULL`, with a message if every edge is listed both ways.
#' @noRd
note_both_directions <- function(input) {
  upward <- sum(input$from < input$to)
  if (upward > 0 && upward == sum(input$from > input$to) && identical(
    edge_list(input$from, input$to, NULL, input$n, TRUE),
    edge_list(input$to, input$from, NULL, input$n, TRUE)
  )) {
    ccm_inform(
      "Every pair is listed in both directions, so each edge counts double.",
      paste(
        "If the two rows are one tie, keep only those with `from <= to`.",
        "If they are two arcs, use `directed = TRUE`."
      )
    )
  }
}
