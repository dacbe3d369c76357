# The statistics that need only edges or triangles, on simulated networks of
# 750,000 and 7.5 million edges: does memory grow in step with the edges?

#' @param n,m Numbers of vertices and edges.
#' @return List of two directed networks whose degrees have a heavy tail:
#'   `one_mode`, with signs, and `two_mode`, where odd vertices send to even.
simulated_network <- function(n, m) {
  set.seed(1)
  weight <- sample((seq_len(n) + 10)^-0.8)
  ends <- function() sample.int(n, m, replace = TRUE, prob = weight)
  from <- ends()
  to <- ends()
  edges <- internal$edge_list(from, to, NULL, n, TRUE)
  one_mode <- list(
    edges = cbind(edges, carried = seq_len(nrow(edges))), directed = TRUE,
    color = factor(sample(5, n, replace = TRUE)),
    carried = list(sign = sample(c(-1, 1), nrow(edges), replace = TRUE))
  )
  odd <- from - 1L + from %% 2L
  two_mode <- list(
    edges = internal$edge_list(odd, to + to %% 2L, NULL, n, TRUE),
    directed = TRUE, color = one_mode$color, mode = seq_len(n) %% 2 == 0
  )
  list(one_mode = one_mode, two_mode = two_mode)
}

#' What the new process runs
#'
#' @param nets List, from `simulated_network()`.
#' @param measure The function `measure_here()`.
#' @return Data frame with a row for each statistic.
measure_each <- function(nets, measure) {
  internal <- asNamespace("ccmtest")
  slow <- c("mean_distance", "betweenness", "rwc", "dsp")
  names <- setdiff(ccmtest::ccm_stats()$name, slow)
  do.call(rbind, lapply(names, function(name) {
    builtin <- internal$find_builtin(name)
    net <- if ("two_mode" %in% builtin$needs) nets$two_mode else nets$one_mode
    request <- internal$prepare_builtin(name, builtin, net)$request
    run <- measure(internal$builtin_values, list(request), net)
    stopifnot(!all(is.na(run$value)))
    data.frame(
      statistic = name, seconds = run$seconds,
      bytes_per_edge = run$bytes / nrow(net$edges)
    )
  }))
}
environment(measure_each) <- globalenv()

# Memory that one statistic has freed must not hide what the next one takes.
found <- withr::with_envvar(
  c(MALLOC_MMAP_THRESHOLD_ = 65536),
  lapply(c(small = 7.5e5, large = 7.5e6), function(m) {
    nets <- simulated_network(m / 10, m)
    in_new_process(measure_each, nets, measure_here)$value
  })
)
show_table("A statistic on 7.5 million edges", found$large)

bytes <- lapply(found, `[[`, "bytes_per_edge")
rbind(
  target_row("statistics: most bytes an edge", "<= 100", max(bytes$large)),
  target_row(
    "statistics: bytes an edge, 7.5 million / 750,000 edges", "about 1",
    max(bytes$large / bytes$small)
  )
)
