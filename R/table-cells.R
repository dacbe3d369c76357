# What cells look like: missing, a code, an id, or an *entry* of a matrix. All
# take the cells as text.

# How a matrix without numbers may mark its ties.
entry_marks <- c(true = "1", false = "0", yes = "1", no = "0", x = "1")

#' @param x Character vector: cells.
#' @return Logical vector: is each empty, or what programs write for that?
#' @noRd
is_missing_cell <- function(x) {
  x %in% c(NA, "NA", "NaN", "nan")
}

#' @param x Character or double vector.
#' @param codes Character or `NULL`: the option `na`.
#' @return Logical vector: is each a code for no answer? `""` stands for an
#'   empty cell, and `"9"` for `9.0` too.
#' @noRd
is_code <- function(x, codes) {
  if (length(codes) == 0) {
    return(logical(length(x)))
  }
  numbers <- as.double(codes[is_numeral(codes)])
  if (is.numeric(x)) {
    return(x %in% numbers | is.na(x) & !all(is_numeral(codes)))
  }
  labels <- unique(x)
  decimal <- labels[has_pattern(labels, "^-?[0-9]+\\.[0-9]+(e[-+][0-9]+)?$")]
  same <- decimal[as.double(decimal) %in% numbers]
  x %in% c(codes, same, if ("" %in% codes) NA)
}

#' @param x Character vector: cells that are not known to be ids.
#' @param ids Character vector: those that are.
#' @return Character vector: those of `x` that look like codes for no answer.
#' @noRd
likely_codes <- function(x, ids = NULL) {
  nines <- x[has_pattern(x, "^(9+[6-9]|88+|77+)$")]
  words <- paste0(
    "(?i)^(0+|-[0-9]*|[.?]|none|no ?one|nobody|n/?a|null|missing|refused|",
    "dk|don't know)$"
  )
  if (length(nines) > 0) {
    nines <- nines[as.double(nines) > 1.1 * highest_number(ids)]
  }
  c(x[has_pattern(x, words)], nines)
}

#' @inheritParams is_missing_cell
#' @return Number: the largest among them, or 0.
#' @noRd
highest_number <- function(x) {
  x <- chartr(",", ".", unique(c(x)))
  max(0, as.double(x[is_numeral(x)]))
}

#' @inheritParams is_missing_cell
#' @param others Character vector: cells from other rows.
#' @return Logical vector: is each a number, or one of `others` with different
#'   digits, as `p12` is to `p7`?
#' @noRd
is_like <- function(x, others) {
  shape <- function(cells) replace_pattern(cells, "[0-9]+", "0")
  numbered <- has_pattern(x, "[0-9]")
  is_numeral(x) | numbered & shape(x) %in% shape(utils::head(others, 1000))
}

#' @inheritParams is_missing_cell
#' @return Logical vector: does each look like a total or a unit?
#' @noRd
is_aside <- function(x) {
  has_pattern(x, "(?i)^((grand )?totals?|sum):?$|^[(\\[].*[)\\]]$")
}

#' @inheritParams is_missing_cell
#' @return Logical vector: could each be an entry?
#' @noRd
is_entry <- function(x) {
  is_missing_cell(x) | is_numeral(chartr(",", ".", x)) |
    name_key(x) %in% names(entry_marks) | x %in% "-"
}

#' @inheritParams is_missing_cell
#' @return Logical vector: does each entry say that there is no tie?
#' @noRd
is_no_tie <- function(x) {
  is_missing_cell(x) | has_pattern(x, "(?i)^(0([.,]0*)?(e\\+0+)?|false|no|-)$")
}

#' @param x Vector: cells, as text or typed.
#' @return Flag: does every one say only whether there is a tie?
#' @noRd
is_binary <- function(x) {
  x <- cell_text(unique(c(x)))
  all(is_no_tie(x) | has_pattern(x, "(?i)^(1([.,]0*)?(e\\+0+)?|true|yes|x)$"))
}

#' @inheritParams is_binary
#' @return Flag: does the column hold words, and no numbers?
#' @noRd
is_text_column <- function(x) {
  x <- if (!is.numeric(x)) cell_text(unique(x))
  !any(is_numeral(x)) && !all(is_entry(x))
}

#' @param cells Character matrix.
#' @return Logical vector: does each column hold only entries?
#' @noRd
entry_columns <- function(cells) {
  colSums(matrix(!is_entry(cells), nrow(cells), ncol(cells))) == 0
}

#' @param grid List: a grid with a `sample`.
#' @return Flag: is each row an id and then other ids, none of them twice?
#' @noRd
lists_neighbors <- function(grid) {
  if (anyNA(grid$cells[[1]]) || anyDuplicated(grid$cells[[1]])) {
    return(FALSE)
  }
  ids <- cell_text(grid$cells[[1]])
  rest <- grid$sample[, -1, drop = FALSE]
  named <- !is.na(rest) & (!is_no_tie(rest) | rest %in% ids)
  repeats <- duplicated(paste(row(rest)[named], rest[named])) |
    (rest == grid$sample[, 1])[named]
  any(named) && mean(repeats) < 0.1 && mean(rest[named] %in% ids) >= 0.7 &&
    (length(ids) <= 3 || !is_binary(rest))
}

#' @inheritParams lists_neighbors
#' @return Flag: could two columns or more be entries? A list of neighbors that
#'   leaves cells empty could not.
#' @noRd
has_entries <- function(grid) {
  cells <- grid$sample
  nrow(cells) > 0 && sum(entry_columns(cells)) >= 2 &&
    !(anyNA(cells) && lists_neighbors(grid))
}

#' @inheritParams lists_neighbors
#' @return Flag: does the second column, like the numbers after it, hold entries
#'   and not the ends of edges? Ids are seldom 0, and entries often.
#' @noRd
second_is_entries <- function(grid) {
  if (!has_entries(grid)) {
    return(FALSE)
  }
  cells <- grid$sample
  numbers <- entry_columns(cells)
  if (!numbers[2] || ncol(cells) == 2) {
    none <- matrix(is_no_tie(cells), nrow(cells))
    empty <- mean(none) > 0.5 & any(none[, 1] & none[, 2]) & numbers[2]
    return(any(is_binary(cells), empty) & nrow(cells) > 1)
  }
  rest <- cells[, -(1:2), drop = FALSE][, numbers[-(1:2)]]
  sparse <- function(x) mean(is_no_tie(x)) >= 0.2
  labels <- !anyDuplicated(grid$cells[[1]])
  # Three columns of small numbers are usually weighted edges.
  wide <- ncol(cells) > 3 | !numbers[1] | anyNA(grid$names[isTRUE(grid$named)]) |
    sum(is_no_tie(cells[, 1]) & is_no_tie(cells[, 2])) > 1
  valued <- wide & sparse(cells[, 2]) & sparse(rest)
  all(
    length(rest) > 0, labels | sparse(cells[, 1]) | is_binary(cells[, 1]),
    valued | is_binary(c(cells[, 2], rest))
  )
}

#' @inheritParams lists_neighbors
#' @return Flag: is it a square of entries, give or take a line of labels?
#' @noRd
is_square <- function(grid) {
  cells <- grid$sample
  width <- length(grid$cells)
  spare <- length(grid$rows) - width
  if (!spare %in% c(-1, 0, !isTRUE(grid$named)) || !has_entries(grid)) {
    return(FALSE)
  }
  if (width > 3) {
    return(all(entry_columns(cells)[-1]))
  }
  # A few edges make a small square of numbers too, so that takes more proof.
  nrow(cells) == width && (is_binary(cells) || all(diag(cells) %in% "0"))
}
