test_that("rounds that recall are reversible, with a core of any size", {
  for_each_case(core_cases(62), function(case) {
    for (size in c(0, core_sizes)) {
      expect_recall_reversible(case, size, 2 + size %% 2, 4000)
    }
  })
})

test_that("rounds that recall converge, with a core of any size", {
  for_each_case(core_cases(62), function(case) {
    for (size in core_sizes) {
      expect_core_converges(case, size, with_tiny_tuning)
    }
  })
})

test_that("splits that recall are reversible with counts in the dozens", {
  withr::local_seed(1)
  g <- graph_of(paste(rep("1-2", 24), collapse = " "), "aa")
  states <- enumerate(g, "ccm", "multigraph")
  expect_reversible(
    ccm_null(g, "group", space = "multigraph"),
    with_core(with_tiny_tuning(ccm_control()), 0), 4, states, rep(1, 13),
    50000, "heavy pair"
  )
})
