#' @return List: the layout with an edge in each row. It is the one that is left
#'   when no other is in question.
#' @noRd
layout_edges <- function() {
  list(
    rank = 9, ids = 1:2, takes = c("within", "tie"), read = read_edges,
    advise = function(grid, source) {
      cells <- grid$sample
      entries <- ncol(cells) > 3 && second_is_entries(grid)
      if (nrow(cells) < 2 || !entries && sum(!apply(cells, 2, is_binary)) > 1) {
        "If each row is an edge, give the columns of its ends: `from` and `to`."
      }
    }
  )
}

#' @inheritParams read_table
#' @param ends Integer vector: two indexes into `grid$cells`.
#' @return List: a record, with an edge for each row.
#' @noRd
read_edges <- function(grid, source, ends = end_columns(grid, source)) {
  used <- c(chosen_columns(grid, source, "within"), ends)
  record <- ends_record(grid$cells[ends], source, row_groups(grid, source))
  check_edge_rows(record, grid, ends, source)
  mention(source, paste("ends in", column_words(grid, ends)))
  record$columns <- grid$names[ends]
  if (!grid$named && setequal(used, 1:2) && has_weights(grid, source)) {
    mention(source, paste("weights in", column_words(grid, 3)))
    grid$names[3] <- "weight"
  }
  values <- other_columns(grid, used)
  type <- gephi_type(values, grid, source)
  if (!is.null(type)) {
    kind <- by_distinct(cell_text(values[[type]]), name_key)
    record$arcs <- kind == "directed"
    if (!names(values)[type] %in% source$named) values[[type]] <- NULL
  }
  record$edge_values <- edge_columns(values, source, grid$sep)
  record$assumed <- attr(ends, "assumed")
  record
}

#' @inheritParams read_table
#' @return Flag: is the third column of a file with no header its weights?
#' @noRd
has_weights <- function(grid, source) {
  third <- if (is_file(source)) grid$cells[3][[1]]
  numbers <- "^[-+]?[0-9.,]+([eE][-+]?[0-9]+)?$"
  !is.null(third) && (isTRUE(source[["weighted"]]) ||
    any(has_pattern(utils::head(third, 1000), numbers)) &&
      !any(has_pattern(unique(third), "[0-9][-/:][0-9]")))
}

#' @inheritParams read_table
#' @return Integer vector: two indexes into `grid$cells`. If they are only the
#'   first two of several, its attribute `assumed` has hints on other readings.
#' @noRd
end_columns <- function(grid, source) {
  if (length(grid$cells) < 2) {
    refuse(source, "it has one column, and an edge needs two", sep_hint(source))
  }
  if (!is.null(source$from)) {
    from <- chosen_columns(grid, source, "from")
    to <- chosen_columns(grid, source, "to")
    if (from == to) refuse(source, "`from` and `to` are one column")
    return(c(from, to))
  }
  if (nrow(grid$ends) == 0) {
    return(guess_ends(grid, source))
  }
  keys <- name_key(grid$names)
  if (sum(keys %in% keys[grid$ends]) > 2) {
    refuse_or_warn(source, "two_ends", unclear_ends(grid), source$advice())
  }
  grid$ends[1, ]
}

#' @inheritParams read_table
#' @return String: a cause.
#' @noRd
unclear_ends <- function(grid) {
  names <- first_few(names(other_columns(grid)), 10)
  paste("it is unclear which of", names, "are the ends")
}

#' Take the first two columns that have no other use, if that is safe
#'
#' @inherit end_columns
#' @noRd
guess_ends <- function(grid, source) {
  keys <- name_key(grid$names)
  used <- names(other_columns(grid)) %in% c(source$named, source$tie) |
    grid$named & keys %in% c(NA, weight_names)
  free <- setdiff(which(!used), chosen_columns(grid, source, "within"))
  ends <- if (length(free) > 1) free[1:2] else 1:2
  if (is.null(source$layout)) check_guessed_ends(grid, ends, source)
  if (grid$named && is_file(source)) {
    # Two columns of words beside one of numbers are the ends, unless the first
    # gives each row an id of its own.
    words <- free[vapply(grid$cells[free], is_text_column, NA)]
    sure <- length(free) == 2 | length(free) == 3 & identical(words, ends) &
      anyDuplicated(grid$cells[[ends[1]]]) > 0
    # A lone `target` shows that the other column is not simply the second end.
    sure <- sure & !keys[ends[1]] %in% end_names[, 2]
    if (!sure) refuse(source, unclear_ends(grid), source$advice())
  }
  # In a file with no header, the first two are the ends by convention.
  assumed <- length(free) > 2 & (grid$named | !is_file(source))
  if (assumed) {
    paired <- grid$named & anyDuplicated(name_stem(grid$names[ends])) > 0
    hints <- if (!paired) source$advice(but = "edges")
    attr(ends, "assumed") <- as.character(hints)
  }
  ends
}

#' @inheritParams read_edges
#' @return `NULL`, or a question if the guessed ends may be something else.
#' @noRd
check_guessed_ends <- function(grid, ends, source) {
  seen <- lapply(grid$cells[c(ends, 3)], function(x) {
    setdiff(cell_text(c(unique(utils::head(x, 1e5)), NULL)), NA)
  })
  if (length(grid$rows) > 1 && all(unlist(seen[1:2]) %in% 0:1)) {
    refuse(source, "its ends would be only 0 and 1", source$advice())
  }
  once <- !anyDuplicated(grid$cells[[ends[1]]])
  if (once && any(list_mark(seen[[2]], seen[[1]]) != " ")) {
    doubt_edges(source, "its second column lists several ids in a cell")
  }
  if (!grid$named && length(grid$cells) > 2) {
    check_third_column(grid, seen, once, source)
  }
}

#' @param seen List: the distinct cells of the first three columns.
#' @param once Flag: has each first end only one row?
#' @inherit check_guessed_ends
#' @noRd
check_third_column <- function(grid, seen, once, source) {
  if (grid$sep == " " || any(grid$widths < 4)) {
    check_even_rows(grid, source, source$advice())
  }
  later <- overlap(seen[[2]], seen[[3]])
  among_ids <- mean(seen[[3]] %in% c(seen[[1]], seen[[2]])) > 0.5
  # Weights pass for numeric ids, so those need the shape of a list as well.
  listlike <- once & length(grid$cells) > 3 | !any(is_numeral(seen[[3]]))
  if (isTRUE(later > 0.5 & overlap(seen[[1]], seen[[2]]) < later / 4)) {
    doubt_edges(
      source,
      "its second and third columns look more like ends than its first two"
    )
  } else if (isTRUE(among_ids & listlike)) {
    doubt_edges(source, "its rows look like lists of neighbors")
  }
}

#' @param x,y Vectors of distinct values.
#' @return Number: the share of all those that are in both.
#' @noRd
overlap <- function(x, y) {
  length(intersect(x, y)) / length(union(x, y))
}

#' Catch empty ends, and a header, a row of units or a total among the edges
#'
#' @param record List, from `ends_record()`.
#' @inheritParams read_edges
#' @return `NULL`, invisibly, or a warning or an error.
#' @noRd
check_edge_rows <- function(record, grid, ends, source) {
  gaps <- which(is.na(record$from) | is.na(record$to))
  typed <- lapply(keep_each(grid$cells[ends], gaps), id_text, "The ids")
  empty <- grid$rows[gaps[is.na(typed[[1]]) | is.na(typed[[2]])]]
  if (length(empty) > 0 && !"" %in% source$na) {
    isolate <- "If such a row lists a vertex with no edge"
    refuse(
      source, paste("an end is empty in", which_rows(empty)),
      source$advice(but = "edges"),
      paste(use_hint(isolate, na = c(source$na, "")), "If not, remove it."),
      if (is_file(source)) "The file may be truncated, or need `skip` or `sep`."
    )
  }
  ids <- record$ids
  rows_of <- function(pair) {
    at <- match(pair, ids)
    if (!anyNA(at)) which(record$from == at[1] & record$to == at[2])
  }
  again <- rows_of(grid$names[ends])
  if (length(again) > 0 && is_file(source)) {
    refuse(
      source, paste("the header comes again in", which_rows(grid$rows[again])),
      file_hint("If it is an edge", source, "header", FALSE)
    )
  }
  # A first or last row is odd if a rare word opens it, alone among numbers.
  degree <- tabulate(record$from, record$n) + tabulate(record$to, record$n)
  outer <- unique(c(1, length(grid$rows)))
  first <- record$from[outer]
  odd <- which(degree[first] <= 2 & !is_numeral(ids[first]))
  few_words <- length(odd) > 0 && sum(!is_numeral(ids)) <= 2
  odd <- odd[few_words & record$n > 4 | is_aside(ids[first[odd]])]
  heads <- lapply(which(end_names[, 1] %in% ids[degree == 1]), function(k) {
    rows_of(end_names[k, ])
  })
  rows <- unique(c(outer[odd], again, unlist(heads)))
  warn_stray(grid$rows[rows], ids[record$from[rows]], source)
}

#' @param values Named list: the columns other than the ends.
#' @inheritParams read_table
#' @return Integer or `NULL`: the index of Gephi's `Type`.
#' @noRd
gephi_type <- function(values, grid, source) {
  Find(x = which(name_key(names(values)) == "type"), function(i) {
    kind <- by_distinct(cell_text(values[[i]]), name_key)
    kind <- match(kind, c("directed", "undirected", "mutual"))
    if (anyNA(kind) && any(1:2 %in% kind)) {
      refuse_or_warn(source, "gephi_type", paste(
        "the Type is neither Directed nor Undirected in",
        which_rows(grid$rows[is.na(kind)])
      ), "Fill it in, or remove that column and use `directed`.")
    }
    !anyNA(kind)
  })
}
