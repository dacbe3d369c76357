# A *grid* is a table whose meaning is not yet known: its columns and rows.

#' @param cells List: the columns. A file's are text, with `NA` where empty.
#' @param header Flag or `NA`: does the format say that row 1 names the columns?
#' @param said Character or `NULL`: what to `mention()`.
#' @param rows Integer vector: each row's number in the source.
#' @param widths Integer vector or `NULL`: how many cells each row of text has.
#' @param sep String: the separator, or `""` if the source is not text.
#' @param preamble Character: the lines above the table.
#' @return List of class `ccm_grid`, with those fields. Columns are named by
#'   their position in the source.
#' @noRd
new_grid <- function(cells, header = NA, said = NULL,
                     rows = seq_along(cells[[1]]), widths = NULL, sep = "",
                     preamble = character()) {
  structure(class = "ccm_grid", list(
    cells = stats::setNames(cells, seq_along(cells)), header = header,
    said = said, rows = rows, widths = widths, sep = sep, preamble = preamble
  ))
}

#' @param grid List: a grid that holds only data.
#' @param names Character or `NULL`: the names of its columns, `NA` for none.
#' @return The grid with `names`, their spelling as the `labels` of a matrix,
#'   the flag `named`, the `ends` that they name or else a `sample` of its
#'   cells.
#' @noRd
named_grid <- function(grid, names) {
  grid$named <- !is.null(names)
  grid$names <- grid$labels <- c(names, NA_character_)[seq_along(grid$cells)]
  grid$ends <- named_ends(names)
  grid$sample <- sample_cells(grid, if (nrow(grid$ends) > 0) Inf else 1)
  grid
}

#' @inheritParams named_grid
#' @param first Number: the first row to take.
#' @return Character matrix: up to 200 rows, spread over the table, by its first
#'   200 columns. Every guess about a layout starts from these.
#' @noRd
sample_cells <- function(grid, first) {
  n <- length(grid$rows)
  rows <- if (n >= first) unique(round(seq(first, n, length.out = 200)))
  columns <- lapply(utils::head(grid$cells, 200), function(x) {
    if (length(rows) > 0) cell_text(x[rows])
  })
  matrix(as.character(unlist(columns, FALSE, FALSE)), ncol = length(columns))
}

#' @inheritParams named_grid
#' @param keep Logical or integer vector: an index of rows.
#' @return The grid with those rows.
#' @noRd
keep_rows <- function(grid, keep) {
  if (is.logical(keep) && all(keep)) {
    return(grid)
  }
  keep <- seq_along(grid$rows)[keep]
  grid$cells <- lapply(grid$cells, `[`, keep)
  grid$rows <- grid$rows[keep]
  grid$widths <- grid$widths[keep]
  grid
}

#' @param grid List: a grid of text.
#' @param i Integer: the position of a row.
#' @return Character vector: its cells.
#' @noRd
grid_row <- function(grid, i) {
  vapply(grid$cells, `[`, "", i, USE.NAMES = FALSE)
}

#' @inheritParams skip_rows
#' @param option String: the option that chooses columns.
#' @param choices Vector or `NULL`: names, or positions in the source.
#' @return Integer vector or `NULL`: indexes into `grid$cells`.
#' @noRd
chosen_columns <- function(grid, source, option, choices = source[[option]]) {
  unlist(use.names = FALSE, lapply(choices, function(choice) {
    names <- names(other_columns(grid))
    found <- if (is.numeric(choice)) {
      which(column_numbers(grid) == choice)
    } else if (choice %in% names) {
      which(names == choice)
    } else {
      which(fold_case(names) == fold_case(choice))
    }
    if (length(found) != 1) {
      refuse(
        source,
        sprintf("`%s = %s` matches no single column", option, describe(choice)),
        paste0("Its columns are ", first_few(names, 10), ".")
      )
    }
    found
  }))
}

#' @inheritParams named_grid
#' @return Integer vector: each column's position in the source.
#' @noRd
column_numbers <- function(grid) {
  as.integer(names(grid$cells))
}

#' @inheritParams named_grid
#' @param columns Integer vector: indexes into `grid$cells`.
#' @return Vector: how a user would choose them, by name if that is short and
#'   sure, or else by position.
#' @noRd
column_choice <- function(columns, grid) {
  names <- grid$names[columns]
  unsure <- names %in% c(NA, grid$names[duplicated(grid$names)])
  if (length(names) > 5 || any(unsure)) column_numbers(grid)[columns] else names
}

#' @inheritParams column_choice
#' @return String, such as `columns "ego" and "alter"` or `column 1`.
#' @noRd
column_words <- function(grid, columns) {
  names <- grid$names[columns]
  if (anyNA(names)) names <- column_numbers(grid)[columns]
  paste(if (length(columns) == 1) "column" else "columns", first_few(names))
}

#' @inheritParams column_choice
#' @return Named list: all columns but those. Column 4 is `V4` if it has no
#'   name.
#' @noRd
other_columns <- function(grid, columns = NULL) {
  names <- ifelse(is.na(grid$names), paste0("V", names(grid$cells)), grid$names)
  stats::setNames(grid$cells, names)[setdiff(seq_along(names), columns)]
}

#' Without a header, a row of another width may have lost or split a cell
#'
#' @inheritParams skip_rows
#' @param ... Hints that come first, evaluated only for an error.
#' @return `NULL`, invisibly, or an error. Separators that end a row are no
#'   cell.
#' @noRd
check_even_rows <- function(grid, source, ...) {
  widths <- pmin(grid$widths, max(column_numbers(grid)))
  uneven <- grid$rows[which(widths != widths[1])]
  if (!grid$named && length(uneven) > 0) {
    refuse(
      source, paste("the number of cells changes in", which_rows(uneven)), ...,
      "Add a header, and quote any cell that holds the separator.",
      skip_hint(grid, source)
    )
  }
}

#' @inheritParams skip_rows
#' @return String, or `NULL` for an object: how to skip the first row.
#' @noRd
skip_hint <- function(grid, source) {
  row <- grid$rows[1]
  file_hint(sprintf("If row %d is a title", row), source, "skip", row)
}
