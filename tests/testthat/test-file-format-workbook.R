ties <- data.frame(to = c(7, 1e5), from = c("007", "7"), Weight = c(0.1, 2))
people <- data.frame(id = c("7", "007", "100000"), party = c("NA", " x ", NA))

test_that("edges and vertices may be two sheets", {
  named <- saved_workbook(Nodes = people, Edges = ties)
  plain <- saved_workbook(one = people, two = ties)
  graphs <- list(
    read_quietly(named), read_quietly(named, named),
    read_quietly(plain, sheet = 2:1),
    read_quietly(plain, plain, sheet = c("two", "one")),
    read_quietly(saved_workbook(a = ties), saved_workbook(a = people))
  )
  for (g in graphs) {
    expect_edges(g, c("007-7", "7-100000"))
    expect_identical(igraph::E(g)$weight, c(0.1, 2))
    expect_identical(igraph::V(g)$party, c("NA", "x", NA))
  }
  expect_refusal(read_network(plain), "\"one\" and \"two\".*`sheet`")
  expect_refusal(read_network(plain, sheet = 3), "`sheet`")
})

test_that("a sheet may hold a title or a matrix", {
  cells <- rbind(
    NA, c("Who likes whom", NA, NA), c(NA, "a", "b"), c("a", 0, 2), c("b", 2, 0)
  )
  path <- saved_workbook(a = as.data.frame(cells), header = FALSE)
  g <- expect_edges(read_quietly(path), "a-b")
  expect_identical(igraph::E(g)$weight, 2)
  expect_edges(read_quietly(path, skip = 2), "a-b")
})

test_that("rounded ids and damaged workbooks are refused", {
  path <- saved_workbook(a = data.frame(from = 2^60, to = 1))
  expect_refusal(read_network(path), "rounded")
  expect_refusal(read_network(saved(readBin(path, "raw", 900))), "truncated")
})

test_that("a NodeXL workbook gives its columns and its direction", {
  sheet <- function(...) as.data.frame(rbind(...))
  edges <- sheet(
    c(NA, NA, "Visual Properties", "Other Columns"),
    c("Vertex 1", "Vertex 2", "Color", "Edge Weight"), c("a", "b", NA, "2")
  )
  vertices <- sheet(
    c(NA, "Visual Properties", "Other Columns"), c("Vertex", "Color", "team"),
    c("b", NA, "x"), c("a", NA, "y")
  )
  misc <- sheet(c("Setting", "Value"), c("Graph Directedness", "Directed"))
  g <- read_quietly(saved_workbook(
    Edges = edges, Vertices = vertices, Misc = misc, header = FALSE
  ))
  expect_identical(igraph::edge_attr(expect_edges(g, "a>b")), list(weight = 2))
  expect_identical(igraph::vertex_attr_names(g), c("name", "team"))
  unfilled <- saved_workbook(
    Edges = edges, Vertices = vertices[1:2, ], header = FALSE
  )
  expect_edges(read_quietly(unfilled), "a-b")
})
