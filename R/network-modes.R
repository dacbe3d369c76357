# Whether a network has two modes, and which of them a list of ids covers.

#' Find the modes: those that the source declares, or else that `type` gives
#'
#' @inheritParams keep_edges
#' @inheritParams refuse
#' @return The record, with `mode` if it has two.
#' @noRd
settle_modes <- function(record, source) {
  if (isFALSE(source$two_mode)) {
    return(record)
  }
  found <- mode_attributes(record)
  type <- if (isTRUE(found$share["type"] == 1)) found$modes[["type"]]
  if (is.null(record$mode) && !anyNA(type)) record["mode"] <- list(type)
  wanted <- is.null(record$mode) & isTRUE(source$two_mode)
  if (wanted) {
    best <- which.max(found$share)
    if (!is.null(record$columns) && !any(found$share == 1)) {
      return(split_ends(record, source))
    }
    # A graph object keeps no order among the ends of an undirected edge.
    unordered <- record$form %in% c("igraph", "statnet") &
      is_undirected(record) & is.null(record[["reader"]]$unchanged)
    by_ends <- if (unordered) NA else seq_len(record$n) %in% record$to
    record$mode <- if (length(best) > 0) found$modes[[best]] else by_ends
  }
  check_modes(record)
}

#' @inheritParams keep_edges
#' @return List of the `modes` that some attributes would give, and the `share`
#'   of the edges that join the two values of each.
#' @noRd
mode_attributes <- function(record) {
  # networkx calls the attribute `bipartite`.
  keys <- name_key(names(record$vertex_values))
  modes <- record$vertex_values[keys %in% c("type", "bipartite", "mode")]
  modes <- Filter(length, lapply(modes, as_modes))
  list(modes = modes, share = vapply(modes, FUN.VALUE = 0, function(mode) {
    crossing <- mode[record$from] != mode[record$to]
    if (length(crossing) == 0) 1 else mean(crossing %in% TRUE)
  }))
}

#' @param x Vector: a vertex attribute.
#' @return Logical vector, or `NULL` unless it has just two values besides `NA`.
#'   The first mode is `FALSE`, the lower number or level, or the first text.
#' @noRd
as_modes <- function(x) {
  if (!is.atomic(x) || sum(!is.na(unique(x))) != 2) {
    return(NULL)
  }
  values <- unique(x[!is.na(x)])
  keys <- values
  if (is.character(x)) keys <- utils::type.convert(values, "", as.is = TRUE)
  if (!is.character(keys)) values <- values[order(keys)]
  match(x, values) == 2
}

#' Make two modes of a table's two columns, after it was read as one mode
#'
#' @inheritParams settle_modes
#' @return The record. An id in both columns has become two vertices, of which
#'   the first has its attributes. Isolates join the first mode.
#' @noRd
split_ends <- function(record, source) {
  first <- tabulate(record$from, record$n) > 0
  second <- tabulate(record$to, record$n) > 0
  both <- which(first & second)
  described <- any(names(record$vertex_values) != "name")
  if (length(both) > 0 && !all(first) && described) {
    refuse(
      source, "its modes share ids, so it is unclear whose its attributes are",
      "Give `two_mode = TRUE` to `read_network()`."
    )
  }
  copies <- record$n + seq_along(both)
  record$mode <- second & !first
  record$to <- replace(seq_len(record$n), both, copies)[record$to]
  record$ids <- c(record$ids, record$ids[both])
  record$mode[copies] <- TRUE
  record$n <- length(record$ids)
  record$vertex_values <- keep_each(record$vertex_values, seq_len(record$n))
  if (record$form == "igraph") record$vertex_values$name <- record$ids
  record
}

#' @inheritParams keep_edges
#' @return `record`, or an error if an edge does not join its two modes.
#' @noRd
check_modes <- function(record) {
  within <- which(record$mode[record$from] == record$mode[record$to])
  if (length(within) > 0 || anyNA(record$mode)) {
    ccm_abort(
      if (anyNA(record$mode)) {
        "`two_mode = TRUE`, but the graph does not give each vertex a mode."
      } else {
        sprintf(
          "With two modes every edge joins them, but %s not: %s.",
          counted(length(within), "edge does", "edges do"),
          pairs_in_words(record, within)
        )
      },
      "Give the vertices an attribute `type`, with two values and no NA.",
      "Or remove them, or use `two_mode = FALSE` with the modes as `given`."
    )
  }
  record
}

#' An igraph needs distinct ids, so where the modes share some, mark the second
#'
#' @inheritParams settle_modes
#' @return The record, with the ids as typed in `aliases` if it changed them.
#' @noRd
prefix_second_mode <- function(record, source) {
  second <- record$mode
  if (!is.null(second) && anyDuplicated(record$ids)) {
    record$aliases <- record$ids
    prefix <- c(setdiff(record$columns[2], c(NA, "")), "column")[1]
    record$ids[second] <- paste0(prefix, ":", record$ids[second])
    check_ids(record$ids, source)
    mention(source, paste(
      "ids of the second mode written as", quoted(record$ids[second][1])
    ))
  }
  record
}

#' Which modes a list of ids is about
#'
#' Where both modes are numbered from 1, the same ids name vertices of each. The
#' list is then about one mode: the one that its column is named after; or else
#' the second, if it is exactly those ids or misses some of the first and fits
#' the second better.
#'
#' @param own Character vector: the ids of the record's vertices.
#' @inheritParams listed_places
#' @return Two flags.
#' @noRd
covered_modes <- function(record, own, ids, name) {
  modes <- split(own, factor(record$mode, c(FALSE, TRUE)))
  found <- lapply(modes, function(mode) !is.na(match_ids(ids, mode)))
  hits <- vapply(found, sum, 0, USE.NAMES = FALSE)
  shared <- sum(found[[1]] & found[[2]])
  called <- name_key(record$columns) %in% name_key(setdiff(name, NA))
  if (shared == 0 || shared < min(hits) / 2) {
    return(hits > 0)
  }
  if (sum(called) == 1) {
    return(called)
  }
  sizes <- lengths(modes, use.names = FALSE)
  about_second <- if (hits[1] == sizes[1]) {
    all(found[[2]]) & hits[2] == sizes[2] & !all(found[[1]])
  } else {
    diff(sizes - 2 * hits) < 0
  }
  # The other ids could be isolates of the first mode.
  if (about_second && hits[1] == sizes[1] && !record$ordered) {
    ccm_inform(
      "The groups' ids fit both modes, and are taken to cover the second mode.",
      "To choose, name their column as that mode's column of ends is named.",
      id = "covered_mode"
    )
  }
  c(!about_second, about_second)
}

#' @param record List: a record whose `mode` is `NA` for some isolates.
#' @param modes Logical vector: the modes that the list with them covers.
#' @inheritParams follow_list
#' @return Logical vector. Those vertices take the mode that the list covers, or
#'   that an attribute gives them, or else the first.
#' @noRd
isolate_modes <- function(record, modes, values) {
  mode <- record$mode
  kind <- Find(x = keep_each(values, seq_along(mode)), function(x) {
    length(unique(x)) == 2 && !any(x[which(mode)] %in% x[which(!mode)])
  })
  if (length(modes) == 2 && is.null(kind)) {
    ccm_inform(
      sprintf(
        "No edge shows the mode of %s. Taking it to be the first.",
        first_few(record$ids[is.na(mode)])
      ),
      "To choose, list the ids of one mode only, or give each a `type`.",
      id = "isolate_mode"
    )
  }
  second <- kind %in% kind[which(mode)]
  if (is.null(kind)) second <- identical(modes, TRUE)
  ifelse(is.na(mode), second, mode)
}

#' @param bipartite Any object: statnet's count of vertices in the first mode.
#' @param n Number of vertices.
#' @return Logical vector of modes, or `NULL`.
#' @noRd
statnet_modes <- function(bipartite, n) {
  if (is_number(bipartite) && bipartite > 0 && bipartite < n) {
    seq_len(n) > bipartite
  }
}
