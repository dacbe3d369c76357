market <- function(kind, ...) {
  c(paste("%%MatrixMarket matrix", kind), "% note", ...)
}

test_that("what Matrix writes comes back", {
  withr::local_seed(1)
  for (symmetric in c(TRUE, FALSE)) {
    x <- Matrix::rsparsematrix(12, 12, 0.3, symmetric = symmetric)
    path <- tempfile()
    Matrix::writeMM(x, path)
    g <- read_quietly(path)
    expect_identical(igraph::is_directed(g), !symmetric)
    ends <- igraph::as_edgelist(g, names = FALSE)
    back <- replace(matrix(0, 12, 12), ends, igraph::E(g)$weight)
    if (symmetric) back[ends[, 2:1]] <- igraph::E(g)$weight
    expect_equal(back, unname(as.matrix(x)))
  }
})

test_that("Matrix Market's arrays run down the columns", {
  rows <- market("array real general", "2 2", 0, 1, 0, 0)
  expect_edges(read_lines(rows), "2>1")
  rows <- market("array integer symmetric", "3 3", 0, 0, 1, 1, 0, 0)
  expect_edges(read_lines(rows), c("1-3", "2-2"))
  expect_edges(read_lines(rows, directed = TRUE), c("3>1", "2>2", "1>3"))
  g <- read_lines(market("array real skew-symmetric", "3 3", 2, 0, -3))
  expect_edges(g, c("2>1", "3>2", "1>2", "2>3"))
  expect_identical(igraph::E(g)$weight, c(2, -3, -2, 3))
})

test_that("a Matrix Market file's entries decide its direction and modes", {
  rows <- market("coordinate real general", "3 3 3", "1 2 1", "2 1 1", "3 1 0")
  expect_equal(igraph::vcount(expect_edges(read_lines(rows), "1-2")), 3)
  expect_identical(igraph::V(read_lines(rows, two_mode = TRUE))$type, 1:6 > 3)
  g <- read_lines(market("coordinate pattern general", "2 3 2", "1 1", "2 3"))
  expect_equal(igraph::as_edgelist(g, names = FALSE), cbind(1:2, c(3, 5)))
  expect_identical(igraph::V(g)$type, 1:5 > 2)
})

test_that("a table with no ids goes by position beside numbered rows", {
  rows <- market("coordinate pattern symmetric", "3 3 1", "3 2")
  g <- quietly(read_lines(rows, c("team,age", "x,30", "y,41", "x,52")))
  expect_identical(igraph::V(expect_edges(g, "2-3"))$team, c("x", "y", "x"))
})

test_that("a Matrix Market file that belies its header is refused", {
  pattern <- function(...) read_lines(market("coordinate pattern general", ...))
  expect_refusal(pattern("2 2 2", "1 2"), "2 entries, but has 1")
  expect_refusal(pattern("2 2 1", "1 2", "2 1"), "1 entries, but has 2")
  expect_refusal(pattern("2 2 1", "1 2 5"), "end of the line")
  expect_refusal(pattern("2 2 1", "0 1"), "from 1 to 2")
  expect_refusal(pattern(), "3 sizes")
  expect_refusal(read_lines(market("array complex general")), "complex")
  both <- market("coordinate pattern symmetric", "2 2 2", "1 2", "2 1")
  expect_refusal(read_lines(both), "both triangles.*general")
  expect_edges(read_lines(sub("symmetric", "general", both)), "1-2")
})
