#' @return List: the layout with a row for each respondent and those they named.
#'   Any table of ids could be one, so only the user can choose it.
#' @noRd
layout_nominations <- function() {
  list(
    rank = 1, ids = 1L, takes = "within", read = read_nominations,
    advise = advise_nominations, suspect = suspect_nominations
  )
}

#' @inheritParams read_table
#' @return String or `NULL`: a hint with every argument that the table needs.
#' @noRd
advise_nominations <- function(grid, source) {
  # A long list of edges is not worth the trial.
  long <- length(grid$rows) > 1e4 && length(name_families(grid$names)) == 0 &&
    anyDuplicated(utils::head(grid$cells[[1]], 1e4)) > 0
  table <- if (nrow(grid$ends) == 0 && !long) list_nominations(grid, source)
  if (!is.null(table) && resembles_nominations(table, grid, source)) {
    case <- "If each row is a respondent and those they named"
    choices <- open_choices(table, grid, source)
    do.call(use_hint, c(case, layout = "nominations", choices))
  }
}

#' @inheritParams read_table
#' @return String or `NULL`: a sentence, if the third of three columns could be
#'   a second nominee.
#' @noRd
suspect_nominations <- function(grid, source) {
  if (length(grid$cells) != 3 || anyDuplicated(grid$cells[[1]])) {
    return(NULL)
  }
  cells <- lapply(grid$cells, cell_text)
  third <- cells[[3]]
  named <- !is_no_tie(third)
  nominees <- third %in% cells[[1]] & third != cells[[1]] & third != cells[[2]]
  varied <- length(third) > 3 & length(unique(third[named])) > 1
  if (varied && isTRUE(all(nominees[named]))) {
    "the third column could all be ids, named by a respondent in the first."
  }
}

#' @param table List, from `list_nominations()`.
#' @inheritParams read_table
#' @return Flag: is it worth advising this layout?
#' @noRd
resembles_nominations <- function(table, grid, source) {
  named <- !table$nominees %in% table$codes
  nominees <- table$nominees[named]
  repeats <- duplicated(paste(table$layer, table$row, table$nominees)[named])
  if (!isTRUE(source$two_mode)) {
    repeats[which(nominees == table$ids[table$row[named]])] <- TRUE
  }
  # One nominee each, in the second column, is what edges are.
  as_edges <- identical(unname(c(table$from, unlist(table$to))), 1:2) &
    identical(table$row[named], seq_along(table$ids))
  unlikely <- anyNA(table$ids) | is_binary(nominees) | mean(repeats) > 0.2
  if (as_edges || unlikely) {
    return(FALSE)
  }
  known <- mean(nominees %in% c(table$ids, source$listed))
  distinct <- !anyDuplicated(table$ids)
  if (!grid$named) {
    return(distinct && (known >= 0.7 || anyNA(grid$sample)))
  }
  # Numbered columns of numbers that are not ids are more likely counts.
  others <- isTRUE(source$two_mode) | !all(is_numeral(nominees))
  several <- length(unlist(table$to)) > 1
  known >= 0.5 & (distinct | several) | table$sure & several & others
}

#' @inheritParams resembles_nominations
#' @return Named list: a likely value for each of `to`, `within` and `na` that
#'   the user has yet to give.
#' @noRd
open_choices <- function(table, grid, source) {
  to <- if (!table$sure) lapply(table$to, column_choice, grid = grid)
  within <- if (is.null(source$within)) group_column(table)
  Filter(Negate(is.null), list(
    to = if (length(to) == 1) to[[1]] else to,
    within = if (length(within) > 0) column_choice(within, grid),
    na = if (is.null(source$na) && length(table$codes) > 0) table$codes
  ))
}

#' @inheritParams resembles_nominations
#' @return `NULL`, invisibly, or an error if the table leaves a choice open.
#' @noRd
check_nominations <- function(table, grid, source) {
  open <- open_choices(table, grid, source)
  if (length(open) > 0) {
    causes <- c(
      to = "it is unclear which columns hold the nominees",
      within = paste("the ids repeat by column", first_few(open$within)),
      na = paste(first_few(table$codes), "may stand for no one")
    )
    refuse(
      source, in_words(causes[names(open)]),
      paste("Add", do.call(as_arguments, open), "if that fits."),
      if (!is.null(open$na)) "If every nominee is a vertex, use `na = \"\"`."
    )
  }
  if (length(unlist(table$to)) == 0) {
    refuse(source, "it has no column of nominees", sep_hint(source))
  }
  check_ids_present(table$ids, grid$rows, source)
}

#' @inheritParams resembles_nominations
#' @return Integer: the first column within whose values repeated ids are
#'   distinct; empty if there is none or few ids repeat.
#' @noRd
group_column <- function(table) {
  # A group is large. Ages would tell apart a respondent who is listed twice.
  if (mean(table$ids %in% table$ids[duplicated(table$ids)]) <= 0.5) {
    return(NULL)
  }
  others <- setdiff(seq_along(table$cells), c(table$from, unlist(table$to)))
  Find(x = others, function(i) {
    x <- table$cells[[i]]
    anyDuplicated(x) && !anyDuplicated(paste(x, table$ids))
  })
}

#' @inheritParams read_table
#' @return List: a record, whose first vertices are the respondents.
#' @noRd
read_nominations <- function(grid, source) {
  table <- list_nominations(grid, source)
  check_nominations(table, grid, source)
  columns <- unlist(table$to, use.names = FALSE)
  groups <- row_groups(grid, source)
  # Within groups, the id as typed is an attribute too.
  values <- other_columns(grid, c(if (is.null(groups)) table$from, columns))
  if (length(values) > 0) {
    check_ids(grouped_ids(table$ids, groups), source, once = TRUE)
  }
  # A row with no second end lists each respondent, in order, and makes no edge.
  listing <- seq_along(table$ids)
  rows <- c(listing, table$row)
  record <- ends_record(
    list(table$ids[rows], c(rep(NA, length(listing)), table$nominees)),
    replace(source, "na", list(NULL)),
    if (!is.null(groups)) keep_each(groups, rows)
  )
  n <- max(record$from)
  record <- keep_edges(record, -listing)
  values <- vertex_columns(keep_each(values, seq_len(record$n)), source)
  values[names(record$vertex_values)] <- record$vertex_values
  record[c("vertex_values", "form", "ordered")] <- list(values, "list", TRUE)
  if (length(table$to) > 1) {
    record$edge_values$layer <- as_utf8(names(table$to))[table$layer]
  }
  mention(
    source, paste("respondents in", column_words(grid, table$from)),
    paste("nominees in", column_words(grid, columns))
  )
  warn_stray_respondents(table, grid, source)
  if (!isTRUE(source$two_mode)) {
    return(arcs_to_nominees(record, n, table, grid, source))
  }
  family <- names(name_families(grid$names[columns]))
  replace(record, "columns", list(c(grid$names[table$from], family, NA)[1:2]))
}

#' @inheritParams resembles_nominations
#' @return `NULL`, invisibly, or warnings about rows that may be mistaken.
#' @noRd
warn_stray_respondents <- function(table, grid, source) {
  rows <- unique(c(1, length(table$ids)))
  ids <- table$ids[rows]
  stray <- !ids %in% table$nominees & !is_numeral(ids) &
    (is_aside(ids) | mean(is_numeral(table$ids)) > 0.5)
  warn_stray(grid$rows[rows[stray]], ids[stray], source)
  above <- grid$rows[1] - 1
  if (!grid$named && above %in% grid$titles && !any(is_numeral(table$ids))) {
    ccm_warn(
      sprintf("Row %d passed for a title.", above),
      sprintf("If it is a respondent, use %s.", file_option(source, "skip", 0)),
      id = "title"
    )
  }
}

#' Make arcs of the nominations, and say what a user should know of them
#'
#' @param record List: a record of one mode.
#' @param n Number of respondents.
#' @inheritParams resembles_nominations
#' @return List: `record`.
#' @noRd
arcs_to_nominees <- function(record, n, table, grid, source) {
  both <- unique(table$ids[is_code(table$ids, source$na)])
  answers <- unlist(table$cells[unlist(table$to)], FALSE, FALSE)
  lost <- sum(is_code(answers, both))
  if (lost > 0) {
    ccm_warn(
      sprintf(
        "%s is in `na`, but is a respondent's id too, so %s read as no one.",
        first_few(both), counted(lost, "nomination was", "nominations were")
      ),
      "If those name that respondent, leave it out of `na`.",
      id = "coded_ids"
    )
  }
  repeats <- length(record$from) - count_pairs(record)
  odd <- c(sum(record$from == record$to), repeats)
  kept <- c(counted(odd[1], "self-nomination"), counted(odd[2], "repeat"))
  if (any(odd > 0)) mention(source, paste(in_words(kept[odd > 0]), "kept"))
  absent <- record$ids[-seq_len(n)]
  nominees <- counted(length(absent), "nominee")
  lack <- sprintf("no row for %s (%s)", nominees, first_few(absent, 3))
  # A bare adjacency list has no need of a row for one who names no one.
  bare <- !grid$named & length(table$codes) == 0 & any(record$to <= n)
  if (length(absent) > 0 && bare) mention(source, lack)
  if (length(absent) > 0 && !bare) {
    ccm_inform(
      paste0("The table has ", lack, ", read as naming no one."),
      "Give any codes for no one in `na`.",
      if (mean(record$to > n) > 0.5) {
        "If nominees are another kind of vertex, use `two_mode = TRUE`."
      },
      id = "absent_nominees"
    )
  }
  replace(record, c("arcs", "fold"), list(TRUE, isFALSE(source$directed)))
}
