# The observed graph is drawn from a full enumeration.
expect_exact_level <- function(model, directed, space, control) {
  g <- graph_of(small_graphs$C[1], small_graphs$C[2], directed)
  states <- enumerate(g, model, space)
  null <- ccm_null(g, "group", model = model, space = space)
  exact <- function() {
    replace(null, "edges", states[sample.int(length(states), 1)])
  }
  # Smooth, and slow to move: hard on a short chain.
  weights <- matrix(sin(1:36), 6)
  statistic <- function(g) {
    ends <- igraph::as_edgelist(g, names = FALSE)
    c(a = sum(weights[ends]), b = sum(weights[ends]^2), c = sum(ends[, 1]^1.1))
  }
  p <- null_p_values(600, exact, statistic, control = control)
  expect_calibrated(p$single)
  expect_level(p$family)
}

test_that("p-values are exact even after one sweep or a few steps", {
  skip_on_cran()
  withr::local_seed(1)
  one <- ccm_control(sweeps = 1, threads = 1)
  few <- ccm_control("sirius", steps = 3, threads = 1)
  expect_exact_level("cm", FALSE, "multigraph", one)
  expect_exact_level("cm", TRUE, "loopless", one)
  expect_exact_level("cm", FALSE, "multigraph", few)
  expect_exact_level("ccm", FALSE, "multigraph", one)
})
