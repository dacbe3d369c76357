# Small blocks split afresh in every round, so only the tiny tuning brings
# graphs that can be enumerated to recall.

# How many of 20,000 double edges, or of as many loops, are left in each round.
# Their vertices have degree 2, so next to none are made anew.
left_of <- function(to, weight, measure, rounds, stride = 1) {
  null <- quietly(ccm_null(
    data.frame(from = 1:20000, to = to, weight = weight),
    model = "cm", multiplicity = "weight", directed = weight == 2,
    space = "multigraph", two_mode = FALSE
  ))
  plan <- plan_chains(null, with_core(ccm_control(sweeps = 1), 0), 1)
  traces <- run_traces(
    plan, list(null$edges), 1L, rounds, rounds / stride,
    stream_args(plan, "test"), NULL
  )
  traces$values[, measure, 1]
}

expect_binomial <- function(found, n, chance) {
  expect_gt(stats::binom.test(found, n, chance)$p.value, significance)
}

test_that("a double edge that stayed whole is cut in the next round", {
  doubles <- 40000 - left_of(20001:40000, 2, "distinct_pairs", 2)
  expect_binomial(doubles[2], 20000, 1 / 2)
  # One time in 16 the split is fresh.
  expect_binomial(doubles[3], doubles[2], 1 / 32)
})

test_that("a loop that dangled is a piece in the next round", {
  loops <- left_of(1:20000, 1, "loops", 2)
  expect_binomial(loops[2], 20000, 1 / 2)
  expect_binomial(loops[3], loops[2], 1 / 32)
})

test_that("measuring a chain does not change its course", {
  course <- function(stride) left_of(20001:40000, 2, "overlap", 4, stride)
  expect_identical(course(1)[c(1, 3, 5)], course(2))
  expect_identical(course(1)[c(1, 5)], course(4))
})

test_that("two rounds are reversible when the second recalls the first", {
  for_each_case(core_cases(18), function(case) {
    expect_recall_reversible(case, 0, 2, 6000)
  })
})

test_that("double edges do not take turns at being whole", {
  # While one is whole and the other is cut, neither has a piece to trade with.
  withr::local_seed(1)
  g <- graph_of("1>2 1>2 3>4 3>4", "aaaa")
  null <- ccm_null(g, "group", space = "multigraph", two_mode = FALSE)
  control <- with_core(with_tiny_tuning(ccm_control(sweeps = 200)), 0)
  plan <- plan_chains(null, control, 1)
  moved <- vapply(make_draws(plan, 3000)$graphs, function(edges) {
    !identical(edges, null$edges)
  }, NA)
  expect_binomial(sum(moved), 3000, 2 / 3)
})
