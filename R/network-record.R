#' A *record*: a network as its source gave it, with an edge in each row
#'
#' Every route makes one, and all that follows knows nothing of the route. The
#' steps add these fields. Read with `[[` those that may be absent.
#'
#' * `id_like`: none of a table's ids, but of their type (`ends_record()`);
#' * `assumed`: hints on other readings, if the ends were guessed among several
#'   columns (`read_edges()`);
#' * `listed`: `TRUE` once a list has ordered the vertices (`follow_list()`);
#' * `reader`: the options that `read_network()` was `told`, the notes that it
#'   has `shown`, and whether its igraph is `unchanged` (`with_reader_facts()`);
#' * `directed`: the flag that holds in the end (`settle_direction()`);
#' * `told`: the options; `count` (integer) and `counts_name`: the counts and
#'   their attribute; `layer`: integer codes into `layer_values`; `codes`: from
#'   `coded_weights()`, and whether they were `dropped` (`settle_values()`);
#' * `lost`: the numbers of edges before and after, if repeated arcs went
#'   uncounted (`symmetrized()`);
#' * `groups`: a list from `read_groups()` for each of `color`, `given` and `by`
#'   that is told (`finish_network()`).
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
  each <- each[each %in% names(record)]
  record[each] <- keep_each(record[each], keep)
  plain <- vapply(record$edge_values, is_plain_column, NA)
  record$edge_values[plain] <- keep_each(record$edge_values[plain], keep)
  record
}

#' @param at Integer vector: some edges.
#' @inheritParams keep_edges
#' @return The record, with the ends of those swapped.
#' @noRd
turn_edges <- function(record, at) {
  from <- record$from[at]
  record$from[at] <- record$to[at]
  record$to[at] <- from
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
  if (!is.atomic(layer)) layer <- NULL
  max(0, pair_numbers(record$from, record$to, directed, layer))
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
  label <- function(ends) vertex_labels(record, ends[keep])
  first_few(unique(paste(label(record$from), "-", label(record$to))), 3)
}

#' @inheritParams keep_edges
#' @return Flag: can the user know the order of its vertices?
#' @noRd
has_order <- function(record) {
  record$ordered || record$form == "igraph"
}

#' @inheritParams keep_edges
#' @param size Number of values that go by position.
#' @return Integer vector: each vertex's place among them, `NA` in a mode that
#'   they leave out. `NULL` unless they fit all vertices or one mode.
#' @noRd
places_by_size <- function(record, size) {
  sets <- list(rep(TRUE, record$n))
  if (!is.null(record$mode)) sets[2:3] <- list(!record$mode, record$mode)
  covered <- Find(function(set) sum(set) == size, sets)
  if (!is.null(covered)) replace(cumsum(covered), !covered, NA)
}

#' @inheritParams keep_edges
#' @param options Character: names of options.
#' @return `told_options()`: character, those told to this call or to the reader
#'   before it. `is_told()`: flag, are any of `options` among them?
#' @noRd
is_told <- function(record, options) {
  any(options %in% told_options(record))
}

#' @rdname is_told
#' @noRd
told_options <- function(record) {
  told <- c(record$told, record[["reader"]]$told)
  names(told)[lengths(told) > 0]
}

#' @inheritParams symmetrized
#' @return Integer vector: how many edges each row stands for.
#' @noRd
edge_counts <- function(record) {
  if (is.null(record[["count"]])) rep(1L, length(record$from)) else record$count
}

#' @inheritParams symmetrized
#' @return Named list: the edge values that no option gives a use.
#' @noRd
unused_values <- function(record) {
  values <- record$edge_values
  used <- names(values) %in% c("", record$told$named, record[["counts_name"]])
  plain <- vapply(values, is_plain_column, NA)
  values[plain & !used & !duplicated(names(values))]
}

#' @inheritParams keep_edges
#' @return Flag: does its source declare that no edge has a direction?
#' @noRd
is_undirected <- function(record) {
  length(record$arcs) > 0 && !any(record$arcs)
}

#' Vertex attributes that go by position, having no ids
#'
#' @param values Named list of vectors.
#' @return List of class `ccm_partitions`, with that field.
#' @noRd
new_partitions <- function(values) {
  structure(list(values = values), class = "ccm_partitions")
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
