#' @param ... Strings: the elements inside the graph.
#' @param default String: the direction of edges that state none.
#' @return Character vector: the lines of a GraphML file.
#' @noRd
graphml <- function(..., default = "undirected") {
  key <- "<key id='%s' for='%s' attr.name='%s' attr.type='%s'/>"
  c(
    "<?xml version='1.0' encoding='UTF-8'?>",
    "<graphml xmlns='http://graphml.graphdrawing.org/xmlns'>",
    sprintf(key, "b", "node", "left", "boolean"),
    sprintf(key, "n", "node", "account", "long"),
    sprintf(key, "w", "edge", "weight", "double"),
    sprintf("<graph edgedefault='%s'>", default), ..., "</graph></graphml>"
  )
}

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

test_that("GML keeps labels as typed, and missing values missing", {
  g <- read_lines(c(
    "graph [", "# a \" mark", "node [ id 1 label 007 side 0 graphics [ x 1 ] ]",
    "node [ id 2 label 7 note \"[ R&amp;D &#233; &amp;lt; id 3\" ]",
    "edge [ source 2 target 1 weight 2 ] edge [ source 1 target 1 ] ]"
  ))
  expect_edges(g, c("7-007", "007-007"))
  expect_identical(igraph::vertex_attr(g)[-2], list(
    name = c("007", "7"), side = c(0, NA),
    note = c(NA, "[ R&D \u00e9 &lt; id 3")
  ))
  expect_identical(igraph::E(g)$weight, c(2, NA))
})

test_that("GML's directions, ids and faults are seen", {
  nodes <- "graph [ node [ id 1 label \"a\" ] node [ id 2 label \"b\" ]"
  rows <- c(nodes, "edge [ source 2 target 1 directed 1 ] ]")
  expect_edges(read_lines(rows), "b>a")
  g <- expect_edges(read_lines(rows, c("2,x", "1,y")), "2>1")
  expect_identical(igraph::V(g)$label, c("b", "a"))
  expect_edges(read_lines(sub("\"b\"", "\"a\"", rows)), "2>1")
  expect_refusal(read_lines(nodes), "truncated")
  expect_refusal(read_lines(c(rows, rows)), "more than one graph")
  expect_refusal(read_lines("graph [ node [ id 9007199254740993 ] ]"), "beyond")
  expect_refusal(read_lines(rows, from = 1, to = 2), "only to tables")
  expect_refusal(read_lines(rows, header = TRUE), "only to tables")
})

test_that("GraphML keeps long numbers, and missing values missing", {
  g <- read_lines(graphml(
    "<node id='a&amp;b'><data key='b'>false</data>",
    "<data key='n'>9007199254740993</data></node><node id='c'/>",
    "<edge source='c' target='a&amp;b'><data key='w'>1,5</data></edge>"
  ))
  expect_identical(igraph::vertex_attr(g), list(
    name = c("a&b", "c"), left = c("false", NA),
    account = c("9007199254740993", NA)
  ))
  expect_identical(igraph::E(g)$weight, 1.5)
})

test_that("GraphML's directions and faults are seen", {
  nodes <- "<node id='a'/><node id='b'/>"
  arc <- "<edge source='b' target='a' directed='true'/>"
  edge <- "<edge source='a' target='b'/>"
  expect_edges(read_lines(graphml(nodes, arc)), "b>a")
  expect_edges(read_lines(graphml(nodes, edge, default = "directed")), "a>b")
  expect_refusal(read_lines(graphml(nodes, arc, edge)), "mixes")
  expect_refusal(read_lines(graphml(nodes, "<hyperedge/>")), "hyperedges")
  nested <- "<node id='c'><graph><node id='d'/></graph></node>"
  expect_refusal(read_lines(graphml(nested)), "inside vertices")
  expect_refusal(read_lines(utils::head(graphml(nodes), -1)), "truncated")
})

test_that("GraphML's repeated keys are merged, and drawings ignored", {
  rows <- graphml(
    "<node id='a'><data key='y'><shape>box</shape></data></node><node id='b'/>",
    "<edge source='a' target='b'><data key='w'>1.5</data></edge>",
    "<edge source='a' target='b'><data key='v'>3</data></edge>"
  )
  g <- read_lines(append(rows, after = 2, c(
    "<key id='v' for='edge' attr.name='weight' attr.type='long'/>",
    "<key id='y' for='node' yfiles.type='nodegraphics'/>",
    "<key id='z' for='graphml' yfiles.type='resources'></key>"
  )))
  expect_identical(igraph::E(g)$weight, c(1.5, 3))
  expect_false("y" %in% igraph::vertex_attr_names(g))
})

test_that("Pajek's lists mix with weights, and its modes are kept", {
  g <- read_lines(c("*Vertices 3 1", "*Edges", "1 2 5", "*Edgeslist", "1 2 3"))
  expect_edges(g, c("1-2", "1-2", "1-3"))
  expect_identical(igraph::E(g)$weight, c(5, 1, 1))
  expect_identical(igraph::V(g)$type, c(FALSE, TRUE, TRUE))
})

test_that("Pajek's direction comes from the sections that hold edges", {
  top <- c("% note", "*Vertices 3", "1 \"a\"", "2 \"b\"", "3 \"c\"")
  expect_edges(read_lines(c(top, "*Arcs", "2 1", "*Edges")), "b>a")
  expect_edges(read_lines(c(top, "*Edges", "2 1", "*Arcs")), "a-b")
  listed <- c(top, "*Arcslist", "2 1 3", "*Edges")
  expect_edges(read_lines(listed), c("b>a", "b>c"))
  mixed <- c(top, "*Arcs", "2 1", "*Edges", "2 3 4")
  expect_refusal(read_lines(mixed), "mixes")
  g <- expect_edges(read_lines(mixed, directed = TRUE), c("b>a", "b>c", "c>b"))
  expect_identical(igraph::E(g)$weight, c(1, 4, 4))
})

test_that("Pajek's matrices, numbers and faults are seen", {
  rows <- c("*Vertices 2", "*Matrix", "0 1", "0 0")
  expect_length(igraph::edge_attr(expect_edges(read_lines(rows), "1>2")), 0)
  expect_refusal(read_lines(rows[-4]), "truncated")
  expect_refusal(read_lines(rows[1]), "truncated")
  expect_refusal(read_lines(c(rows[1], "*Edges", "1 3")), "not valid Pajek")
  expect_refusal(read_lines(c(rows[1], "*Arcs :1", "*Arcs :2")), "more than")
  expect_refusal(read_lines(c("*Vertices 3000000000", "*Arcs")), "limit")
})
