test_that("weights must be carried, and the error says how", {
  g <- club_hours()
  weighted <- ccm_stat("ei_index", weight = "hours")
  expect_refusal(quick_test(g, weighted, "faction"), "`carry = \"hours\"`")
  igraph::E(g)$hours <- ceiling(igraph::E(g)$hours)
  expect_refusal(
    quick_test(g, weighted, "faction", multiplicity = "hours"), "in place of"
  )
  # Called on a graph or a table, it carries them itself.
  counted <- ccm_stat("ei_index")(g, "faction", multiplicity = "hours")
  expect_equal(weighted(g, "faction"), counted)
  faction <- stats::setNames(igraph::V(g)$faction, 1:34)
  ends <- igraph::as_edgelist(g, names = FALSE)
  table <- data.frame(from = ends[, 1], to = ends[, 2])
  table$hours <- igraph::E(g)$hours
  expect_equal(weighted(table, faction), counted)
})

test_that("a weight that has no meaning is refused", {
  with_first <- function(value, name) {
    g <- igraph::set_edge_attr(club_hours(), "hours", 1, value)
    ccm_stat(name, weight = "hours")(g, "faction")
  }
  for (value in list(-1, NA, Inf, 1e200)) {
    expect_refusal(with_first(value, "modularity"), "cannot weigh an edge by")
  }
  expect_refusal(with_first("many", "modularity"), "must be numbers")
  expect_refusal(with_first(0, "betweenness"), "cannot weigh an edge by 0")
  expect_refusal(ccm_stat("triangles", weight = "hours"), "does not apply")
  expect_refusal(ccm_stat("modularity", weight = 1:3), "name of an edge")
  expect_refusal(ccm_stat("betweenness", weight_is = "length"), "`weight`")
})

test_that("an edge of weight 0 adds nothing to a sum over edges", {
  g <- igraph::set_vertex_attr(club_hours(), "age", value = sqrt(1:34))
  zero <- igraph::set_edge_attr(g, "hours", 1:3, 0)
  fewer <- igraph::delete_edges(g, 1:3)
  for (f in list(
    ccm_stat("modularity", weight = "hours"),
    ccm_stat("assortativity", x = "age", weight = "hours"),
    ccm_stat("geary", x = "age", weight = "hours")
  )) {
    expect_equal(f(zero, "faction"), f(fewer, "faction"))
    nothing <- igraph::set_edge_attr(g, "hours", value = 0)
    expect_identical(f(nothing, "faction"), NA_real_)
  }
})

test_that("weights follow their edges into every draw", {
  pair <- list(
    ccm_stat("modularity", weight = "hours"),
    function(g, color) {
      igraph::modularity(g, as.integer(color), weights = igraph::E(g)$hours)
    }
  )
  result <- quietly(quick_test(
    club_hours(), pair, "faction",
    carry = "hours", model = c("cm", "edges", "labels", "values"), nsim = 9
  ))
  for (draws in result$draws) {
    expect_gt(stats::sd(draws[, 1]), 0)
    expect_equal(draws[, 1], draws[, 2])
  }
})

test_that("paths are right on graphs that fill a deep heap", {
  withr::local_seed(1)
  for (directed in c(FALSE, TRUE)) {
    g <- random_graph(200, 900, directed = directed, space = "simple")
    expect_equal(ccm_stat("betweenness")(g), igraph::betweenness(g))
    igraph::E(g)$weight <- sample(20, igraph::ecount(g), TRUE) / 10
    expect_equal(
      ccm_stat("betweenness", weight = "weight")(g), igraph::betweenness(g)
    )
    expect_equal(
      ccm_stat("mean_distance", weight = "weight")(g), igraph::mean_distance(g)
    )
  }
})
