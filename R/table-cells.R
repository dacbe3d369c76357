# What cells look like: missing, a code, an id, or an *entry* of a matrix.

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
  zero <- matrix(is_no_tie(cells), nrow(cells))
  zero_pairs <- sum(zero[, 1] & zero[, 2])
  if (!numbers[2] || ncol(cells) == 2) {
    mostly_zero <- numbers[2] & mean(zero) > 0.5 & zero_pairs > 0
    return(nrow(cells) > 1 & (mostly_zero | is_binary(cells)))
  }
  later <- setdiff(which(numbers), 1:2)
  sparse <- function(columns) mean(zero[, columns]) >= 0.2
  # The first column must be labels, or entries too.
  fits <- !anyDuplicated(grid$cells[[1]]) | sparse(1) | is_binary(cells[, 1])
  # Three columns of small numbers are usually weighted edges.
  unlike_edges <- ncol(cells) > 3 | !numbers[1] | zero_pairs > 1 |
    isTRUE(grid$named) & anyNA(grid$names)
  valued <- unlike_edges & sparse(2) & sparse(later)
  length(later) > 0 & fits & (valued | is_binary(cells[, c(2, later)]))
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

#' @param x Any object: a column.
#' @return Character vector: its cells as a file would have them.
#' @noRd
cell_text <- function(x) {
  if (!is.atomic(x)) {
    return(rep("(list)", length(x)))
  }
  plain <- is.numeric(x) && !inherits(x, "integer64")
  if (plain) number_text(unclass(x)) else id_text(c(x), "The cells")
}

#' @param x Character vector, with many repeats.
#' @param convert Vectorized function.
#' @param ... Its other arguments.
#' @return `convert(x, ...)`, computed once for each distinct value.
#' @noRd
by_distinct <- function(x, convert, ...) {
  distinct <- unique(x)
  convert(distinct, ...)[data.table::chmatch(x, distinct)]
}

#' @param x Any object.
#' @return Double vector, or `NULL` unless `x` holds numbers or logicals.
#' @noRd
weight_numbers <- function(x) {
  if (inherits(x, "integer64")) {
    as.double(id_text(x, "The weights"))
  } else if ((is.numeric(x) || is.logical(x)) && is_plain_column(x)) {
    as.double(survey_codes(x))
  }
}

#' @param x Vector, perhaps a survey column.
#' @return Plain vector, with `NA` for the values that it declares missing.
#' @noRd
survey_codes <- function(x) {
  codes <- as.vector(unclass(x))
  range <- attr(x, "na_range")
  if (!is.null(range)) codes[codes >= range[1] & codes <= range[2]] <- NA
  replace(codes, codes %in% attr(x, "na_values"), NA)
}

#' @param x Any object: an edge attribute or a table's column.
#' @return Flag: has it one element for each row, unlike a matrix?
#' @noRd
is_plain_column <- function(x) {
  length(dim(x)) <= 1
}
