# Whole calls: the time to a right answer, threads, and workers.
means <- reference("null_means.csv")
means <- means[means$model == "ccm" & means$space == "multigraph" &
  means$labeling == "vertex" & means$statistic == "degree_assortativity", ]

#' @param name String: a network.
#' @param method String.
#' @param length Number: where to start looking. It goes up to 64 times that.
#' @return Number: the seconds that one chain takes until the mean assortativity
#'   of four is within one sd of its long-run mean, or `Inf`.
seconds_to_settle <- function(name, method, length) {
  goal <- means[means$network == name, ]
  null <- ccm_null(network(name), "group", space = "multigraph")
  plan <- plan_of(null, 0, method, 2)
  for (length in length * 4^(0:3)) {
    traces <- internal$run_traces(
      plan, list(null$edges), rep(1L, 4), length, 64,
      internal$stream_args(plan, "bench"), NULL
    )
    near <- abs(rowMeans(traces$values[, 1, ]) - goal$mean) <= goal$sd
    if (any(near)) {
      plan <- plan_of(null, traces$step[near][1], method)
      return(fastest(function() internal$draw_hub(plan), repeats = 2))
    }
  }
  Inf
}

#' @param name String: a network.
#' @param threads Number.
#' @param ... Passed to `ccm_test()`.
#' @return A `ccm_test`.
default_test <- function(name, threads, ...) {
  ccm_test(
    network(name), "degree_assortativity", "group", ...,
    seed = 1, control = ccm_control(threads = threads)
  )
}

calls <- stack_rows(c(paper_networks, "ontariopol"), function(name) {
  m <- igraph::ecount(network(name))
  data.frame(
    network = name, sweep_settles = seconds_to_settle(name, "sweep", 16),
    sirius_settles = seconds_to_settle(name, "sirius", m * log(m))
  )
})
show_table("Seconds to settle, on 1 thread", calls)

speedup <- geometric_mean(vapply(paper_networks, function(name) {
  nsim <- if (name == "phy_citations") 99 else 399
  time <- fastest(
    function() default_test(name, 1, nsim = nsim),
    function() default_test(name, 2, nsim = nsim),
    repeats = 2
  )
  time[1] / time[2]
}, 0))

# A test with one draw is all pilot and set-up.
set_up <- 100 * fastest(function() default_test("brexit", 1, nsim = 1)) /
  seconds(default_test("brexit", 1))

blogs <- ccm_null(network("polblogs_simple"), "group")
slow_test <- function() {
  ccm_test(
    blogs, function(g) max(igraph::betweenness(g)),
    nsim = 99, seed = 1, control = ccm_control(threads = 1)
  )
}
alone <- fastest(slow_test, repeats = 2)
future::plan(future::multisession, workers = 2)
workers <- alone / fastest(slow_test, repeats = 2)
future::plan(future::sequential)

rbind(
  target_row("1 thread / 2 threads", ">= 1.8", speedup),
  target_row("pilot and set-up on brexit, %", "< 5", set_up),
  target_row("slow statistic, alone / 2 workers", ">= 1.7", workers)
)
