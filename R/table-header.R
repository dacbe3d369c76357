# The one rule for whether the first row of a file names its columns.

#' Split a file's grid into its header, if it has one, and its data
#'
#' @param grid List, from `tidy_grid()`.
#' @param source List: a source, with `listed`: ids known from the other file.
#' @param ... Hints for an error, evaluated only then.
#' @return List, from `named_grid()`. An object's grid is that already.
#' @noRd
take_header <- function(grid, source, ...) {
  if (!is.null(grid[["named"]])) {
    return(grid)
  }
  grid$sample <- sample_cells(grid, 2)
  first <- grid_row(grid, 1)
  labels <- column_labels(grid, source)
  by_name <- unlist(source[c("from", "to", "within", "id"[source$role != "edges"])])
  header <- c(source$header, grid$header, is.character(by_name) || NA)
  header <- header[!is.na(header)][1]
  if (is.na(header)) header <- has_header(grid, labels, source)
  if (is.na(header)) {
    refuse(
      source, sprintf(
        "row %d (%s) could be a header or data", grid$rows[1], first_few(first)
      ),
      ..., sprintf(
        "Use %s or %s.", file_option(source, "header", TRUE),
        file_option(source, "header", FALSE)
      ),
      skip_hint(grid, source)
    )
  }
  names <- if (header) full_header(c(labels, first), grid, source, ...)
  if (header) grid <- keep_rows(grid, -1)
  if (length(grid$rows) == 0) refuse_no_rows(source)
  named_grid(grid, names)
}

#' @inheritParams refuse
#' @return Never returns.
#' @noRd
refuse_no_rows <- function(source) {
  refuse(source, "it is empty, apart from any header or skipped rows")
}

#' @param row Character vector: cells.
#' @param role String: `"edges"` or `"vertices"`.
#' @return Flag: does it hold the usual names for such a file?
#' @noRd
is_known_header <- function(row, role) {
  if (role == "edges") {
    nrow(named_ends(row)) > 0
  } else {
    name_key(row[1]) %in% id_names
  }
}

#' A first row is a header if it is unlike the ids or the entries below it
#'
#' @inheritParams take_header
#' @param labels Character or `NULL`, from `column_labels()`.
#' @return Flag, or `NA` if it could be either.
#' @noRd
has_header <- function(grid, labels, source) {
  if (!is.null(labels)) {
    return(is_unlike_entries(labels, grid, source))
  }
  first <- grid_row(grid, 1)
  nrow(named_ends(first)) > 0 || is_unlike_ids(first, grid, source)
}

#' @inheritParams take_header
#' @return The first row if it stands over the entries of a matrix, with the
#'   empty corner that `write.table()` leaves out. Otherwise `NULL`.
#' @noRd
column_labels <- function(grid, source) {
  first <- grid_row(grid, 1)
  top <- utils::head(first, -1)
  left <- if (length(grid$rows) <= 100 * length(first)) grid$cells[[1]][-1]
  shifted <- c(
    is_one_short(grid), setequal(top, left),
    mean(is_entry(top)) < 0.5 & !is_text_column(grid$sample[, ncol(grid$sample)])
  )
  lacks_last <- c(length(top) > 1, is.na(first) == is.na(c(top, NA)), !is.na(top))
  if (all(lacks_last, !duplicated(top), any(shifted))) first <- c(NA, top)
  entries <- if (!is.null(source$layout)) {
    table_layouts()[[source$layout]]$entries
  } else if (all(source$role == "edges", nrow(named_ends(first)) == 0)) {
    is.null(source$to) && !lists_neighbors(grid) &&
      any(shares_labels(first, left, grid), is_square(grid), second_is_entries(grid))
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
#' @return Flag or `NA`, as from `has_header()`.
#' @noRd
is_unlike_entries <- function(first, grid, source) {
  # Attributes that are text say nothing about the first row.
  judged <- setdiff(which(entry_columns(grid$sample)), 1)
  left <- grid$cells[[1]][-1]
  corner <- all(name_key(first[1]) %in% c(NA, id_names), !duplicated(left)) &
    !anyNA(left) | all(is_numeral(left)) & !is_entry(first[1])
  if (length(judged) == 0 || corner && !anyDuplicated(c(NA, first[-1]))) {
    return(corner || !all(is_entry(first[-1])))
  }
  labels <- are_labels(first[judged], grid$sample[, judged])
  square <- !isTRUE(source$two_mode) & !identical(source$layout, "incidence") &
    abs(length(grid$rows) - length(first)) <= 1
  if (!all(square, !is.na(first[1]), is_entry(first))) {
    return(labels)
  }
  labels_square(first, grid, isTRUE(labels), is.null(source$layout))
}

#' @inheritParams is_unlike_entries
#' @param likely Flag: does the row look like labels by its numbers?
#' @param unsure Flag: could the table have another layout?
#' @return Flag or `NA`: is the first row of a square of numbers its labels?
#' @noRd
labels_square <- function(first, grid, likely, unsure) {
  if (length(grid$rows) != length(first)) {
    return(length(grid$rows) > length(first) && !anyDuplicated(first))
  }
  # The first row and column of a symmetric matrix agree, as labels would.
  cells <- unname(do.call(cbind, grid$cells))
  labels <- shares_labels(first, cells[-1, 1], grid) && !is_binary(first) &&
    (likely || !identical(cells, t(cells)))
  # Three weighted edges can have this shape by chance.
  if (labels && unsure && length(first) <= 3) NA else labels
}

#' @inheritParams is_unlike_entries
#' @return Flag or `NA`, as from `has_header()`.
#' @noRd
is_unlike_ids <- function(first, grid, source) {
  vertices <- source$role == "vertices"
  lists <- identical(source$layout, "nominations")
  columns <- id_columns(grid, source)
  cells <- first[columns]
  if (all(is_numeral(cells))) {
    return(FALSE)
  }
  below <- lapply(grid$cells, function(x) unique(x[-1]))
  ids <- setdiff(unlist(below[columns], FALSE, FALSE), NA)
  # A vertex table lists each id once, and the edges may use one many times.
  again <- cells %in% unlist(below[if (lists) TRUE else columns], FALSE, FALSE)
  listed <- !lists & all(cells %in% source$listed)
  is_id <- is_like(cells, ids) | if (vertices) listed & !again else listed | again
  # The first sign that holds decides, so the surest come first.
  signs <- c(
    header = all(is.na(cells)),
    header = all(is.na(first[1]), length(first) > 2, !is_numeral(first)),
    data = any(is.na(cells), all(is_id)),
    unclear = any(is_id) & all(is_numeral(ids), length(ids) > 0),
    data = any(is_id, lists & any(first[-1] %in% ids, all(is.na(first[-1])))),
    data = lists & all(has_pattern(c(cells, ids), ":")),
    header = any(c(name_key(cells[1]), name_stem(cells[1])) %in% respondent_names),
    data = any(mapply(`%in%`, first, below) & !is.na(first)),
    header = all(has_pattern(ids, "[0-9]"), length(ids) > 0),
    header = has_usual_names(first, grid, vertices),
    # Without a header, the ids would come first.
    header = vertices & !any(source$listed %in% ids) &
      any(source$listed %in% unlist(below, FALSE, FALSE))
  )
  unname(c(header = TRUE, data = FALSE)[names(which(signs))[1]])
}

#' @inheritParams take_header
#' @return Integer vector: the columns that hold ids if there is no header.
#' @noRd
id_columns <- function(grid, source) {
  chosen <- if (source$role == "vertices") {
    c(source$id, 1)[1]
  } else {
    layout <- table_layouts()[[c(source$layout, "edges")[1]]]
    c(source$from, unlist(source$to))[seq_along(layout$ids)]
  }
  found <- match(chosen, column_numbers(grid))
  if (length(found) > 0 && !anyNA(found)) {
    return(found)
  }
  if (source$role == "vertices") 1L else pmin(layout$ids, length(grid$cells))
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
  numbers <- apply(grid$sample, 2, function(x) all(length(x) > 0, is_numeral(x)))
  any(
    name_key(first) %in% c("weight", respondent_names),
    words[seq_along(numbers)] & numbers, length(name_families(first[words])) > 0
  )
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
    if (all(last > 3, is_one_short(grid), !is.na(names[-last]))) {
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
