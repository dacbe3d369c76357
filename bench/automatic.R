# A simulated network of 7.5 million edges, with the automatic length. The
# length grows with the largest hub, which is smaller here than in large.R so
# that the run takes minutes.
large <- simulated_null(632659, 7478993, 2, offset = 100)
options(cli.progress_show_after = 2)
reports <- 0
time <- seconds(withCallingHandlers(
  result <- ccm_test(large, "degree_assortativity", nsim = 2, seed = 1),
  cliMessage = function(message) {
    reports <<- reports + 1
    invokeRestart("muffleMessage")
  }
))
options(cli.progress_show_after = Inf)
show_table("A test of 7.5 million edges, on 2 threads", data.frame(
  largest_degree = max(rowSums(colored_degree_matrix(large))),
  draws = 2, sweeps = result$chains$length, seconds = time,
  basis = result$chains$basis
))

target_row("progress reports on 7.5 million edges", ">= 1", reports)
