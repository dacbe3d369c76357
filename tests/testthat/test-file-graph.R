test_that("graphs that igraph wrote come back", {
  for (directed in c(TRUE, FALSE)) {
    g <- igraph::make_graph(c("a", "b", "b", "c"), directed = directed)
    g <- igraph::set_edge_attr(g, "weight", value = c(2, 0.5))
    g <- igraph::set_vertex_attr(g, "side", value = c(1, 2, 1))
    paths <- c(tempfile(), tempfile())
    igraph::write_graph(g, paths[1], "gml", id = c(1, 2, 3))
    igraph::write_graph(g, paths[2], "graphml")
    for (path in paths) {
      back <- read_quietly(path)
      expect_edges(back, if (directed) c("a>b", "b>c") else c("a-b", "b-c"))
      expect_identical(igraph::E(back)$weight, c(2, 0.5))
      expect_identical(igraph::V(back)$side, c(1, 2, 1))
    }
  }
})

test_that("several values of one attribute are all kept", {
  rows <- c(
    "graph [ node [ id 1 tag \"a\" tag \"b\" ] node [ id 2 tag 3 tag 3 ]",
    "edge [ source 1 target 2 ] ]"
  )
  expect_caution(g <- read_lines(rows), "\"tag\" has several values")
  expect_identical(igraph::V(g)$tag, c("a|b", "3"))
})

test_that("codes for no answer apply to a graph file's vertices", {
  rows <- "graph [ node [ id 9 age 9.0 ] node [ id 2 age 30 ] ]"
  expect_identical(
    igraph::vertex_attr(read_lines(rows, na = 9)),
    list(name = c("9", "2"), age = c(NA, 30))
  )
})
