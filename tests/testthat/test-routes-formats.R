# What a format declares means what its own programs mean by it.

#' @param ... Strings: what follows the ends in each edge's tag, to its end.
#' @param graph String: the graph's XML attributes.
#' @return Character vector: a GEXF file that declares the attribute `Weight`.
#' @noRd
weighted_gexf <- function(..., graph = "") {
  c(
    sprintf("<gexf><graph %s><attributes class='edge'>", graph),
    "<attribute id='w' title='Weight'/></attributes>",
    "<nodes><node id='a'/><node id='b'/></nodes><edges>",
    paste0("<edge source='a' target='b' ", c(...), "</edge>"),
    "</edges></graph></gexf>"
  )
}
gexf_weights <- function(...) {
  values <- sprintf("<attvalue for='w' value='%s'/>", c(...))
  paste(c("><attvalues>", values, "</attvalues>"), collapse = "")
}

test_that("UCINET's codes are missing at any precision, in its own files", {
  for (code in c("1E+37", "9.99999993E36", "9.99999968E37", "1E38")) {
    for (top in c("dl n=3 data:", "*Vertices 3\n*Matrix")) {
      g <- read_lines(c(top, paste("0 1", code), "0 0 1", "0 0 0"))
      expect_edges(g, c("1>2", "2>3"))
      expect_null(igraph::E(g)$weight)
      expect_match(doubts_of(g), "no answer in 1 cell")
    }
  }
  market <- c("%%MatrixMarket matrix coordinate real general", "2 2 1")
  expect_equal(igraph::E(read_lines(c(market, "1 2 1E38")))$weight, 1e38)
})

test_that("Pajek's codes are missing in a partition", {
  values <- c(1, 9999997:9999999, 999999998:999999999)
  g <- read_lines(c("*Vertices 6", "*Edges", "1 2"), c("*Vertices 6", values))
  expect_identical(igraph::V(g)$color, c(1, 9999997, NA, NA, NA, NA))
})

test_that("a GEXF edge that lacks a weight has 1, wherever the others are", {
  g <- read_lines(weighted_gexf(gexf_weights(3), ">"))
  expect_identical(igraph::edge_attr(g), list(weight = c(3, 1)))
  g <- read_lines(weighted_gexf(gexf_weights(3), "weight='2'>", ">"))
  expect_identical(igraph::E(g)$weight, c(3, 2, 1))
})

test_that("GEXF weights that change are kept, with a note on the graph", {
  for (own in c("", "weight='5'")) {
    rows <- weighted_gexf(paste0(own, gexf_weights(2, 4)), gexf_weights(3))
    expect_caution(g <- read_lines(rows), "several values")
    expect_identical(igraph::E(g)$weights, c("2|4", "3"))
    expect_match(doubts_of(g), "\"Weight\" has several values")
  }
})

test_that("GEXF's mutual edges are arcs both ways if arcs are asked for", {
  files <- list(
    weighted_gexf("weight='2'>", graph = "defaultedgetype='mutual'"),
    weighted_gexf("weight='2' type='mutual'>")
  )
  for (rows in files) {
    expect_edges(read_lines(rows), "a-b")
    g <- expect_edges(read_lines(rows, directed = TRUE), c("a>b", "b>a"))
    expect_identical(igraph::E(g)$weight, c(2, 2))
  }
  plain <- weighted_gexf("type='undirected'>")
  expect_refusal(read_lines(plain, directed = TRUE), "undirected")
})

test_that("NAN and INF in GML are numbers among numbers, and text among text", {
  g <- read_lines(c(
    "graph [ node [ id 1 x NAN pal \"Nan\" ] node [ id 2 x -INF pal \"Bo\" ]",
    "node [ id 3 x 2.5 pal \"INF\" ] edge [ source 1 target 2 weight +INF ]",
    "edge [ source 1 target 3 weight NAN ] edge [ source 2 target 3 weight 2 ]",
    "]"
  ))
  expect_identical(igraph::V(g)$x, c(NA, -Inf, 2.5))
  expect_identical(igraph::V(g)$pal, c("Nan", "Bo", "INF"))
  expect_identical(igraph::E(g)$weight, c(Inf, NA, 2))
})

test_that("DL labels that differ in case are one vertex", {
  arcs <- c("labels embedded data:", "Ann Bo", "BO cy", "Cy ann")
  for (top in c("dl n=3 format=edgelist1", "dl format=nodelist1")) {
    g <- expect_edges(read_lines(c(top, arcs)), c("Ann>Bo", "Bo>cy", "cy>Ann"))
    expect_identical(igraph::V(g)$name, c("Ann", "Bo", "cy"))
  }
  square <- c("dl n=2 labels embedded data:", "BO ANN", "Ann 1 0", "Bo 0 0")
  expect_equal(igraph::vcount(expect_edges(read_lines(square), "Ann>Bo")), 2)
  counted <- quietly(read_lines(c("dl n=6 format=edgelist1", arcs)))
  expect_edges(counted, c("Ann>Bo", "BO>cy", "Cy>ann"))
})

test_that("a Pajek label's coded letters are written out", {
  g <- read_lines(c(
    "*Vertices 2", "1 \"&#268;eh\"", "2 \"R&D; &amp;\"", "*Edges", "1 2"
  ))
  expect_identical(igraph::V(g)$name, c("\u010ceh", "R&D; &amp;"))
})

test_that("a DL half without its diagonal keeps every vertex, or is refused", {
  # These values could also be a file that has lost its last row.
  rows <- c("data:", "0", "1 0", "1 1 0")
  top <- "dl n=4 format=lowerhalf"
  expect_refusal(read_lines(c(top, rows)), "diagonal absent")
  g <- read_lines(c(top, "diagonal absent", rows))
  expect_equal(igraph::vcount(expect_edges(g, c("1-3", "1-4", "2-4"))), 4)
})

test_that("a GDF file is refused by its name", {
  said <- reading(saved(c(
    "nodedef>name VARCHAR,label VARCHAR", "a,Ann", "b,Bo",
    "edgedef>node1 VARCHAR,node2 VARCHAR", "a,b"
  )))$said
  expect_match(said, "it is GDF")
  expect_no_match(said, "header")
})

test_that("a comment may declare direction and weights together", {
  declared <- function(line) {
    unlist(read_preamble(line)[c("directed", "weighted")])
  }
  both <- c(
    "# directed, weighted", "# Weighted and directed", "% asym posweighted",
    "# weighted directed network", "# directed=True, weighted=True"
  )
  for (line in both) {
    expect_mapequal(declared(line), c(directed = TRUE, weighted = TRUE))
  }
  for (line in c("# directed, unweighted", "% asym unweighted")) {
    expect_identical(declared(line), c(directed = TRUE))
  }
  expect_null(declared("# directed by Ann, weighted by Bo"))
  g <- read_lines(c("# directed, weighted", "a b 2.5E+03", "b c 1"))
  expect_edges(g, c("a>b", "b>c"))
})
