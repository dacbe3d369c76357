#' @param ... Strings: the edges.
#' @param graph String: the graph's XML attributes.
#' @return Character vector: the lines of a GEXF file.
#' @noRd
gexf <- function(..., graph = "") {
  c(
    "<gexf xmlns='http://gexf.net/1.3' xmlns:viz='http://gexf.net/1.3/viz'>",
    sprintf("<graph %s><attributes class='node'>", graph),
    "<attribute id='0' title='team'><default>red</default></attribute>",
    "</attributes><attributes class='edge'><attribute id='0' title='since'/>",
    "</attributes><nodes><node id='1' label='Ann'><viz:size value='3'/>",
    "<nodes><node id='01' label='Bo'><attvalues>",
    "<attvalue for='0' value='blue'/></attvalues></node></nodes></node>",
    "</nodes><edges>", ..., "</edges></graph></gexf>"
  )
}
gexf_edge <- function(...) paste("<edge source='01' target='1'", ..., "/>")

test_that("GEXF's attributes, defaults and nested nodes are kept", {
  rows <- gexf(
    gexf_edge("weight='2.5' kind='kin'"), "<edge source='1' target='1'>",
    "<attvalues><attvalue for='0' value='1999'/></attvalues></edge>"
  )
  g <- expect_edges(read_lines(rows), c("Bo-Ann", "Ann-Ann"))
  expect_identical(igraph::vertex_attr(g), list(
    name = c("Ann", "Bo"), id = c("1", "01"), parent = c(NA, 1),
    team = c("red", "blue")
  ))
  expect_identical(igraph::edge_attr(g), list(
    weight = c(2.5, 1), layer = c("kin", "default"), since = c(NA, 1999)
  ))
  expect_edges(read_lines(sub("Bo", "Ann", rows)), c("01-1", "1-1"))
  plain <- read_lines(gexf(gexf_edge("weight='1.0'")))
  expect_length(igraph::edge_attr(plain), 0)
})

test_that("GEXF's directions are followed", {
  arcs <- "defaultedgetype='directed'"
  expect_edges(read_lines(gexf(gexf_edge(), graph = arcs)), "Bo>Ann")
  expect_edges(read_lines(gexf(gexf_edge("type='directed'"))), "Bo>Ann")
  expect_edges(read_lines(gexf(gexf_edge()), directed = TRUE), "Bo>Ann")
  mixed <- gexf(gexf_edge(), gexf_edge("type='mutual'"), graph = arcs)
  expect_refusal(read_lines(mixed), "mixes")
  g <- read_lines(mixed, directed = TRUE)
  expect_edges(g, c("Bo>Ann", "Bo>Ann", "Ann>Bo"))
  expect_refusal(read_lines(gexf("<edge source='1' target='2'/>")), "no vertex")
})

test_that("a dynamic GEXF graph says that its times were merged", {
  rows <- gexf(
    "<edge source='1' target='01' start='3'><attvalues>",
    "<attvalue for='weight' value='1' start='3'/>",
    "<attvalue for='weight' value='2' start='4'/></attvalues></edge>",
    graph = "mode='dynamic'"
  )
  g <- quietly(read_lines(rows))
  expect_match(doubts_of(g), "all times")
  expect_identical(igraph::edge_attr(g), list(start = 3, weights = "1|2"))
})
