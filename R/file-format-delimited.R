#' Split delimited text into cells
#'
#' @param file List, from `input_file()`.
#' @return List: a grid, as in `new_grid()`, blank rows included.
#' @noRd
delimited_grid <- function(file) {
  top <- split_off_top(file$text, file)
  text <- top$text
  if (!has_pattern(text, "\\S")) refuse_no_rows(file)
  lists <- identical(file$layout, "nominations")
  if (lists) text <- without_colons(text)
  sep <- file$sep
  if (is.na(sep)) sep <- find_separator(text, top$lines, file)
  if (sep == " ") text <- with_plain_blanks(text)
  wrapped <- if (lists && is.null(file$to)) wrap_long_rows(text, sep)
  if (!is.null(wrapped)) text <- wrapped$text
  widths <- row_widths(text, sep, file, top$rows)
  cells <- fread_cells(text, sep, widths, file)
  rows <- if (is.null(wrapped)) seq_along(widths) else wrapped$rows
  new_grid(
    cells,
    rows = rows + top$rows, widths = widths, sep = sep, preamble = top$lines
  )
}

#' Remove the rows above the table: `skip` of them, or else the comments
#'
#' @param text String: delimited text.
#' @inheritParams delimited_grid
#' @return List: the remaining `text`, the number of `rows` removed, and the
#'   `lines` among them that are not blank.
#' @noRd
split_off_top <- function(text, file) {
  rows <- file$skip
  if (is.na(rows)) {
    pattern <- paste0("(?m)\\A(?:", comment_pattern, ".*\n|[ \t]*\n)++")
    above <- if (has_pattern(text, pattern)) matches_of(text, pattern) else ""
    rows <- length(byte_positions(charToRaw(above), "\n"))
  }
  if (rows == 0) {
    return(list(text = text, rows = 0L, lines = character()))
  }
  end <- byte_positions(charToRaw(text), "\n")[rows]
  if (is.na(end)) refuse_no_rows(file)
  lines <- strsplit(cut_text(text, 1, end), "\n", fixed = TRUE)[[1]]
  list(
    text = cut_text(text, end + 1), rows = as.integer(rows),
    lines = lines[has_pattern(lines, "\\S")]
  )
}

#' Count the cells in each row, and check the quotes
#'
#' `fread()` sizes its table from a sample, and lets an open quote swallow the
#' lines after it. These counts prevent the first and expose the second.
#'
#' @inheritParams split_off_top
#' @param sep String: the separator.
#' @param above Integer: how many rows of the file lie above `text`.
#' @return Integer vector, one for each row.
#' @noRd
row_widths <- function(text, sep, file, above) {
  cell_start <- sprintf("(?<![^\n%s]) *\"", sep)
  cell_rest <- sprintf("(?:[^\"]++|\"\")*+\"(?= *(?:[\n%s]|$))", sep)
  if (has_pattern(text, "\"")) {
    text <- replace_pattern(text, paste0(cell_start, cell_rest), "q")
    if (has_pattern(text, cell_start)) {
      lines <- strsplit(text, "\n", fixed = TRUE)[[1]]
      row <- above + which(has_pattern(lines, cell_start))[1]
      refuse(
        file, paste("a quote in row", row, "does not enclose a whole cell"),
        "The file may be truncated. Inside quotes, write a quote twice."
      )
    }
  }
  if (sep == " ") text <- replace_pattern(text, "(?m)^ +| +$| (?= )", "")
  bytes <- charToRaw(text)
  ends <- byte_positions(bytes, "\n")
  open_end <- bytes[length(bytes)] != charToRaw("\n")
  n <- length(ends) + open_end
  row_of_sep <- findInterval(byte_positions(bytes, sep), ends) + 1L
  widths <- tabulate(row_of_sep, n) + 1L
  hint <- if (file$role == "edges" && is.null(file$layout)) {
    "If each row lists a vertex's neighbors, use `layout = \"nominations\"`."
  }
  short_end <- open_end && n > 2 && widths[n] < min(widths[n - 1:2])
  lists <- identical(file$layout, "nominations")
  if (all(short_end, !lists) && has_pattern(text, "\\S\\z")) {
    refuse(
      file, "it looks truncated: its last row is short and unended", hint
    )
  }
  # One very long row would otherwise make every row that long.
  if (as.double(n) * max(widths) > length(bytes)) {
    check_limit(
      as.double(n) * max(widths), "dense_cells",
      paste("cells for", source_label(file)), hint
    )
  }
  widths
}

#' @inheritParams row_widths
#' @param widths Integer vector, from `row_widths()`.
#' @return List of character vectors: the columns.
#' @noRd
fread_cells <- function(text, sep, widths, file) {
  path <- tempfile()
  on.exit(unlink(path))
  # Full rows at both ends leave fread() nothing to skip or to guess.
  frame <- paste(rep("x", max(widths, 2)), collapse = sep)
  connection <- file(path, "wb")
  writeLines(
    c(frame, "\n", text, if (!endsWith(text, "\n")) "\n", frame, "\n"),
    connection, sep = "", useBytes = TRUE
  )
  close(connection)
  irregular <- "its rows are irregular"
  cells <- or_refuse(data.table::fread(
    file = path, sep = sep, header = TRUE, colClasses = "character",
    na.strings = "", fill = TRUE, blank.lines.skip = FALSE, dec = ".",
    encoding = "UTF-8", data.table = FALSE, showProgress = FALSE,
    verbose = FALSE
  ), file, irregular)
  if (nrow(cells) != length(widths) + 1) refuse(file, irregular)
  escaped <- has_pattern(text, "\"\"")
  # fread() trims only plain spaces outside quotes, and keeps doubled quotes.
  padded <- has_pattern(text, sprintf("(?![%s])[\t\"\\x80-\\xff]", sep))
  lapply(unname(as.list(cells)), function(x) {
    length(x) <- length(widths)
    if (escaped) x <- replace_pattern(x, "\"\"", "\"")
    if (padded) trim_cells(x) else x
  })
}

#' @inheritParams split_off_top
#' @return String: `text`, where every row is like `1: 2, 3`, with a separator
#'   in place of each colon.
#' @noRd
without_colons <- function(text) {
  opening <- "[^\n:,;\t\"]++:(?=[ \t\n]|\\z)"
  if (has_pattern(text, sprintf("(?m)^(?!%s|[ \t]*$)", opening))) {
    return(text)
  }
  mark <- c(utils::head(matches_of(substr(text, 1, 2e4), "[,;]"), 1), " ")[1]
  replace_pattern(text, "(?m)^([^\n:]++):", paste0("\\1", mark))
}

#' Break the long rows of a list of numbers into several, each with its first id
#'
#' A grid is as wide as its widest row, so one vertex of high degree would make
#' the memory grow with the square of the file.
#'
#' @inheritParams without_colons
#' @param sep String: the separator.
#' @return List: the `text`, and the row that each of its `rows` came from.
#'   `NULL` if no row is long, or the text holds more than numbers.
#' @noRd
wrap_long_rows <- function(text, sep) {
  if (has_pattern(text, sprintf("[^0-9\n %s]", sep))) {
    return(NULL)
  }
  lines <- strsplit(text, "\n", fixed = TRUE)[[1]]
  long <- nchar(lines, "bytes") > 200
  if (!any(long)) {
    return(NULL)
  }
  pieces <- as.list(lines)
  pieces[long] <- lapply(strsplit(lines[long], sep, fixed = TRUE), function(x) {
    if (sep == " ") x <- x[nzchar(x)]
    if (length(x) < 2) {
      return(paste(x, collapse = ""))
    }
    parts <- split(x[-1], seq_along(x[-1]) %/% 25)
    paste(x[1], vapply(parts, paste, "", collapse = sep), sep = sep)
  })
  list(
    text = paste0(unlist(pieces), "\n", collapse = ""),
    rows = rep(seq_along(lines), lengths(pieces))
  )
}

delimited_format <- list(
  name = "delimited", opening = "", read = delimited_grid
)
