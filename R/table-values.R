# From the text of a file's cells to the values of attributes.

#' Make a column numeric if that loses no label
#'
#' @param x Character vector.
#' @return Double vector, or `x`.
#' @noRd
as_attribute <- function(x) {
  labels <- setdiff(unique(x), c(NA, "NA"))
  plain <- "^-?(0|[1-9][0-9]{0,14})(\\.[0-9]+)?([eE][-+][0-9]{1,2})?$"
  if (length(labels) == 0 || !all(has_pattern(labels, plain))) {
    return(x)
  }
  numbers <- as.double(labels)
  if (anyDuplicated(numbers)) x else numbers[data.table::chmatch(x, labels)]
}

#' @param columns Named list: columns about vertices.
#' @inheritParams refuse
#' @return Named list: their values, with `NA` for the codes in `na`.
#' @noRd
vertex_columns <- function(columns, source) {
  codes <- source[["na"]]
  for (i in if (length(codes) > 0) seq_along(columns)) {
    text <- cell_text(columns[[i]])
    kept <- codes_among_values(text, codes)
    columns[[i]][is_code(text, codes) & !text %in% kept] <- NA
    if (length(kept) > 0 && !is_binary(text)) {
      name <- quoted(names(columns)[i])
      mention(source, paste("codes kept as values of", name))
    }
  }
  if (is_file(source)) lapply(columns, as_attribute) else columns
}

#' Find the codes that are real values of one attribute
#'
#' `na` is one list for the whole table. A survey may write 0 or 9 for "no one"
#' among the nominees, and yet have 0 children or grade 9 in another column.
#'
#' @param x Character vector: an attribute.
#' @inheritParams is_code
#' @return Character vector: the codes in `x` that are 0, or that lie among its
#'   other numbers or next to them.
#' @noRd
codes_among_values <- function(x, codes) {
  labels <- unique(x[!is_missing_cell(x)])
  coded <- is_code(labels, codes)
  held <- labels[coded & has_pattern(labels, "^[0-9]+(\\.0+)?$")]
  if (all(coded) || !all(is_numeral(labels[!coded]))) {
    return(if (all(coded)) held)
  }
  others <- range(as.double(labels[!coded])) + c(-1, 1)
  numbers <- as.double(held)
  near <- numbers[numbers >= others[1] & numbers <= others[2]]
  # With the codes 9 to 11 and grade 12, only 11 is near, but 9 and 10 follow.
  held[numbers == 0 | vapply(numbers, function(x) any(abs(x - near) <= 2), NA)]
}

#' @param columns Named list: columns about edges.
#' @inheritParams as_weights
#' @return Named list: their values. A file's `weight` is numeric.
#' @noRd
edge_columns <- function(columns, source, sep) {
  if (!is_file(source)) {
    return(columns)
  }
  is_weight <- name_key(names(columns)) %in% "weight"
  if (sum(is_weight) > 1) refuse(source, "it has two columns of weights")
  columns[is_weight] <- lapply(columns[is_weight], as_weights, source, sep)
  columns[!is_weight] <- lapply(columns[!is_weight], as_attribute)
  names(columns)[is_weight] <- "weight"
  columns
}

#' @param x Character vector.
#' @inheritParams refuse
#' @param sep String: the file's separator, or `""`.
#' @return Double vector, `NA` where `x` is empty or says that it is missing.
#' @noRd
as_weights <- function(x, source, sep) {
  labels <- unique(x)
  coded <- is_code(labels, source[["na"]]) & !is_numeral(labels)
  labels <- labels[!is_missing_cell(labels) & !coded]
  dec <- source$dec
  if (is.na(dec)) dec <- decimal_mark(labels, source, sep)
  numerals <- if (dec == ",") chartr(",.", ".,", labels) else labels
  bad <- labels[!is_numeral(numerals)]
  if (length(bad) > 0) {
    refuse(
      source, paste("the weights", first_few(bad), "are not numbers"),
      "Write plain digits, with no units or thousands separators.",
      code_hint(bad, source),
      "If these are not weights, give their column another name in a header."
    )
  }
  as.double(numerals)[data.table::chmatch(x, labels)]
}

#' @param labels Character vector: the distinct weights.
#' @inheritParams as_weights
#' @return String: `"."` or `","`.
#' @noRd
decimal_mark <- function(labels, source, sep) {
  marked <- labels[has_pattern(labels, "^[-+]?[0-9]*[.,][0-9]")]
  comma <- any(has_pattern(marked, ","))
  # Semicolons come from places where a point separates thousands.
  if (length(marked) > 0 && (comma || sep == ";") &&
    all(has_pattern(marked, "^-?[1-9][0-9]{0,2}[.,][0-9]{3}$"))) {
    refuse(
      source,
      paste("the weight", quoted(marked[1]), "could be decimal or thousands"),
      sprintf(
        "Remove the thousands separators, or use %s for decimals.",
        file_option(source, "dec", if (comma) "," else ".")
      )
    )
  }
  if (comma && !any(has_pattern(marked, "\\."))) "," else "."
}

#' @param words Character vector: distinct cells that should be numbers.
#' @inheritParams refuse
#' @return String or `NULL`: a hint, unless some may be numbers written oddly.
#' @noRd
code_hint <- function(words, source) {
  numbers <- has_pattern(words, "(?i)^[^#]*[0-9]|\\xef\\xbc|^[-+]?inf")
  if (length(words) <= 3 && !any(numbers)) {
    use_hint("If they are codes for no answer", na = c(source[["na"]], words))
  }
}
