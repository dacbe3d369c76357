# Default tests of simulated networks, the larger of the size of the paper's
# largest.
tenth <- simulated_null(63266, 747899, 2)
large <- simulated_null(632659, 7478993, 2)

options(cli.progress_show_after = 2)
reports <- 0
tests <- stack_rows(list(tenth, large), function(null) {
  time <- withCallingHandlers(default_seconds(null), cliMessage = function(m) {
    reports <<- reports + 1
    invokeRestart("muffleMessage")
  })
  data.frame(edges = internal$edge_total(null), time)
})
options(cli.progress_show_after = Inf)
show_table("Default tests of simulated networks, on 2 threads", tests)

per_edge <- tests$seconds / tests$edges
rbind(
  target_row(
    "default test per edge, 7.5 million / 750,000", "<= 2",
    per_edge[2] / per_edge[1]
  ),
  target_row("progress reports on 7.5 million edges", ">= 1", reports)
)
