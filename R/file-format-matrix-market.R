#' `Matrix::readMM()` reads no arrays and ignores entries past the stated count
#'
#' @param file List, from `input_file()`.
#' @return List: a record.
#' @noRd
read_matrix_market <- function(file) {
  kind <- market_banner(file)
  words <- file_words(file, "%[^\n]*+(*SKIP)(*F)|[^ \t\n]++")
  top <- words$line == words$line[1]
  sizes <- keep_each(words, top)
  check_words(sizes, has_pattern(sizes$text, "^[0-9]{1,15}$"), "a size", file)
  sizes <- as.double(sizes$text)
  check_stated_count(length(sizes), 3 - kind$array, "sizes", file)
  if (any(sizes[1:2] == 0)) refuse(file, "its graph is empty")
  check_stated_vertices(max(sizes[1:2]), file)
  general <- kind$symmetry == "general"
  skew <- kind$symmetry == "skew-symmetric"
  if (!general) {
    check_stated_count(sizes[2], sizes[1], "columns, as it has rows", file)
  }
  words <- keep_each(words, !top)
  if (kind$array) {
    # An array runs column by column, so it is read as its transpose.
    shape <- if (general) "fullmatrix" else "upperhalf"
    entries <- placed_entries(words, sizes[2:1], file, shape, !skew)$entries
    entries[c("from", "to")] <- entries[c("to", "from")]
  } else {
    entries <- market_coordinates(words, sizes, kind, file)
  }
  two_mode <- sizes[1] != sizes[2] || isTRUE(file$two_mode)
  # Only a symmetric matrix of one mode can stay as a half.
  half <- kind$symmetry == "symmetric" && !two_mode
  if (!general && !half) {
    images <- keep_each(entries, entries$from != entries$to)
    images[c("from", "to")] <- images[c("to", "from")]
    negated <- replace_pattern(images$text, "^\\+?(?=[-0-9.])", "-")
    if (skew) images$text <- replace_pattern(negated, "^--", "")
    entries <- Map(c, entries, images)
  }
  matrices_record(entries, file, sizes[c(1, if (two_mode) 2)], half)
}

#' @inheritParams read_matrix_market
#' @return List: the flags `array` and `pattern`, and the string `symmetry`.
#' @noRd
market_banner <- function(file) {
  line <- matches_of(file$opening, paste0(file$format$opening, "\\K.*"))[1]
  words <- fold_case(matches_of(line, "[^ \t]+"))
  allowed <- list(
    "matrix", c("coordinate", "array"),
    c("real", "double", "integer", "unsigned-integer", "pattern"),
    c("general", "symmetric", "skew-symmetric")
  )
  for (i in seq_along(allowed)) {
    if (!words[i] %in% allowed[[i]]) {
      refuse(file, paste(
        "its Matrix Market header has",
        if (is.na(words[i])) "nothing" else quoted(words[i]),
        "in place of", in_words(quoted(allowed[[i]]), "or")
      ))
    }
  }
  list(
    array = words[2] == "array", pattern = words[3] == "pattern",
    symmetry = words[4]
  )
}

#' @param words List, from `file_words()`.
#' @param sizes Double vector: the numbers of rows, of columns and of entries.
#' @param kind List, from `market_banner()`.
#' @inheritParams read_matrix_market
#' @return List: entries, as in `file-entries.R`.
#' @noRd
market_coordinates <- function(words, sizes, kind, file) {
  place <- words$place
  width <- 3 - kind$pattern
  check_words(words, place <= width, "the end of the line", file)
  check_stated_count(sum(place == width), sizes[3], "entries", file)
  check_stated_count(sum(place == 1), sizes[3], "lines of entries", file)
  entries <- keep_each(words, place == width)
  if (kind$pattern) entries$text[] <- "1"
  entries$from <- vertex_positions(keep_each(words, place == 1), sizes[1], file)
  entries$to <- vertex_positions(keep_each(words, place == 2), sizes[2], file)
  entries$layer <- rep(1, sizes[3])
  # In a half, a pair that is listed both ways would count twice.
  cell <- entries$from * sizes[1] + entries$to
  image <- (entries$to * sizes[1] + entries$from)[entries$from < entries$to]
  if (kind$symmetry != "general" && any(image %in% cell)) {
    refuse(
      file, "it lists both triangles, though its header promises one",
      "Make the last word of its first line \"general\"."
    )
  }
  entries
}

matrix_market_format <- list(
  name = "Matrix Market", read = read_matrix_market,
  opening = "(?im)^[ \t]*+%%? ?MatrixMarket[ \t]"
)
