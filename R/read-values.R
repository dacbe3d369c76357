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

#' @param x Character vector: cells.
#' @return Logical vector: does each look like a total or a unit?
#' @noRd
is_aside <- function(x) {
  has_pattern(x, "(?i)^((grand )?totals?|sum):?$|^[(\\[].*[)\\]]$")
}

#' @param rows Integer vector: row numbers in the file.
#' @param ids Character vector: the ids in those rows.
#' @inheritParams as_weights
#' @return `NULL`, invisibly.
#' @noRd
warn_stray <- function(rows, ids, file) {
  if (length(rows) > 0) {
    ccm_warn(
      sprintf(
        "Among %s, %s (%s) may not be data.",
        file_label(file), which_rows(rows), first_few(ids)
      ),
      "It was read as data. If it is a heading, a note or a total, remove it."
    )
  }
}

#' @param x Character vector: labels.
#' @return Character vector: the distinct labels that match another but for
#'   case, or for how an accent or a whole number is stored.
#' @noRd
alike_labels <- function(x) {
  x <- setdiff(unique(x), NA)
  key <- x
  cased <- has_pattern(x, "[A-Z\\x80-\\xff]")
  key[cased] <- fold_case(x[cased])
  floats <- has_pattern(x, "^[0-9]+\\.0$|^[0-9](\\.[0-9]+)?e\\+0[0-9]$")
  key[floats] <- sprintf("%.0f", as.double(x[floats]))
  alike <- key %in% key[duplicated(key)]

  # Base R cannot compose accents, so any accented letter stands for any other.
  apart <- "[A-Za-z](\\xcc[\\x80-\\xbf])+"
  split <- has_pattern(x, apart)
  if (any(split)) {
    composed <- "|[\\xc3-\\xc7].|\\xe1[\\xb8-\\xbb]."
    key <- replace_pattern(x, paste0(apart, composed), "?")
    alike <- alike | key %in% intersect(key[split], key[!split])
  }
  x[alike][order(match(key, key)[alike])]
}

#' @inheritParams check_distinct_ids
#' @return `NULL`, invisibly, or a warning.
#' @noRd
warn_alike_ids <- function(ids, file) {
  warn_alike(alike_labels(ids), "ids", "vertices", file)
}

#' @param values Named list: vertex attributes, any of which may be the color.
#' @inheritParams as_weights
#' @return `NULL`, invisibly, or warnings.
#' @noRd
warn_alike_colors <- function(values, file) {
  for (i in which(vapply(values, is.character, NA))) {
    what <- paste("values of", quoted(names(values)[i]))
    warn_alike(alike_labels(values[[i]]), what, "groups", file)
  }
}

#' @param alike Character vector, from `alike_labels()`.
#' @param what,kept Strings: what the labels are, and what they stand for.
#' @inheritParams as_weights
#' @return `NULL`, invisibly, or a warning.
#' @noRd
warn_alike <- function(alike, what, kept, file) {
  if (length(alike) > 0) {
    ccm_warn(
      sprintf(
        "Among %s, some %s differ only by case or notation: %s.",
        file_label(file), what, first_few(alike, 6)
      ),
      sprintf("They count as separate %s until you spell them alike.", kept)
    )
  }
}

#' @inheritParams warn_alike_colors
#' @return Character vector: a clause for each attribute that has the text
#'   `NA`, which R writes for a missing value and atlases for North America.
#' @noRd
note_na_labels <- function(values) {
  has_label <- vapply(values, function(x) is.character(x) && "NA" %in% x, NA)
  sprintf(
    "the text NA in %s kept as a label, not as missing",
    quoted(names(values)[has_label])
  )
}
