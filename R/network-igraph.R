# The igraph that `read_network()` returns, and what it remembers of its file.

# An igraph cannot hold these, nor the order of an undirected edge's ends.
reader_facts <- c("arcs", "mutual", "matrix", "ordered", "columns", "assumed", "listed")

#' @param record List, from `read_files()`.
#' @param notes List of notes, from `hold_notes()`.
#' @return An igraph. Its graph attribute `ccmtest_notes` has the notes, and its
#'   R attribute `ccmtest` has the facts that `with_reader_facts()` takes.
#' @noRd
record_as_igraph <- function(record, notes) {
  graph <- igraph::make_empty_graph(record$n, directed = record$directed)
  graph <- igraph::add_edges(graph, c(rbind(record$from, record$to)))
  # Once vertices have names, igraph pastes them together to set these.
  if (length(record$edge_values) > 0) {
    igraph::edge_attr(graph) <- with_unique_names(record$edge_values)
  }
  own <- list(name = record$ids)
  own$type <- record$mode
  values <- record$vertex_values
  if (identical(values[["type"]], record$mode)) values[["type"]] <- NULL
  igraph::vertex_attr(graph) <- with_unique_names(c(own, values))
  if (length(notes) > 0) {
    igraph::graph_attr(graph, "ccmtest_notes") <- stats::setNames(
      vapply(notes, note_text, ""), vapply(notes, `[[`, "", "id")
    )
  }
  if (!is.null(record$mode)) record["columns"] <- list(NULL)
  attr(graph, "ccmtest") <- list(
    graph = igraph::graph_id(graph), told = Filter(length, record$told),
    record = unclass(record)[intersect(reader_facts, names(record))],
    turned = if (!record$directed) which(record$from > record$to)
  )
  graph
}

#' Number repeated names, as `make.unique()` does but in any locale
#'
#' @param x Named list.
#' @return `x`, with distinct names.
#' @noRd
with_unique_names <- function(x) {
  while (anyDuplicated(names(x))) {
    copy <- data.table::rowid(names(x)) - 1
    names(x)[copy > 0] <- paste0(names(x), ".", copy)[copy > 0]
  }
  x
}

#' Take up a record where `read_network()` left it
#'
#' Its facts hold only while the graph has the same vertices and edges. Its notes
#' on the file stay whatever is done; those on the network are looked for afresh.
#'
#' @inheritParams keep_edges
#' @param graph The igraph that it was made of.
#' @return The record, with the notes that were `shown`, the options that the
#'   reader was `told_reader` (character), and those of them that `persist`.
#' @noRd
with_reader_facts <- function(record, graph) {
  shown <- record$graph_values[["ccmtest_notes"]]
  record$graph_values[["ccmtest_notes"]] <- NULL
  ids <- rlang::names2(shown)
  afresh <- if (length(ids) > 0) vapply(network_checks(), `[[`, "", "id")
  for (k in which(!ids %in% afresh)) {
    severity <- if (nzchar(ids[k])) "recalled" else "message"
    raise_note(new_note(ids[k], severity, as.character(shown[[k]])))
  }
  record$shown <- shown
  facts <- attr(graph, "ccmtest", exact = TRUE)
  if (is.null(facts) || !identical(facts$graph, igraph::graph_id(graph))) {
    return(record)
  }
  record[names(facts$record)] <- facts$record
  turned <- facts$turned
  ends <- list(record$to[turned], record$from[turned])
  record$from[turned] <- ends[[1]]
  record$to[turned] <- ends[[2]]
  record$told_reader <- names(facts$told)
  record$persist <- facts$told[intersect(c("directed", "multiplicity"), names(facts$told))]
  if (isFALSE(facts$told[["two_mode"]])) record$persist$two_mode <- FALSE
  record
}
