# Default tests: against a bare shuffle, on small networks, and as counts grow.
cases <- utils::read.table(header = TRUE, text = "
  name                     model
  citeseer                 ccm
  workplace                ccm
  polblogs                 ccm
  polblogs_directed        ccm
  polblogs_simple          ccm
  polblogs_directed_simple ccm
  brexit                   ccm
  twitter_pol              ccm
  twitter_pol              jcm
  ontariopol               ccm
  phy_citations            ccm
")
tests <- stack_rows(split(cases, seq_len(nrow(cases))), function(case) {
  g <- network(case$name)
  null <- suppressMessages(ccm_null(g, "group", model = case$model))
  m <- igraph::ecount(g)
  # The least of three, in turn, since the machine's speed comes and goes.
  runs <- stack_rows(1:3, function(k) {
    data.frame(default_seconds(null), shuffle = shuffle_seconds(m))
  })
  time <- lapply(runs, min)
  data.frame(
    case,
    space = null$space, edges = m, time[c("sweeps", "seconds", "cpu")],
    shuffles = time$cpu / 999 / time$shuffle
  )
})
show_table("Default tests on 2 threads", tests)
multigraphs <- tests[tests$space == "multigraph" & tests$model == "ccm", ]

#' @param g An igraph with the vertex attribute `group`.
#' @param statistic String: a built-in.
#' @return Number: the seconds of a default test, or `NA` if the statistic does
#'   not suit the network, or needs an argument.
small_seconds <- function(g, statistic) {
  test <- function() {
    suppressWarnings(suppressMessages(ccm_test(
      g, statistic, "group", seed = 1, control = ccm_control(threads = 2)
    )))
  }
  tryCatch(fastest(test, repeats = 2), ccmtest_error = function(error) NA_real_)
}

smalls <- list(polbooks = network("polbooks"), lawyers = lawyers_friendship())
small <- stack_rows(names(smalls), function(name) {
  g <- smalls[[name]]
  time <- vapply(names(internal$builtins()), small_seconds, 0, g = g)
  data.frame(
    name,
    edges = igraph::ecount(g), built_ins = sum(!is.na(time)),
    median = stats::median(time, na.rm = TRUE),
    worst = max(time, na.rm = TRUE), of = names(which.max(time))
  )
})
show_table("Seconds for a default test of each built-in", small)

heavy <- suppressMessages(ccm_null(network("ontariopol"), "group"))
heavy$edges[, "count"] <- 1000L * heavy$edges[, "count"]
heavy_seconds <- min(replicate(3, default_seconds(heavy)$seconds))

rbind(
  target_row(
    "bare shuffles for a draw, mean of the multigraphs", "<= 20",
    geometric_mean(multigraphs$shuffles)
  ),
  target_row("the same, at worst", "<= 30", max(multigraphs$shuffles)),
  target_row(
    "seconds on a few hundred edges, at worst", "< 0.5", max(small$worst)
  ),
  target_row(
    "default test, counts times 1,000 / as they are", "<= 3",
    heavy_seconds / tests$seconds[tests$name == "ontariopol"]
  )
)
