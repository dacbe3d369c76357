# What separates the cells of delimited text.

#' @inheritParams split_off_top
#' @param preamble Character vector: the lines above `text`.
#' @return String: one of `separators`.
#' @noRd
find_separator <- function(text, preamble, file) {
  opening <- replace_pattern(substr(text, 1, 2e5), "\"([^\"\n]*)\"", "q")
  lines <- trimws(strsplit(opening, "\n", fixed = TRUE)[[1]], "right", " ")
  lines <- utils::head(lines[nzchar(lines)], 500)
  if (mixes_blanks(lines, preamble)) {
    return(" ")
  }
  marks <- setdiff(separators, " ")
  share <- vapply(marks, function(x) mean(grepl(x, lines, fixed = TRUE)), 0)
  found <- likely_separators(lines, share, file)
  if (length(found) == 1) {
    return(found)
  }
  # A header shows the separator even where the cells hold other marks.
  top <- utils::head(lines, 20)
  named <- Filter(function(x) {
    rows <- strsplit(top, x, fixed = TRUE)
    any(vapply(rows, function(row) {
      length(row) > 1 && any(name_key(row) %in% c(end_names, id_names))
    }, NA))
  }, marks)
  if (length(named) == 1) {
    return(named)
  }
  if (length(found) == 0 || identical(share[["\t"]], 1)) {
    return(c(found, " ")[1])
  }
  refuse(
    file, paste(
      "its separator could be", in_words(quoted(encodeString(found)), "or")
    ),
    paste0("Choose one, as in ", file_option(file, "sep", found[2]), ".")
  )
}

#' @param lines Character vector: the first lines that are not blank.
#' @param share Named double vector: the share of them that holds each mark.
#' @inheritParams find_separator
#' @return Character vector: the separators that are in question.
#' @noRd
likely_separators <- function(lines, share, file) {
  found <- names(share)[share >= 0.5]
  # In `a b 1,5` the comma may be a decimal mark.
  if (all(has_pattern(lines, "^[^,]+ [^,]+ [0-9]+(,[0-9]+)?$"))) {
    return(c(found, " "))
  }
  if (length(found) > 0 || file$role != "edges") {
    return(found)
  }
  # Most rows of an adjacency list may hold a lone id, and so no separator.
  bare <- lines[!has_pattern(lines, "[\t,;|]")]
  spaced <- mean(has_pattern(bare, "\\S \\S")) >= 0.5
  rare <- names(share)[share > 0]
  if (spaced && !identical(file$layout, "nominations")) {
    return(character())
  }
  if (spaced) c(" ", setdiff(rare, "\t")) else rare
}

#' @inheritParams likely_separators
#' @inheritParams find_separator
#' @return Flag: do tabs separate some cells, and spaces others?
#' @noRd
mixes_blanks <- function(lines, preamble) {
  tabbed <- has_pattern(lines, "\t")
  if (!any(tabbed)) {
    return(FALSE)
  }
  if (!is.null(read_preamble(preamble)$layout)) {
    return(!any(has_pattern(lines, ",")))
  }
  if (any(has_pattern(lines[tabbed], "\\S +\\S|\t *\t *\\S|^ *\t"))) {
    return(FALSE)
  }
  cells <- strsplit(trimws(lines), "[ \t]+")
  ids <- unlist(cells[tabbed])
  any(vapply(cells[!tabbed], function(x) {
    length(x) > 1 && length(x) %in% lengths(cells[tabbed]) &&
      (all(is_like(x, ids)) || any(x %in% ids & !is_numeral(x)))
  }, NA))
}

#' @inheritParams find_separator
#' @return String: `text` with a space for each tab. No-break spaces become
#'   spaces too, unless they join the parts of an id.
#' @noRd
with_plain_blanks <- function(text) {
  text <- replace_pattern(text, "\t", " ")
  if (!has_pattern(text, "\\xc2\\xa0")) {
    return(text)
  }
  lines <- strsplit(substr(text, 1, 2e4), "\n", fixed = TRUE)[[1]]
  joins <- mean(has_pattern(lines[nzchar(lines)], "\\S +\\S")) >= 0.5
  apart <- "(?m)(?<![^ \n])(?:\\xc2\\xa0)++|(?:\\xc2\\xa0)++(?![^ \n])"
  replace_pattern(text, if (joins) apart else "\\xc2\\xa0", " ")
}
