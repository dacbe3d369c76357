# Telling the labels of a matrix from its entries and from attributes.

#' @inheritParams read_table
#' @param square Flag: is it an adjacency matrix, whose shape helps?
#' @return Its parts: a list of the labels of the `rows` and of the `columns`,
#'   each `NULL` if there are none; the `cells` of the columns of entries; and
#'   the `values` of the other columns.
#' @noRd
matrix_parts <- function(grid, source, square) {
  entries <- chosen_columns(grid, source, "to")
  label <- chosen_columns(grid, source, "from")
  grid$names <- grid$labels
  if (is.null(label)) label <- label_column(grid, entries, source, square)
  rows <- if (length(label) > 0) grid$cells[[label]] else grid[["row_names"]]
  if (!is.null(rows)) rows <- id_text(rows, "The labels of the rows")
  if (is.null(entries)) {
    is_text <- vapply(grid$cells, is_text_column, NA)
    of_vertex <- square & label_key(grid$names) %in% label_key(rows)
    entries <- setdiff(which(!is_text | of_vertex), label)
  }
  if (length(entries) == 0) refuse(source, "it has no column of numbers")
  columns <- if (grid$named) grid$names[entries]
  check_labels(rows, "row", grid$rows, source)
  check_labels(columns, "column", column_numbers(grid)[entries], source)
  last <- length(rows)
  if (any(is_aside(rows[last]))) warn_stray(grid$rows[last], rows[last], source)
  list(
    rows = rows, columns = columns, cells = grid$cells[entries],
    values = other_columns(grid, c(label, entries))
  )
}

#' @param labels Character vector or `NULL`.
#' @param what String: `"row"` or `"column"`.
#' @param places Vector: the number of each in the source.
#' @inheritParams refuse
#' @return `NULL`, invisibly, or an error.
#' @noRd
check_labels <- function(labels, what, places, source) {
  if (anyNA(labels)) {
    refuse_or_warn(
      source, "labels", paste(what, places[is.na(labels)][1], "has no label"),
      "Label it, or remove it.",
      if (is_file(source)) "To pass over rows above the table, use `skip`."
    )
  }
  check_ids(labels, source)
}

#' @param x Character vector or `NULL`: labels.
#' @return Character vector: what is left of them once `make.names()` has made
#'   them names of columns, in lower case.
#' @noRd
label_key <- function(x) {
  x <- replace_pattern(plain_spaces(as.character(x)), "^X(?=[^A-Za-z])", "")
  fold_case(replace_pattern(x, "[^A-Za-z0-9\\x80-\\xff]", "."))
}

#' @param top Character vector: a row that may label the columns, corner first.
#' @param left Character vector: the cells that may label the rows.
#' @inheritParams lists_neighbors
#' @return Flag: do many labels of the rows label columns too? Numbers that fill
#'   the corner may be anything, so then all must.
#' @noRd
shares_labels <- function(top, left, grid) {
  sizes <- c(length(left), length(top) - 1)
  shared <- sum(unique(label_key(top[-1])) %in% label_key(left))
  if (shared < 2 || anyDuplicated(left)) {
    FALSE
  } else if (all(sizes == shared)) {
    any(is_entry(grid$sample[, -1]))
  } else {
    !is_numeral(top[1]) && shared >= min(sizes) / 2 && has_entries(grid)
  }
}

#' @param x Character vector: a first row or column.
#' @param entries Character vector: cells that are surely entries.
#' @return `TRUE` for labels, `FALSE` for entries, `NA` if it could be either.
#' @noRd
are_labels <- function(x, entries) {
  if (mean(is_entry(x)) < 0.5) {
    return(TRUE)
  }
  if (!all(is_numeral(x)) || anyDuplicated(x) || is_binary(x)) {
    return(FALSE)
  }
  x <- sort(as.double(x))
  entries <- entries[is_entry(entries)]
  counts_up <- length(x) > 2 & all(diff(x) == 1) & x[1] %in% 0:1
  sure <- counts_up | is_binary(entries) | x[1] > highest_number(entries)
  possible <- all(x > 0 & x == trunc(x)) & any(is_no_tie(entries))
  if (sure) TRUE else if (possible) NA else FALSE
}

#' @param entries Integer vector or `NULL`: the columns that `to` names.
#' @inheritParams matrix_parts
#' @return Integer: the column that labels the rows; empty if there is none.
#' @noRd
label_column <- function(grid, entries, source, square) {
  free <- setdiff(seq_along(grid$cells), entries)
  keys <- label_key(grid$names)
  found <- Find(x = if (square && grid$named) free, function(i) {
    x <- grid$cells[[i]]
    is_text_column(x) && mean(label_key(cell_text(x)) %in% keys) > 0.5
  })
  if (!is.null(found)) {
    return(found)
  }
  labeled <- 1 %in% free && (!is.null(entries) || has_row_labels(grid, square))
  if (is.na(labeled)) {
    last <- max(column_numbers(grid))
    refuse_or_warn(
      source, "labels", "its first column could be ids or entries",
      sprintf("Use `from = 1` if it holds ids, or `to = 1:%d` if not.", last)
    )
  }
  which(labeled)
}

#' @inheritParams matrix_parts
#' @return Flag: does the first column label the rows? `NA` if that is unclear.
#' @noRd
has_row_labels <- function(grid, square) {
  first <- cell_text(grid$cells[[1]])
  distinct <- !anyDuplicated(first)
  corner <- grid$names[1]
  announced <- grid$named & (name_key(corner) %in% c(NA, id_names) |
    !is_numeral(corner) & all(is_numeral(grid$names[-1])))
  labels <- announced | mean(is_entry(first)) < 0.5
  if (!is.null(grid[["row_names"]])) {
    distinct & (labels | !is_binary(first) & is_binary(grid$sample[, -1]))
  } else if (labels || square) {
    labels | distinct & length(grid$cells) > length(first)
  } else {
    are_labels(first, grid$sample[, -1])
  }
}

#' Find the columns that are more like an age than like ties
#'
#' @param columns List: columns of numbers.
#' @param entries List: columns that are surely entries.
#' @return Logical vector: does each lack zeros, and exceed every entry?
#' @noRd
exceed_entries <- function(columns, entries) {
  highest <- function(x) highest_number(cell_text(unique(x)))
  limit <- if (length(columns) > 0) max(1, vapply(entries, highest, 0))
  vapply(columns, function(x) !"0" %in% x && highest(x) > limit, NA)
}

#' @param parts List, from `matrix_parts()`.
#' @param odd Logical vector: its columns that may not be vertices.
#' @return String or `NULL`: a hint on how to leave them out.
#' @noRd
attribute_hint <- function(parts, odd) {
  places <- column_numbers(parts)
  if (any(odd) && !all(odd)) {
    sprintf(
      "Add %s if the other columns (%s) are attributes or totals.",
      as_arguments(to = places[!odd]),
      first_few(if (is.null(parts$columns)) places[odd] else parts$columns[odd])
    )
  }
}
