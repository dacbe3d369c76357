# An R statistic beside the threads that draw for it.

#' @param name String: a network.
#' @param nsim Number of draws.
#' @return One-row data frame: seconds on one thread and on two, with a
#'   statistic that keeps R busy for about as long as a draw takes.
overlap_row <- function(name, nsim) {
  null <- ccm_null(network(name), "group")
  run <- function(statistic, threads) {
    control <- ccm_control(threads = threads)
    plan <- internal$plan_chains(null, control, 1, purpose = "test")
    seen <- internal$observe(internal$as_statistics(statistic, NULL), null, 1)
    function() internal$draw_range(plan, 1, nsim, seen$statistics, NULL)
  }
  draw <- fastest(run("degree_assortativity", 1), repeats = 2) / nsim
  busy <- function(g) {
    until <- as.double(Sys.time()) + draw
    while (as.double(Sys.time()) < until) next
    0
  }
  time <- fastest(run(busy, 1), run(busy, 2), repeats = 3)
  data.frame(network = name, one_thread = time[1], two_threads = time[2])
}

times <- rbind(overlap_row("citeseer", 400), overlap_row("brexit", 50))
show_table("Seconds for the draws and an R statistic of equal cost", times)
# Drawing on two threads and then calling R on one would give 1.33.
target_row(
  "R statistic, 1 thread / 2 threads", ">= 1.7",
  geometric_mean(times$one_thread / times$two_threads)
)
