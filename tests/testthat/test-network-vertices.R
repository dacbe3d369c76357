path_edges <- c("from,to", "a,b", "b,c")

test_that("the vertex file sets the order, the isolates and the attributes", {
  g <- read_lines(path_edges, c(
    "age,Id,name", "30,z,Zed", ",c,Cy", "NA,b,", "2.5,a,Al", "1,y,Yu"
  ))
  expect_edges(g, c("a-b", "b-c"))
  expect_identical(igraph::vertex_attr(g), list(
    name = c("z", "c", "b", "a", "y"), age = c(30, NA, NA, 2.5, 1),
    name.1 = c("Zed", "Cy", NA, "Al", "Yu")
  ))
})

test_that("without a header the second column is the color", {
  g <- read_lines(path_edges, c("z,x,1", "a,x,2", "b,y,3", "c,y,4"))
  expect_identical(igraph::vertex_attr(g), list(
    name = c("z", "a", "b", "c"), color = c("x", "x", "y", "y"),
    V3 = c(1, 2, 3, 4)
  ))
  rows <- c("z,w", "a,x", "b,y", "c,y")
  expect_refusal(read_lines(path_edges, rows), "`header = c\\(NA, TRUE\\)`")
  expect_refusal(read_lines(path_edges, c("a x", "b far x", "c y")), "row 2")
})

test_that("a color may be a word that also names columns", {
  for (color in c("ID", "actor", "group")) {
    rows <- paste0(c("z,", "a,", "b,", "c,"), c(color, "x", color, "x"))
    expect_equal(igraph::vcount(read_lines(path_edges, rows)), 4)
    expect_equal(igraph::vcount(read_lines(path_edges, rev(rows))), 4)
    g <- read_lines(path_edges, c("name,group", rows))
    expect_identical(igraph::V(g)$group, c(color, "x", color, "x"))
  }
})

test_that("titles above the vertices are skipped", {
  rows <- c("a,x", "b,y", "c,y")
  for (top in list("People", c("People,", "id,color"), "# name,color")) {
    g <- read_lines(path_edges, c(top, rows))
    expect_identical(igraph::V(g)$color, c("x", "y", "y"))
  }
})

test_that("guessing the type never changes a color", {
  sets <- list(
    c("007", "7", "8"), c("NA", "EU", "AS"), c("T", "F", "TRUE"),
    c("1.0", "1.00", "2"), c("9007199254740992", "9007199254740993", "1"),
    c("1e3", "2E5", "4"), c("-", "+", "0")
  )
  for (colors in sets) {
    g <- read_lines(path_edges, paste0(c("a,", "b,", "c,"), colors))
    expect_identical(igraph::V(g)$color, colors)
  }
  people <- saved(c("a,NA", "b,EU", "c,EU"))
  expect_message(read_network(saved(path_edges), people), "NA in \"color\"")
})

test_that("colors are trimmed, and those that differ by case are named", {
  expect_caution(
    g <- read_lines(path_edges, c("a,Left", "b,left", "c,\"left \"")),
    "\"Left\" and \"left\""
  )
  expect_identical(igraph::V(g)$color, c("Left", "left", "left"))
})

test_that("the column of ids is the one that lists the ends", {
  g <- read_lines(path_edges, c("id,name,side", "1,c,x", "2,b,x", "3,a,y"))
  expect_identical(igraph::V(g)$name, c("c", "b", "a"))
  rows <- c("\"\",person,side", "1,2,x", "2,1,y")
  expect_refusal(read_lines("1,2", rows), "`id`")
  g <- read_lines("1,2", rows, id = "person")
  expect_identical(igraph::V(g)$name, c("2", "1"))
  g <- read_lines("1,2", c("x,2", "y,1"), id = 2)
  expect_identical(igraph::V(g)$color, c("x", "y"))
})

test_that("missing, empty and repeated ids are named", {
  expect_refusal(read_lines(path_edges, c("a,x", "b,y")), "not list \"c\"")
  rows <- c("id,side", "a,x", "b,y", "c,y")
  expect_refusal(read_lines(path_edges, c(rows, ",x")), "empty in row 5")
  expect_refusal(read_lines(path_edges, c(rows, "a,y")), "\"a\" repeatedly")
  expect_caution(read_lines(path_edges, c(rows, "Total,3")), "row 5")
  expect_caution(read_lines(path_edges, c(rows, "Source: survey")), "row 5")
})

test_that("rows with no id are named, and left out", {
  rows <- rows_of("Sexe,Compte/F,a/M,b/M,c/F,NA/M,NA")
  expect_caution(g <- read_lines(path_edges, rows), "2 rows have no id")
  expect_identical(igraph::V(g)$name, c("a", "b", "c"))
  blank <- rows_of("id,x/a,1/b,1/c,2/,2")
  expect_refusal(read_lines(path_edges, blank), "`na = \"\"`")
  expect_caution(read_lines(path_edges, blank, na = ""), "row 5")
})

test_that("a code is missing in an attribute, unless it is a value there", {
  rows <- rows_of("id,party,grade,kids,job/a,1,9,0,0/b,9,10,2,cook/c,2,12,-9,?")
  g <- read_lines(path_edges, rows, na = c(0, 9, 10, -9, "?"))
  expect_identical(igraph::vertex_attr(g)[-1], list(
    party = c(1, NA, 2), grade = c(NA, NA, 12), kids = c(0, 2, NA),
    job = c(NA, "cook", NA)
  ))
  grades <- rows_of("id,grade/a,9/b,10/c,11/d,12")
  g <- read_lines(path_edges, grades, na = 9:11)
  expect_identical(igraph::V(g)$grade, c(9, 10, 11, 12))
})

test_that("a partition joins a list of edges by number, never by appearance", {
  groups <- c("*Vertices 4", "1", "1", "2", "3")
  values <- igraph::vertex_attr(read_lines(c("3,2", "2,1"), groups))
  expect_identical(unname(values), list(as.character(1:4), c(1, 1, 2, 3)))
  expect_refusal(read_lines(path_edges, groups), "by position")
})
