#' @param header String: what follows `dl`.
#' @param ... Strings: the lines of data.
#' @param with List: arguments for `read_network()`.
#' @return An igraph.
#' @noRd
read_dl_lines <- function(header, ..., with = list()) {
  lines <- c(paste("dl", header), "data:", ...)
  quietly(do.call(read_lines, c(list(lines), with)))
}

test_that("every shape of DL gives the same undirected graph", {
  shapes <- list(
    "format = fullmatrix" = c("0 1 2", "1 0 0", "2 0 0"),
    "diagonal = absent" = c("1 2", "1 0", "2 0"),
    "FORMAT=LOWERHALF DIAGONAL PRESENT" = c("0", "1 0", "2 0 0"),
    "format lh diagonal: absent" = c("1", "2,0"),
    "format = upperhalf" = c("0 1 2 0", "0 0"),
    "format = uh, diagonal absent" = c("1 2", "0"),
    "format = edgelist1" = c("1 2", "2 1 1", "1 3 2", "3 1 2", "2 3 0")
  )
  for (shape in names(shapes)) {
    header <- paste("n=3", shape, "labels: a, \"b, c\"\n007")
    g <- read_dl_lines(header, shapes[[shape]])
    expect_edges(g, c("a-b, c", "a-007"))
    expect_identical(igraph::E(g)$weight, c(1, 2))
    arcs <- read_dl_lines(header, shapes[[shape]], with = list(directed = TRUE))
    expect_identical(sum(igraph::which_mutual(arcs)), 4L)
  }
})

test_that("DL's labels may be embedded, in any order along the top", {
  shapes <- list(
    "labels embedded" = c("c a b", "a 0 0 1", "b 1 0 0", "c 0 0 0"),
    "row labels embedded" = c("a 0 1 0", "b 0 0 1", "c 0 0 0"),
    "col labels embedded diagonal absent" = c("a b c", "1 0", "0 1", "0 0"),
    "format = el1 labels embedded:" = c("a b", "b c"),
    "format = nodelist1 labels:\nembedded" = c("a b", "b c", "c"),
    "format = nodelist1 labels: a b c" = c("1 2", "2 3"),
    "format = nodelist1b labels: a b c" = c("1 2", "1 3", "0")
  )
  for (shape in names(shapes)) {
    g <- read_dl_lines(paste("n = 3", shape), shapes[[shape]])
    expect_edges(g, c("a>b", "b>c"))
  }
  half <- "n=3 format=lowerhalf diagonal=absent labels embedded"
  g <- read_dl_lines(half, "a b c", "a", "b 1", "c 0 1")
  expect_edges(g, c("a-b", "b-c"))
})

test_that("DL's isolates survive embedded labels", {
  ids <- function(header) {
    igraph::V(read_dl_lines(paste("format=el1", header), "4 b"))$name
  }
  expect_refusal(ids("n=4"), "must say \"labels embedded\"")
  expect_identical(ids("n=4 labels embedded"), c("4", "b", "2", "3"))
  expect_identical(ids("labels: z labels embedded"), c("z", "4", "b"))
  expect_refusal(ids("n=1 labels embedded"), "1 distinct labels")
})

test_that("DL's two modes stay apart", {
  labels <- "row labels: a b column labels: x y z"
  shapes <- list(
    c(labels, "1 0 1", "0 1 0"), c("labels: a b x y z", "1 0 1 0 1 0"),
    c("labels embedded", "x y z", "a 1 0 1", "b 0 1 0"),
    c(paste("format = edgelist2", labels), "1 1", "1 3", "2 2"),
    c("format = nodelist2 labels embedded", "a x z", "b y")
  )
  for (shape in shapes) {
    g <- read_dl_lines(paste("nr=2, nc=3", shape[1]), shape[-1])
    expect_edges(g, c("a-x", "a-z", "b-y"))
    expect_identical(igraph::V(g)$type, 1:5 > 2)
  }
  g <- read_dl_lines("nr=2 nc=2 format=el2", "1 1", "2 1")
  expect_identical(unname(igraph::degree(g)), c(1, 1, 2, 0))
})

test_that("a square DL matrix of unclear modes asks for `two_mode`", {
  size <- function(header, ...) {
    igraph::vcount(read_dl_lines(header, "0 1", "0 0", with = list(...)))
  }
  expect_refusal(size("nr=2 nc=2"), "`two_mode = FALSE`.*`two_mode = TRUE`")
  expect_equal(size("nr=2 nc=2", two_mode = FALSE), 2)
  expect_equal(size("nr=2 nc=2", two_mode = TRUE), 4)
  expect_equal(size("nr=2 nc=2 row labels: a b col labels: a b"), 2)
  expect_equal(size("n=2 row labels: a b col labels: x y"), 4)
  expect_refusal(size("n=2 row labels: a b col labels: a y"), "unclear")
})

test_that("DL's matrices are layers, directed if any is", {
  header <- "n=2 nm=2 level labels: kin \"works with\""
  g <- read_dl_lines(header, "0 1 1 0", "0 1 1 0")
  expect_identical(igraph::E(expect_edges(g, c("1-2", "1-2")))$layer, c(
    "kin", "works with"
  ))
  g <- read_dl_lines(header, "0 1 1 0", "0 0 1 0")
  expect_edges(g, c("1>2", "2>1", "2>1"))
  header <- "n=2 nm=3 format=edgelist1"
  g <- read_dl_lines(header, "1 2", "!", "!", "2 1", "!")
  expect_identical(igraph::E(expect_edges(g, c("1>2", "2>1")))$layer, c(1, 3))
  expect_refusal(read_dl_lines(header, "1 2", "2 1"), "3 matrices, but has 1")
})

test_that("DL's missing entries are counted, and unknown ones refused", {
  g <- read_dl_lines("n=3", "NA 1 0", "1.0E+0038 . 0", "0 1 0")
  expect_edges(g, c("1>2", "3>2"))
  expect_match(g$ccmtest_notes, "no answer in 1 cell")
  expect_refusal(read_dl_lines("n=2", "0 1", "DK 0"), "Line 4 .*`na`")
  expect_edges(read_dl_lines("n=2", "0 1 DK 0", with = list(na = "DK")), "1>2")
})

test_that("DL that disagrees with its header is refused", {
  expect_refusal(read_dl_lines("n=2", "0 1 0"), "4 values, but has 3")
  expect_refusal(read_dl_lines("n=2", "0 1 0 0 1"), "4 values, but has 5")
  expect_refusal(read_dl_lines("n=1 labels: Ann Lee", "0"), "Put quotes")
  expect_refusal(read_dl_lines("n=2 format=blockmatrix"), "blockmatrix")
  expect_refusal(read_dl_lines("n=2 transposed", "0 1 0 0"), "a keyword")
  expect_refusal(read_dl_lines("format=fullmatrix", "0"), "its size")
  expect_refusal(read_dl_lines("n=2 format=el1", "1 2 1 5"), "end of the line")
  expect_refusal(read_dl_lines("n=2 format=el1", "1 2", "2"), "two vertex")
  expect_refusal(read_dl_lines("n=2 format=nl1b", "2 2", "0"), "Line 3")
  expect_refusal(read_lines(c("dl n=2", "datafile = other.txt")), "this file")
})
