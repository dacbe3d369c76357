# How many of 20,000 double edges, or of as many loops, are left after each of
# two sweeps. Their vertices have degree 2, so next to none are made anew.
left_of <- function(to, weight, measure) {
  null <- quietly(ccm_null(
    data.frame(from = 1:20000, to = to, weight = weight),
    model = "cm", multiplicity = "weight", directed = weight == 2,
    space = "multigraph", two_mode = FALSE
  ))
  plan <- plan_chains(null, with_core(ccm_control(sweeps = 1), 0), 1)
  traces <- run_traces(
    plan, list(null$edges), 1L, 2, 2, stream_args(plan, "test"), NULL
  )
  traces$values[, measure, 1]
}

expect_halving <- function(left) {
  expect_equal(left[1], 20000)
  for (k in 1:2) {
    expect_gt(stats::binom.test(left[k + 1], left[k])$p.value, significance)
  }
}

test_that("a split leaves half of the double edges whole", {
  expect_halving(40000 - left_of(20001:40000, 2, "distinct_pairs"))
})

test_that("half of the single loops dangle", {
  expect_halving(left_of(1:20000, 1, "loops"))
})
