test_that("the core step alone is reversible, with a core of any size", {
  for_each_case(core_cases(120), function(case) {
    # Without loops, a small core may have no move to make.
    stuck <- c(
      case$space == "loopless" && (!case$directed || case$model == "jcm"),
      case$key == "A loopless" && case$model == "jcm", FALSE
    )
    for (size in core_sizes[!stuck]) expect_core_reversible(case, size, TRUE)
  })
})

test_that("a sweep is reversible, with a core of any size", {
  for_each_case(core_cases(62), function(case) {
    for (size in core_sizes) expect_core_reversible(case, size, FALSE)
  })
})

test_that("sweeps converge to the enumeration, with a core of any size", {
  for_each_case(core_cases(62), function(case) {
    for (size in core_sizes) expect_core_converges(case, size)
  })
})

test_that("cores serve given groups and layers", {
  settings <- list(
    list("GC", space = "multigraph"), list("SC", space = "loopless"),
    list("GC", space = "loopless", directed = TRUE)
  )
  for_each_constrained(settings, function(case) {
    expect_constrained_reversible(case, with_core(ccm_control(), 2))
  })
})
