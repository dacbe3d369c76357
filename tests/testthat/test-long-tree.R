skip_on_cran()

# A 2 by 2 table is uniform if its first cell is, and a step changes that cell
# by 1 at most. So the leaves of a tree stay near their hubs, and those near the
# root. The observed rank should fall evenly into `n_bins` all the same.
expect_uniform_rank <- function(nsim, n_tests, n_bins = nsim + 1) {
  null <- ccm_null(
    data.frame(from = c(1, 1, 2, 2), to = c(3, 4), n = 5000),
    model = "cm", directed = TRUE, multiplicity = "n", space = "multigraph",
    two_mode = FALSE
  )
  control <- ccm_control("sirius", steps = 50, threads = 1)
  p <- vapply(sample(9999, n_tests, TRUE), FUN.VALUE = 0, function(first) {
    observed <- null
    observed$edges[, "count"] <- c(first, 10000L - first)[c(1, 2, 2, 1)]
    quietly(ccm_test(
      observed, function(edges) edges[1, "count"] + stats::runif(1),
      nsim = nsim, alternative = "less", as = "edgelist", control = control
    ))$table$p_value
  })
  counts <- tabulate(ceiling(n_bins * p - 1e-9), n_bins)
  testthat::expect_gt(
    fit_p_value(counts, rep(n_tests / n_bins, n_bins)), significance
  )
}

test_that("the rank is uniform with hubs of unequal size", {
  # Alone at its hub, the observed graph would seldom lie between two draws.
  withr::local_seed(1)
  expect_uniform_rank(2, 600)
})

test_that("the rank is uniform among many hubs", {
  # At the root, the observed graph would lie amid the draws.
  withr::local_seed(1)
  expect_uniform_rank(47, 120, 4)
})
