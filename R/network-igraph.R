# The igraph that `read_network()` returns, and what it remembers of its file.

# An igraph cannot hold these, nor the order of an undirected edge's ends.
reader_facts <- c(
  "arcs", "mutual", "matrix", "ordered", "columns", "assumed", "listed"
)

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
  if (is.character(record$told$multiplicity)) {
    graph$ccmtest_multiplicity <- record$told$multiplicity
    record$told$multiplicity <- NULL
  }
  if (!is.null(record$mode)) record["columns"] <- list(NULL)
  attr(graph, "ccmtest") <- list(
    graph = igraph::graph_id(graph), told = Filter(length, record$told),
    record = unclass(record)[intersect(reader_facts, names(record))],
    turned = if (!record$directed) which(record$from > record$to)
  )
  graph
}

#' Take up a record where `read_network()` left it
#'
#' Its facts hold only while the graph has the same vertices and edges, but an
#' attribute of counts stays one. Its notes on the file stay too; those on the
#' network are looked for afresh.
#'
#' @inheritParams keep_edges
#' @param graph The igraph that it was made of.
#' @return The record, with `reader`.
#' @noRd
with_reader_facts <- function(record, graph) {
  shown <- record$graph_values[["ccmtest_notes"]]
  counts <- record$graph_values[["ccmtest_multiplicity"]]
  record$graph_values[c("ccmtest_notes", "ccmtest_multiplicity")] <- NULL
  ids <- rlang::names2(shown)
  for (k in which(!ids %in% names(network_checks()))) {
    severity <- if (nzchar(ids[k])) "recalled" else "message"
    raise_note(new_note(ids[k], severity, as.character(shown[[k]])))
  }
  record$reader <- list(shown = shown)
  facts <- attr(graph, "ccmtest", exact = TRUE)
  if (!is.null(facts) && identical(facts$graph, igraph::graph_id(graph))) {
    record[names(facts$record)] <- facts$record
    record <- turn_edges(record, facts$turned)
    record$reader[c("told", "unchanged")] <- list(facts$told, TRUE)
  }
  if (isTRUE(counts %in% names(record$edge_values))) {
    record$reader$told <- c(record$reader$told, list(multiplicity = counts))
  }
  record
}

#' @inheritParams check_options
#' @param before List or `NULL`: the options that the reader was told.
#' @return List: `told`, filled in with those that its igraph cannot express.
#' @noRd
with_reader_options <- function(told, before) {
  if (isTRUE(before[["two_mode"]])) before$two_mode <- NULL
  for (name in c("directed", "multiplicity", "two_mode")) {
    if (is.null(told[[name]]) && !any(before[[name]] %in% told$named)) {
      told[name] <- list(before[[name]])
    }
  }
  counts <- if (is.character(told$multiplicity)) told$multiplicity
  replace(told, "named", list(unique(c(counts, told$named))))
}
