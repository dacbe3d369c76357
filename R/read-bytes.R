# Formats that would pass for a table if nothing recognized them. Each pattern
# is matched against the start of the text.
format_patterns <- c(
  GraphML = "(?s)^\\s*<.*<graphml[\\s>]|^\\s*<graphml[\\s>]",
  GML = "(?m)^\\s*(Creator\\s+\"[^\"]*\"\\s+)?graph\\s*\\[",
  Pajek = "(?im)^[ \t]*\\*vertices[ \t]+[0-9]",
  `XML or HTML` = "(?i)^\\s*<(\\?xml|!doctype|html|gexf)",
  JSON = "^\\s*(\\{\\s*\"|\\[\\s*[\\[{])",
  `Matrix Market` = "^%%MatrixMarket",
  `UCINET DL` = "(?i)^\\s*dl[\\s,]+n[rcm]?\\s*=",
  Graphviz = "^\\s*(strict\\s+)?(di)?graph\\b[^\n,;]*\\{",
  `an edge list with Python dictionaries` = "(?m)^\\S+ \\S+ \\{'"
)

#' Load a file and tell its format
#'
#' @param file List, from `input_file()`.
#' @return List: `format`, a string; and, unless it is a workbook, `text` and
#'   `notes` from `decode_bytes()`.
#' @noRd
file_content <- function(file) {
  if (!is.na(workbook_format(file))) {
    return(list(format = "workbook"))
  }
  content <- decode_bytes(file_bytes(file), file)
  if (!has_pattern(content$text, "\\S")) refuse_file(file, "it is empty")
  opening <- substr(content$text, 1, 20000)
  found <- vapply(format_patterns, has_pattern, NA, text = opening)
  content$format <- c(names(which(found)), "delimited")[1]
  if (!content$format %in% c("delimited", "GML", "GraphML", "Pajek")) {
    refuse_file(
      file, paste("it is", content$format),
      "Save it as CSV, xlsx, GML, GraphML or Pajek."
    )
  }
  content
}

#' @inheritParams file_content
#' @param n Number: how many bytes to read at most.
#' @return Raw vector: the start of the file, as stored.
#' @noRd
stored_bytes <- function(file, n) {
  or_refuse(
    readBin(normalizePath(file$path), "raw", n), file, "it cannot be opened"
  )
}

#' @inheritParams file_content
#' @return Raw vector: the whole file, unpacked if it is gzipped.
#' @noRd
file_bytes <- function(file) {
  check_text_size(file.size(file$path), file)
  stored <- stored_bytes(file, file.size(file$path))
  if (!begins_with_bytes(stored, c(0x1f, 0x8b))) {
    return(stored)
  }
  damaged <- "the gzip data are truncated or damaged"
  connection <- gzfile(file$path, "rb")
  on.exit(close(connection))
  chunks <- list()
  repeat {
    chunk <- or_refuse(readBin(connection, "raw", 2^22), file, damaged)
    chunks <- c(chunks, list(chunk))
    size <- sum(as.double(lengths(chunks)))
    check_text_size(size, file)
    if (length(chunk) == 0) break
  }
  # gzfile() can reach the end of a truncated file without complaint. A whole
  # file ends with the unpacked size of its last part.
  stated <- sum(as.integer(utils::tail(stored, 4)) * 256^(0:3))
  parts <- grepRaw(as.raw(c(0x1f, 0x8b, 8)), stored, fixed = TRUE, all = TRUE)
  if (stated > size || stated < size && length(parts) < 2) {
    refuse_file(file, damaged)
  }
  unlist(chunks)
}

#' The text is checked as one string, and R's strings end at 2^31 bytes
#'
#' @param size Number: bytes of text.
#' @inheritParams file_content
#' @return `NULL`, invisibly, or an error.
#' @noRd
check_text_size <- function(size, file) {
  if (size > 2e9) {
    refuse_file(
      file, "it holds more than the limit of 2 GB of text",
      "Read it with `data.table::fread()` and pass the table as `graph`.",
      class = "ccmtest_limit_error"
    )
  }
}

#' @param bytes Raw vector.
#' @param mark Numeric vector: byte values.
#' @return Flag.
#' @noRd
begins_with_bytes <- function(bytes, mark) {
  identical(utils::head(bytes, length(mark)), as.raw(mark))
}

#' @param bytes Raw vector.
#' @inheritParams file_content
#' @return List: `text`, one UTF-8 string whose lines end in a line feed, and
#'   `notes`, which names the encoding if that was a guess.
#' @noRd
decode_bytes <- function(bytes, file) {
  encoding <- marked_encoding(bytes, file$encoding)
  if (is.na(encoding)) {
    if (length(grepRaw(as.raw(0), bytes, fixed = TRUE)) > 0) refuse_binary(file)
    text <- rawToChar(bytes)
  } else {
    text <- tryCatch(
      iconv(list(bytes), encoding, "UTF-8"),
      error = function(e) refuse_binary(file)
    )
    if (is.na(text) || !validUTF8(text)) {
      refuse_encoding(file, paste("it is truncated or is not", encoding))
    }
  }
  if (has_pattern(text, "[\\x01-\\x08\\x0e-\\x19\\x1b-\\x1f]")) {
    refuse_binary(file)
  }
  notes <- NULL
  if (!validUTF8(text)) {
    text <- decode_western(text, file)
    notes <- paste(file$role, "read as Windows-1252")
  }
  text <- replace_pattern(text, "\\r+\\n|\\r", "\n")
  # Byte-order marks, their two invalid kin, and the end-of-file mark of DOS.
  marks <- "\\xef(?:\\xbb\\xbf|\\xbf[\\xbe\\xbf])|\\x1a"
  text <- replace_pattern(text, marks, "")
  list(text = text, notes = notes)
}

#' @param bytes Raw vector.
#' @param given String or `NA`: the user's choice.
#' @return String or `NA`: the encoding that the file or the user states. A
#'   byte-order mark comes first, since one `encoding` may cover two files.
#' @noRd
marked_encoding <- function(bytes, given) {
  opening <- utils::head(bytes, 200)
  odd <- seq_along(opening) %% 2 == 1
  zeros <- c(mean(opening[odd] == 0), mean(opening[!odd] == 0))
  marks <- list(
    `UTF-8` = c(0xef, 0xbb, 0xbf), `UTF-32LE` = c(0xff, 0xfe, 0, 0),
    `UTF-16LE` = c(0xff, 0xfe), `UTF-16BE` = c(0xfe, 0xff)
  )
  marked <- names(Filter(function(x) begins_with_bytes(bytes, x), marks))
  unmarked <- c("UTF-16BE", "UTF-16LE")[which(zeros > 0.5 & rev(zeros) == 0)]
  declared <- NULL
  if (begins_with_bytes(bytes, charToRaw("<?xml")) && all(opening != 0)) {
    found <- matches_of(rawToChar(opening), "encoding=[\"']\\K[\\w-]+")
    declared <- found[!grepl("^utf", found, ignore.case = TRUE)]
  }
  c(marked, given[!is.na(given)], unmarked, declared, NA)[1]
}

#' Decode Windows-1252, unless the text looks like something else
#'
#' Any bytes decode as something in a code page. Western accents come singly or
#' inside Latin words, whereas other scripts make whole runs of high bytes.
#'
#' @param text String that is not valid UTF-8.
#' @inheritParams file_content
#' @return String in UTF-8.
#' @noRd
decode_western <- function(text, file) {
  signs <- c(
    run = "[\\x80-\\xff]{4}",
    word = "(?<![A-Za-z\\x80-\\xff])[\\x80-\\xff]{2,}+(?![A-Za-z])",
    rare = "[\\x81-\\x83\\x86-\\x89\\x8d\\x8f\\x90\\x9d]",
    utf8 = "[\\xc2-\\xc5][\\x80-\\xbf]|[\\xe0-\\xef][\\x80-\\xbf]{2}"
  )
  if (has_pattern(text, paste(signs, collapse = "|"))) {
    refuse_encoding(file, "its encoding is not plainly UTF-8 or Windows-1252")
  }
  iconv(text, "CP1252", "UTF-8")
}

#' @inheritParams refuse_file
#' @return Never returns.
#' @noRd
refuse_encoding <- function(file, cause) {
  refuse_file(file, cause, paste0(
    "Save it as UTF-8, or name its encoding, as in ",
    file_option(file, "encoding", "windows-1251"), "."
  ))
}

#' @inheritParams file_content
#' @return Never returns.
#' @noRd
refuse_binary <- function(file) {
  refuse_file(
    file, "it is a binary file, or text with control characters",
    "Save it as CSV, xlsx, GML, GraphML or Pajek. Only gzip is unpacked."
  )
}

#' Search UTF-8 text byte by byte, which is quick and the same in any locale
#'
#' @param text Character vector; one string for `matches_of()`.
#' @param pattern String: a Perl regular expression in ASCII.
#' @param replacement String.
#' @return `has_pattern()`: logical vector. `replace_pattern()`: the changed
#'   text. `matches_of()`: character vector of every match.
#' @noRd
has_pattern <- function(text, pattern) {
  grepl(pattern, text, perl = TRUE, useBytes = TRUE)
}

#' @rdname has_pattern
#' @noRd
replace_pattern <- function(text, pattern, replacement) {
  text <- gsub(pattern, replacement, text, perl = TRUE, useBytes = TRUE)
  `Encoding<-`(text, "UTF-8")
}

#' @rdname has_pattern
#' @noRd
matches_of <- function(text, pattern) {
  places <- gregexpr(pattern, text, perl = TRUE, useBytes = TRUE)
  `Encoding<-`(regmatches(text, places)[[1]], "UTF-8")
}
