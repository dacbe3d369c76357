# The vertex file: which of its rows belongs to which vertex.

#' Give a record the order, the isolates and the attributes of a vertex file
#'
#' @param table List, from `read_vertex_file()`.
#' @inheritParams settle_modes
#' @return The record.
#' @noRd
add_vertex_file <- function(record, table, source) {
  source[c("layout", "from", "to")] <- list(NULL)
  if (inherits(table, "ccm_partitions")) {
    return(add_partitions(record, table$values, source))
  }
  source$listed <- unique(c(record$ids, record$aliases))
  if (is.na(table$header)) table$header <- header_by_size(record, table)
  grid <- take_header(table, source, list(ids = 1L))
  check_even_rows(grid, source)
  found <- match_vertex_rows(record, grid, id_column(grid, source), source)
  grid <- found$grid
  others <- setdiff(seq_along(grid$cells), found$column)
  if (!grid$named && length(others) > 0) grid$names[others[1]] <- "color"
  columns <- other_columns(grid, found$column)
  warn_stray_vertices(found, columns, source)
  values <- vertex_columns(columns, source)
  record <- follow_list(record, found$ids, found$place, values)
  own <- record$vertex_values
  if (!is.null(source$within)) own <- own[!names(own) %in% names(values)]
  record$vertex_values <- c(keep_each(values, seq_len(record$n)), own)
  mention(source, grid$said)
  record
}

#' A matrix has every vertex, so its size shows whether a row is left over
#'
#' @inheritParams keep_edges
#' @inheritParams grid_row
#' @return Flag: has the grid a header? `NA` if its size does not tell.
#' @noRd
header_by_size <- function(record, grid) {
  spare <- length(grid$rows) - record$n
  first <- grid_row(grid, 1)
  tells <- spare == 0 | spare == 1 & !all(is_numeral(first))
  tells <- tells & record$numbered & is.null(record$mode)
  if (tells) spare == 1 | name_key(first[1]) %in% id_names else NA
}

#' @param values Named list, from `new_partitions()`.
#' @inherit add_vertex_file
#' @noRd
add_partitions <- function(record, values, source) {
  size <- length(values[[1]])
  if (!record$ordered || record$form == "list") {
    numbers <- as.character(seq_len(size))
    if (!is.null(record$mode) || !all(record$ids %in% numbers)) {
      refuse(
        source, "it goes by position, and the edges' ids are not its positions",
        "Give a table of ids and groups."
      )
    }
    record <- follow_list(record, numbers, match(record$ids, numbers))
  }
  place <- places_by_size(record, size)
  if (is.null(place) || any(lengths(values) != size)) {
    refuse(source, sprintf(
      "it has %s for %s",
      counted(size, "value"), counted(record$n, "vertex", "vertices")
    ))
  }
  record$vertex_values <- c(keep_each(values, place), record$vertex_values)
  record
}

#' @inheritParams read_table
#' @return Integer: the column that lists the most ends.
#' @noRd
id_column <- function(grid, source) {
  if (!is.null(source$id) || !grid$named) {
    return(c(chosen_columns(grid, source, "id"), 1L)[1])
  }
  groups <- row_groups(grid, source)
  count <- function(x) sum(source$listed %in% grouped_ids(x, groups))
  listed <- vapply(grid$cells, count, 0L)
  best <- which(listed == max(listed))
  # Row numbers or ranks can list every end by chance, so a name counts more.
  called_id <- which(name_key(grid$names) %in% "id")
  if (length(called_id) == 1 && listed[called_id] >= max(listed) / 2) {
    return(called_id)
  }
  complete <- max(listed) == length(source$listed)
  if (complete && length(unique(grid$cells[best])) > 1) {
    refuse(
      source, paste(column_words(grid, best), "could each hold the ids"),
      "Choose one with `id`, by name or position."
    )
  }
  best[order(is.na(grid$names[best]))][1]
}

#' @param column Integer, from `id_column()`.
#' @inheritParams settle_modes
#' @inheritParams read_table
#' @return List: the `grid`, less any rows with no id; the `column` of ids,
#'   empty if there is none; each row's `ids`; and the `place` of each vertex
#'   among the rows, `NA` in a mode that the table leaves out.
#' @noRd
match_vertex_rows <- function(record, grid, column, source) {
  whole <- grid
  typed <- grid$cells[[column]]
  # One `NA` may be an id, but several cannot.
  codes <- c(source$na, if (sum(typed %in% "NA") > 1) "NA")
  grid <- keep_rows(grid, !is_code(typed, codes) | typed %in% record$ids)
  ids <- grouped_ids(grid$cells[[column]], row_groups(grid, source))
  place <- listed_places(record, ids, grid$names[column])
  covered <- attr(place, "covered")
  unlisted <- is.na(place) & (covered | !any(covered)) | duplicated(place, NA)
  # Ranks may list the numbers of the rows by chance.
  sure <- column == 1 | name_key(grid$names[column]) %in% id_names |
    !is.null(source$id)
  by_size <- if (record$numbered) places_by_size(record, length(whole$rows))
  if (!is.null(by_size) && (any(unlisted) || !sure)) {
    return(match_by_position(record, whole, by_size, source))
  }
  hint <- use_hint("To leave them out", na = c(source$na, ""))
  check_ids_present(ids, grid$rows, source, hint)
  check_ids(ids, source)
  where <- column_words(grid, column)
  if (any(unlisted)) refuse_unlisted(record, unlisted, where, source)
  shuffled <- record$numbered & is.unsorted(place, na.rm = TRUE)
  warn_of_rows(setdiff(whole$rows, grid$rows), shuffled)
  one <- which(covered)[1]
  if (!all(covered)) {
    mode <- if (record$mode[one]) "second" else "first"
    where <- sprintf("%s, for the %s mode", where, mode)
  }
  mention(source, paste("ids in", where))
  if (any(ids %in% record$ids[!covered])) {
    # The second mode keeps its prefix, or it would be mistaken for the first.
    width <- nchar(record$ids[one]) - nchar(record$aliases[one])
    ids <- paste0(substr(record$ids[one], 1, width), ids)
  }
  list(grid = grid, column = column, ids = ids, place = c(place))
}

#' @param place Integer vector, from `places_by_size()`.
#' @inherit match_vertex_rows
#' @noRd
match_by_position <- function(record, grid, place, source) {
  called <- which(name_key(grid$names) %in% id_names)
  column <- c(chosen_columns(grid, source, "id"), called, 1L)[1]
  ids <- grid$cells[[column]]
  usable <- !anyNA(ids) && !anyDuplicated(c(ids, record$ids[is.na(place)]))
  mention(source, "the vertex table matched to the matrix by position")
  list(
    grid = grid, column = if (usable) column, place = place,
    ids = if (usable) ids else record$ids[!is.na(place)]
  )
}

#' @param unlisted Logical vector: the vertices that have no row of their own.
#' @param column String: where the ids were looked for.
#' @inheritParams settle_modes
#' @return Never returns.
#' @noRd
refuse_unlisted <- function(record, unlisted, column, source) {
  refuse(
    source, sprintf(
      "%s does not list %s, which the edges use",
      column, first_few(record$ids[unlisted])
    ),
    "Ids must match as typed, in case, accents and leading zeros.",
    "If a column or row was mistaken, use `id`, `from` and `to`, or `header`.",
    if (is.null(record$mode) && setequal(which(!unlisted), record$from)) {
      "If the second ends are another kind of vertex, use `two_mode = TRUE`."
    }
  )
}

#' @param nameless Integer vector: the rows that were left out for having no id.
#' @param shuffled Flag: would position and id match a matrix differently?
#' @return `NULL`, invisibly, or warnings.
#' @noRd
warn_of_rows <- function(nameless, shuffled) {
  if (length(nameless) > 0) {
    ccm_warn(
      sprintf(
        "Among the vertices, %s no id (%s).",
        counted(length(nameless), "row has", "rows have"), which_rows(nameless)
      ),
      "Such rows were left out. Give them ids to keep them as isolates.",
      id = "nameless_rows"
    )
  }
  if (shuffled) {
    ccm_warn(
      "The vertex table is not in the order of its ids.",
      "Row 1 of the matrix was taken for id 1. If that is wrong, label it.",
      id = "shuffled_rows"
    )
  }
}

#' Catch a footnote, a row of units or a total that would pass for an isolate
#'
#' @param found List, from `match_vertex_rows()`.
#' @param values List of character vectors: the other columns.
#' @inheritParams refuse
#' @return `NULL`, invisibly, or a warning.
#' @noRd
warn_stray_vertices <- function(found, values, source) {
  ids <- found$ids
  tied <- ids[stats::na.omit(found$place)]
  rows <- setdiff(c(1, length(ids)), found$place)
  bare <- Reduce(`&`, lapply(values, function(x) is.na(x[rows])), TRUE)
  odd <- is_aside(ids[rows]) | bare & length(values) > 0 |
    all(is_numeral(utils::head(tied, 1000)))
  rows <- rows[odd & !is_like(ids[rows], tied)]
  warn_stray(found$grid$rows[rows], ids[rows], source)
}
