test_that("hubs are as even as can be, and share out all the draws", {
  for (nsim in c(1:20, 100, 255, 256, 999, 1e5)) {
    leaves <- hub_sizes(nsim, nsim)
    expect_equal(sum(leaves), nsim)
    leaves[1] <- leaves[1] + 1L
    expect_lte(diff(range(leaves)), 1)
    expect_lte(max(leaves), 16)
  }
  expect_identical(hub_sizes(1, 1), 1L)
  expect_length(hub_sizes(999, 1), 63)
})

test_that("the observed graph is as likely at one leaf as at another", {
  # Eleven leaves make hubs of 4, 4 and 3.
  own <- vapply(1:2200, function(seed) hub_sizes(10, seed)[1] + 1, 0)
  expect_gt(fit_p_value(tabulate(own)[3:4], c(600, 1600)), significance)
})

test_that("two graphs are as far apart as their leaves in the tree", {
  # A step changes two of 20,000 edges, which no other step is likely to touch.
  null <- ccm_null(igraph::make_graph(1:40000), model = "cm")
  null$space <- "multigraph"
  control <- ccm_control("sirius", steps = 20, lazy = FALSE)
  plan <- list(null = null, control = control, seed = 1, length = 20)
  plan <- with_tree(c(plan, basis = "user"), c(2L, 3L, 2L))
  graphs <- c(list(null$edges), make_draws(plan, 7)$graphs)
  apart <- Vectorize(function(i, j) sum(graphs[[i]] != graphs[[j]]) / 40)
  hub <- rep(1:3, c(3, 3, 2))
  chains <- ifelse(outer(hub, hub, "=="), 2, 6) * !diag(8)
  expect_equal(round(outer(1:8, 1:8, apart)), chains)
})

test_that("any ranges, on any threads, give the same draws", {
  null <- withr::with_seed(1, ccm_null(random_graph(30, 200), "group"))
  # The observed graph is alone at its hub in the second.
  for (sizes in list(c(3L, 1L, 4L, 1L, 1L, 5L, 2L, 3L), c(0L, rep(2L, 10)))) {
    in_ranges <- function(ends, threads) {
      control <- ccm_control(sweeps = 2, threads = threads)
      plan <- with_tree(plan_chains(null, control, 1), sizes)
      made <- Map(c(0, ends[-length(ends)]), ends, f = function(before, end) {
        draw_range(plan, before + 1, end - before, NULL, NULL)
      })
      expect_length(unique(lapply(made, `[[`, "root")), 1)
      do.call(c, lapply(made, `[[`, "graphs"))
    }
    whole <- in_ranges(20, 1)
    expect_length(unique(whole), 20)
    for (threads in c(1, 2, 9)) {
      expect_identical(in_ranges(20, threads), whole)
      expect_identical(in_ranges(c(2, 3, 7, 16, 20), threads), whole)
    }
    expect_identical(in_ranges(1:20, 2), whole)
  }
})

test_that("exact draws need no hubs", {
  chains <- club_test("rwc", model = c("edges", "cm"), nsim = 8)$chains
  expect_equal(chains$hubs, c(0, 3))
  expect_gte(chains$hub_length[2], 2 * chains$length[2])
})
