test_that("the length and the starts depend on the margins alone", {
  withr::local_seed(1)
  for (space in c("simple", "loopless", "multigraph")) {
    for (model in c("ccm", "jcm", "cm")) {
      for (directed in c(FALSE, TRUE)) {
        g <- random_graph(80, 900, 3, directed, space)
        null <- ccm_null(g, "group", model = model, space = space)
        other <- null
        other$edges <- simulate(null, as = "edgelist")[[1]]
        expect_false(identical(null$edges, other$edges))
        plans <- lapply(list(null, other), plan_chains, ccm_control(), 7)
        expect_identical(plans[[1]]$length, plans[[2]]$length)
        if (pilot_proxy(null)$safety == 1) {
          expect_identical(build_starts(plans[[1]]), build_starts(plans[[2]]))
        }
      }
    }
  }
})

test_that("the two starts lie on opposite sides of equilibrium", {
  withr::local_seed(1)
  for (space in c("loopless", "multigraph")) {
    null <- ccm_null(random_graph(40, 2000, space = space), "group")
    starts <- build_starts(plan_chains(null, ccm_control(sweeps = 1), 1))
    pairs <- nrow(simulate(null, as = "edgelist")[[1]])
    expect_lt(nrow(starts$condensed), pairs)
    expect_gt(nrow(starts$spread), pairs)
  }
})

test_that("the pilot measures a rate that is known, with little noise", {
  # Among vertices of degree 2, each sweep of a small block parts half of the
  # double edges. So their number falls 20 times in log2(20) sweeps.
  g <- igraph::make_graph(1:20000)
  null <- ccm_null(
    igraph::set_edge_attr(g, "weight", value = 2),
    model = "cm", multiplicity = "weight", space = "multigraph",
    given = rep(1:100, each = 200)
  )
  times <- vapply(1:20, function(seed) {
    pilot_times(plan_chains(null, ccm_control(sweeps = 1), seed))
  }, c(forget = 0, settle = 0))
  # Each block keeps about one, so their number has an sd of about 10. It comes
  # within a tenth of that in log2(10000) sweeps.
  known <- log2(c(20, 10000))
  expect_lt(max(abs(rowMeans(times) - known)), 1)
  expect_lt(max(apply(times, 1, stats::sd)), 2)
})

test_that("the pilot sees a few slow vertices among many fast ones", {
  # Matched vertices forget at once. In a group of 12 that lacks only a
  # matching, about one proposal in 100 is accepted.
  withr::local_seed(1)
  dense <- utils::combn(12, 2)
  dense <- dense[, dense[2, ] != dense[1, ] + 6]
  forget <- function(ends, given) {
    g <- igraph::make_graph(ends, directed = FALSE)
    null <- ccm_null(g, model = "cm", given = given)
    stats::median(vapply(1:5, FUN.VALUE = 0, function(seed) {
      pilot_times(plan_chains(null, ccm_control(sweeps = 1), seed))[["forget"]]
    }))
  }
  fast <- forget(1:8000, NULL)
  slow <- forget(dense, NULL)
  expect_gt(slow, 3 * fast)
  expect_gt(forget(c(dense, 12 + 1:8000), rep(1:2, c(12, 8000))), slow / 2)
})

test_that("a test's length is the same on any threads, and short if it costs", {
  withr::local_seed(1)
  null <- ccm_null(random_graph(300, 6000), "group")
  plan_for <- function(purpose, threads = 1, ...) {
    plan_chains(null, ccm_control(threads = threads), 1, 0, purpose, ...)
  }
  whole <- plan_for("simulate")$length
  expect_identical(plan_for("simulate", 2)$length, whole)
  test <- with_tree(plan_for("test"), hub_sizes(999, 1))
  expect_lt(test$length, whole / 2)
  expect_gte(2 * (test$length + test$tree$length), whole)
  expect_gt(plan_for("test", nsim = 3)$length, test$length)
})

test_that("a small network gets spare work, which draws and networks share", {
  ring <- ccm_null(igraph::make_ring(6), model = "cm")
  plan_for <- function(...) plan_chains(ring, ccm_control(), 1, 0, "test", ...)
  expect_equal(plan_for(999)$length, 256)
  expect_equal(plan_for(1e5)$length, spare_work %/% 6e5)
  expect_equal(plan_for(1000, 100)$length, spare_work %/% 6e5)
  # The hubs still go far enough for the rare moves of a tiny graph.
  many <- plan_for(1e6)
  expect_lt(many$length, 16)
  expect_equal(many$length + many$far, 256)
})

test_that("a pilot that reaches its cap warns, and the result says so", {
  edges <- data.frame(from = c(1, 3), to = c(2, 4), weight = 1e6)
  expect_warning(
    result <- ccm_test(
      edges, function(g) max(igraph::E(g)$weight),
      model = "cm", multiplicity = "weight", nsim = 3, seed = 1,
      two_mode = FALSE, control = with_core(ccm_control(), 0)
    ),
    "had not met after 8,192 sweeps",
    class = "ccmtest_warning"
  )
  expect_match(printed(result), "had not met after 8,192 sweeps")
})
