# Text as a stream of words, for the formats that are not tables.

#' Cut text into words
#'
#' @param file List, from `input_file()`.
#' @param pattern String: a Perl regular expression in ASCII for one word. What
#'   lies between its matches is skipped.
#' @return List: each word's `text`, its `line`, and its `place` in that line.
#' @noRd
file_words <- function(file, pattern) {
  text <- file$text
  # Text pasted from a web page may have no-break spaces between its words.
  if (has_pattern(text, "\\xc2\\xa0")) {
    text <- replace_pattern(text, "\"[^\"\n]*+\"(*SKIP)(*F)|\\xc2\\xa0", " ")
  }
  found <- or_refuse(
    gregexpr(pattern, text, perl = TRUE, useBytes = TRUE)[[1]],
    file, "it has a value too long to read"
  )
  last <- (found + attr(found, "match.length") - 1L)[found > 0]
  first <- found[found > 0]
  line <- findInterval(first - 1L, byte_positions(charToRaw(text), "\n")) + 1L
  list(
    text = cut_text(text, first, last), line = line,
    place = data.table::rowid(line)
  )
}

#' Cutting by byte takes constant time, and cutting by character does not
#'
#' @param text String in UTF-8.
#' @param first,last Integer vectors: positions of bytes, or `NA`.
#' @return Character vector: the text from each `first` to its `last`.
#' @noRd
cut_text <- function(text, first, last = nchar(text, "bytes")) {
  Encoding(text) <- "bytes"
  parts <- substr(rep(text, length(first)), first, last)
  if (Encoding(text) == "bytes") Encoding(parts) <- "UTF-8"
  parts
}

#' @param bytes Raw vector.
#' @param symbol String: ASCII characters.
#' @return Integer vector: where each occurrence starts.
#' @noRd
byte_positions <- function(bytes, symbol) {
  grepRaw(symbol, bytes, fixed = TRUE, all = TRUE)
}

#' @param x Character vector, with many repeats.
#' @param names Character vector: its distinct values.
#' @return List named by `names`: the positions of each in `x`.
#' @noRd
positions_by_name <- function(x, names = unique(x)) {
  code <- data.table::chmatch(x, names)
  split(seq_along(x), structure(code, levels = names, class = "factor"))
}

#' @param x Character vector.
#' @return Double vector, `NA` where `x` is not a number.
#' @noRd
word_numbers <- function(x) {
  by_distinct(x, function(x) as.double(replace(x, !is_numeral(x), NA)))
}

#' @param words List, from `file_words()`.
#' @param inside String: a pattern for what stands between a pair of quotes.
#' @inheritParams file_words
#' @return Character vector: the words, less the quotes around them.
#' @noRd
unquoted_words <- function(words, file, inside = "[^\"]*") {
  quoted <- which(startsWith(words$text, "\""))
  text <- words$text[quoted]
  whole <- paste0("^\"(", inside, ")\"$")
  check_words(
    keep_each(words, quoted), has_pattern(text, whole), "a closed quote", file
  )
  replace(words$text, quoted, replace_pattern(text, whole, "\\1"))
}

#' @inheritParams unquoted_words
#' @param n Number: how many vertices there are.
#' @param ... Hints.
#' @return Integer vector: the words as positions among the vertices.
#' @noRd
vertex_positions <- function(words, n, file, ...) {
  x <- word_numbers(words$text)
  check_words(
    words, !is.na(x) & x >= 1 & x <= n & x == trunc(x),
    paste("a vertex number from 1 to", with_commas(n)), file, ...
  )
  as.integer(x)
}

#' @inheritParams vertex_positions
#' @param ok Logical vector: is each word as it should be?
#' @param expected String: what a word should be.
#' @return `NULL`, invisibly, or an error about the first that is not.
#' @noRd
check_words <- function(words, ok, expected, file, ...) {
  if (!all(ok)) {
    i <- which(!ok)[1]
    refuse_invalid(file, sprintf(
      "Line %d has %s in place of %s.",
      words$line[i], quoted(substr(words$text[i], 1, 40)), expected
    ), ...)
  }
}

#' @param found,stated Numbers: how many there are, and should be.
#' @param what String: what they count, in the plural.
#' @inheritParams vertex_positions
#' @return `NULL`, invisibly, or an error.
#' @noRd
check_stated_count <- function(found, stated, what, file, ...) {
  if (found != stated) {
    refuse_invalid(file, sprintf(
      "It should have %s %s, but has %s.",
      with_commas(stated), what, with_commas(found)
    ), ...)
  }
}

#' Refuse a number of vertices that would take far more memory than the file
#'
#' @inheritParams vertex_positions
#' @return `NULL`, invisibly, or an error.
#' @noRd
check_stated_vertices <- function(n, file) {
  check_limit(n, "vertices", paste("vertices for", source_label(file)))
  if (n > max(5e6, nchar(file$text, "bytes"))) {
    refuse(
      file, paste("it states", with_commas(n), "vertices, and uses few"),
      "Past 5,000,000 vertices, the limit is one for each byte of the file.",
      class = "ccmtest_limit_error"
    )
  }
}

#' @inheritParams vertex_positions
#' @return Never returns.
#' @noRd
refuse_invalid <- function(file, ...) {
  refuse(file, invalid_words(file), ...)
}

#' @inheritParams file_words
#' @return String: the cause to give when a file breaks its format's rules.
#' @noRd
invalid_words <- function(file) {
  paste("it is truncated or is not valid", file$format$name)
}
