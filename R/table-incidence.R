#' @return List: the layout whose rows are one mode and whose columns the other.
#' @noRd
layout_incidence <- function() {
  list(
    rank = 4, entries = TRUE, detect = detect_incidence,
    advise = advise_incidence, read = read_incidence,
    # Edges often have a weight and a time, but seldom more numbers than that.
    suspect = function(grid, source) {
      n <- length(grid$cells)
      if (n >= 5 && length(grid$rows) > 1 && all(entry_columns(grid$sample))) {
        sprintf("all %d columns hold numbers, so it may have two modes.", n)
      }
    }
  )
}

#' @inheritParams read_table
#' @return Flag, or `NA` if it may be. It is never sure without `two_mode`.
#' @noRd
detect_incidence <- function(grid, source) {
  valued <- "weight" %in% name_key(grid$names) |
    any(names(other_columns(grid, 1:2)) %in% source$named)
  if (valued || !has_entries(grid)) {
    return(FALSE)
  }
  if (!isTRUE(source$two_mode)) {
    return(if (second_is_entries(grid)) NA else FALSE)
  }
  width <- length(grid$cells)
  # A third column that is called a count belongs to edges.
  wide <- width > 2 & !name_key(grid$names[3]) %in% weight_names
  # As edges, rows that each have an id of their own would make only stars. And
  # edges have names for their columns, or none: never an empty corner.
  labeled <- is_text_column(grid$cells[[1]]) & !anyDuplicated(grid$cells[[1]]) |
    is.na(grid$names[1]) & width > 3 | is.character(grid[["row_names"]])
  sure <- second_is_entries(grid) | grid$named & wide & labeled |
    !is.null(shared_row_labels(grid))
  # In a file with no header, a few columns of numbers are edges by convention.
  possible <- wide & (grid$named | !is_file(source)) &
    all(entry_columns(grid$sample))
  if (sure) TRUE else if (possible) NA else FALSE
}

#' @inheritParams read_table
#' @return Character vector or `NULL`: hints.
#' @noRd
advise_incidence <- function(grid, source) {
  if (isFALSE(source$two_mode) || !has_entries(grid)) {
    return(NULL)
  }
  cells <- grid$sample
  numbers <- entry_columns(cells)
  bare <- !grid$named & ncol(cells) > 3 | isTRUE(source$two_mode)
  full <- !anyNA(cells) | is_binary(cells[, numbers])
  fits <- bare & all(numbers) | full & !anyDuplicated(grid$cells[[1]])
  if (fits || second_is_entries(grid)) {
    parts <- try_reading(matrix_parts(grid, source, square = FALSE))
    odd <- if (!is.null(parts)) odd_columns_hint(parts)
    enough <- is.null(c(odd, source$two_mode)) &&
      isTRUE(detect_incidence(grid, replace(source, "two_mode", TRUE)))
    c(paste0(
      "If its rows and columns are two kinds of vertex, such as people and ",
      "events, use `layout = \"incidence\"`, ",
      if (enough) "or `two_mode = TRUE`." else "which implies `two_mode`."
    ), odd)
  }
}

#' @param parts List, from `matrix_parts()`.
#' @return String or `NULL`: a hint, if columns look like attributes or totals.
#' @noRd
odd_columns_hint <- function(parts) {
  binary <- vapply(parts$cells, is_binary, NA)
  odd <- !binary & mean(binary) > 0.5
  odd[odd] <- exceed_entries(parts$cells[odd], parts$cells[binary])
  attribute_hint(parts, replace(odd, is_aside(parts$columns), TRUE))
}

#' @inheritParams read_table
#' @return List: a record.
#' @noRd
read_incidence <- function(grid, source) {
  parts <- matrix_parts(grid, source, square = FALSE)
  labeled <- names(Filter(Negate(is.null), parts[c("rows", "columns")]))
  labels <- if (length(labeled) > 0) paste("ids on its", in_words(labeled))
  mention(source, paste("an incidence matrix with", c(labels, "no labels")[1]))
  hint <- if (is.null(source$to)) odd_columns_hint(parts)
  if (!is.null(hint)) {
    problem <- "Every column of numbers was read as a vertex."
    ccm_warn(problem, hint, id = "odd_columns")
  }
  # A data frame's V1, V2 and so on stand for no labels, but they are its ids.
  columns <- c(parts$columns, grid[["made_up"]][column_numbers(parts)])
  record <- incidence_record(
    column_entries(parts$cells, source, grid$sep), list(parts$rows, columns),
    c(length(grid$rows), length(parts$cells)), grid, source
  )
  values <- keep_each(parts$values, seq_len(record$n))
  replace(record, "vertex_values", list(vertex_columns(values, source)))
}

#' The one reading of a matrix of two modes, be it a file or an object
#'
#' @param labels List: those of the rows and of the columns, or `NULL` for each.
#' @param sizes Integer vector: the numbers of rows and columns.
#' @inherit adjacency_record
#' @return List: a record, whose vertices are the rows and then the columns.
#' @noRd
incidence_record <- function(entries, labels, sizes, grid, source) {
  ids <- lapply(1:2, function(k) {
    if (is.null(labels[[k]])) as.character(seq_len(sizes[k])) else labels[[k]]
  })
  asked <- rep(sizes[2], sizes[1])
  entries <- without_gaps(entries, asked, ids[[1]], grid, source, FALSE)
  entries$column <- entries$column + sizes[1]
  entries_record(
    entries, unlist(ids),
    mode = rep(c(FALSE, TRUE), sizes), numbered = is.null(labels[[1]])
  )
}
