test_that("symmetrize agrees with matrix algebra, in every form", {
  withr::local_seed(1)
  for (k in 1:10) {
    g <- random_graph(7, 25, directed = TRUE)
    a <- adjacency(g)
    forms <- list(g, a, igraph::as_data_frame(g))
    for (rule in c("either", "both")) {
      expected <- if (rule == "either") pmax(a, t(a)) else pmin(a, t(a))
      for (form in forms) {
        net <- quietly(
          as_network(form, stats::setNames(1:7, 1:7), symmetrize = rule)
        )
        expect_false(net$directed)
        expect_equal(unname(graph_maker(net, "matrix")(net$edges)), expected)
      }
    }
  }
  expect_equal(net$symmetrize, "both")
  expect_refusal(as_network(g, symmetrize = TRUE), "\"both\" or \"sum\"")
  expect_refusal(as_network(g, symmetrize = c("either", "both")), "must be")
})

test_that("symmetrize takes layers one by one, and loses no carried value", {
  arcs <- table_of("a>b b>a b>c c>b", k = c(1, 1, 1, 2), w = c(5, 5, 6, 7))
  net <- as_network(arcs, layer = "k", carry = "w", symmetrize = "either")
  expect_equal(tie_text(net), "a-b b-c b-c")
  expect_equal(net$carried$w, 5:7)
  net <- as_network(arcs, layer = "k", symmetrize = "both")
  expect_equal(tie_text(net), "a-b")
  expect_refusal(
    as_network(arcs, carry = "w", symmetrize = "either"), "differs: \"c - b\""
  )
})

test_that("ties that are stored both ways get advice that makes them single", {
  skip_if_not_installed("network")
  club <- karate_club()
  a <- adjacency(club)
  arcs <- igraph::graph_from_adjacency_matrix(a)
  rows <- igraph::as_data_frame(arcs)
  twice <- network::network.initialize(34, directed = FALSE)
  twice <- network::add.edges(twice, rows$from, rows$to)
  color <- stats::setNames(igraph::V(club)$faction, 1:34)
  forms <- list(
    arcs, rows, twice, network::network(a),
    igraph::make_graph(c(t(rows)), directed = FALSE)
  )
  for (form in forms) {
    net <- net_as_advised(form, "symmetrize", color = color)
    expect_identical(net$edges, as_network(club)$edges)
    expect_false(net$directed)
    expect_silent(as_network(form, symmetrize = "both"))
  }
  net <- net_as_advised(arcs, "symmetrize", directed = FALSE)
  expect_identical(net$edges, as_network(club)$edges)
  expect_silent(net_as_advised(arcs, "directed = TRUE"))
  expect_identical(as_network(club, symmetrize = "both")$edges, net$edges)
})

test_that("pairs in both directions are noted where they change the graph", {
  partly <- table_of("a>b b>a b>c c>b c>d d>a")
  expect_match(said_by(as_network(partly)), "^2 pairs are listed in both")
  expect_true(net_as_advised(partly, "directed = TRUE")$directed)
  net <- net_as_advised(partly, "symmetrize", directed = NULL)
  expect_equal(tie_text(net), "a-b a-d b-c c-d")
  expect_match(said_by(as_network(partly, directed = FALSE)), "symmetrize")

  # Among events that repeat anyway, a few in each order say nothing.
  events <- data.frame(from = c(1:30, 1, 2), to = c(2:31, 2, 1))
  expect_silent(as_network(events))
  expect_silent(as_network(rbind(partly, partly[1, ]), directed = FALSE))
  expect_silent(as_network(table_of("a>b b>a b>c", k = 1:3), layer = "k"))
})

test_that("repeated edges with no direction cannot be symmetrized", {
  g <- graph_of("1-2 1-2 2-3", "aab")
  advice <- said_by(as_network(g, symmetrize = "either"))
  expect_match(advice, "no direction.*directed = TRUE.*simplify")
})
