# The titles and comments above a table, and what they say about it.

#' Find where a table starts
#'
#' @param grid List, from `new_grid()`.
#' @param file List, from `input_file()`.
#' @return List: the grid with no blank rows or columns, titles or comments.
#'   `titles` has the numbers of the rows that were taken for titles.
#' @noRd
tidy_grid <- function(grid, file) {
  comment <- if (is.na(file$skip)) utils::tail(grid$preamble, 1)
  grid <- keep_rows(grid, !Reduce(`&`, lapply(grid$cells, is.na)))
  if (is.na(file$skip) && is.na(grid$header)) {
    first <- grid$cells[[1]]
    marked <- which(
      startsWith(first, "#") | startsWith(first, "%") | startsWith(first, "`")
    )
    # Alone in a cell, a mark may be an id or the name of a column.
    alone <- first[marked] %in% c("#", "%") & grid$sep != " "
    comments <- marked[has_pattern(first[marked], comment_pattern) & !alone]
    grid <- skip_rows(grid, comments, file)
    titles <- seq_len(count_titles(grid, file))
    grid$titles <- grid$rows[titles]
    grid <- skip_rows(grid, titles, file)
  }
  if (length(grid$rows) == 0) refuse_no_rows(file)
  grid$cells <- Filter(function(x) !all(is.na(x)), grid$cells)
  if (grid$sep == "" || length(comment) == 0 || isFALSE(file$header)) {
    return(grid)
  }
  with_comment_header(grid, comment, file)
}

#' @inheritParams tidy_grid
#' @param comment String: the last comment above delimited text.
#' @return List: `grid`, with the comment as its first row if that names the
#'   columns, as `# source, target` does.
#' @noRd
with_comment_header <- function(grid, comment, file) {
  between <- if (grid$sep == " ") "[ \t]+" else paste0("[", grid$sep, "]")
  comment <- strsplit(replace_pattern(comment, "^[#% ]+", ""), between)
  comment <- trim_cells(comment[[1]])
  first <- grid_row(grid, 1)
  if (length(comment) != length(first)) {
    return(grid)
  }
  asked_for <- isTRUE(file$header) && all(is_numeral(first))
  known <- is_known_header(comment, file$role)
  if (asked_for || known && !is_known_header(first, file$role)) {
    grid$cells <- Map(function(x, name) c(name, x), grid$cells, comment)
    grid$rows <- c(grid$rows[1] - 1L, grid$rows)
    grid$widths <- c(length(comment), grid$widths)
  }
  grid
}

#' @param grid List: a grid.
#' @inheritParams tidy_grid
#' @return Integer: how many rows lie above the table.
#' @noRd
count_titles <- function(grid, file) {
  top <- keep_rows(grid, seq_len(min(length(grid$rows), 100)))
  rows <- lapply(seq_along(top$rows), grid_row, grid = top)
  filled <- vapply(rows, function(row) sum(!is.na(row)), 0L)
  if (length(rows) < 2 || max(filled) < 2) {
    return(0L)
  }
  set_apart <- c(diff(top$rows) > 1, FALSE)
  heads <- vapply(utils::head(rows, 20), is_known_header, NA, file$role)
  fits <- filled >= stats::median(filled) & !is_wider(top)
  header <- which(heads & fits[seq_along(heads)] & !isFALSE(file$header))[1]
  if (!is.na(header) && !in_table(grid, seq_len(header - 1), file)) {
    return(header - 1L)
  }
  n <- 0L
  while (n < length(rows) - 1 && is_title(top, n + 1L, filled, set_apart)) {
    if (in_table(grid, n + 1L, file)) break
    n <- n + 1L
  }
  n
}

#' @param top List: the first rows of a grid.
#' @return Logical vector: is each row wider than most rows and than the last?
#' @noRd
is_wider <- function(top) {
  widths <- if (is.null(top$widths)) 0 * top$rows else top$widths
  widths > max(stats::median(widths), widths[length(widths)])
}

#' @param top List: the first rows of a grid.
#' @param i Integer: the position of a row.
#' @param filled Integer vector: how many cells each row fills.
#' @param set_apart Logical vector: does a blank row follow each row?
#' @return Flag: is the row shaped like a title and unlike the rows below?
#' @noRd
is_title <- function(top, i, filled, set_apart) {
  first <- stats::na.omit(grid_row(top, i))[1]
  if (tops_matrix(top, i, filled)) {
    return(TRUE)
  }
  if (is_like(first, top$cells[[1]][-seq_len(i)])) {
    return(FALSE)
  }
  marked <- has_pattern(first, "^([#%]|sep=)")
  if (filled[i] == 1) {
    # `Ann,` could be a row whose second cell is missing.
    return(any(
      marked, set_apart[i], top$widths[i] == 1, has_pattern(first, " "),
      any(name_key(grid_row(top, i + 1)) %in% id_names)
    ))
  }
  if (is_wider(top)[i]) {
    return(any(marked, set_apart[i], top$sep == " "))
  }
  filled[i] < stats::median(filled[-seq_len(i)]) && any(marked, set_apart[i])
}

#' @inheritParams is_title
#' @return Flag: is the row a few words, or the size, above a bare matrix of 0
#'   and 1?
#' @noRd
tops_matrix <- function(top, i, filled) {
  width <- unique(filled[-seq_len(i)])
  if (length(width) > 1 || width < 4 || filled[i] >= width) {
    return(FALSE)
  }
  row <- stats::na.omit(grid_row(top, i))
  below <- unlist(lapply(top$cells, `[`, -seq_len(i)), use.names = FALSE)
  all(below %in% c("0", "1", NA)) &&
    (!is_numeral(row[1]) || row[length(row)] == width)
}

#' @param grid List: a grid.
#' @param rows Integer vector: the positions of some of the first rows.
#' @inheritParams tidy_grid
#' @return Flag: do the columns of ids, further down, hold a word from these
#'   rows or the number that begins one? Then they are data.
#' @noRd
in_table <- function(grid, rows, file) {
  if (length(rows) == 0) {
    return(FALSE)
  }
  cells <- unlist(lapply(grid$cells, `[`, rows), use.names = FALSE)
  cells <- c(grid$cells[[1]][rows], cells[!is_numeral(cells)])
  cells <- cells[!is.na(cells)]
  width <- if (identical(file$layout, "nominations")) Inf else 2
  any(vapply(utils::head(grid$cells, width), function(x) {
    any(x[-seq_len(max(rows))] %in% cells)
  }, NA))
}

# A `#` or `%` that runs straight into a word may be a hashtag, so it is not
# enough to make a comment, unless the words are those of a known heading.
# The fences that Markdown puts around a table count too.
comment_pattern <- paste0(
  "^ *(?:[#%]+(?:[ ]|$)|[#%]{2}|[#%](?i:(?:un)?directed (?:graph|network))|",
  "%(?:(?:a?sym|bip) [a-z]+|[0-9]+ [0-9]+ [0-9]+) *$|```[a-z]*$)"
)

#' @param lines Character vector: the comments and titles above a table.
#' @return List, with `NULL` for what they do not say: the flag `directed`;
#'   `two_mode` and `weighted`, as `TRUE`; the number of `edges`; the `sizes` of
#'   one mode or two, if their vertices are numbered from 1; and `layout`.
#' @noRd
read_preamble <- function(lines) {
  lines <- replace_pattern(as.character(lines), "[\\s,;|\"]+", " ")
  text <- paste(trimws(lines), collapse = "\n")
  first_match <- function(pattern) {
    utils::head(matches_of(text, paste0("(?im)", pattern)), 1)
  }
  konect <- fold_case(first_match("^% ?\\K(sym|asym|bip)\\b"))
  if (length(konect) > 0) {
    counts <- first_match("^% ?\\K[0-9]+( [0-9]+){0,2}$")
    counts <- as.double(unlist(strsplit(counts, " ", fixed = TRUE)))
    weights <- first_match("^% ?[a-z]+ (?:\\w*(?<!un)weighted|positive|signed)")
    return(list(
      weighted = if (length(weights) > 0) TRUE,
      directed = konect == "asym", two_mode = if (konect == "bip") TRUE,
      edges = if (length(counts) > 0) counts[1],
      sizes = if (length(counts) == 3) counts[-1], layout = "edges"
    ))
  }
  # The word opens a line, alone or among its like, as in `# Directed graph` and
  # `# directed, weighted`; or it names a setting.
  like <- "(?:[a-z]+(?:ed|ite)|(?:one|two|[12])[ -]mode|simple|binary)"
  stating <- paste0(
    "^[#%% ]*(?:(?:graph )?type ?[:=] ?)?",
    "(?:", like, "(?: ?[:=] ?\\w+)? (?:and )?){0,2}?\\K(%s)",
    "(?= ?[:=] ?(?:true|yes|1)\\b|(?: (?:and )?", like, "){0,2} ?[.:]?$|",
    " (?:[a-z-]+ ){0,2}(?:multi)?(?:graph|network|edge))"
  )
  weights <- first_match(sprintf(stating, "weighted"))
  direction <- fold_case(first_match(sprintf(stating, "(?:un)?directed")))
  modes <- first_match(sprintf(stating, "bipartite|(?:two|2)[ -]mode"))
  edges <- first_match("^# ?Nodes: [0-9]+ Edges: \\K[0-9]+")
  list(
    directed = if (length(direction) > 0) direction == "directed",
    two_mode = if (length(modes) > 0) TRUE,
    weighted = if (length(weights) > 0) TRUE,
    edges = if (length(edges) > 0) as.double(edges),
    sizes = NULL, layout = NULL
  )
}

#' @inheritParams named_grid
#' @param skipped Integer vector: positions of rows.
#' @inheritParams refuse
#' @return The grid without those rows. Those at the top join its preamble.
#' @noRd
skip_rows <- function(grid, skipped, source) {
  if (length(skipped) == 0) {
    return(grid)
  }
  grid$said <- c(grid$said, paste(
    which_rows(grid$rows[skipped]), "of the", source$role, "skipped as text"
  ))
  above <- utils::head(skipped[skipped == seq_along(skipped)], 100)
  grid$preamble <- c(grid$preamble, vapply(above, function(i) {
    paste(stats::na.omit(grid_row(grid, i)), collapse = " ")
  }, ""))
  keep_rows(grid, -skipped)
}

#' @param row Character vector: cells.
#' @param role String: `"edges"` or `"vertices"`.
#' @return Flag: does it hold the usual names for such a file?
#' @noRd
is_known_header <- function(row, role) {
  if (role == "edges") {
    nrow(named_ends(row)) > 0
  } else {
    name_key(row[1]) %in% id_names
  }
}
