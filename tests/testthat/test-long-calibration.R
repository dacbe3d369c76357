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

test_that("the rank is uniform with one draw, and with hubs of unequal size", {
  # A 2 by 2 table is uniform if its first cell is, and a step changes that cell
  # by 1 at most. Alone at its hub, the observed graph would seldom lie between
  # two draws. At the root it would too often.
  skip_on_cran()
  withr::local_seed(1)
  table <- function(first) {
    null$edges[, "count"] <- c(first, 10000L - first)[c(1, 2, 2, 1)]
    null
  }
  null <- ccm_null(
    data.frame(from = c(1, 1, 2, 2), to = c(3, 4), n = 5000),
    model = "cm", directed = TRUE, multiplicity = "n", space = "multigraph",
    two_mode = FALSE
  )
  control <- ccm_control("sirius", steps = 50, threads = 1)
  for (nsim in 1:2) {
    rank <- replicate(c(150, 450)[nsim], {
      result <- quietly(ccm_test(
        table(sample(100:9900, 1)), function(x) x[1, 3] + stats::runif(1),
        nsim = nsim, alternative = "less", as = "edgelist", control = control
      ))
      round(result$table$p_value * (nsim + 1))
    })
    expect_gt(
      fit_p_value(tabulate(rank, nsim + 1), rep(length(rank), nsim + 1) / (nsim + 1)),
      significance
    )
  }
})
