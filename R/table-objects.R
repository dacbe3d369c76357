# Data frames and matrices, on their way to the layouts that read files too.

#' A data frame as a grid, less what `read.csv()` did to its header
#'
#' @param columns Data frame, or a list like it.
#' @return List, from `named_grid()`, with the `row_names` that are not
#'   automatic. Names such as `V1` and `V2` are no header, but `made_up`.
#' @noRd
frame_grid <- function(columns) {
  names <- as_utf8(rlang::names2(columns))
  n <- if (length(columns) > 0) NROW(columns[[1]]) else 0
  # A column that holds a table has no use, so only its place is kept.
  cells <- lapply(unname(as.list(columns)), function(x) {
    if (is_plain_column(x)) x else matrix(list(), n, 1)
  })
  grid <- new_grid(cells, rows = seq_len(n))
  if (.row_names_info(columns) > 0) grid$row_names <- attr(columns, "row.names")
  if (identical(names, paste0("V", seq_along(names)))) {
    return(named_grid(replace(grid, "made_up", list(names)), NULL))
  }
  # An empty corner has become X, unless X and Y are ends.
  corner <- length(names) > 2 & names[1] %in% c("X", "...1") & !"Y" %in% names
  if (corner && !anyDuplicated(cells[[1]])) names[1] <- ""
  grid <- named_grid(grid, replace(names, names == "", NA))
  if (n > 1 && n <= length(names)) {
    # If it is a matrix, the id 7 has become the name X7.
    ids <- c(cell_text(grid$row_names), cell_text(cells[[1]]), seq_len(n))
    spelled <- match(names, make.names(ids))
    if (sum(!is.na(spelled)) >= n) {
      grid$labels <- data.table::fcoalesce(ids[spelled], grid$names)
    }
  }
  grid
}

#' @param x Base matrix, two-way `table` or `Matrix`.
#' @inheritParams refuse
#' @return List: a record.
#' @noRd
matrix_record <- function(x, source) {
  plain <- is.matrix(x) & !is.table(x)
  if (plain && lists_rows(x, source)) {
    source$layout <- c(source$layout, "edges")[1]
    return(read_table(frame_grid(matrix_columns(x)), source))
  }
  numbers <- isS4(x) | is.numeric(x) | is.logical(x)
  if (!numbers) {
    refuse(
      source, "it is a matrix of neither two columns of ids nor numbers",
      "An adjacency matrix holds counts; its ids go in the row names.",
      "So does a two-mode matrix, which needs `two_mode = TRUE`.",
      "If it lists edges, name the columns of their ends `from` and `to`."
    )
  }
  check_size(sum(as.double(dim(x))) / 2, 0)
  grid <- list(rows = seq_len(nrow(x)))
  entries <- matrix_entries(x, source)
  if (isTRUE(source$two_mode) || identical(source$layout, "incidence")) {
    record <- incidence_record(entries, dimnames(x), dim(x), grid, source)
    if (length(unlist(dimnames(x))) == 0) record["ids"] <- list(NULL)
    return(record)
  }
  square_record(x, entries, grid, source)
}

#' @inheritParams matrix_record
#' @inheritParams adjacency_record
#' @return List: a record of one mode, or an error if the matrix may have two.
#' @noRd
square_record <- function(x, entries, grid, source) {
  rows <- rownames(x)
  places <- seq_len(ncol(x))
  if (sum(lengths(dimnames(x)) > 0) == 2 && !identical(rows, colnames(x))) {
    places <- column_places(as_utf8(colnames(x)), as_utf8(rows))
  }
  if (nrow(x) != ncol(x) || !setequal(places, grid$rows)) {
    return(counted_ends_record(x, entries, source))
  }
  could_be_edges <- nrow(x) == 3 & sum(entries$column < 3) == 6
  if (could_be_edges && is.null(c(rows, source$layout))) {
    ccm_inform(
      "This 3 x 3 matrix is read as an adjacency matrix.",
      "If it is one, use `layout = \"matrix\"`.",
      "If it lists three edges, use `layout = \"edges\"`.",
      id = "layout"
    )
  }
  ids <- if (is.null(rows)) colnames(x) else rows
  parts <- list(ids = ids, places = places, columns = ids)
  record <- adjacency_record(entries, parts, grid, source)
  record["mode"] <- list(statnet_modes(attr(x, "bipartite"), nrow(x)))
  record
}

#' Read what `table()` or `xtabs()` counted, if its two sides have other ids
#'
#' @inherit square_record
#' @noRd
counted_ends_record <- function(x, entries, source) {
  labels <- dimnames(x)
  counts_ends <- is.table(x) || nrow(named_ends(names(labels))) > 0 ||
    isS4(x) && rlang::is_named(labels) && any(labels[[1]] %in% labels[[2]])
  if (!counts_ends || sum(lengths(labels) > 0) != 2) {
    cause <- if (nrow(x) == ncol(x)) {
      "the rows and columns of an adjacency matrix name different vertices"
    } else {
      size <- paste(dim(x), collapse = " x ")
      sprintf("it is %s, but an adjacency matrix is square", size)
    }
    refuse(
      source, cause,
      "If its rows and columns are two kinds of vertex, use `two_mode = TRUE`.",
      "If not, give both the same ids.", if (!isS4(x)) edges_hint
    )
  }
  check_gaps(keep_each(entries, is.na(entries$value)), labels[[1]], source)
  entries <- keep_each(entries, !is.na(entries$value))
  ends <- list(labels[[1]][entries$row], labels[[2]][entries$column])
  grid <- frame_grid(stats::setNames(ends, rlang::names2(labels)))
  record <- read_table(grid, replace(source, "layout", "edges"))
  record$edge_values <- list(weight = entries$value)
  replace(record, "form", "matrix")
}

#' @inheritParams matrix_record
#' @return Flag: are the rows of this base matrix edges or nominations? An error
#'   if two columns could be read either way.
#' @noRd
lists_rows <- function(x, source) {
  if (!is.null(c(source$layout, source$to, source$within))) {
    return(!isTRUE(table_layouts()[[c(source$layout, "edges")[1]]]$entries))
  }
  names <- colnames(x)
  if (!is.null(rownames(x)) && setequal(rownames(x), names)) {
    return(FALSE)
  }
  valued <- any(names[-(1:2)] %in% source$named) |
    ncol(x) == 3 & any(name_key(names[3]) %in% weight_names)
  if (valued || nrow(named_ends(names)) > 0) {
    TRUE
  } else if (is.character(x)) {
    bits <- nrow(x) > 1 & all(x[col(x) >= ncol(x) - 1] %in% c(0:1, NA))
    ncol(x) %in% 2:3 & !bits
  } else {
    ncol(x) == 2 && two_columns_list_edges(x, source)
  }
}

#' @inherit lists_rows
#' @noRd
two_columns_list_edges <- function(x, source) {
  two_mode <- isTRUE(source$two_mode)
  entries <- second_is_entries(frame_grid(matrix_columns(x)))
  like_entries <- entries | all(x %in% 0:1) | !is.null(rownames(x))
  if (two_mode && like_entries) {
    return(FALSE)
  }
  unclear <- entries | nrow(x) == 2 | two_mode & 0 %in% x
  if (unclear) {
    refuse(
      source, paste("a", nrow(x), "x 2 matrix is ambiguous: edges, or entries"),
      if (!two_mode) "If it is a matrix of two modes, use `two_mode = TRUE`.",
      if (two_mode) "If it is rows by columns, use `layout = \"incidence\"`.",
      if (nrow(x) == 2) "For an adjacency matrix, use `layout = \"matrix\"`.",
      edges_hint
    )
  }
  TRUE
}

#' @param x Base matrix that lists edges.
#' @return Named list of its columns. Where `cbind()` or `as.matrix()` turned
#'   numbers into text, they lose their padding, and values are numbers again.
#' @noRd
matrix_columns <- function(x) {
  x <- matrix(x, nrow(x), ncol(x), dimnames = list(NULL, colnames(x)))
  columns <- as.list(as.data.frame(x, stringsAsFactors = FALSE))
  if (is.character(x)) {
    columns <- lapply(columns, function(x) sub("^ +(-?[0-9]+)$", "\\1", x))
    ends <- rbind(named_ends(names(columns)), 1:2)[1, ]
    columns[-ends] <- lapply(columns[-ends], function(text) {
      numbers <- suppressWarnings(as.double(text))
      if (identical(is.na(numbers), is.na(text))) numbers else text
    })
  }
  columns
}
