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
  expect_refusal(read_lines(c(rows[1], "*Edges", "0 1")), "Line 3 has .0.")
  expect_refusal(read_lines(c(rows[1], "*Edges", "1 2", "2")), "two vertex")
  expect_refusal(read_lines(c(rows[1], "*Edges", "1 2 1 2")), "parameter")
  expect_refusal(read_lines(c(rows[1], "*Edges", "1 2 strong")), "a number")
  expect_refusal(read_lines(c(rows[1], "*Edge", "1 2")), "a section")
  expect_refusal(read_lines(c(rows[1], "1 a", "1 b", "*Arcs")), "a new vertex")
  expect_refusal(read_lines(c("*Vertices 100000000", "*Arcs")), "uses few")
  expect_refusal(read_lines(c("*Vertices 3000000000", "*Arcs")), "limit")
})

toy_network <- c("*Vertices 3", "1 a", "2 b", "3 c", "*Edges", "1 2", "2 3")

test_that("Pajek's matrices may wrap, and may have two modes", {
  g <- read_lines(c("*Vertices 3", "*Matrix", "0 2", "0 0 0", "1 1 0", "0"))
  expect_edges(g, c("1>2", "2>3", "3>1"))
  expect_identical(igraph::E(g)$weight, c(2, 1, 1))
  g <- read_lines(c("*Vertices 5 2", "*Matrix", "1 0 1", "0 1 0"))
  expect_edges(g, c("1-3", "1-5", "2-4"))
  expect_identical(igraph::V(g)$type, 1:5 > 2)
})

test_that("a project's partitions and vectors are vertex attributes", {
  rows <- c(
    "*Partition first.clu", "*Vertices 3", "2", "9999998", "1",
    "*Network toy", toy_network, "*Cluster some", "1",
    "*Vector \"net worth\"", "% in euros", "*Vertices 3", ".5", "1.50", "2"
  )
  expect_identical(igraph::vertex_attr(read_lines(rows)), list(
    name = c("a", "b", "c"), first = c(2, NA, 1), `net worth` = c(0.5, 1.5, 2)
  ))
  expect_message(read_network(saved(rows)), "cluster skipped")
  expect_refusal(read_lines(utils::head(rows, -1)), "values, but has 2")
})

test_that("a partition file goes by position, as the advice says", {
  partition <- c("% groups", "*Vertices 3", " 2", " 1", " 2", "")
  expect_refusal(read_lines(partition), "give it as `vertices`")
  g <- expect_edges(read_lines(toy_network, partition), c("a-b", "b-c"))
  expect_identical(igraph::V(g)$color, c(2, 1, 2))
  cluster <- c("*Cluster", partition)
  expect_refusal(read_lines(toy_network, cluster), "no partition")
  expect_refusal(read_lines(toy_network, partition[-3]), "truncated")
  expect_refusal(read_lines(toy_network, c("*Vertices 2", "1", "2")), "3")
})

test_that("Pajek's relations are layers, however they are written", {
  layers <- function(...) igraph::E(read_lines(c("*Vertices 2", ...)))$layer
  expect_identical(
    layers("*Arcs :1 \"is kin\"", "1 2", "*Arcslist :2 likes", "2 1 2"),
    c("is kin", "likes", "likes")
  )
  expect_identical(
    layers("*Arcs :1 kin", "*Arcs :2 likes", "*Arcs", "2: 1 2", "1: 2 1 3"),
    c("likes", "kin")
  )
  expect_identical(layers("*Edges :4", "1 2", "*Edges :7", "1 2"), c(4, 7))
  expect_identical(layers("*Matrix", "0 1 0 0", "*Matrix", "0 0 1 0"), c(1, 2))
  expect_identical(
    layers("*Arcs :1 x", "1 2", "*Arcs :2 x", "1 2"), c("x (1)", "x (2)")
  )
  expect_null(layers("*Arcs :1 x", "1 2", "*Edges"))
})

test_that("a project's networks are layers if they share their vertices", {
  first <- c("*Network work.net", toy_network)
  g <- read_lines(c(first, "*Network play", toy_network[-7]))
  expect_identical(igraph::E(g)$layer, c("work", "work", "play"))
  other <- c("*Network play", sub("c$", "d", toy_network))
  expect_refusal(read_lines(c(first, other)), "different vertices: .work.")
  expect_edges(read_lines(other), c("a-b", "b-d"))
})

test_that("the Pajek of SocNetV, NetworkX and igraph is read", {
  g <- read_lines(c(
    "*Vertices 3", "1 \"a \\\"b\\\"\" ic red 0.1 0.2 circle",
    "2 007 0.3 0.4 ellipse team \"red box\" size 2 [1-5, 7]",
    "3 \"c\\\" ic 1 0 0.5", "*Arcs", "1 2 c black l man", "2 3 -1.5 kind x"
  ))
  expect_identical(igraph::vertex_attr(g), list(
    name = c("a \"b\"", "007", "c\\"), color = c("red", NA, "1 0 0.5"),
    x = c(0.1, 0.3, NA), y = c(0.2, 0.4, NA),
    shape = c("circle", "ellipse", NA), team = c(NA, "red box", NA),
    vertexsize = c(NA, 2, NA), time = c(NA, "[1-5, 7]", NA)
  ))
  expect_identical(igraph::edge_attr(g), list(
    weight = c(1, -1.5), color = c("black", NA), label = c("man", NA),
    kind = c(NA, "x")
  ))
})

test_that("a Pajek label with a space is not cut short", {
  rows <- c("*Vertices 1", "1 Ann Lee 0.1 0.2", "*Edges")
  expect_refusal(read_lines(rows), "Put quotes around")
  g <- read_lines(sub("Ann Lee", "\"Ann Lee\"", rows))
  expect_identical(igraph::V(g)$name, "Ann Lee")
})

test_that("a vertex table may list Pajek's numbers in place of its labels", {
  g <- read_lines(toy_network, c("id,team", "3,x", "1,y", "2,x"))
  expect_identical(igraph::V(g)$label, c("c", "a", "b"))
})
