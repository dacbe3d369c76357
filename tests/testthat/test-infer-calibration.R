# Two groups of 20, in which each vertex has one neighbor of each color. Three
# random matchings are an exact draw from the default null model.
three_matchings <- function() {
  ends <- c(sample(20), 20 + sample(20), rbind(1:20, 20 + sample(20)))
  g <- igraph::make_graph(ends, directed = FALSE)
  igraph::set_vertex_attr(g, "group", value = rep(c("a", "b"), each = 20))
}

edge_span <- function(g) {
  ends <- igraph::as_edgelist(g, names = FALSE)
  sum(abs(ends[, 1] %% 20 - ends[, 2] %% 20))
}

test_that("the default test gives uniform p-values", {
  skip_on_cran()
  withr::local_seed(1)
  p <- null_p_values(200, three_matchings, edge_span, color = "group")
  expect_calibrated(p$single)
})

test_that("p-values are uniform when a chain changes few of the edges", {
  # Draws made straight from the observed graph would surround it, and leave
  # nearly every p-value close to a half.
  skip_on_cran()
  withr::local_seed(1)
  p <- null_p_values(
    200, three_matchings, edge_span,
    color = "group", control = ccm_control("sirius", steps = 10)
  )
  expect_calibrated(p$single)
})

test_that("p-values are valid when nearly every step flips the statistic", {
  # A swap changes the parity of a matching. Draws made straight from the
  # observed graph would all differ from it, and reject a third of the time. The
  # last two edges cannot move, and keep the chain from being made lazy.
  skip_on_cran()
  withr::local_seed(1)
  color <- rep(c("a", "b", "c", "d"), c(200, 200, 1, 2))
  exact <- function() {
    ends <- c(rbind(1:200, 200 + sample(200)), 401, 402, 401, 403)
    igraph::make_graph(ends, directed = FALSE)
  }
  parity <- function(g) {
    ends <- t(igraph::as_edgelist(g, names = FALSE))
    cycles <- igraph::make_graph((ends[, ends[1, ] <= 200] - 1) %% 200 + 1)
    igraph::count_components(cycles) %% 2
  }
  p <- null_p_values(
    100, exact, parity,
    color = color, control = ccm_control("sirius", steps = 1, lazy = FALSE)
  )
  expect_lte(
    sum(p$single <= 0.05), stats::qbinom(1e-4, 100, 0.05, lower.tail = FALSE)
  )
})

test_that("triangles planted at a fixed colored degree matrix are detected", {
  # Within each group: 10 triangles, or one ring of 30. Each vertex also has one
  # tie across.
  across <- rbind(1:30, 30 + (1:30 * 7) %% 31)
  build <- function(following) {
    inside <- rbind(1:30, following)
    g <- igraph::make_graph(c(inside, inside + 30, across), directed = FALSE)
    igraph::set_vertex_attr(g, "group", value = rep(1:2, each = 30))
  }
  planted <- build(1:30 + c(1, 1, -2))
  plain <- build(c(2:30, 1))
  expect_true(same_cdm(planted, plain, "group"))
  p <- function(g) {
    ccm_test(
      g, igraph::transitivity, "group",
      nsim = 199, alternative = "greater", seed = 1
    )$table$p_value
  }
  expect_equal(p(planted), 0.005)
  expect_gt(p(plain), 0.5)
})
