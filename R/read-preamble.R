#' Take what the file states for each choice that the user left open
#'
#' @inheritParams read_table
#' @param stated List, from `read_preamble()`.
#' @return List: `file`.
#' @noRd
adopt_statements <- function(file, stated) {
  if (has_pattern(file$name, "(?i)\\.2sm$")) {
    stated$layout <- "incidence"
  }
  # An undirected table of arcs is a contradiction that the user must settle.
  if (isFALSE(stated$directed)) stated$directed <- NULL
  for (name in c("layout", "two_mode", "directed")) {
    if (is.null(file[[name]])) file[name] <- list(stated[[name]])
  }
  file
}

#' @param parsed List, from `new_parsed()`.
#' @inheritParams adopt_statements
#' @return List: `parsed`, with the direction and the isolates that are stated.
#' @noRd
apply_statements <- function(parsed, stated, file) {
  if (is.null(parsed$arcs) && !is.null(stated$directed)) {
    parsed$arcs <- stated$directed || isTRUE(file$directed)
  }
  if (isTRUE(stated$edges > length(parsed$from)) && is.null(file$na)) {
    parsed <- add_doubt(parsed, warn = TRUE, sprintf(
      "The file's heading counts %s, but it holds %s. It may be truncated.",
      counted(stated$edges, "edge"), with_commas(length(parsed$from))
    ))
  }
  if (is.null(stated$sizes) || file$paired) {
    return(parsed)
  }
  add_numbered_isolates(parsed, stated$sizes)
}

#' @inheritParams apply_statements
#' @param sizes Double vector: how many vertices each end ranges over.
#' @return List: `parsed`, with the vertices up to those numbers that no edge
#'   names.
#' @noRd
add_numbered_isolates <- function(parsed, sizes) {
  two_mode <- !is.null(parsed$mode)
  second <- if (two_mode) parsed$mode else logical(length(parsed$ids))
  if (!two_mode) sizes <- max(sizes)
  # A count out of all proportion to the edges is no reason to fill the memory.
  if (sum(sizes) > 1e4 + 100 * length(parsed$from)) {
    return(parsed)
  }
  numbers <- lapply(sizes, function(n) as.character(seq_len(n)))
  named <- split(parsed$ids, factor(second, c(FALSE, TRUE)))[seq_along(sizes)]
  if (length(unlist(Map(setdiff, named, numbers))) > 0) {
    return(parsed)
  }
  isolates <- Map(setdiff, numbers, named)
  parsed$ids <- c(parsed$ids, unlist(isolates))
  if (two_mode) parsed$mode <- c(second, rep(c(FALSE, TRUE), lengths(isolates)))
  parsed
}
