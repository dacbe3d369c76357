# Random graphs, written in each layout.

random_ids <- function(n) {
  switch(sample(3, 1),
    as.character(seq_len(n)),
    as.character(sample(100:899, n)),
    paste0(sample(c("Ann", "Bo", "Cy", "Zo\u00eb"), n, TRUE), sample(99, n))
  )
}

# A table: its `cells`, its true `ties`, and the `arguments` that name its
# layout. `ties` has a row and a column for each id that the reader will give.
table_writers <- list(
  edges = function(ties) {
    ends <- which(ties > 0, arr.ind = TRUE)
    cells <- cbind(rownames(ties)[ends[, 1]], colnames(ties)[ends[, 2]])
    list(
      cells = rbind(c("from", "to"), cells), ties = ties,
      arguments = list(directed = TRUE)
    )
  },
  pairs = function(ties) {
    ids <- rownames(ties)
    cells <- cbind(ids[row(ties)], ids[col(ties)], c(ties))
    list(
      cells = rbind(c("ego", "alter", "tie"), cells), ties = ties,
      arguments = list(directed = TRUE)
    )
  },
  matrix = function(ties) {
    labeled <- sample(c(TRUE, FALSE), 2, replace = TRUE)
    cells <- labeled_cells(ties, labeled)
    if (!any(labeled)) dimnames(ties) <- lapply(dim(ties), seq_len)
    arguments <- list(layout = "matrix", directed = TRUE)
    list(cells = cells, ties = ties, arguments = arguments)
  },
  incidence = function(ties) {
    # A square one could as well be an adjacency matrix.
    ties <- ties[, seq_len(sample(3:(ncol(ties) - 1), 1))]
    colnames(ties) <- paste0("club", LETTERS[seq_len(ncol(ties))])
    labeled <- c(sample(c(TRUE, FALSE), 1), TRUE)
    cells <- labeled_cells(ties, labeled)
    if (!labeled[1]) rownames(ties) <- seq_len(nrow(ties))
    list(cells = cells, ties = ties, arguments = list(layout = "incidence"))
  },
  nominations = function(ties) {
    width <- max(rowSums(ties), 2)
    cells <- t(apply(ties > 0, 1, function(x) names(which(x))[seq_len(width)]))
    cells <- cbind(rownames(ties), cells)
    if (sample(2, 1) == 1) {
      cells <- rbind(c("id", paste0("pal", seq_len(width))), cells)
    }
    list(cells = cells, ties = ties, arguments = list(layout = "nominations"))
  }
)

labeled_cells <- function(ties, labeled) {
  cells <- if (labeled[1]) cbind(rownames(ties), ties) else ties
  corner <- if (labeled[1]) sample(c(NA, "id"), 1)
  if (labeled[2]) rbind(c(corner, colnames(ties)), cells) else cells
}

random_table <- function(writer) {
  n <- sample(5:12, 1)
  ids <- random_ids(n)
  ties <- matrix(stats::rbinom(n^2, 1, 0.35), n, dimnames = list(ids, ids))
  ties[1, 2:3] <- 1
  diag(ties) <- 0
  table <- writer(ties)
  cells <- replace(table$cells, is.na(table$cells), "")
  sep <- sample(c(",", ";", "\t", " "), 1)
  table$lines <- apply(cells, 1, paste, collapse = sep)
  table
}

expect_ties <- function(graph, ties, info) {
  if (is.null(graph)) stop(info)
  ends <- igraph::as_edgelist(graph)
  cells <- which(ties > 0, arr.ind = TRUE)
  expected <- paste(rownames(ties)[cells[, 1]], colnames(ties)[cells[, 2]])
  found <- paste(ends[, 1], ends[, 2])
  expect_identical(sort(found), sort(expected), info = info)
}

rounds <- if (identical(Sys.getenv("NOT_CRAN"), "true")) 25 else 4

test_that("a random graph comes back from each layout", {
  withr::local_seed(1)
  for (writer in rep(table_writers, rounds)) {
    table <- random_table(writer)
    found <- do.call(reading, c(saved(table$lines), table$arguments))
    info <- paste(c(table$lines, found$said), collapse = "\n")
    expect_ties(found$graph, table$ties, info)
  }
})

test_that("with no layout, it comes back at once or after the first advice", {
  withr::local_seed(2)
  for (writer in rep(table_writers, rounds)) {
    table <- random_table(writer)
    arguments <- list(saved(table$lines), directed = table$arguments$directed)
    found <- do.call(reading, arguments)
    advice <- grep("`layout = ", found$said, value = TRUE)
    if (length(advice) > 0) {
      found <- do.call(reading, c(arguments, advised_arguments(advice[1])))
    }
    info <- paste(c(table$lines, advice, found$said), collapse = "\n")
    expect_ties(found$graph, table$ties, info)
  }
})

test_that("a truncated or mutated table gives a graph or a classed error", {
  withr::local_seed(3)
  noise <- charToRaw("01,; \t\n\"#%-:xNA.9")
  read <- 0
  for (writer in rep(table_writers, 2 * rounds)) {
    table <- random_table(writer)
    bytes <- charToRaw(paste0(table$lines, "\n", collapse = ""))
    places <- sample(length(bytes), sample(4, 1))
    bytes[places] <- sample(noise, length(places), replace = TRUE)
    if (sample(2, 1) == 1) bytes <- bytes[seq_len(sample(length(bytes), 1))]
    arguments <- c(list(saved(bytes)), if (sample(2, 1) == 1) table$arguments)
    expect_no_warning(found <- do.call(reading, arguments))
    read <- read + igraph::is_igraph(found$graph)
  }
  expect_gt(read, rounds)
})
