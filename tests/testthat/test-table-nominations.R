named <- c("1>2", "1>3", "2>1", "3>1", "3>2", "3>4")

test_that("a survey gives arcs and attributes, after one piece of advice", {
  surveys <- c(
    "id,sex,pal1,pal2,pal3/1,F,2,3,/2,M,1,,/3,F,1,2,4/4,M,,,",
    "sex,pal_1,pal_2,pal_3,id/F,2,3,0,1/M,1,0,0,2/F,1,2,4,3/M,0,0,0,4",
    "id,sex,Q1_1,Q1_2,Q1_3/1,F,2,3,99/2,M,1,-9,NA/3,F,1,2,4/4,M,99,99,99",
    "id,sex,p1,p2,p3/1,F,2.0,3.0,/2,M,1.0,,/3,F,1.0,2.0,4.0/4,M,,,",
    "id,sex,pals/1,F,2,3/2,M,1/3,F,1,2,4/4,M",
    "id,sex,pals/1,F,2; 3/2,M,1/3,F,1;2;4/4,M,",
    "id,sex,pals/1,F,\"2, 3\"/2,M,1/3,F,\"1, 2, 4\"/4,M,none",
    "id,sex,best,next,last/1,F,2,3,/2,M,1,,/3,F,1,2,4/4,M,,,",
    "id sex p1 p2 p3/1 1 F 2 3 NA/2 2 M 1 NA NA/3 3 F 1 2 4/4 4 M NA NA NA"
  )
  for (text in surveys) {
    g <- expect_edges(read_as_advised(rows_of(text)), named)
    expect_identical(igraph::V(g)$sex, c("F", "M", "F", "M"))
    expect_identical(doubts_of(g), "")
  }
  rows <- rows_of(surveys[1])
  expect_edges(read_lines(rows, to = 3:5), named)
  expect_edges(read_lines(rows, from = "id", to = paste0("pal", 1:3)), named)
})

test_that("an adjacency list is never a matrix or a list of edges", {
  lists <- c(
    "1 2 3/2 1/3 1 2 4/4", "1,2,3,/2,1,,/3,1,2,4/4,,,", "1 2 3/2 1/3 1 2 4",
    "1: 2 3/2: 1/3: 1 2 4/4:", "1: 2, 3/2: 1/3: 1, 2, 4/4:",
    "1 2 3 0/2 1 0 0/3 1 2 4/4 0 0 0"
  )
  for (text in lists) {
    expect_edges(read_as_advised(rows_of(text)), named)
    g <- read_as_advised(rows_of(chartr("1234", "abcd", text)))
    expect_edges(g, chartr("1234", "abcd", named))
  }
  for (text in c("1 2 3 4/2 1/3 1 4/4 2", "1 2 3/2 1 3/3 1 4/4 2")) {
    expect_equal(igraph::ecount(read_as_advised(rows_of(text))), 7)
  }
  two_each <- rows_of("1 2 3/2 3 4/3 4 1/4 1 2")
  expect_equal(igraph::ecount(read_as_advised(two_each)), 8)
  unended <- saved(charToRaw("1 2 3\n2 1 3\n3 1"))
  expect_refusal(read_network(unended), "`layout = \"nominations\"`")
  expect_equal(igraph::ecount(read_quietly(unended, layout = "nominations")), 5)
})

test_that("a lone id is a respondent, or a title with a warning", {
  g <- read_lines(rows_of("a/b/c,a/d"), layout = "nominations")
  expect_identical(igraph::V(g)$name, c("a", "b", "c", "d"))
  rows <- rows_of("z/a b/b a")
  expect_caution(read_lines(rows, layout = "nominations"), "`skip = 0`")
  g <- read_lines(rows, layout = "nominations", skip = 0)
  expect_equal(igraph::vcount(g), 3)
})

test_that("an undirected list gives each edge once", {
  for (text in c("1 2 3/2 1/3 1", "1 2 3/2/3")) {
    g <- read_lines(rows_of(text), layout = "nominations", directed = FALSE)
    expect_edges(g, c("1-2", "1-3"))
  }
  rows <- rows_of("1 2 3/2 1/3")
  g <- read_lines(rows, layout = "nominations", directed = FALSE)
  expect_match(doubts_of(g), "symmetrize")
})

test_that("a long row does not widen the table", {
  rows <- c(paste(1:500, collapse = " "), paste(2:500, 1))
  g <- read_lines(rows, layout = "nominations")
  expect_edges(g, c(paste0("1>", 2:500), paste0(2:500, ">1")))
  expect_identical(igraph::V(g)$name, as.character(1:500))
})

test_that("ids may start again in each group, and codes spare attributes", {
  rows <- rows_of(paste0(
    "site,id,took,n1,n2/1,1,0,2,0/1,2,1,1,3/2,1,1,2,0/2,2,0,0,0"
  ))
  expect_refusal(
    read_lines(rows, layout = "nominations"), "`within = \"site\", na = \"0\"`"
  )
  g <- read_as_advised(rows)
  expect_edges(g, c("1:1>1:2", "1:2>1:1", "1:2>1:3", "2:1>2:2"))
  expect_identical(igraph::V(g)$site, c(1, 1, 2, 2, 1))
  expect_identical(igraph::V(g)$took, c(0, 1, 1, 0, NA))
  expect_match(doubts_of(g), "no row for 1 nominee (\"1:3\")", fixed = TRUE)
  twice <- rows_of("id,age,n1,n2/1,9,2,/2,8,1,/3,9,1,2/4,9,,/1,7,3,")
  expect_refusal(read_lines(twice, layout = "nominations"), "\"1\" repeatedly")
})

test_that("two questions are two layers, and events are a second mode", {
  rows <- rows_of("id,pal1,pal2,help1,help2/a,b,c,b,/b,a,,c,/c,,,a,")
  g <- read_as_advised(rows)
  expect_edges(g, c("a>b", "a>c", "b>a", "a>b", "b>c", "c>a"))
  expect_identical(igraph::E(g)$layer, rep(c("pal", "help"), each = 3))
  rows <- rows_of("id,club1,club2/1,1,2/2,2,/3,,")
  g <- read_as_advised(rows, two_mode = TRUE)
  expect_edges(g, c("1-club:1", "1-club:2", "2-club:2"))
  expect_identical(igraph::V(g)$type, rep(c(FALSE, TRUE), 3:2))
})

test_that("a vertex may be called 0, and repeats are kept and counted", {
  rows <- rows_of("1 0 2/2 2 1 1")
  expect_refusal(read_lines(rows, layout = "nominations"), "`na = \"\"`")
  found <- reading(saved(rows), layout = "nominations", na = "")
  expect_edges(found$graph, c("1>0", "1>2", "2>2", "2>1", "2>1"))
  expect_match(found$said[1], "1 self-nomination and 1 repeat kept")
})

test_that("a code for no one that is also an id gets a warning", {
  lines <- c("id,friend1,friend2", "1,9,99", "2,9,1", "9,1,2")
  read <- function(na) read_lines(lines, layout = "nominations", na = na)
  expect_caution(g <- read(c(9, 99)), "\"9\" is in `na`.*2 nominations")
  expect_equal(igraph::ecount(g), 3)
  expect_equal(igraph::ecount(expect_silent(read(99))), 5)
})
