#' @param graph Base matrix, or a two-way `table`.
#' @param color,directed As in [ccm_null()].
#' @return An input.
#' @noRd
base_matrix_input <- function(graph, color, directed) {
  if (!is.table(graph) && is_edge_matrix(graph)) {
    table <- as.data.frame(unclass(graph), stringsAsFactors = FALSE)
    return(table_input(table, color, directed))
  }
  if (!is.numeric(graph) && !is.logical(graph)) {
    ccm_abort(
      "`graph` is a matrix of neither two columns of ids nor numbers.",
      "An adjacency matrix holds counts; its ids go in the row names."
    )
  }
  adjacency_input(graph, directed)
}

#' @param x Base matrix.
#' @return Flag: does it list edges?
#' @noRd
is_edge_matrix <- function(x) {
  if (nrow(x) == ncol(x) && !is.null(rownames(x)) &&
    identical(rownames(x), colnames(x))) {
    return(FALSE)
  }
  if (nrow(named_ends(colnames(x))) > 0) {
    return(TRUE)
  }
  if (identical(dim(x), c(2L, 2L)) && !is.character(x)) {
    ccm_abort(
      "A 2 x 2 matrix is ambiguous: two edges, or an adjacency matrix?",
      "For two edges, use `as.data.frame()` on it.",
      "For an adjacency matrix, give its rows and columns the same names."
    )
  }
  ncol(x) == 2
}

#' The cells of a matrix that are not 0
#'
#' @param x Base matrix or `Matrix`.
#' @return List of `row`, `column` (integer) and `value` (double, maybe `NA`).
#' @noRd
matrix_cells <- function(x) {
  if (!inherits(x, "Matrix")) {
    at <- which(x != 0 | is.na(x))
    return(list(
      row = as.integer((at - 1) %% nrow(x)) + 1L,
      column = as.integer((at - 1) %/% nrow(x)) + 1L,
      value = as.double(x[at])
    ))
  }
  # Symmetric, triangular and diagonal classes store only some of their cells.
  x <- methods::as(methods::as(x, "CsparseMatrix"), "generalMatrix")
  x <- Matrix::drop0(methods::as(x, "dMatrix"))
  list(row = x@i + 1L, column = rep(seq_len(ncol(x)), diff(x@p)), value = x@x)
}

#' @param x Numeric or logical matrix, or `Matrix`.
#' @param directed Flag or `NULL`.
#' @return An input. Each diagonal entry is a number of loops.
#' @noRd
adjacency_input <- function(x, directed) {
  if (nrow(x) != ncol(x)) {
    ccm_abort(
      sprintf(
        "`graph` has %s and %s, but an adjacency matrix is square.",
        counted(nrow(x), "row"), counted(ncol(x), "column")
      ),
      "If it lists edges, use `as.data.frame()` on it.",
      "If it is a two-mode matrix, make it an igraph or a list of edges first."
    )
  }
  check_size(nrow(x), 0)
  cells <- matrix_cells(x)
  check_size(0, length(cells$row))
  cells$column <- column_positions(x)[cells$column]
  forward <- order(cells$row, cells$column)
  backward <- order(cells$column, cells$row)
  symmetric <- identical(cells$row[forward], cells$column[backward]) &&
    identical(cells$column[forward], cells$row[backward]) &&
    identical(cells$value[forward], cells$value[backward])
  undirected <- symmetric && !isTRUE(directed)
  if (undirected) {
    cells <- lapply(cells, `[`, cells$row <= cells$column)
  }
  ids <- if (is.null(rownames(x))) colnames(x) else rownames(x)
  new_input(
    nrow(x), cells$row, cells$column, !undirected,
    if (is.null(ids)) list() else list(name = ids),
    entries = cells$value
  )
}

#' @param x Square matrix or `Matrix`.
#' @return Integer vector: for each column, the row of the same vertex.
#' @noRd
column_positions <- function(x) {
  rows <- rownames(x)
  columns <- colnames(x)
  if (any(is.null(rows), is.null(columns), identical(rows, columns))) {
    return(seq_len(ncol(x)))
  }
  # read.csv() turns the id 7 into the column name X7.
  for (spelling in list(rows, make.names(rows, unique = TRUE))) {
    found <- match(as_utf8(columns), as_utf8(spelling))
    if (!anyNA(found) && !anyDuplicated(found)) {
      return(found)
    }
  }
  ccm_abort(
    "The rows and columns of the adjacency matrix name different vertices.",
    "Give both the same ids, or remove the column names if the order is right."
  )
}
