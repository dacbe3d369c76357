# What a file declares about its table, as those from KONECT and SNAP do.

#' @param grid List, from `tidy_grid()`.
#' @inheritParams refuse
#' @return List: a record. What is declared fills in for what is not told.
#' @noRd
read_declared_table <- function(grid, source) {
  declared <- read_preamble(grid$preamble)
  if (has_pattern(source$name, "(?i)\\.2sm$")) declared$layout <- "incidence"
  directed <- declared[["directed"]]
  # An undirected table of arcs is a contradiction that the user must settle.
  declared$directed <- if (isTRUE(directed)) TRUE
  for (name in c("layout", "two_mode", "directed", "weighted")) {
    if (is.null(source[[name]])) source[name] <- list(declared[[name]])
  }
  record <- read_table(grid, source)
  if (is.null(record$arcs) && !is.null(directed)) {
    record$arcs <- directed || isTRUE(source$directed)
  }
  if (isTRUE(directed)) record$fold <- isFALSE(source$directed)
  if (isTRUE(declared[["edges"]] > length(record$from))) {
    ccm_warn(
      sprintf(
        "The file's heading counts %s, but it holds %s. It may be truncated.",
        counted(declared$edges, "edge"), with_commas(length(record$from))
      ),
      id = "truncated"
    )
  }
  if (source$paired) record else add_numbered_isolates(record, declared[["sizes"]])
}

#' @inheritParams keep_edges
#' @param sizes Double vector or `NULL`: how many vertices each end ranges over.
#' @return The record, with the vertices up to those numbers that no edge names.
#' @noRd
add_numbered_isolates <- function(record, sizes) {
  # A count out of all proportion to the edges is no reason to fill the memory.
  if (is.null(sizes) || max(sizes) > 1e4 + 100 * length(record$from)) {
    return(record)
  }
  two_mode <- !is.null(record$mode)
  numbers <- lapply(if (two_mode) sizes else max(sizes), seq_len)
  named <- if (two_mode) split(record$ids, record$mode) else list(record$ids)
  if (length(unlist(Map(setdiff, named, numbers))) > 0) {
    return(record)
  }
  isolates <- Map(setdiff, lapply(numbers, as.character), named)
  record$ids <- c(record$ids, unlist(isolates))
  if (two_mode) record$mode <- c(record$mode, rep(c(FALSE, TRUE), lengths(isolates)))
  replace(record, "n", length(record$ids))
}
