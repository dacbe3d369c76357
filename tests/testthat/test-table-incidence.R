# The cells of a two-mode graph, rows by columns.
incidence_of <- function(g) {
  second <- igraph::V(g)$type
  counts <- as.matrix(igraph::as_adjacency_matrix(g))
  unname(counts[!second, second, drop = FALSE])
}

clubs <- rbind(c(1, 0, 1), c(1, 1, 0), c(0, 1, 0), c(0, 0, 0), c(0, 1, 1))

test_that("an incidence matrix is two modes, however it is labeled", {
  body <- apply(clubs, 1, paste, collapse = ",")
  labels <- lapply(list(letters[1:5], c(11, 12, 17, 20, 31)), paste0, ",")
  for (left in c("", labels)) {
    corners <- if (nzchar(left[1])) c("", ",", "who,") else ""
    for (top in c(list(NULL), paste0(corners, "Go,Art,Gym"))) {
      rows <- c(top, paste0(left, body))
      expect_refusal(read_lines(rows), "two_mode")
      expect_equal(incidence_of(read_as_advised(rows)), clubs)
      expect_equal(incidence_of(read_lines(rows, two_mode = TRUE)), clubs)
    }
  }
  marks <- gsub("0", "", chartr("1", "x", body))
  marked <- c("who,Go,Art,Gym", paste0(1:5, ",", marks))
  expect_equal(incidence_of(read_as_advised(marked)), clubs)
})

test_that("modes that share ids stay apart", {
  rows <- rows_of(",1,2/1,1,0/2,1,1")
  g <- read_lines(rows, layout = "matrix", two_mode = TRUE)
  expect_edges(g, c("1-column:1", "2-column:1", "2-column:2"))
  expect_identical(igraph::V(g)$type, c(FALSE, FALSE, TRUE, TRUE))
  expect_refusal(
    read_lines(rows, layout = "incidence", two_mode = FALSE), "two modes"
  )
  path <- tempfile(fileext = ".2sm")
  writeLines(c("1 0", "1 1"), path)
  expect_edges(read_quietly(path), c("1-column:1", "2-column:1", "2-column:2"))
})

test_that("counts are weights, and are never the ends of edges", {
  for (top in list(NULL, "a b c d")) {
    g <- read_as_advised(c(top, rows_of("0 3 0 12/2 0 0 1/0 0 4 0")))
    expect_identical(igraph::E(g)$weight, c(3, 12, 2, 1, 4))
  }
  unclear <- rows_of("site,a,b/12,0,4/7,3,0/33,1,20")
  expect_refusal(read_lines(unclear, layout = "incidence"), "`from = 1`")
  g <- read_as_advised(unclear, layout = "incidence")
  expect_edges(g, c("12-b", "7-a", "33-a", "33-b"))
})

test_that("attributes beside the matrix belong to its rows", {
  rows <- rows_of("who,sex,age,Go,Art/a,F,13,1,0/b,M,14,1,1")
  expect_refusal(read_lines(rows), "`to = 4:5` if the other columns")
  expect_caution(read_lines(rows, layout = "incidence"), "\"age\"")
  g <- read_lines(rows, layout = "incidence", to = c("Go", "Art"))
  expect_edges(g, c("a-Go", "b-Go", "b-Art"))
  expect_identical(igraph::V(g)$sex, c("F", "M", NA, NA))
  expect_identical(igraph::V(g)$age, c(13, 14, NA, NA))
})

test_that("bare counts with few zeros do not pass for edges in silence", {
  rows <- rep(rows_of("4,7,2,9,3/5,1,8,2,6/4,9,4,4,7"), 3)
  pairs <- rep(c("4-7", "5-1", "4-9"), 3)
  expect_warning(read_lines(rows), "all 5 columns hold numbers")
  g <- read_as_advised(rows)
  expect_equal(incidence_of(g), matrix(1, 9, 5))
  expect_equal(sum(igraph::E(g)$weight), 225)
  expect_no_warning(g <- read_lines(rows, layout = "edges"))
  expect_edges(g, pairs)
  # A weight and a time are usual, and a header says what the columns are.
  for (edges in list(sub(",.$", "", rows), c("from,to,a,b,c", rows))) {
    expect_no_warning(g <- read_lines(edges))
    expect_edges(g, pairs)
  }
})
