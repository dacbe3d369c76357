#' A *record*: a network as its source gave it, with an edge in each row
#'
#' Every route makes one, and all that follows knows nothing of the route.
#'
#' @param from,to Integer vectors: vertex positions.
#' @param ids Character or `NULL`: the vertices, distinct within each mode.
#' @param n Number of vertices.
#' @param arcs Logical or `NULL`: does the source declare that all edges are
#'   directed, or that each is? `NULL` if it does not say.
#' @param fold Flag: are the arcs undirected ties if every one is returned?
#' @param mutual Flag: does each undirected edge stand for an arc each way?
#' @param mode Logical vector or `NULL`: `TRUE` for the second of two modes.
#' @param edge_values,vertex_values,graph_values Named lists of attributes.
#' @param form String: what the user has, for advice that fits it: `"igraph"`,
#'   `"statnet"`, `"table"` (a row for each edge), `"matrix"`, `"file"`, or
#'   `"list"` (another table).
#' @param matrix Flag: were the edges' weights the entries of a matrix?
#' @param ordered Flag: does the source put its vertices in an order?
#' @param numbered Flag: are the ids only the numbers of a matrix's rows?
#' @param aliases Character or `NULL`: other ids that the vertices go by.
#' @param columns Character or `NULL`: the names of the two columns of ends, if
#'   the source has such columns. `NA` where they have none.
#' @return List of class `ccm_record`, with those fields.
#' @noRd
new_record <- function(from, to, ids, n = length(ids), arcs = NULL,
                       fold = FALSE, mutual = FALSE, mode = NULL,
                       edge_values = list(), vertex_values = list(),
                       graph_values = list(), form = "table", matrix = FALSE,
                       ordered = TRUE, numbered = FALSE, aliases = NULL,
                       columns = NULL) {
  check_size(n, length(from))
  from <- as.integer(from)
  to <- as.integer(to)
  structure(mget(names(formals())), class = "ccm_record")
}

#' @param n_vertices,n_edges Numbers.
#' @return `NULL`, invisibly, or an error.
#' @noRd
check_size <- function(n_vertices, n_edges) {
  check_limit(n_vertices, "vertices", "vertices")
  check_limit(n_edges, "edges", "edges")
}

#' @param record List: a record.
#' @param keep Integer or logical index of its edges.
#' @return The record with just those, and all its vertices.
#' @noRd
keep_edges <- function(record, keep) {
  each <- c("from", "to", "count", "layer", if (length(record$arcs) > 1) "arcs")
  each <- intersect(each, names(record))
  record[each] <- keep_each(record[each], keep)
  plain <- vapply(record$edge_values, is_plain_column, NA)
  record$edge_values[plain] <- keep_each(record$edge_values[plain], keep)
  record
}

#' @inheritParams keep_edges
#' @param old Integer vector: the vertices to keep, in their new order, with
#'   `NA` for each one to add.
#' @return The record with those vertices, and the edges among them.
#' @noRd
keep_vertices <- function(record, old) {
  place <- match(seq_len(record$n), old)
  record[c("from", "to")] <- list(place[record$from], place[record$to])
  if (anyNA(place)) {
    record <- keep_edges(record, !is.na(record$from + record$to))
  }
  each <- c("ids", "aliases", "mode")
  record[each] <- keep_each(record[each], old)
  record$vertex_values <- keep_each(record$vertex_values, old)
  replace(record, "n", length(old))
}

#' @inheritParams keep_edges
#' @param directed Flag: does the order of the ends count?
#' @return Number: how many distinct pairs have an edge, summed over any layers.
#' @noRd
count_pairs <- function(record, directed = TRUE) {
  layer <- record$edge_values[["layer"]]
  max(0, pair_numbers(record$from, record$to, directed, if (is.atomic(layer)) layer))
}

#' @inheritParams keep_edges
#' @param at Integer vector: some vertices.
#' @return Vector: their ids, or else their positions.
#' @noRd
vertex_labels <- function(record, at) {
  if (is.null(record$ids)) at else record$ids[at]
}

#' @inheritParams keep_edges
#' @return String that names the first few of those edges by their ends.
#' @noRd
pairs_in_words <- function(record, keep) {
  ends <- lapply(keep_each(record[c("from", "to")], keep), vertex_labels, record = record)
  first_few(unique(paste(ends$from, "-", ends$to)), 3)
}
