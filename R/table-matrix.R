#' @return List: the layout with a row and a column for each vertex.
#' @noRd
layout_matrix <- function() {
  list(
    rank = 3, entries = TRUE, takes = "diagonal",
    detect = detect_matrix, advise = advise_matrix, read = read_matrix
  )
}

#' @inheritParams read_table
#' @return Flag or `NA`. Only one whose rows all have their column is sure.
#' @noRd
detect_matrix <- function(grid, source) {
  if (isTRUE(source$two_mode)) {
    return(FALSE)
  }
  left <- shared_row_labels(grid)
  if (is.null(left)) {
    return(if (is_square(grid)) NA else FALSE)
  }
  label <- seq_along(grid$names) == 1 & is.null(grid$row_names)
  paired <- grid$labels %in% left & !label
  # Any other column must be an attribute.
  numbers <- Filter(Negate(is_text_column), grid$cells[!paired & !label])
  about <- exceed_entries(numbers, grid$cells[paired])
  if (sum(paired) == length(left) && all(about)) TRUE else NA
}

#' @inheritParams read_table
#' @return Character or `NULL`: the labels of the rows, if columns have them
#'   too.
#' @noRd
shared_row_labels <- function(grid) {
  if (!grid$named || length(grid$rows) > 100 * length(grid$cells)) {
    return(NULL)
  }
  own <- !is.null(grid$row_names)
  left <- cell_text(if (own) grid$row_names else grid$cells[[1]])
  if (shares_labels(c(if (own) NA, grid$labels), left, grid)) left
}

#' @inheritParams read_table
#' @return Character vector or `NULL`: hints.
#' @noRd
advise_matrix <- function(grid, source) {
  if (isTRUE(source$two_mode) || !has_entries(grid)) {
    return(NULL)
  }
  parts <- pair_labels(matrix_parts(grid, source, square = TRUE), source)
  paired <- parts$places <= length(grid$rows)
  top <- if (!grid$named && is_file(source)) grid_row(grid, 1)
  if (!parts$unrelated) {
    c(
      "If it is an adjacency matrix, use `layout = \"matrix\"`.",
      if (sum(paired) == length(grid$rows)) attribute_hint(parts, !paired),
      if (shares_labels(top, grid$cells[[1]][-1], grid)) {
        "Add `header = TRUE` if its first row and column are ids."
      }
    )
  }
}

#' @inheritParams read_table
#' @return List: a record.
#' @noRd
read_matrix <- function(grid, source) {
  parts <- pair_labels(matrix_parts(grid, source, square = TRUE), source)
  cells <- Map(parts$cells, parts$places, f = function(x, own) {
    if (x[own] %in% c("-", "x", "X")) x[own] <- NA
    x
  })
  entries <- column_entries(cells, source, grid$sep)
  record <- adjacency_record(entries, parts, grid, source)
  values <- keep_each(parts$values, seq_len(record$n))
  record$vertex_values <- vertex_columns(values, source)
  # `write.csv()` makes up the labels 1, 2, ... and V1, V2, ... for a matrix
  # that has none. The same numbers on both sides are ids.
  prefix <- unique(replace_pattern(record$ids, "[0-9]+$", ""))
  made_up <- is.null(parts$rows) || !identical(parts$rows, parts$columns)
  if (length(prefix) == 1 && (made_up || nzchar(prefix))) {
    record$aliases <- replace_pattern(record$ids, "^[A-Za-z_.]*(?=[0-9]+$)", "")
    record$numbered <- all(record$aliases == seq_len(record$n))
  }
  record
}

#' Pair the columns of a matrix with its rows, by label or else in order
#'
#' @param parts List, from `matrix_parts()`.
#' @inheritParams refuse
#' @return `parts` with the vertices' `ids`, of which the rows are the first;
#'   the `places` of the columns among them; and the flag `unrelated`, if rows
#'   and columns look like two modes.
#' @noRd
pair_labels <- function(parts, source) {
  places <- column_places(parts$columns, parts$rows)
  if (any(!is.na(places))) {
    mention(source, "an adjacency matrix")
    return(join_labels(parts, places, source))
  }
  n <- length(parts$cells[[1]])
  if (length(parts$cells) != n) {
    refuse(
      source, sprintf(
        "the matrix has %s and %s of entries, so it is not square",
        counted(n, "row"), counted(length(parts$cells), "column")
      ),
      "If rows and columns are two modes, use `layout = \"incidence\"`.",
      "If some columns are attributes, give those of the matrix with `to`.",
      if (is_file(source)) {
        "The file may be truncated, or need `header` or `skip`."
      }
    )
  }
  labels <- Filter(Negate(is.null), parts[c("rows", "columns")])
  mention(source, paste("an adjacency matrix", switch(length(labels) + 1,
    "with no labels",
    paste("with ids on its", names(labels)),
    "whose columns follow its rows in order"
  )))
  c(parts, list(
    ids = c(labels, list(as.character(seq_len(n))))[[1]], places = seq_len(n),
    unrelated = length(labels) == 2 &&
      !all(has_pattern(parts$columns, "^[VX]?[0-9]+$"))
  ))
}

#' @param columns,rows Character vectors or `NULL`: labels.
#' @return Integer vector: the row of each column's label, or `NA`.
#' @noRd
column_places <- function(columns, rows) {
  places <- match(columns, rows)
  keys <- replace(label_key(rows), places[!is.na(places)], NA)
  keys[keys %in% keys[duplicated(keys)]] <- NA
  loose <- match(label_key(columns), keys, incomparables = NA)
  ifelse(is.na(places) & !duplicated(loose), loose, places)
}

#' Take each label of a row or a column for a vertex, as `table()` means it
#'
#' @param places Integer vector, from `column_places()`.
#' @inherit pair_labels
#' @noRd
join_labels <- function(parts, places, source) {
  n <- length(parts$rows)
  about <- is.na(places) & is.null(source$to) & sum(!is.na(places)) == n
  entries <- parts$cells[!is.na(places)]
  about[about] <- exceed_entries(parts$cells[about], entries)
  moved <- stats::setNames(parts$cells[about], parts$columns[about])
  parts$values <- c(parts$values, moved)
  parts$cells <- parts$cells[!about]
  parts$columns <- parts$columns[!about]
  places <- places[!about]
  extra <- is.na(places)
  lone <- c(parts$rows[-places[!extra]], parts$columns[extra])
  if (length(lone) > 0) {
    ccm_warn(
      paste0(
        "The matrix has a row or a column, but not both, for ", first_few(lone),
        ". Each was read as a vertex."
      ),
      attribute_hint(parts, extra & sum(!extra) == n),
      "If rows and columns are two modes, use `layout = \"incidence\"`.",
      id = "lone_labels"
    )
  }
  ids <- c(parts$rows, parts$columns[extra])
  # Two modes that are both numbered from 1 fill the diagonal by chance.
  own <- unlist(Map(`[`, parts$cells[!extra], places[!extra]))
  c(parts, list(
    ids = ids, places = replace(places, extra, n + seq_len(sum(extra))),
    unrelated = length(lone) > 0 & all(is_numeral(ids)) & !all(is_no_tie(own))
  ))
}

#' The one reading of an adjacency matrix, be it a file or an object
#'
#' @param entries List: its entries. One on the diagonal is a loop.
#' @param parts List of `ids` and `places`, as from `pair_labels()`.
#' @param grid List: a grid, or for a matrix object just its `rows`.
#' @inheritParams refuse
#' @return List: a record of arcs, which are folded if it is symmetric.
#' @noRd
adjacency_record <- function(entries, parts, grid, source) {
  rows <- seq_along(grid$rows)
  n <- max(length(rows), parts$places)
  entries$column <- parts$places[entries$column]
  own <- entries$row == entries$column
  lacking <- own & is.na(entries$value)
  entries <- keep_each(entries, !lacking)
  asked <- length(parts$places) - rows %in% parts$places
  half <- missing_half(entries, n, source)
  if (half != 0) {
    mention(source, "one half given")
    entries <- keep_each(entries, sign(entries$column - entries$row) != half)
    grid$widths <- NULL
  }
  # Only labels, or missing entries on it, show that there is a diagonal.
  open <- half != 0 & !any(lacking) & is.null(parts$columns)
  if (lacks_diagonal(open, parts, n, source)) {
    moved <- if (half > 0) "row" else "column"
    entries[[moved]] <- entries[[moved]] + 1L
    parts$ids <- as.character(seq_len(n + 1))
    asked <- rep(n, n + 1)
    n <- n + 1
  }
  if (half != 0 && !isTRUE(source$directed)) {
    images <- keep_each(entries, entries$row != entries$column)
    images[c("row", "column")] <- images[c("column", "row")]
    entries <- Map(c, entries, images)
  }
  entries <- without_gaps(entries, asked, parts$ids, grid, source, TRUE)
  entries_record(entries, parts$ids, n, arcs = TRUE, fold = TRUE)
}

#' @inheritParams adjacency_record
#' @param n Number of vertices.
#' @return Number: 1 if the upper triangle is left out, -1 if the lower is, or
#'   else 0. A blank one counts only where the other has zeros.
#' @noRd
missing_half <- function(entries, n, source) {
  side <- sign(entries$column - entries$row)
  gap <- is.na(entries$value)
  whole <- c(sum(gap & side > 0), sum(gap & side < 0)) == choose(n, 2)
  half <- if (n > 1 && sum(whole) == 1) c(1, -1)[whole] else 0
  blank <- half != 0 && all(entries$text[side == half] == "")
  if (!blank || !is.null(source$directed)) {
    return(half)
  }
  if (sum(side == -half) == choose(n, 2)) {
    return(0)
  }
  if (is.null(source$layout)) {
    refuse(
      source, "one half of the matrix is blank",
      "For one half of a symmetric matrix, use `directed = FALSE`."
    )
  }
  half
}

#' Half a matrix without its diagonal looks like a smaller one that has it
#'
#' @param open Flag: is it such a half, with nothing to tell which?
#' @inheritParams missing_half
#' @return Flag: has the user said that the diagonal is left out?
#' @noRd
lacks_diagonal <- function(open, parts, n, source) {
  if (isFALSE(source$diagonal) && !(open && is.null(parts$rows))) {
    refuse(source, "`diagonal = FALSE` needs half a matrix that has no labels")
  }
  if (open && is.null(source$diagonal) && !is.null(parts$cells)) {
    ccm_warn(
      sprintf(
        "Half a matrix was read with its diagonal, as %s. Without one, %s",
        counted(n, "vertex", "vertices"),
        sprintf("there are %s, and the ties are misplaced.", with_commas(n + 1))
      ),
      "If it has no diagonal, use `diagonal = FALSE`.",
      "If it has, use `diagonal = TRUE`.",
      id = "diagonal"
    )
  }
  isFALSE(source$diagonal)
}
