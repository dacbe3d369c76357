test_that("a merge finds every equal pair, and no other", {
  # A trace measures what the last merge made. A draw from the same stream is
  # the same graph, but has its equal pairs added up by sorting.
  withr::local_seed(1)
  cases <- expand.grid(
    directed = c(FALSE, TRUE), space = c("loopless", "multigraph"),
    model = c("ccm", "jcm"), n = c(12, 150, 2000), stringsAsFactors = FALSE
  )
  for (case in split(cases, seq_len(nrow(cases)))) {
    null <- quietly(ccm_null(
      random_graph(case$n, 5000, 2, case$directed, case$space), "group",
      model = case$model, space = case$space
    ))
    control <- ccm_control(sweeps = 3)
    if (case$model == "jcm") control <- with_tiny_tuning(control)
    plan <- plan_chains(null, control, 1)
    merged <- run_traces(
      plan, list(null$edges), 1L, 3, 1, stream_args(plan, "draw"), NULL
    )$values[2, c("distinct_pairs", "squared_counts"), 1]
    counts <- draw_range(plan, 0, 1, NULL, NULL)$graphs[[1]][, "count"]
    expect_equal(unname(merged), c(length(counts), sum(counts^2)))
  }
})
