test_that("two columns that may be two modes leave a note", {
  apart <- rows_of("a,x/a,y/b,x/c,y")
  expect_match(doubts_of(read_lines(apart)), "No id appears in both")
  expect_identical(doubts_of(read_lines(apart, two_mode = FALSE)), "")
  expect_identical(igraph::V(read_as_advised(apart))$type, 1:5 > 3)
  numbered <- c("who,bill", paste0(1:2, ",", 1:8))
  expect_equal(igraph::vcount(read_as_advised(numbered)), 10)
  expect_identical(doubts_of(read_lines(paste0("hub,p", 1:5))), "")
})

test_that("a vertex table may cover either mode, or both", {
  rows <- rows_of("who,bill/1,1/2,1/2,2/1,3")
  read <- function(text) {
    igraph::vertex_attr(read_lines(rows, rows_of(text), two_mode = TRUE))
  }
  expect_identical(read("id,x/2,a/1,b"), list(
    name = c("2", "1", paste0("bill:", 1:3)), type = 1:5 > 2,
    x = c("a", "b", NA, NA, NA)
  ))
  expect_identical(read("id,x/3,a/2,b/1,c"), list(
    name = c(paste0("bill:", 3:1), "1", "2"), type = 1:5 < 4,
    x = c("a", "b", "c", NA, NA)
  ))
  expect_identical(read("who,x/3,a/2,b/1,c")$x, c("a", "b", "c", NA, NA, NA))
  expect_identical(read("bill,x/1,a/2,b/3,c/4,d")$type, 1:6 < 5)
  g <- read_as_advised(rows, rows_of("id,x/2,a/1,b"))
  expect_equal(igraph::vcount(g), 5)

  both <- rows_of("id,type/a,man/x,club/z,club/b,man")
  g <- read_lines(rows_of("from,to/a,x"), both, two_mode = TRUE)
  expect_identical(igraph::V(g)$type, c(FALSE, TRUE, TRUE, FALSE))
  expect_identical(igraph::V(g)$type.1, c("man", "club", "club", "man"))
  expect_refusal(
    read_lines(rows_of("from,to/a,x/a,y"), both, two_mode = TRUE), "list \"y\""
  )
})

test_that("a graph file has two modes only if its vertices allow it", {
  pajek <- c("*Vertices 3", "*Edges", "1 3", "2 3")
  expect_identical(igraph::V(read_lines(pajek, two_mode = TRUE))$type, 1:3 == 3)
  expect_refusal(read_lines(c(pajek, "1 2"), two_mode = TRUE), "two modes")
  expect_refusal(read_lines(pajek, layout = "edges"), "only to tables")
})
