#' @param x Character vector in UTF-8.
#' @return Character vector: `x` less the spaces around it, invisible and
#'   no-break ones too, and `NA` where nothing is left.
#' @noRd
trim_cells <- function(x) {
  space <- "(?:[ \t\n]|\\xc2\\xa0|\\xe2\\x80[\\x80-\\x8b\\xaf]|\\xe3\\x80\\x80)"
  padding <- sprintf("^%s+|%s+$", space, space)
  labels <- unique(x)
  padded <- labels[has_pattern(labels, paste0(padding, "|^$"))]
  if (length(padded) > 0) {
    trimmed <- replace_pattern(padded, padding, "")
    trimmed[trimmed == ""] <- NA
    place <- match(x, padded, nomatch = 0)
    x[place > 0] <- trimmed[place]
  }
  x
}

#' Lower the case of Latin, Greek and Cyrillic letters, in any locale
#'
#' @param x Character vector in UTF-8.
#' @return Character vector.
#' @noRd
fold_case <- function(x) {
  # Capitals lie either 32 code points before their small letters, or one.
  far <- c(
    0x41:0x5a, 0xc0:0xd6, 0xd8:0xde, 0x391:0x3a1, 0x3a3:0x3ab, 0x410:0x42f
  )
  near <- c(
    seq(0x100, 0x12e, 2), seq(0x139, 0x147, 2), seq(0x14a, 0x176, 2),
    seq(0x179, 0x17d, 2)
  )
  chartr(intToUtf8(c(far, near)), intToUtf8(c(far + 32, near + 1)), x)
}

#' @param x Character vector.
#' @return Logical vector: is each a number, with a point as its decimal mark?
#' @noRd
is_numeral <- function(x) {
  has_pattern(x, "^[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]+)?$")
}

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

#' @param values Named list of character vectors: the columns about edges.
#' @inheritParams as_weights
#' @return Named list, in which `weight` is numeric.
#' @noRd
edge_attributes <- function(values, file, sep) {
  is_weight <- name_key(as.character(names(values))) %in% "weight"
  if (sum(is_weight) > 1) refuse_file(file, "it has two columns of weights")
  values[is_weight] <- lapply(values[is_weight], as_weights, file, sep)
  values[!is_weight] <- lapply(values[!is_weight], as_attribute)
  names(values)[is_weight] <- "weight"
  values
}

#' @param x Character vector.
#' @param file List, from `input_file()`.
#' @param sep String: the file's separator, or `""`.
#' @return Double vector, `NA` where `x` is empty or says that it is missing.
#' @noRd
as_weights <- function(x, file, sep) {
  labels <- setdiff(unique(x), c(NA, "NA", "NaN", "nan"))
  dec <- if (is.na(file$dec)) decimal_mark(labels, file, sep) else file$dec
  numerals <- if (dec == ",") chartr(",.", ".,", labels) else labels
  bad <- !is_numeral(numerals)
  if (any(bad)) {
    refuse_file(
      file, paste("the weights", first_few(labels[bad]), "are not numbers"),
      "Write plain digits, with no units or thousands separators.",
      "If these are not weights, give their column another name in a header."
    )
  }
  as.double(numerals)[data.table::chmatch(x, labels)]
}

#' @param labels Character vector: the distinct weights.
#' @inheritParams as_weights
#' @return String: `"."` or `","`.
#' @noRd
decimal_mark <- function(labels, file, sep) {
  marked <- labels[has_pattern(labels, "^[-+]?[0-9]*[.,][0-9]")]
  comma <- any(has_pattern(marked, ","))
  # Semicolons come from places where a point separates thousands.
  if (length(marked) > 0 && (comma || sep == ";") &&
    all(has_pattern(marked, "^-?[1-9][0-9]{0,2}[.,][0-9]{3}$"))) {
    refuse_file(
      file,
      paste("the weight", quoted(marked[1]), "could be decimal or thousands"),
      sprintf(
        "Remove the thousands separators, or use %s for decimals.",
        file_option(file, "dec", if (comma) "," else ".")
      )
    )
  }
  if (comma && !any(has_pattern(marked, "\\."))) "," else "."
}

#' @param ids Character vector.
#' @inheritParams as_weights
#' @return `NULL`, invisibly, or an error.
#' @noRd
check_distinct_ids <- function(ids, file) {
  if (anyDuplicated(ids)) {
    refuse_file(
      file,
      paste("it lists", first_few(unique(ids[duplicated(ids)])), "repeatedly"),
      "Give each vertex one row."
    )
  }
}

#' Refuse long ids that a spreadsheet has rounded, and so may have merged
#'
#' @inheritParams check_distinct_ids
#' @return `NULL`, invisibly, or an error.
#' @noRd
check_rounded_ids <- function(ids, file) {
  rounded <- ids[has_pattern(ids, "^[0-9]([.,][0-9]+)?[eE]\\+[1-9][0-9]$")]
  if (length(rounded) > 0) {
    refuse_file(
      file, paste("the ids", first_few(rounded), "look like rounded numbers"),
      "Export the original data again, with the ids stored as text."
    )
  }
}
