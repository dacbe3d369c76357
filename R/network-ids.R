# From ids as typed to vertices, and from a list of ids to their order.

#' Make the vertices of two columns of ends, in order of appearance
#'
#' @param columns List of two vectors of ids. One that is missing, or a code in
#'   `na`, leaves the other end a vertex, and its row no edge.
#' @inheritParams refuse
#' @param groups List or `NULL`, from `row_groups()`.
#' @return List: a record, in which a row that is no edge has the end `NA`.
#' @noRd
ends_record <- function(columns, source, groups = NULL) {
  like <- utils::head(columns[[1]], 0)
  # The work is done once for each distinct id, and `index` leads back to rows.
  ends <- lapply(unname(columns), function(column) {
    end <- distinct_ids(column, like)
    end$ids[is_code(end$ids, source$na)] <- NA
    if (is.null(groups)) {
      return(end)
    }
    distinct_ids(grouped_ids(end$ids[end$index], groups))
  })
  typed <- lapply(ends, `[[`, "ids")
  two_mode <- isTRUE(source$two_mode)
  first <- number_vertices(if (two_mode) typed[[1]] else unlist(typed), source)
  second <- if (two_mode) number_vertices(typed[[2]], source)
  ids <- c(first$ids, second$ids)
  vertex <- c(first$vertex, second$vertex + length(first$ids))
  record <- new_record(
    vertex[ends[[1]]$index], vertex[ends[[2]]$index + length(typed[[1]])], ids,
    mode = if (two_mode) seq_along(ids) > length(first$ids), ordered = FALSE
  )
  if (is_file(source)) check_ids(ids, source, once = FALSE)
  if (!is.null(groups)) {
    row <- match(seq_len(record$n), c(record$from, record$to))
    record$vertex_values[[names(groups)[2]]] <- rep(groups[[2]], 2)[row]
  }
  replace(record, "id_like", list(like))
}

#' Make one vertex of ids that differ only in their spaces or, in an object, in
#' how R wrote them
#'
#' @param typed Character vector: ids, or `NA`.
#' @inheritParams refuse
#' @return List: the `ids` of the vertices, and the `vertex` of each of `typed`.
#' @noRd
number_vertices <- function(typed, source) {
  ids <- unique(typed[!is.na(typed)])
  keys <- if (is_file(source)) space_key(ids) else id_key(ids)
  again <- duplicated(keys)
  if (any(again)) {
    spellings <- first_few(ids[again], 3)
    mention(source, paste("the kind of space ignored in", spellings))
  }
  vertex <- data.table::chmatch(keys, keys[!again])
  list(ids = ids[!again], vertex = vertex[data.table::chmatch(typed, ids)])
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
  source["na"] <- list(NULL)
  c(list(text = text), vertex_columns(column, source))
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

#' Find the vertices in a list of ids, such as a table of vertices or of colors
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
  old <- c(match(seq_along(ids), place), rest)
  ids <- c(ids, record$ids[rest])
  record <- keep_vertices(record, old)
  record[c("ids", "aliases", "listed")] <- list(ids, NULL, TRUE)
  if (anyNA(record$mode)) record$mode <- isolate_modes(record, modes, values)
  record
}
