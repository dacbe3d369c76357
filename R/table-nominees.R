# Finding the respondents and their nominees in a table.

#' @inheritParams read_table
#' @return List of the table's `cells` as text; the column of the respondents,
#'   `from`, and their `ids`; `to`, the columns of nominees for each layer;
#'   `sure`, which is `FALSE` if `to` is only a suggestion; the `nominees`, with
#'   the `row` and the `layer` of each; and those that look like `codes`.
#' @noRd
list_nominations <- function(grid, source) {
  if (!is_file(source)) {
    grid$cells <- lapply(grid$cells, function(x) trim_cells(cell_text(x)))
  }
  to <- if (is.list(source$to)) source$to else list(source$to)
  to <- lapply(to, chosen_columns, grid = grid, source = source, option = "to")
  within <- chosen_columns(grid, source, "within")
  told <- !is.null(source$to)
  families <- if (told) to else name_families(grid$names)
  from <- respondent_column(grid, c(unlist(families)), within, source)
  if (from %in% unlist(to)) refuse(source, "`from` and `to` are one column")
  table <- list(to = to, sure = TRUE)
  if (!told) table <- nominee_columns(grid, from, within, families, source)
  ids <- grid$cells[[from]]
  known <- as.character(if (!isTRUE(source$two_mode)) ids)
  cells <- unlist(grid$cells[unlist(table$to)], FALSE, FALSE)
  found <- read_nominees(as.character(cells), known, source)
  n <- length(ids)
  found$row <- (found$cell - 1L) %% n + 1L
  found$layer <- rep(seq_along(table$to), n * lengths(table$to))[found$cell]
  unknown <- found$nominees[is.na(data.table::chmatch(found$nominees, known))]
  c(table, keep_each(found, order(found$layer, found$row)), list(
    cells = grid$cells, from = from, ids = ids,
    codes = likely_codes(setdiff(unknown, source$listed), known)
  ))
}

#' @param nominees Integer vector or `NULL`: the columns that may hold nominees.
#' @param within Integer or `NULL`: the column of groups.
#' @inheritParams read_table
#' @return Integer: an index into `grid$cells`.
#' @noRd
respondent_column <- function(grid, nominees, within, source) {
  free <- setdiff(seq_along(grid$cells), c(nominees, within))
  if (!is.null(source$from) || !grid$named || length(free) == 0) {
    return(c(chosen_columns(grid, source, "from"), free, 1L)[1])
  }
  if (isTRUE(source$two_mode)) nominees <- NULL
  named <- unique(unlist(grid$cells[nominees], use.names = FALSE))
  listed <- vapply(grid$cells[free], function(x) sum(named %in% x), 0L)
  # Row numbers or ranks can list every nominee by chance, so names count more.
  many <- listed >= max(listed) / 2
  called <- name_key(grid$names[free]) %in% respondent_names & many
  free[order(!called, is.na(grid$names[free]) & sum(many) > 1, -listed)][1]
}

#' @param from Integer: the column of respondents.
#' @param families List, from `name_families()`.
#' @inheritParams respondent_column
#' @return List: `to` and `sure`, as in `list_nominations()`.
#' @noRd
nominee_columns <- function(grid, from, within, families, source) {
  others <- setdiff(seq_along(grid$cells), c(from, within))
  ids <- grid$cells[[from]]
  # The share of a column's answers that are respondents, if it has answers.
  share <- vapply(grid$cells[others], FUN.VALUE = 0, function(x) {
    x <- read_nominees(utils::head(x, 1000), ids, source)$nominees
    listed <- data.table::`%chin%`(x, ids)
    mean(listed[!x %in% likely_codes(unique(x[!listed]), ids)])
  })
  if (isTRUE(source$two_mode)) share[] <- NaN
  if (!grid$named) {
    foreign <- share %in% 0 & any(share > 0.5, na.rm = TRUE) &
      !vapply(grid$cells[others], anyNA, NA)
    return(list(to = list(others[!foreign]), sure = TRUE))
  }
  likely <- others[which(share >= 0.5)]
  # A grade or a rating has few values, and often names the respondent.
  n <- length(unique(ids))
  varied <- vapply(grid$cells[likely], FUN.VALUE = NA, function(x) {
    answers <- x[!is_no_tie(x)]
    length(unique(answers)) > min(length(answers), n) / 5 &
      sum(x == ids, na.rm = TRUE) < length(ids) / 4
  })
  if (any(varied)) likely <- likely[varied]
  families <- lapply(families, setdiff, from)
  if (length(likely) > 0) {
    families <- Filter(function(x) any(x %in% likely), families)
  }
  if (length(families) > 1) {
    return(list(to = families, sure = FALSE))
  }
  # Numbers pass for ids whatever they count, but names do not.
  named <- if (!any(is_numeral(ids))) likely
  sure <- sort(unique(c(unlist(families), named)))
  to <- if (length(sure) > 0) sure else if (length(likely) > 0) likely
  if (is.null(to)) to <- others
  list(to = list(to), sure = length(sure) > 0 | length(others) == 1)
}

#' @param cells Character vector: cells that name no one, one or several.
#' @param ids Character vector: the respondents.
#' @inheritParams refuse
#' @return List: the `nominees`, and the position of the `cell` of each.
#' @noRd
read_nominees <- function(cells, ids, source) {
  cell <- which(!is.na(cells))
  x <- cells[cell]
  mark <- list_mark(x, ids, sure = c(";", "|"))
  if (!is.null(mark)) {
    parts <- strsplit(x, mark, fixed = TRUE)
    parts[x %in% ids] <- x[x %in% ids]
    cell <- rep(cell, lengths(parts))
    x <- trim_cells(unlist(parts))
  }
  place <- match_ids(x, ids)
  new <- is.na(place)
  x[!new] <- ids[place[!new]]
  # pandas writes 3.0 in a column of numbers that has gaps.
  x[new] <- replace_pattern(x[new], "^(-?[0-9]+)\\.0$", "\\1")
  none <- is_code(x, source$na)
  none[new] <- none[new] | is_missing_cell(x[new])
  list(nominees = x[!none], cell = cell[!none])
}

#' Find the mark between several ids in one cell, as in `Ann; Bo`
#'
#' @param x Character vector: cells.
#' @param ids Character vector: ids that are known to be whole.
#' @param sure Character vector: marks that need no proof.
#' @return String, or `NULL` if each cell is one id.
#' @noRd
list_mark <- function(x, ids, sure = character()) {
  labels <- unique(x)
  unknown <- labels[has_pattern(labels, "[;|, ]")]
  if (length(unknown) > 0) unknown <- setdiff(unknown, ids)
  Find(function(mark) {
    joined <- unknown[grepl(mark, unknown, fixed = TRUE, useBytes = TRUE)]
    if (length(joined) == 0 || mark %in% sure) {
      return(length(joined) > 0)
    }
    parts <- trim_cells(unlist(strsplit(joined, mark, fixed = TRUE)))
    # One name in two parts, such as Mary Ann, proves nothing.
    mean(parts %in% c(ids, labels)) > 0.5 &&
      (mark != " " || length(joined) > 1 || all(is_numeral(parts)))
  }, c(";", "|", ",", " "))
}
