# The entries of a matrix, and those that are missing. However the matrix came,
# its *entries* are a list of vectors with an element for each cell that is not
# 0: `row`, `column`, `value` (`NA` if missing) and, for a missing one, `text`:
# how it was written, which is `""` for a blank.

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

#' @inheritParams matrix_cells
#' @inheritParams refuse
#' @return List: its entries. Those with a code in `na` are missing.
#' @noRd
matrix_entries <- function(x, source) {
  entries <- matrix_cells(x)
  check_size(0, length(entries$row))
  entries$text <- rep("NA", length(entries$row))
  coded <- which(is_code(entries$value, source$na) & !is.na(entries$value))
  entries$text[coded] <- number_text(entries$value[coded])
  entries$value[coded] <- NA
  entries
}

#' @param columns List: the columns of a grid that hold entries.
#' @inheritParams as_weights
#' @return List: their entries.
#' @noRd
column_entries <- function(columns, source, sep) {
  n <- length(columns[[1]])
  size <- as.double(n) * length(columns)
  check_limit(size, "dense_cells", "cells for a matrix")
  if (all(vapply(columns, function(x) is.numeric(x) || is.logical(x), NA))) {
    x <- matrix(unlist(lapply(columns, weight_numbers), FALSE, FALSE), n)
    entries <- matrix_entries(x, source)
    # A data frame no longer shows which cells its file left blank.
    off <- row(x) != col(x)
    if (!0 %in% x[off]) entries$text[entries$text == "NA"] <- ""
    return(entries)
  }
  if (!is_file(source)) columns <- lapply(columns, cell_text)
  text <- unlist(columns, FALSE, FALSE)
  labels <- unique(text)
  typed <- replace(labels, is_code(labels, source$na), NA)
  marks <- entry_marks[name_key(typed)]
  # Beside numbers other than 0, a mark may mean anything.
  if (all(!is.na(marks) | is_no_tie(typed))) {
    typed[!is.na(marks)] <- marks[!is.na(marks)]
  }
  values <- as_weights(typed, source, sep)[data.table::chmatch(text, labels)]
  entries <- matrix_cells(matrix(values, n))
  text <- text[entries$row + (entries$column - 1) * n]
  c(entries, list(text = replace(text, is.na(text), "")))
}

#' Read the missing entries as no tie, where the source or the user allows it
#'
#' Blank cells are no tie if the matrix has no other way of saying so. Codes in
#' `na`, and the rows of non-respondents, are no tie too, with a note.
#'
#' @param entries List: entries, with none missing on a diagonal.
#' @param asked Integer vector: how many answers each row should hold.
#' @param ids Character or `NULL`: the ids of the rows.
#' @inheritParams matrix_parts
#' @return List: `entries`, with none missing.
#' @noRd
without_gaps <- function(entries, asked, ids, grid, source, square) {
  short <- which(grid$widths < length(grid$cells))
  no_zero <- sum(!square | entries$row != entries$column) == sum(asked)
  # Spaces cannot show where in its row a blank cell lies.
  if (no_zero && (!identical(grid$sep, " ") || length(short) == 0)) {
    entries <- keep_each(entries, !is.na(entries$value) | entries$text != "")
  }
  gaps <- keep_each(entries, is.na(entries$value))
  if (length(gaps$row) == 0) {
    return(entries)
  }
  n <- length(asked)
  if (is.null(ids)) ids <- seq_len(n)
  absent <- setdiff(which(tabulate(gaps$row, n) == asked & asked > 0), short)
  unnamed <- absent[square & tabulate(gaps$column, n)[absent] == n - 1]
  open <- keep_each(gaps, !gaps$row %in% absent & !gaps$column %in% unnamed)
  check_gaps(open, ids, source)
  if (length(absent) > 0) {
    ccm_inform(
      sprintf(
        "In the matrix, %s missing (%s), and read as naming no one.",
        counted(length(absent), "row is", "rows are"), first_few(ids[absent])
      ),
      "To leave out non-respondents, remove them from the matrix.",
      id = "non_respondents"
    )
  }
  note_unanswered(length(open$row), "cell")
  keep_each(entries, !is.na(entries$value))
}

#' @param gaps List: entries that are missing.
#' @inheritParams without_gaps
#' @return `NULL`, or an error unless the user has said what they mean.
#' @noRd
check_gaps <- function(gaps, ids, source) {
  # Once the user has named the layout, `NA` needs no second question.
  codes <- c(source$na, if (!is.null(source$layout)) "NA")
  # An object has one kind of missing value, whatever its file had.
  if (!is_file(source) && !all(is_numeral(codes))) codes <- c(codes, "NA", "")
  gaps <- keep_each(gaps, !is_code(gaps$text, codes))
  if (length(gaps$row) > 0) {
    rows <- first_few(ids[sort(unique(gaps$row))])
    refuse(
      source, sprintf(
        "the matrix has NA at %s, in the rows %s, so its degrees are not known",
        cell_words(gaps$row, gaps$column), rows
      ),
      "Write 0 where there is no tie, or impute the ties.",
      use_hint("To read them as no tie", na = c(source$na, unique(gaps$text))),
      if (is_file(source)) "The file may be truncated."
    )
  }
}

#' @param entries List: entries, whose rows and columns are vertex positions.
#' @param ... Other arguments for `new_record()`.
#' @return List: a record with an edge for each, row by row, and its `weight`.
#' @noRd
entries_record <- function(entries, ...) {
  entries <- keep_each(entries[1:3], order(entries$row, entries$column))
  new_record(
    entries$row, entries$column, ...,
    edge_values = list(weight = entries$value), form = "matrix", matrix = TRUE
  )
}
