# From ids as typed to vertices, and their order.

#' Make the vertices of two columns of ends, in order of appearance
#'
#' @param from,to Vectors of ids. One that is missing, or a code in `na`, leaves
#'   the other end a vertex, and its row no edge.
#' @inheritParams refuse
#' @param groups List or `NULL`, from `row_groups()`.
#' @return List: a record, with `empty`: the rows in which an id is missing. A
#'   row that is no edge has the end `NA`.
#' @noRd
ends_record <- function(from, to, source, groups = NULL) {
  like <- utils::head(from, 0)
  ends <- list(distinct_ids(from), distinct_ids(to, like))
  empty <- unlist(lapply(ends, function(end) {
    if (anyNA(end$ids)) which(is.na(end$ids)[end$index])
  }))
  ends <- lapply(ends, function(end) {
    end$ids[is_code(end$ids, source$na)] <- NA
    if (is.null(groups)) end else distinct_ids(grouped_ids(end$ids[end$index], groups))
  })
  listed <- lapply(ends, function(end) end$ids[!is.na(end$ids)])
  two_mode <- isTRUE(source$two_mode)
  modes <- if (two_mode) listed else list(unique(unlist(listed)))
  places <- lapply(modes, merge_spellings, source)
  modes <- Map(function(ids, place) ids[!duplicated(place)], modes, places)
  position <- function(k) {
    side <- min(k, length(modes))
    known <- if (two_mode) listed[[k]] else unique(unlist(listed))
    place <- places[[side]][data.table::chmatch(ends[[k]]$ids, known)]
    (place + if (side == 2) length(modes[[1]]) else 0L)[ends[[k]]$index]
  }
  record <- new_record(
    position(1), position(2), as.character(unlist(modes)),
    ordered = FALSE, mode = if (two_mode) rep(c(FALSE, TRUE), lengths(modes))
  )
  if (is_file(source)) check_ids(record$ids, source, NULL)
  if (!is.null(groups)) {
    row <- match(seq_len(record$n), c(record$from, record$to))
    record$vertex_values[[names(groups)[2]]] <- rep(groups[[2]], 2)[row]
  }
  replace(record, c("empty", "id_like"), list(sort(unique(empty)), like))
}

#' Make one vertex of ids that differ only in their spaces or, in an object, in
#' how R wrote them
#'
#' @param ids Character vector, each once.
#' @inheritParams refuse
#' @return Integer vector: the vertex of each.
#' @noRd
merge_spellings <- function(ids, source) {
  keys <- if (is_file(source)) space_key(ids) else id_key(ids)
  if (identical(keys, ids) || !anyDuplicated(keys)) {
    return(seq_along(ids))
  }
  again <- first_few(ids[duplicated(keys)], 3)
  report(source, paste("the kind of space ignored in", again))
  match(keys, unique(keys))
}

#' Refuse ids that repeat, or that a spreadsheet has rounded and may have merged
#'
#' @param ids Character vector or `NULL`.
#' @inheritParams refuse
#' @param repeats Function that answers a repeat, or `NULL` to allow them.
#' @return `NULL`, invisibly, or an error.
#' @noRd
check_ids <- function(ids, source, repeats = if (is_file(source)) refuse) {
  rounded <- ids[has_pattern(ids, "^[0-9]([.,][0-9]+)?[eE]\\+[1-9][0-9]$")]
  if (length(rounded) > 0 && is_file(source)) {
    refuse(
      source, paste("the ids", first_few(rounded), "look like rounded numbers"),
      "Export the original data again, with the ids stored as text."
    )
  }
  if (!is.null(repeats) && anyDuplicated(ids)) {
    again <- first_few(unique(ids[duplicated(ids)]))
    repeats(source, paste("it lists", again, "repeatedly"), "Give each one row.")
  }
}

#' @param ids Character vector: a column of ids.
#' @param rows Integer vector: their rows in the source.
#' @inheritParams refuse
#' @return `NULL`, invisibly, or an error.
#' @noRd
check_ids_present <- function(ids, rows, source, ...) {
  if (anyNA(ids)) {
    refuse(
      source, paste("the id is empty in", which_rows(rows[is.na(ids)])), ...,
      sprintf(
        "Complete or remove such rows, or name the column of ids with `%s`.",
        if (source$role == "edges") "from" else "id"
      )
    )
  }
}

#' @inheritParams read_table
#' @return `NULL` without `within`. Otherwise a list of each row's group, as
#'   `text` and then as an attribute under its column's name.
#' @noRd
row_groups <- function(grid, source) {
  column <- other_columns(grid)[chosen_columns(grid, source, "within")]
  if (length(column) == 0) {
    return(NULL)
  }
  text <- cell_text(column[[1]])
  if (anyNA(text)) {
    rows <- which_rows(grid$rows[is.na(text)])
    refuse(source, paste("the group in `within` is empty in", rows))
  }
  c(list(text = text), vertex_columns(column, replace(source, "na", list(NULL))))
}

#' @param ids Character vector.
#' @inheritParams ends_record
#' @return Character vector: ids that differ between groups, such as `3:12`.
#' @noRd
grouped_ids <- function(ids, groups) {
  if (is.null(groups)) {
    return(ids)
  }
  # Otherwise `a:b` and `c` would be the same as `a` and `b:c`.
  text <- replace_pattern(groups[[1]], "([:\\\\])", "\\\\\\1")
  replace(paste(text, ids, sep = ":"), is.na(ids), NA)
}

#' Find the vertices in a list of ids, such as a vertex table or a table of colors
#'
#' @inheritParams keep_edges
#' @param ids Character vector: the list.
#' @param name String or `NA`: what its column is called.
#' @return Integer vector: each vertex's place in the list, or `NA`. Its
#'   attribute `covered` flags the vertices of the modes that the list is about.
#' @noRd
listed_places <- function(record, ids, name) {
  own <- record$ids
  if (!is.null(record$aliases) && !any(own[own != record$aliases] %in% ids)) {
    own <- record$aliases
  }
  covered <- rep(TRUE, record$n)
  if (!is.null(record$mode)) {
    covered <- covered_modes(record, own, ids, name)[record$mode + 1]
  }
  structure(replace(match_ids(own, ids), !covered, NA), covered = covered)
}

#' Give a record the order of a list of ids, and the isolates in it
#'
#' @param place Integer vector, from `listed_places()`, with no place twice.
#' @param values Named list: what else the list says of its ids.
#' @inheritParams listed_places
#' @return The record, with the list's ids first and its other vertices after.
#' @noRd
follow_list <- function(record, ids, place, values = list()) {
  rest <- which(is.na(place))
  modes <- unique(record$mode[!is.na(place)])
  ids <- c(ids, record$ids[rest])
  record <- keep_vertices(record, c(match(seq_len(length(ids) - length(rest)), place), rest))
  record[c("ids", "aliases", "listed")] <- list(ids, NULL, TRUE)
  if (anyNA(record$mode)) record$mode <- isolate_modes(record, modes, values)
  record
}

#' Order the vertices of a table of edges, so that nothing depends on its rows
#'
#' @inheritParams keep_edges
#' @inheritParams check_options
#' @return The record, with the first mode first. In each mode come the ids of
#'   `color`, then those of `given`, and then the others by number or by text.
#' @noRd
order_vertices <- function(record, told) {
  numbers <- if (all(is_numeral(record$ids))) as.double(record$ids)
  keys <- c(list(numbers)[!is.null(numbers)], list(record$ids, method = "radix"))
  record <- keep_vertices(record, do.call(order, keys))
  for (table in rev(group_tables(told, record[["id_like"]]))) {
    place <- listed_places(record, table$ids, table$id_label)
    if (!anyDuplicated(place, incomparables = NA)) {
      record <- follow_list(record, table$ids, place)
    }
  }
  if (is.unsorted(record$mode)) keep_vertices(record, order(record$mode)) else record
}
