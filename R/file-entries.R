# Formats that list the entries of one or more matrices. *Entries* are a list of
# vectors: `from` (the row), `to` (the column), `layer` (which matrix), and the
# `text` and `line` of the word that gives the value.

# UCINET's codes for a missing value are 1E37 and 1E38. It keeps them in single
# precision, so they may be written a little lower, as in 9.99999968E37.
ucinet_missing <- 9.9999e36

#' @param entries List, as above.
#' @param file List, from `input_file()`.
#' @param square Flag: are the rows and the columns the same vertices?
#' @return List: those `entries` that are edges, with a numeric `weight`.
#' @noRd
nonzero_entries <- function(entries, file, square) {
  text <- entries$text
  weight <- word_numbers(text)
  coded <- weight >= c(file$format$missing_from, NA)[1]
  missing <- is_missing_cell(text) | text == "." | coded %in% TRUE |
    is_code(text, file[["na"]])
  check_words(
    entries, missing | is.finite(weight), "a number", file,
    "If it stands for no answer, list it in `na`."
  )
  own <- square & entries$from == entries$to
  note_unanswered(sum(missing & !own), "cell")
  entries$weight <- weight
  keep_each(entries, !missing & weight != 0)
}

#' Read entries by the rule for all matrices: symmetric ones are undirected
#'
#' @inheritParams nonzero_entries
#' @param sizes Numeric: the number of vertices, or of rows and of columns if
#'   these are two modes.
#' @param half Flag: does each entry stand for its mirror image too?
#' @param labels Character vector or `NULL`: a label for each vertex.
#' @param layers Character: the name of each matrix.
#' @param said Character or `NULL`: what to `mention()`.
#' @return List: a record.
#' @noRd
matrices_record <- function(entries, file, sizes, half = FALSE, labels = NULL,
                            layers = "1", said = NULL) {
  square <- length(sizes) == 1
  entries <- nonzero_entries(entries, file, square)
  if (!square) entries$to <- entries$to + as.integer(sizes[1])
  edges <- list(
    layer = if (length(layers) > 1) layers[entries$layer],
    weight = entries$weight
  )
  graph_record(
    file, Filter(length, list(label = labels)), entries, edges, "label",
    numbers = sequence(sizes), mode = if (!square) rep(c(FALSE, TRUE), sizes),
    said = said, arcs = if (square) !half, fold = square && !half,
    mutual = half, matrix = TRUE, numbered = is.null(labels)
  )
}

#' Place a stream of values in the rows of one or more matrices
#'
#' @param words List, from `file_words()`.
#' @param sizes Numeric: the numbers of rows and of columns.
#' @inheritParams nonzero_entries
#' @param shape String: `"fullmatrix"`, `"lowerhalf"` or `"upperhalf"`.
#' @param diagonal Flag: is it written?
#' @param matrices Number: how many there are.
#' @param labeled Logical: do labels open each row, and lie above the columns?
#' @return List: the `entries` that are not written as `0`, and the words that
#'   are `labels`, for the `row` and for the `column`.
#' @noRd
placed_entries <- function(words, sizes, file, shape = "fullmatrix",
                           diagonal = TRUE, matrices = 1,
                           labeled = c(FALSE, FALSE)) {
  rows <- seq_len(sizes[1])
  gap <- !diagonal
  widths <- labeled[[1]] + switch(shape,
    fullmatrix = sizes[2] - gap * (rows <= sizes[2]),
    lowerhalf = rows - gap,
    upperhalf = sizes[1] - rows + 1 - gap
  )
  top <- labeled[[2]] * sizes[2]
  starts <- top + cumsum(as.double(widths)) - widths
  size <- top + sum(as.double(widths))
  found <- length(words$text)
  check_stated_count(
    found, size * matrices,
    if (any(labeled)) "labels and values" else "values", file,
    if (diagonal && found == (size - sizes[1]) * matrices) {
      file$format$diagonal_hint
    }
  )
  places <- list(row = if (labeled[[1]]) starts + 1, column = seq_len(top))
  places <- lapply(places, function(x) {
    rep(x, matrices) + rep(size * (seq_len(matrices) - 1), each = length(x))
  })
  kept <- which(replace(words$text != "0", unlist(places), FALSE))
  place <- (kept - 1) %% size
  from <- findInterval(place, starts)
  to <- as.integer(place - starts[from] + 1 - labeled[[1]])
  if (shape == "upperhalf") to <- to + from - 1L + gap
  if (shape == "fullmatrix" && gap) to <- to + (to >= from)
  entries <- list(from = from, to = to, layer = (kept - 1) %/% size + 1)
  list(
    entries = c(keep_each(words, kept), entries),
    labels = lapply(Filter(length, places), keep_each, columns = words)
  )
}
