test_that("the core step alone is reversible", {
  for_each_case(core_cases(15), function(case) {
    expect_core_reversible(case, 9, alone = TRUE)
    if (case$space == "multigraph") expect_core_reversible(case, 2, TRUE)
  })
})

test_that("a sweep is reversible, and sweeps converge", {
  cases <- core_cases(15)
  for_each_case(cases[cases$graph %in% c("B", "D"), ], function(case) {
    # It takes many draws to see a wrong order of the sweep's two halves.
    expect_core_reversible(case, 2, alone = FALSE, n = 15000, moves = 60)
    expect_core_converges(case, 2)
  })
})

test_that("the rim's edges are parted either way round, each on its own", {
  # Only a move that parts both at once can tell, so few other moves are made.
  withr::local_seed(1)
  g <- graph_of("1-2 1-2 3-4 5-6", "aaaaaa")
  null <- ccm_null(g, "group", space = "loopless", two_mode = FALSE)
  control <- with_tiny_tuning(ccm_control(sweeps = 1))
  plan <- plan_chains(null, with_core(control, 2, TRUE, moves = 1), 1)
  draws <- draw_range(plan, 1, 20000, NULL, NULL)$graphs
  # Vertices 3 and 5 are then as often at the same core vertex as not.
  together <- unlist(lapply(draws, function(x) {
    if (nrow(x) == 4 && all(x[, "from"] <= 2)) {
      x[x[, "to"] == 3, "from"] == x[x[, "to"] == 5, "from"]
    }
  }))
  expect_gt(length(together), 50)
  fit <- stats::binom.test(sum(together), length(together))
  expect_gt(fit$p.value, significance)
})

test_that("pairing pieces off is reversible", {
  cases <- core_cases(15)
  cases <- cases[cases$space == "loopless" & !cases$directed, ]
  for_each_case(cases, function(case) {
    expect_core_reversible(case, 0, alone = FALSE, n = 5000)
  })
})

test_that("a count that moves by many edges at once has its exact law", {
  # Vertex 1 has `d` ends on each side, and `n` more are on vertices with one
  # each. Given its loops, the graphs can be counted.
  withr::local_seed(1)
  d <- 60
  n <- 900
  for (directed in c(FALSE, TRUE)) {
    loops <- seq(0, if (directed) d else d / 2)
    if (directed) {
      ends <- c(rbind(1:n + 1, 1:n + 1 + n), rep(1, 2 * d))
      log_graphs <- 2 * lchoose(n, d - loops) + lfactorial(n - d + loops)
    } else {
      ends <- c(1:n + 1, rep(1, d))
      rim <- (n - d) / 2 + loops
      log_graphs <- lchoose(n, 2 * rim) + lfactorial(2 * rim) -
        lfactorial(rim) - rim * log(2)
    }
    null <- ccm_null(
      igraph::make_graph(ends, directed = directed), model = "cm"
    )
    control <- with_core(ccm_control(sweeps = 1), 1, TRUE, moves = 1500)
    plan <- plan_chains(null, control, 1)
    traces <- run_traces(
      plan, list(null$edges), rep(1L, 4000), 1, 1, stream_args(plan, "test"),
      NULL
    )
    law <- proportions(exp(log_graphs - max(log_graphs)))
    found <- tabulate(traces$values[2, "loops", ] + 1, length(loops))
    expect_gt(fit_p_value(found, 4000 * law), significance)
  }
})

test_that("huge counts are uniform after 20 rounds", {
  # Two pairs that can trade ends, and a triangle that can turn round.
  for (ends in list(c(1, 2, 3, 4), c(1, 2, 2, 3, 3, 1))) {
    g <- igraph::set_edge_attr(igraph::make_graph(ends), "count", value = 7e8)
    null <- quietly(ccm_null(g, model = "cm", multiplicity = "count"))
    draws <- simulate(
      null, 2000, 1, control = ccm_control(sweeps = 20), as = "edgelist"
    )
    tenth <- vapply(draws, function(x) x[1, "count"] %/% 7e7 + 1, 0)
    expect_gt(fit_p_value(tabulate(tenth, 10), rep(200, 10)), significance)
  }
})

test_that("the length does not grow with the counts", {
  withr::local_seed(1)
  for (model in c("ccm", "jcm", "cm")) {
    null <- quietly(ccm_null(random_graph(30, 600), "group", model = model))
    null$edges[, "count"] <- null$edges[, "count"] * 1000L
    expect_lt(plan_chains(null, ccm_control(), 1)$length, 30)
  }
})

test_that("cores of many colors and blocks keep the margins", {
  withr::local_seed(1)
  for (directed in c(FALSE, TRUE)) {
    for (space in c("loopless", "multigraph")) {
      g <- random_graph(300, 6000, 20, directed, space)
      null <- ccm_null(
        g, "group", model = "jcm", space = space, given = rep(1:2, 150)
      )
      control <- with_core(ccm_control(sweeps = 3), 25, TRUE, moves = 5000)
      drawn <- adjacency(simulate(null, control = control)[[1]])
      expect_false(identical(drawn, adjacency(g)))
      expect_true(lies_in(drawn, space))
      expect_equal(
        margins_of(drawn, igraph::V(g)$group, "jcm"),
        margins_of(adjacency(g), igraph::V(g)$group, "jcm")
      )
    }
  }
})
