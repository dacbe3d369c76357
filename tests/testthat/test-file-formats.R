#' @param ends Character matrix of two columns.
#' @param directed Flag.
#' @param ... Vectors: more about each edge.
#' @return Character vector: the edges, in an order that depends only on them.
#' @noRd
edge_words <- function(ends, directed, ...) {
  turned <- !directed & ends[, 1] > ends[, 2]
  ends[turned, ] <- ends[turned, 2:1]
  sort(paste(ends[, 1], ends[, 2], ...))
}

#' @param bytes Raw vector.
#' @return Raw vector: `bytes` cut short, or with some changed, lost or doubled.
#' @noRd
damaged_copy <- function(bytes) {
  at <- sample(length(bytes), 1)
  span <- at:min(length(bytes), at + sample(0:12, 1))
  symbols <- c(charToRaw("019-.:*\"'<>[]{}&!% \n"), sample(as.raw(0:255), 4))
  switch(sample(4, 1),
    bytes[seq_len(at)], replace(bytes, at, sample(symbols, 1)), bytes[-span],
    append(bytes, bytes[span], sample(length(bytes), 1))
  )
}

#' @param format String: a name in `format_writers`.
#' @param directed Flag.
#' @return `NULL`, invisibly.
#' @noRd
expect_round_trip <- function(format, directed) {
  g <- random_file_graph(sample(2:15, 1), sample(20:40, 1), directed)
  is_table <- format %in% c("stata", "spss", "zip")
  path <- saved(format_writers[[format]](g))
  back <- quietly(read_network(path, directed = if (is_table) directed))
  if (format == "matrix_market") {
    g$ids <- as.character(seq_along(g$ids))
    g$layer <- NULL
  }
  testthat::expect_identical(igraph::is_directed(back), directed)
  found <- igraph::edge_attr(back)
  testthat::expect_identical(
    edge_words(igraph::as_edgelist(back), directed, found$weight, found$layer),
    edge_words(cbind(g$ids[g$from], g$ids[g$to]), directed, g$weight, g$layer)
  )
  if (!is_table) testthat::expect_identical(igraph::V(back)$name, g$ids)
  if (!is_table && !grepl("^dl|market", format)) {
    testthat::expect_identical(igraph::V(back)$team, g$team)
  }
}

rounds <- if (identical(Sys.getenv("NOT_CRAN"), "true")) 4 else 1

for (format in names(format_writers)) {
  test_that(paste("random graphs come back from", format), {
    skip_unless_writable(format)
    withr::local_seed(1)
    # A Pajek matrix is always directed.
    directions <- c(TRUE, format == "pajek_matrix")
    for (directed in rep(directions, rounds)) {
      expect_round_trip(format, directed)
    }
  })

  test_that(paste("damaged", format, "gives a graph or a classed error"), {
    skip_unless_writable(format)
    withr::local_seed(2)
    bytes <- all_bytes(saved(format_writers[[format]](random_file_graph(4, 6))))
    # haven prints what it finds wrong.
    withr::local_output_sink(withr::local_tempfile())
    refused <- replicate(3 * rounds + 5, {
      path <- saved(damaged_copy(bytes))
      tryCatch(
        !igraph::is_igraph(quietly(read_network(path))),
        ccmtest_error = function(e) TRUE
      )
    })
    expect_true(any(refused))
  })
}

test_that("no-break spaces separate words, except in quotes", {
  files <- list(
    c("dl n=2 format=el1 labels embedded data:", "\"a b\" c"),
    c("*Vertices 2", "1 \"a b\"", "2 c", "*Arcs", "1 2"),
    c(
      "graph [ directed 1 node [ id 1 label \"a b\" ] node [ id 2 label c ]",
      "edge [ source 1 target 2 ] ]"
    )
  )
  for (lines in files) {
    expect_edges(read_lines(gsub(" ", "\u00a0", lines)), "a\u00a0b>c")
  }
})

test_that("text above a format's first line does not make it a table", {
  banner <- "%%MatrixMarket matrix coordinate pattern general"
  expect_refusal(read_lines(c("Ties", banner, "2 2 1", "1 2")), "Matrix Market")
  expect_refusal(read_lines(c("Ties", "dl n=2 data:", "0 1", "0 0")), "UCINET")
})

test_that("every format is a whole record with a name of its own", {
  formats <- file_formats()
  for (format in formats) {
    expect_true(xor(is.function(format$detect), is.character(format$opening)))
    expect_true(is.function(format$read))
  }
  expect_false(anyDuplicated(vapply(formats, `[[`, "", "name")) > 0)
})

test_that("a temporary folder may have a tilde in its path", {
  skip_on_cran()
  folder <- file.path(withr::local_tempdir(), "A~1")
  dir.create(folder)
  withr::local_seed(1)
  g <- random_file_graph(5, 9)
  formats <- c("graphml", "gml", "pajek")
  paths <- vapply(format_writers[formats], function(write) saved(write(g)), "")
  withr::local_envvar(
    TMPDIR = folder, R_LIBS = paste(.libPaths(), collapse = .Platform$path.sep)
  )
  script <- saved(c(
    "read <- function(path) suppressMessages(ccmtest::read_network(path))",
    "sizes <- vapply(lapply(commandArgs(TRUE), read), igraph::ecount, 0)",
    "cat(grepl('~', tempdir()), sizes)"
  ))
  rscript <- file.path(R.home("bin"), "Rscript")
  found <- system2(rscript, shQuote(c(script, paths)), stdout = TRUE)
  expect_identical(found, paste0("TRUE", strrep(paste("", length(g$from)), 3)))
})
