# The one rule for whether the first row of a file names its columns.

#' Split a file's grid into its header, if it has one, and its data
#'
#' A first row is a header if it is unlike the ids or the entries below it.
#'
#' @param grid List, from `tidy_grid()`.
#' @param source List: a source, with `listed`: ids known from the other file.
#' @param layout List: the layout that is told, or else the one to expect.
#' @param ... Hints for an error, evaluated only then.
#' @return List, from `named_grid()`. An object's grid is that already.
#' @noRd
take_header <- function(grid, source, layout, ...) {
  if (!is.null(grid[["named"]])) {
    return(grid)
  }
  grid$sample <- sample_cells(grid, 2)
  first <- grid_row(grid, 1)
  labels <- column_labels(grid, source, layout)
  chosen <- c("from", "to", "within", if (source$role == "vertices") "id")
  by_name <- if (is.character(unlist(source[chosen]))) TRUE
  header <- stats::na.omit(c(source$header, grid$header, by_name))[1]
  if (is.na(header)) {
    header <- if (is.null(labels)) {
      nrow(named_ends(first)) > 0 || is_unlike_ids(first, grid, source, layout)
    } else {
      is_unlike_entries(labels, grid, source)
    }
  }
  if (is.na(header)) {
    row <- sprintf("row %d (%s)", grid$rows[1], first_few(first))
    choices <- file_option(source, "header", c(TRUE, FALSE))
    refuse(
      source, paste(row, "could be a header or data"), ...,
      paste0("Use ", in_words(choices, "or"), "."), skip_hint(grid, source)
    )
  }
  names <- if (header) full_header(c(labels, first), grid, source, ...)
  if (header) grid <- keep_rows(grid, -1)
  if (length(grid$rows) == 0) refuse_no_rows(source)
  named_grid(grid, names)
}

#' @inheritParams take_header
#' @return The first row if it stands over the entries of a matrix, with the
#'   empty corner that `write.table()` leaves out. Otherwise `NULL`.
#' @noRd
column_labels <- function(grid, source, layout) {
  first <- grid_row(grid, 1)
  top <- utils::head(first, -1)
  left <- if (length(grid$rows) <= 100 * length(first)) grid$cells[[1]][-1]
  could_shift <- length(top) > 1 & is.na(first[length(first)]) &
    !anyDuplicated(c(NA, top))
  numbers_last <- !is_text_column(grid$sample[, ncol(grid$sample)])
  is_shifted <- is_one_short(grid) | setequal(top, left) |
    numbers_last & mean(is_entry(top)) < 0.5
  if (could_shift && is_shifted) first <- c(NA, top)
  unknown <- source$role == "edges" & is.null(source$to) &
    nrow(named_ends(first)) == 0
  entries <- if (!is.null(source$layout)) {
    layout$entries
  } else if (unknown && !lists_neighbors(grid)) {
    shares_labels(first, left, grid) | is_square(grid) | second_is_entries(grid)
  }
  if (isTRUE(entries)) first
}

#' @inheritParams take_header
#' @return Flag: has each row of text one cell more than the first?
#' @noRd
is_one_short <- function(grid) {
  length(grid$widths) > 1 && all(grid$widths[-1] == grid$widths[1] + 1)
}

#' @param first Character vector: the first row.
#' @inheritParams take_header
#' @return Flag: is it a header? `NA` if it could be either.
#' @noRd
is_unlike_entries <- function(first, grid, source) {
  # Attributes that are text say nothing about the first row.
  judged <- setdiff(which(entry_columns(grid$sample)), 1)
  left <- grid$cells[[1]][-1]
  over_ids <- name_key(first[1]) %in% c(NA, id_names) &
    !anyDuplicated(c(NA, left))
  corner <- over_ids | all(is_numeral(left)) & !is_entry(first[1])
  if (length(judged) == 0 || corner && !anyDuplicated(c(NA, first[-1]))) {
    return(corner | !all(is_entry(first[-1])))
  }
  likely <- are_labels(first[judged], grid$sample[, judged])
  spare <- length(grid$rows) - length(first)
  one_mode <- !isTRUE(source$two_mode) & !identical(source$layout, "incidence")
  square <- one_mode & abs(spare) <= 1 & !is.na(first[1]) & all(is_entry(first))
  if (!square) {
    return(likely)
  }
  if (spare != 0) {
    return(spare > 0 & !anyDuplicated(first))
  }
  # The first row and column of a symmetric matrix agree, as labels would.
  cells <- unname(do.call(cbind, grid$cells))
  labels <- shares_labels(first, left, grid) & !is_binary(first) &
    (isTRUE(likely) | !identical(cells, t(cells)))
  # Three weighted edges can have this shape by chance.
  chance <- labels & is.null(source$layout) & length(first) <= 3
  if (chance) NA else labels
}

#' @inherit is_unlike_entries
#' @noRd
is_unlike_ids <- function(first, grid, source, layout) {
  vertices <- source$role == "vertices"
  lists <- identical(source$layout, "nominations")
  chosen <- if (vertices) source$id else c(source$from, unlist(source$to))
  columns <- match(chosen[seq_along(layout$ids)], column_numbers(grid))
  if (length(columns) == 0 || anyNA(columns)) {
    columns <- pmin(layout$ids, length(grid$cells))
  }
  cells <- first[columns]
  if (all(is_numeral(cells))) {
    return(FALSE)
  }
  below <- lapply(grid$cells, function(x) unique(x[-1]))
  ids <- setdiff(unlist(below[columns], FALSE, FALSE), NA)
  anywhere <- unlist(below, FALSE, FALSE)
  # A vertex table lists each id once, and the edges may use one many times.
  again <- cells %in% if (lists) anywhere else ids
  listed <- !lists & all(cells %in% source$listed)
  known <- if (vertices) listed & !again else listed | again
  is_id <- is_like(cells, ids) | known
  called <- c(name_key(cells[1]), name_stem(cells[1]))
  # The first sign that holds decides, so the surest come first.
  signs <- c(
    header = all(is.na(cells)),
    header = is.na(first[1]) & length(first) > 2 & !any(is_numeral(first)),
    data = anyNA(cells) | all(is_id),
    unclear = any(is_id) & length(ids) > 0 & all(is_numeral(ids)),
    data = any(is_id),
    data = lists & (any(first[-1] %in% ids) | all(is.na(first[-1]))),
    data = lists & all(has_pattern(c(cells, ids), ":")),
    header = any(called %in% respondent_names),
    data = any(mapply(`%in%`, first, below) & !is.na(first)),
    header = length(ids) > 0 & all(has_pattern(ids, "[0-9]")),
    header = has_usual_names(first, grid, vertices),
    # Without a header, the ids would come first.
    header = vertices & !any(source$listed %in% ids) &
      any(source$listed %in% anywhere)
  )
  unname(c(header = TRUE, data = FALSE)[names(which(signs))[1]])
}

#' @inheritParams is_unlike_entries
#' @param vertices Flag: is it the vertex table?
#' @return Flag: has the row words that name columns, or a word above numbers?
#' @noRd
has_usual_names <- function(first, grid, vertices) {
  if (vertices) {
    return(any(name_key(first) %in% c(id_names, color_names)))
  }
  words <- !is_entry(first) & !first %in% likely_codes(first)
  numbers <- apply(grid$sample, 2, function(x) all(is_numeral(x)))
  over_numbers <- words[seq_along(numbers)] & numbers & nrow(grid$sample) > 0
  any(name_key(first) %in% c("weight", respondent_names)) ||
    any(over_numbers) || length(name_families(first[words])) > 0
}

#' Give every column its name, or refuse rows whose cells may have shifted
#'
#' In a table of nominations, one heading such as "friends" may stand over all
#' the columns up to the next.
#'
#' @param names Character vector that begins with the header.
#' @inheritParams take_header
#' @return Character vector: a name or `NA` for each column.
#' @noRd
full_header <- function(names, grid, source, ...) {
  last <- length(grid$cells)
  names <- names[seq_len(last)]
  if (identical(source$layout, "nominations")) {
    if (last > 3 && is_one_short(grid) && !anyNA(names[-last])) {
      return(c(NA, names[-last]))
    }
    names <- names[cummax(ifelse(is.na(names), 1, seq_len(last)))]
  }
  if (is.na(names[last])) {
    long <- grid$rows[!is.na(grid$cells[[last]])]
    refuse(
      source, paste("the header has fewer cells than", which_rows(long)), ...,
      "Name every column, and quote any cell that holds the separator.",
      "From `write.table()`, save with `row.names = FALSE`.",
      skip_hint(grid, source)
    )
  }
  names
}
