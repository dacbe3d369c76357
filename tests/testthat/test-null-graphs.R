made <- function(net, as) graph_maker(net, as)(net$edges)
ties <- table_of(
  "c-a a-b a-b b-b",
  kind = factor(c("y", "x", "y", "x"), c("y", "x", "z")), calls = c(2, 1, 3, 1),
  day = as.Date("2020-01-01") + 1:4, sign = c(-1L, 1L, -1L, 1L)
)
party <- c(a = "L", b = "L", c = "R", d = "R")

test_that("graphs read back as the network that made them", {
  skip_if_not_installed("network")
  choices <- list(
    list(), list(multiplicity = "calls"), list(layer = "kind"),
    list(layer = "sign", multiplicity = "calls"),
    list(layer = "kind", carry = c("day", "calls"))
  )
  fields <- c("edges", "color", "directed", "layer", "carried")
  for (choice in choices) {
    for (directed in c(FALSE, TRUE)) {
      read <- function(x) {
        do.call(as_network, c(list(x, party, directed = directed), choice))
      }
      net <- read(ties)
      for (as in c("igraph", "network")) {
        made(net, as) # A second graph must not start from the first.
        back <- read(made(net, as))
        expect_identical(unname(back[fields]), unname(net[fields]))
        expect_null(back[["edge_attributes_left"]])
      }
    }
  }
})

test_that("repeated edges each have their layer", {
  net <- as_network(ties[c(1, 1, 2), ], layer = "kind")
  expect_identical(igraph::E(made(net, "igraph"))$kind, ties$kind[c(1, 1, 2)])
})

test_that("a draw's carried values are those of the rows that it names", {
  net <- as_network(table_of("a-b b-c c-d", w = c(0.5, 2, -1)), carry = "w")
  edges <- net$edges
  edges[, "carried"] <- c(3L, 1L, 2L)
  dealt <- c(-1, 0.5, 2)
  expect_equal(igraph::E(graph_maker(net)(edges))$w, dealt)
  expect_equal(graph_maker(net, "matrix")(edges)[cbind(2:4, 1:3)], dealt)
  expect_equal(
    graph_maker(net, "edgelist")(edges),
    data.frame(from = 1:3, to = 2:4, count = 1L, w = dealt)
  )
})

test_that("graphs keep the attributes of the graph and its vertices", {
  skip_if_not_installed("network")
  g <- igraph::make_ring(4)
  g$year <- 1977
  g$loops <- "statnet has its own use for this name"
  igraph::V(g)$age <- 21:24
  null <- ccm_null(g, model = "cm")
  expect_equal(igraph::graph_attr(made(null, "igraph")), igraph::graph_attr(g))
  statnet <- made(null, "network")
  expect_equal(network::get.vertex.attribute(statnet, "age"), 21:24)
  expect_false(network::has.loops(statnet) || network::is.multiplex(statnet))
  expect_equal(unname(as.matrix(statnet)), adjacency(g))
  expect_equal(made(as_network(statnet), "igraph")$year, 1977)
})

test_that("a matrix holds counts, loops and ids as the package reads them", {
  for (directed in c(FALSE, TRUE)) {
    net <- as_network(ties, party, multiplicity = "calls", directed = directed)
    x <- made(net, "matrix")
    expect_equal(x[cbind(c("a", "b", "d"), "b")], c(4, 1, 0))
    expect_identical(as_network(x, party)$edges, net$edges)
  }
  signed <- as_network(ties[-2, ], layer = "sign")
  back <- as_network(made(signed, "matrix"), layer = "sign")
  expect_identical(back$edges, signed$edges)
})

test_that("a form that would lose something is refused", {
  matrix_of <- function(...) made(as_network(...), "matrix")
  expect_refusal(matrix_of(ties, layer = "sign"), "several edges")
  expect_refusal(matrix_of(ties[-2, ], layer = "kind"), "not always a number")
  expect_refusal(
    matrix_of(ties[-2, ], layer = "sign", multiplicity = "calls"), "several"
  )
  expect_refusal(
    matrix_of(ties, layer = "sign", carry = "calls"), "\"sign\" and \"calls\""
  )
  expect_refusal(matrix_of(table_of("a-b b-c", x = 0:1), carry = "x"), "than 0")
  net <- as_network(table_of("a-b b-c", count = 1:2), carry = "count")
  expect_refusal(made(net, "edgelist"), "name \"count\"")
  expect_error(matrix_of(igraph::make_ring(2e4)), class = "ccmtest_limit_error")
  expect_refusal(graph_maker(net, "graph"), "`as` must be")
})

test_that("modes in any order make a matrix, and in order a statnet object", {
  skip_if_not_installed("network")
  g <- graph_of("1-2 1-4 3-4 3-5", "aaaaa")
  second <- igraph::V(g)$type <- c(TRUE, FALSE, TRUE, FALSE, FALSE)
  expected <- adjacency(g)[!second, second]
  expect_equal(made(as_network(g), "matrix"), expected)
  sorted <- with_modes_in_order(ccm_null(g, model = "cm"), "network")
  statnet <- made(sorted, "network")
  expect_equal(unname(as.matrix(statnet)), expected)
})

test_that("graphs with no edges or no vertices take every form", {
  skip_if_not_installed("network")
  for (color in list(NULL, party)) {
    net <- as_network(ties[0, ], color, layer = "sign")
    expect_equal(igraph::vcount(made(net, "igraph")), length(color))
    expect_equal(network::network.size(made(net, "network")), length(color))
    expect_equal(dim(made(net, "matrix")), rep(length(color), 2))
    expect_named(made(net, "edgelist"), c("from", "to", "count", "sign"))
  }
})
