#' @param grid List, from `file_grid()`.
#' @return List: the ids along the `top` and the `side`.
#' @noRd
matrix_margins <- function(grid) {
  top <- grid_row(grid, 1)
  # `write.table()` leaves out the corner cell.
  corner <- if (is.na(top[length(top)]) && !is.na(top[1])) length(top) else 1
  list(top = top[-corner], side = grid$cells[[1]][-1])
}

#' @inheritParams matrix_margins
#' @param file List, from `input_file()`.
#' @return Flag: are the same ids along the top and the side?
#' @noRd
is_matrix_grid <- function(grid, file) {
  n <- length(grid$rows) - 1
  if (isFALSE(file$header) || n < 2 || length(grid$cells) != n + 1) {
    return(FALSE)
  }
  ids <- matrix_margins(grid)
  same <- !anyNA(ids$top) && setequal(ids$top, ids$side)
  # Three weighted edges can have this shape by chance.
  if (all(same, n == 2, is.na(file$header), is_numeral(grid_row(grid, 1)))) {
    refuse_file(
      file, "it could be a matrix or three weighted edges",
      sprintf(
        "Use %s for a matrix, or `from` and `to` for edges.",
        file_option(file, "header", TRUE)
      )
    )
  }
  same && (n > 2 || !anyDuplicated(ids$top))
}

#' @inheritParams matrix_margins
#' @return Flag: is it a square of numbers, give or take one margin?
#' @noRd
is_bare_matrix <- function(grid) {
  width <- length(grid$cells)
  extra <- length(grid$rows) - width
  if (abs(extra) > 1) {
    return(FALSE)
  }
  # A few edges make a small square of numbers too, so that takes more proof.
  if (width <= 3) {
    square <- utils::tail(do.call(cbind, grid$cells), width)
    proof <- all(square %in% 0:1) || all(diag(square) %in% "0")
    return(proof && extra %in% c(0, width - 2))
  }
  cells <- unique(unlist(grid$cells[-1], use.names = FALSE))
  all(is_numeral(cells) | is.na(cells))
}

#' @inheritParams is_matrix_grid
#' @param directed Flag or `NULL`: the user's choice.
#' @return List: a network, as in `read_edge_file()`.
#' @noRd
matrix_network <- function(grid, file, directed) {
  margins <- matrix_margins(grid)
  ids <- margins$side
  check_distinct_ids(ids, file)
  check_rounded_ids(ids, file)
  columns <- grid$cells[-1][match(ids, margins$top)]
  text <- vapply(columns, `[`, ids, -1, USE.NAMES = FALSE)
  diag(text)[diag(text) %in% c(NA, "NA", "-", "x", "X")] <- "0"
  entries <- matrix(as_weights(c(text), file, grid$sep), length(ids))
  entries <- fill_blanks(entries, is.na(text), ids, file, directed)

  symmetric <- all(entries == t(entries))
  arcs <- !symmetric || isTRUE(directed)
  # Transposed, so that the edges come row by row.
  places <- which(t(entries) != 0, arr.ind = TRUE)[, 2:1, drop = FALSE]
  if (!arcs) places <- places[places[, 1] <= places[, 2], , drop = FALSE]
  weight <- entries[places]
  list(
    ids = ids, from = places[, 1], to = places[, 2], arcs = arcs,
    edge_values = if (any(weight != 1)) list(weight = weight),
    notes = c("an adjacency matrix", grid$notes)
  )
}

#' Read blank cells as 0, unless they may stand for ties that are unknown
#'
#' @param entries Numeric matrix.
#' @param blank Logical matrix: which cells are empty.
#' @param ids Character vector: the ids of the rows.
#' @inheritParams matrix_network
#' @return Numeric matrix with no `NA`.
#' @noRd
fill_blanks <- function(entries, blank, ids, file, directed) {
  upper <- upper.tri(entries)
  lower <- t(upper)
  has_zeros <- any(entries[upper | lower] == 0, na.rm = TRUE)
  half <- all(blank == upper) || all(blank == lower)
  if (!has_zeros || half && !is.null(directed)) entries[blank] <- 0
  if (anyNA(entries)) {
    unknown <- ids[rowSums(is.na(entries)) > 0]
    refuse_file(
      file, paste("the matrix lacks entries in the rows", first_few(unknown)),
      "Write 0 where there is no edge. The file may be truncated.",
      if (half) "For one half of a symmetric matrix, use `directed = FALSE`."
    )
  }
  entries
}
