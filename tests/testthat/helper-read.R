#' @param content Character vector of lines, or raw vector.
#' @param eol String: what ends each line.
#' @param encoding String: the encoding to save in.
#' @param mark Numeric vector: bytes to put first.
#' @return String: the path of a new temporary file.
#' @noRd
saved <- function(content, eol = "\n", encoding = "UTF-8", mark = NULL) {
  if (is.character(content)) {
    text <- enc2utf8(paste0(content, eol, collapse = ""))
    content <- iconv(text, "UTF-8", encoding, toRaw = TRUE)[[1]]
  }
  path <- tempfile()
  writeBin(c(as.raw(mark), content), path)
  path
}

#' @param ... Named data frames: the sheets.
#' @param header Flag: write the column names?
#' @return String: the path of a new temporary workbook.
#' @noRd
saved_workbook <- function(..., header = TRUE) {
  testthat::skip_if_not_installed("readxl")
  testthat::skip_if_not_installed("openxlsx")
  path <- tempfile(fileext = ".xlsx")
  openxlsx::write.xlsx(list(...), path, colNames = header)
  path
}

#' @param ... Arguments for `read_network()`.
#' @return An igraph. The report is hidden.
#' @noRd
read_quietly <- function(...) {
  suppressMessages(ccmtest::read_network(...), classes = "ccmtest_message")
}

#' @param edges,vertices Character vectors: the lines of the files.
#' @param ... Other arguments for `read_network()`.
#' @return An igraph.
#' @noRd
read_lines <- function(edges, vertices = NULL, ...) {
  read_quietly(saved(edges), if (!is.null(vertices)) saved(vertices), ...)
}

#' @param graph An igraph.
#' @param edges Character vector: the expected edges in order, each as `a-b` or
#'   `a>b`. The ends of an undirected edge may come either way round.
#' @return `graph`, invisibly.
#' @noRd
expect_edges <- function(graph, edges) {
  ends <- igraph::as_edgelist(graph)
  link <- if (igraph::is_directed(graph)) ">" else "-"
  found <- paste0(ends[, 1], link, ends[, 2])
  turned <- link == "-" & !found %in% edges
  found[turned] <- paste0(ends[turned, 2], link, ends[turned, 1])
  testthat::expect_identical(found, edges)
  invisible(graph)
}
