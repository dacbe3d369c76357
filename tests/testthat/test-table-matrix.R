test_that("ids on both margins make a matrix", {
  rows <- c("a,0,1,0", "b,1,0,1", "c,0,1,0")
  for (top in c(",a,b,c", "name,a,b,c", "a,b,c")) {
    g <- read_lines(c("Who likes whom", top, rows))
    expect_edges(g, c("a-b", "b-c"))
    expect_length(igraph::edge_attr_names(g), 0)
  }
  g <- read_lines(c(",a,b,c", rows), directed = TRUE)
  expect_edges(g, c("a>b", "b>a", "b>c", "c>b"))
})

test_that("entries are weights from row to column, matched by id", {
  rows <- c(",3,1,2", "1,0,4,2", "2,0,1,0", "3,0,0,0")
  g <- expect_edges(read_lines(rows), c("1>1", "1>2", "2>1"))
  expect_identical(igraph::E(g)$weight, c(4, 2, 1))
  expect_identical(igraph::V(g)$name, c("1", "2", "3"))
  expect_edges(read_lines(rows, directed = FALSE), c("1-1", "1-2", "1-2"))
  expect_edges(read_lines(c(",a,b", "a,0,1", "b,0,0")), "a>b")
  expect_equal(igraph::ecount(read_lines(c(",a,b", "a,0,0", "b,0,0"))), 0)
})

test_that("blank cells are no edge only where they cannot be unknown", {
  expect_edges(read_lines(c(",a,b,c", "a,-,1,", "b,1,,", "c,,,")), "a-b")
  half <- c(",a,b,c", "a,0,,", "b,1,0,", "c,0,1,0")
  expect_refusal(read_lines(half), "`directed = FALSE`")
  expect_edges(read_lines(half, directed = FALSE), c("a-b", "b-c"))
  unknown <- c(",a,b,c", "a,0,1,NA", "b,1,0,", "c,0,0,0")
  expect_refusal(read_lines(unknown), "rows \"a\" and \"b\"")
})

test_that("a matrix with faulty margins is not read as edges", {
  faulty <- list(
    c("0,1,0", "1,0,1", "0,1,0"), c("a,b,c", "0,1,0", "1,0,1", "0,1,0"),
    c("a,0,1,0", "b,1,0,1", "c,0,1,0"), c(",X1,X2", "1,0,1", "2,1,0"),
    c(",1,2,3", "1,0,1,0", "2,1,0,1"), c("id,1,2,3", "1,0,1,0", "2,1,0,1"),
    c("1,2,3", "0,1,0", "1,0,1", "0,1,0"), c("0,1", "1,0"),
    c(",a,b,c,d", "a,0,1,0,1"), c("0,1,2", "1,2,5", "2,0,3")
  )
  for (rows in faulty) expect_refusal(read_lines(rows), "`")
})

arcs <- function(ids) paste0(ids[c(1, 2, 2)], ">", ids[c(2, 1, 3)])

test_that("a matrix may lack labels on either side, or on both", {
  numbered <- c(
    "0 1 0/1 0 1/0 0 0", "1,2,3/0,1,0/1,0,1/0,0,0", "1,0,1,0/2,1,0,1/3,0,0,0",
    "0.0 1.0 0.0/1.0 0.0 1.0/0.0 0.0 0.0", ",X1,X2,X3/1,0,1,0/2,1,0,1/3,0,0,0",
    "FALSE,TRUE,FALSE/TRUE,FALSE,TRUE/FALSE,FALSE,FALSE"
  )
  for (text in numbered) expect_edges(read_as_advised(rows_of(text)), arcs(1:3))
  named <- c(
    "a,b,c/0,1,0/1,0,1/0,0,0", "a,0,1,0/b,1,0,1/c,0,0,0",
    ",V1,V2,V3/a,0,1,0/b,1,0,1/c,0,0,0", ",C,B,A/a,0,1,0/b,1,0,1/c,0,0,0"
  )
  for (text in named) {
    expect_edges(read_as_advised(rows_of(text)), arcs(letters))
  }
})

test_that("the first row of a symmetric matrix is not taken for labels", {
  rows <- rows_of("0 5 3 8/5 0 1 7/3 1 0 4/8 7 4 0")
  expect_identical(igraph::E(read_as_advised(rows))$weight, c(5, 3, 8, 1, 7, 4))
  expect_equal(igraph::vcount(read_lines(rows, header = TRUE)), 3)
  labeled <- rows_of("0,1,2,3/1,0,1,0/2,1,0,1/3,0,1,0")
  expect_edges(read_lines(labeled), c("1-2", "2-3"))
})

test_that("symmetry allows for rounding, but not between whole numbers", {
  rows <- rows_of(",a,b/a,0,0.30000000000000004/b,0.3,0")
  expect_edges(read_lines(rows), "a-b")
  rows <- rows_of(",a,b/a,0,10000000000001/b,10000000000000,0")
  expect_edges(read_lines(rows), c("a>b", "b>a"))
})

test_that("columns beside a matrix are attributes", {
  beside <- c(
    ",a,b,c,z/a,0,1,0,red/b,1,0,1,red/c,0,0,0,tan",
    "id,z,a,b,c/a,red,0,1,0/b,red,1,0,1/c,tan,0,0,0",
    ",a,b,c,z/a,0,1,0,34/b,1,0,1,34/c,0,0,0,51"
  )
  graphs <- lapply(lapply(beside, rows_of), read_lines)
  before <- rows_of("z,name,a,b,c/red,a,0,1,0/red,b,1,0,1/tan,c,0,0,0")
  dummy <- rows_of(",a,b,c,z/a,0,1,0,1/b,1,0,1,1/c,0,0,0,0")
  expect_refusal(read_lines(dummy), "`to = 2:4` if the other columns")
  expect_caution(read_lines(dummy, layout = "matrix"), "\"z\"")
  graphs <- c(graphs, list(
    read_as_advised(before), read_lines(dummy, layout = "matrix", to = 2:4)
  ))
  for (g in graphs) {
    expect_edges(g, arcs(letters))
    expect_identical(duplicated(igraph::V(g)$z), c(FALSE, TRUE, FALSE))
  }
})

test_that("a table of counts may have different ids on its two sides", {
  rows <- rows_of(",b,c,d/a,1,0,2/b,0,1,0/c,1,0,0")
  expect_caution(g <- read_lines(rows, layout = "matrix"), "\"a\" and \"d\"")
  expect_edges(g, c("a>b", "a>d", "b>c", "c>b"))
  total <- rows_of(",a,b,Total/a,0,1,1/b,1,0,1/Total,1,1,2")
  expect_caution(read_lines(total), "row 4")
})

test_that("a non-respondent names no one, and leaves a note", {
  for (gap in c("NA,NA,NA", ",,", "NA,0,NA")) {
    g <- read_lines(c(",a,b,c", "a,0,1,1", paste0("b,", gap), "c,1,0,0"))
    expect_edges(g, c("a>b", "a>c", "c>a"))
    expect_match(doubts_of(g), "1 row is missing (\"b\")", fixed = TRUE)
  }
  away <- rows_of(",a,b,c/a,0,1,NA/b,1,0,NA/c,NA,NA,NA")
  expect_edges(read_lines(away), "a-b")
  expect_refusal(read_lines(rows_of(",a,b,c/a,0,1,1/b,1,0,0/c")), "truncated")
})

test_that("a missing triangle is the other one, and codes are no tie", {
  halves <- c(
    ",a,b,c/a,NA,NA,NA/b,1,NA,NA/c,0,1,NA", ",a,b,c/a,0,1,0/b,NA,0,1/c,NA,NA,0"
  )
  for (text in halves) expect_edges(read_lines(rows_of(text)), c("a-b", "b-c"))
  g <- read_as_advised(rows_of("0/1 0/0 1 0"), diagonal = TRUE)
  expect_edges(g, c("1-2", "2-3"))
  for (code in c("NA", "", ".", "9", "-99")) {
    rows <- c(",a,b,c", paste0("a,0,1,", code), "b,1,0,1", "c,0,0,0")
    g <- expect_edges(read_as_advised(rows), arcs(letters))
    expect_match(doubts_of(g), "no answer in 1 cell")
  }
})

test_that("ties in one triangle only leave a note", {
  rows <- rows_of(",a,b,c,d/a,0,1,1,1/b,0,0,1,1/c,0,0,0,1/d,0,0,0,0")
  expect_false(igraph::is_directed(read_as_advised(rows)))
})

test_that("a vertex table joins a numbered matrix by id or by position", {
  bare <- rows_of("0 1 0/1 0 1/0 0 0")
  people <- rows_of("name,age/a,3/b,1/c,2")
  for (top in list(NULL, "V1 V2 V3")) {
    g <- read_lines(c(top, bare), people, layout = "matrix")
    expect_edges(g, arcs(letters))
  }
  g <- read_lines(bare, c("x", "y", "y"), layout = "matrix")
  expect_identical(igraph::V(g)$color, c("x", "y", "y"))
  ids <- rows_of("id,side/9,x/7,y/8,y")
  g <- read_lines(c("X7 X8 X9", bare), ids, layout = "matrix")
  expect_edges(g, arcs(7:9))
  shuffled <- rows_of("id,side/3,x/1,y/2,y")
  expect_caution(read_lines(bare, shuffled, layout = "matrix"), "order")
  expect_refusal(read_lines(bare, people[-4], layout = "matrix"), "not list")
})

test_that("a title or a size may stand above a bare matrix", {
  rows <- rows_of("0 1 0 0/1 0 1 0/0 0 0 0/0 0 0 0")
  for (top in c("Who likes whom", "Wave 1", "4", "4 4")) {
    expect_edges(read_as_advised(c(top, rows)), arcs(1:3))
  }
})

test_that("half a matrix that may lack its diagonal gets a warning", {
  bare <- c("1", "0 1", "1 1 0", "0 1 1 1")
  expect_caution(read_lines(bare, layout = "matrix"), "4 vertices.*there are 5")
  whole <- c("0", paste(bare, 0))
  g <- expect_silent(read_lines(whole, layout = "matrix", diagonal = TRUE))
  expect_equal(c(igraph::vcount(g), igraph::ecount(g)), c(5, 7))
  expect_true(igraph::is_simple(g))
  other <- read_as_advised(bare, layout = "matrix")
  expect_identical(igraph::as_edgelist(other), igraph::as_edgelist(g))
})
