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
  expect_refusal(read_lines(graphml(nodes, "</graph><graph>")), "more than one")
  expect_refusal(read_lines(graphml(nodes, "<edge source='a'/>")), "its target")
  expect_refusal(read_lines(graphml(nodes, edge, default = "both")), "both")
  expect_refusal(read_lines(graphml()), "empty")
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

test_that("GraphML's namespaces, scopes and defaults are understood", {
  g <- read_lines(c(
    "<g:graphml xmlns:g='urn:other'>",
    "<g:key id='k' for='node' attr.name='team'>",
    "<g:default>red</g:default></g:key>",
    "<g:key id='k' for='edge' attr.name='kind' attr.type='string'/>",
    "<g:key id='era' for='all'/><g:key id='i' attr.name='id'/>",
    "<g:graph edgedefault='directed'><g:node id='a'><g:data key='i'>7</g:data>",
    "</g:node><g:node id='b'><g:data key='k'>blue</g:data>",
    "<g:data key='era'>1</g:data></g:node><g:edge source='a' target='b'>",
    "<g:data key='k'>kin</g:data><g:data key='era'>2</g:data></g:edge>",
    "</g:graph></g:graphml>"
  ))
  expect_identical(igraph::vertex_attr(expect_edges(g, "a>b")), list(
    name = c("a", "b"), team = c("red", "blue"), era = c(NA, 1), id.1 = c(7, NA)
  ))
  expect_identical(igraph::edge_attr(g), list(kind = "kin", era = 2))
})

test_that("what looks like markup in a GraphML value stays a value", {
  values <- c(
    "<![CDATA[<graph> <!-- x --> &amp; <hyperedge/>]]>" =
      "<graph> <!-- x --> &amp; <hyperedge/>",
    "say attr.type='int' &amp;#38;" = "say attr.type='int' &#38;",
    "<b>one</b> <node id='z'/>two<!-- three -->" = "one two"
  )
  nodes <- sprintf(
    "<node id='%d'><data key='b'>%s</data></node>", 1:3, names(values)
  )
  expect_identical(igraph::V(read_lines(graphml(nodes)))$left, unname(values))
})

test_that("a group in GraphML is a vertex only if an edge ends at it", {
  rows <- graphml(
    default = "directed", "<node id='a'/><node id='g'><graph>",
    "<node id='b'><data key='y'><y:Shape xmlns:y='urn:y'>",
    "<y:NodeLabel>Bo</y:NodeLabel></y:Shape></data></node><node id='c'/>",
    "<edge source='b' target='c'/></graph></node><edge source='a' target='b'/>"
  )
  rows <- append(rows, "<key id='y' for='node' yfiles.type='nodegraphics'/>", 2)
  g <- expect_edges(read_lines(rows), c("b>c", "a>b"))
  expect_identical(igraph::V(g)$parent, c(NA, "g", "g"))
  expect_identical(igraph::V(g)$label, c(NA, "Bo", NA))
  to_group <- sub("target='b'", "target='g'", rows)
  expect_edges(read_lines(to_group), c("b>c", "a>g"))
  inner <- sub("<graph>", "<graph edgedefault='undirected'>", rows)
  expect_refusal(read_lines(inner), "mixes")
})

test_that("an end that no GraphML node declares is a vertex, with a note", {
  rows <- graphml("<node id='a'/><edge source='a' target='z'/>")
  g <- quietly(read_lines(rows))
  expect_match(expect_edges(g, "a-z")$ccmtest_notes, "No node declares \"z\"")
})
