#' @return List: a layout, as in `table_layouts()`. It is the one that is left
#'   when no other is in question.
#' @noRd
edges_layout <- function() {
  list(
    name = "edges", takes = c("within", "tie"),
    detect = function(grid, file) FALSE,
    advise = advise_edges, read = read_edges
  )
}

#' @inheritParams read_table
#' @return String or `NULL`: a hint, unless it would make vertices of 0 and 1.
#' @noRd
advise_edges <- function(grid, file) {
  cells <- sample_cells(grid)
  entries <- ncol(cells) > 3 && has_entries(grid) && second_is_entries(grid)
  if (nrow(cells) < 2 || !entries && sum(!apply(cells, 2, is_binary)) > 1) {
    ends_hint
  }
}

#' @inheritParams read_table
#' @return List, from `new_parsed()`.
#' @noRd
read_edges <- function(grid, file) {
  if (length(grid$cells) < 2) {
    refuse_file(
      file, "it has one column, and an edge needs two",
      "If the columns ran together, name the separator with `sep`."
    )
  }
  header <- stated_header(grid, file, list(file$from, file$to, file$within))
  if (is.na(header)) header <- has_edge_header(grid, file)
  grid <- take_header(grid, header, file, other_layouts(file))
  ends <- end_columns(grid, file)
  parsed <- read_ends(grid, ends, file)
  parsed <- add_edge_values(parsed, grid, ends, file)
  parsed <- drop_unanswered(parsed, is.na(parsed$from) | is.na(parsed$to))
  if (is.null(c(file$layout, file$to))) {
    parsed <- doubt_entries(doubt_nominations(parsed, grid, ends, file), grid)
  }
  settle_pairs(doubt_one_mode(parsed, file), file)
}

#' @param grid List, from `take_header()`.
#' @param ends Integer vector, from `end_columns()`.
#' @inheritParams read_table
#' @return List, from `index_ends()`, with an edge for each row. An end that is
#'   a code for no answer is `NA`.
#' @noRd
read_ends <- function(grid, ends, file) {
  cells <- unname(grid$cells[ends])
  if (anyNA(cells, recursive = TRUE) && !"" %in% file$na) {
    refuse_empty_ends(grid$rows[is.na(cells[[1]]) | is.na(cells[[2]])], file)
  }
  again <- which(cells[[1]] == grid$names[ends[1]])
  again <- again[which(cells[[2]][again] == grid$names[ends[2]])]
  if (length(again) > 0) {
    refuse_file(
      file, paste("the header comes again in", which_rows(grid$rows[again])),
      sprintf("If it is an edge, use %s.", file_option(file, "header", FALSE))
    )
  }
  if (!is.null(file$na)) {
    cells <- lapply(cells, function(x) replace(x, is_code(x, file$na), NA))
  }
  groups <- row_groups(grid, file)
  cells <- lapply(cells, grouped_ids, groups)
  parsed <- index_ends(cells[[1]], cells[[2]], file)
  parsed[c("first", "second")] <- grid$names[ends]
  parsed$notes <- paste("ends in", column_words(grid, ends))
  check_stray_edges(parsed, grid, file)
  add_groups(merge_spellings(parsed), groups, grid, file)
}

#' @param rows Integer vector: row numbers in the file.
#' @inheritParams read_table
#' @return Never returns.
#' @noRd
refuse_empty_ends <- function(rows, file) {
  refuse_file(
    file, paste("an end is empty in", which_rows(rows)),
    other_layouts(file),
    sprintf(
      "If such a row lists a vertex with no edge, use %s.",
      as_arguments(list(na = c(file$na, "")))
    ),
    "The file may be truncated, or need `skip`, `sep`, `from` or `to`."
  )
}

#' @param parsed List, from `read_ends()`.
#' @inheritParams read_ends
#' @return List: `parsed`, with the other columns as attributes or direction.
#' @noRd
add_edge_values <- function(parsed, grid, ends, file) {
  within <- chosen_columns(grid, file$within, "within", file)
  third <- if (!grid$named && setequal(c(ends, within), 1:2)) grid$cells[3][[1]]
  if (any(has_pattern(utils::head(third, 1000), "^[-+]?[0-9.,]+$")) &&
    !any(has_pattern(unique(third), "[0-9][-/:][0-9]"))) {
    parsed$notes <- c(parsed$notes, paste("weights in", column_words(grid, 3)))
    grid$names[3] <- "weight"
  }
  values <- other_columns(grid, c(ends, within))
  type <- gephi_type(values, grid$rows, file)
  if (length(type) > 0) {
    parsed$arcs <- values[[type]] %in% directed_labels(values[[type]])
    values <- values[-type]
  }
  parsed$edge_values <- edge_attributes(values, file, grid$sep)
  parsed
}

#' Catch nominations that would pass for edges: two a row, or several a cell
#'
#' @inheritParams add_edge_values
#' @return List: `parsed`, perhaps with a doubt.
#' @noRd
doubt_nominations <- function(parsed, grid, ends, file) {
  ids <- grid$cells[[ends[1]]]
  if (anyDuplicated(parsed$from)) {
    return(parsed)
  }
  mark <- list_mark(grid$cells[[ends[2]]], ids)
  if (!is.null(mark) && mark != " ") {
    refuse_ends(file, "its second column lists several ids in a cell")
  }
  if (any(grid$named, length(grid$cells) != 3, length(ids) < 4)) {
    return(parsed)
  }
  third <- grid$cells[[3]]
  named <- !is_no_tie(third)
  nominees <- third %in% ids & third != ids & third != grid$cells[[2]]
  if (!all(nominees[named]) || length(unique(third[named])) < 2) {
    return(parsed)
  }
  add_doubt(parsed, warn = TRUE, paste(
    "The third column was read as weights, but they could all be ids. If each",
    "row is a respondent and those they named, read the file with",
    "`layout = \"nominations\"`; if not, with `layout = \"edges\"`."
  ))
}

#' Catch a table of counts that has too few zeros to be told from edges
#'
#' Edges without a header often have a weight and a time, but seldom more
#' numbers than that.
#'
#' @inheritParams add_edge_values
#' @return List: `parsed`, perhaps with a doubt.
#' @noRd
doubt_entries <- function(parsed, grid) {
  if (grid$named || length(grid$cells) < 5 || length(grid$rows) < 2 ||
    !all(entry_columns(sample_cells(grid)))) {
    return(parsed)
  }
  add_doubt(parsed, warn = TRUE, paste(
    "Each row was read as an edge, but all", length(grid$cells), "columns hold",
    "numbers. If rows and columns are two kinds of vertex, read the file with",
    "`layout = \"incidence\"`; if not, with `layout = \"edges\"`."
  ))
}

#' @param values Named list of character vectors: columns other than the ends.
#' @param rows Integer vector: each row's number in the file.
#' @inheritParams read_table
#' @return Integer: the index of Gephi's `Type`; empty if there is none.
#' @noRd
gephi_type <- function(values, rows, file) {
  for (i in which(name_key(names(values)) == "type")) {
    labels <- unique(values[[i]])
    known <- fold_case(labels) %in% c("directed", "undirected", "mutual")
    if (all(known)) {
      return(i)
    }
    if (any(fold_case(labels) %in% c("directed", "undirected"))) {
      refuse_file(file, paste(
        "the Type is neither Directed nor Undirected in",
        which_rows(rows[values[[i]] %in% labels[!known]])
      ))
    }
  }
  integer()
}

#' @param type Character vector: Gephi's `Type`.
#' @return Character vector: its spellings of "Directed".
#' @noRd
directed_labels <- function(type) {
  labels <- unique(type)
  labels[fold_case(labels) == "directed"]
}
