# Simulated networks of the size of the paper's largest: scaling, memory, and
# how soon an interrupt is heard.
large <- simulated_null(632659, 7478993, 2)
colorful <- simulated_null(632659, 7478993, 160)
tenth <- simulated_null(63266, 747899, 2)
m <- internal$edge_total(large)

per_edge <- vapply(list(tenth, large, colorful), kernel_ns, 0, work = 3e7)
show_table("Nanoseconds per edge of a sweep", data.frame(
  edges = c(747899, m, m), colors = c(2, 2, 160), per_edge
))

#' @param null A `ccm_null`.
#' @param threads,nsim Numbers.
#' @param statistic As in `ccm_test()`.
#' @return Number: the peak bytes for each edge that a test adds.
peak_bytes <- function(null, threads, nsim = 8,
                       statistic = "degree_assortativity") {
  work <- function(null, statistic, threads, nsim) {
    control <- ccmtest::ccm_control(sweeps = 2, threads = threads)
    ccmtest::ccm_test(null, statistic, nsim = nsim, control = control)$nsim
  }
  environment(work) <- baseenv()
  in_new_process(work, null, statistic, threads, nsim)$bytes /
    internal$edge_total(null)
}

# From 2 threads to 4, the peak is the threads' and not the set-up's.
cases <- list(large, colorful, utils::modifyList(large, list(model = "cm")))
memory <- stack_rows(cases, function(null) {
  bytes <- vapply(c(1, 2, 4), peak_bytes, 0, null = null)
  data.frame(
    model = null$model, colors = nlevels(null$color), one_thread = bytes[1],
    each_further_thread = (bytes[3] - bytes[2]) / 2
  )
})
show_table("Peak bytes per edge of a whole test", memory)
per_thread <- max(memory$each_further_thread)
growth <- peak_bytes(tenth, 2, 1000) / peak_bytes(tenth, 2, 10)
with_graphs <- function(nsim) {
  peak_bytes(
    ccm_null(network("twitter_pol"), "group"), 2, nsim, igraph::reciprocity
  )
}
growth_in_r <- with_graphs(1000) / with_graphs(10)

#' @param after Number: the seconds after which to interrupt a default test.
#' @return Number: the seconds that it then takes to stop.
delay_at <- function(after) {
  signal <- sprintf("(sleep %f; kill -INT %d)", after, Sys.getpid())
  seconds({
    system(signal, wait = FALSE)
    tryCatch(ccm_test(large, "degree_assortativity"), interrupt = identity)
  }) - after
}

delay <- max(vapply(c(0.2, 0.5, 1, 1.5, 2, 3, 5, 9, 13), delay_at, 0))

scaling <- per_edge[2] / per_edge[1]
rbind(
  target_row("per edge, 7.5 million / 750,000", "<= 1.5", scaling),
  target_row("bytes per edge per thread", "<= 48", per_thread),
  target_row("memory, 1,000 / 10 draws, built-in", "about 1", growth),
  target_row("the same, R statistic", "about 1", growth_in_r),
  target_row("seconds to stop, worst of 9", "<= 1", delay)
)
