# Where kinds of tie block each other, the length comes from the pilot of a
# weaker null model, times a factor. Small dense graphs are the hardest case, so
# this holds the default to a very long chain on simulated ones.
source("validation/common.R")

#' A simulated graph that is far from its null
#'
#' Vertices stand on a circle. Near ones have ties of the first kind (mutual, or
#' the first layer), and the next nearest have ties of the second.
#'
#' @param shape One-row data frame: `n`, the shares of pairs `first` and
#'   `second`, and `kind`.
#' @return An igraph with the vertex attribute `group`.
dense_graph <- function(shape) {
  set.seed(1)
  place <- stats::runif(shape$n)
  pairs <- t(utils::combn(shape$n, 2))
  apart <- abs(place[pairs[, 1]] - place[pairs[, 2]])
  apart <- pmin(apart, 1 - apart) + stats::rnorm(nrow(pairs), sd = 0.05) +
    0.15 * pairs[, 1] / shape$n
  rank <- rank(apart) / nrow(pairs)
  first <- pairs[rank <= shape$first, ]
  second <- pairs[rank > shape$first & rank <= shape$first + shape$second, ]
  turn <- (place[second[, 2]] - place[second[, 1]]) %% 1 < 0.5
  second[turn, ] <- second[turn, 2:1]
  mutual <- shape$kind == "mutual"
  ends <- rbind(first, if (mutual) first[, 2:1], second)
  g <- igraph::make_graph(t(ends), shape$n, directed = mutual)
  if (!mutual) {
    sign <- rep(c(1, -1), c(nrow(first), nrow(second)))
    g <- igraph::set_edge_attr(g, "sign", value = sign)
  }
  igraph::set_vertex_attr(g, "group", value = seq_len(shape$n) %% 2)
}

#' @param shape One-row data frame, as for `dense_graph()`, with `model`.
#' @return One-row data frame: the worst of its statistics, with the flag `ok`.
check_shape <- function(shape) {
  mutual <- shape$kind == "mutual"
  null <- ccm_null(
    dense_graph(shape), "group",
    model = shape$model, keep_mutual = mutual, layer = if (!mutual) "sign"
  )
  statistic <- if (mutual) "triad_census" else "balance"
  sweeps <- NULL
  test <- function(nsim, seed, ...) {
    result <- ccm_test(null, statistic, nsim = nsim, seed = seed, ...)
    sweeps <<- c(sweeps, result$chains$length)
    result$table
  }
  long <- test(
    if (quick) 999 else 1999, 0,
    control = ccm_control(sweeps = if (quick) 400 else 1000)
  )
  # The sd of a rare count is too noisy to judge.
  kept <- long$null_sd > if (mutual) 1 else 0
  rows <- long[kept, c("observed", "null_mean", "null_sd", "mean_error")]
  names(rows) <- c("observed", "mean", "sd", "se")
  found <- compare_nulls(
    rows, function(nsim, seed) test(nsim, seed)[kept, ],
    nsim = if (quick) 999 else 1999
  )
  data.frame(
    shape, sweeps = max(sweeps[-1]), largest_z = max(abs(long$z[kept])),
    off_in_sd = max(abs(found$off_in_sd)),
    off_in_errors = max(abs(found$off_in_errors)),
    sd_off = max(abs(found$sd_ratio - 1)), ok = all(found$ok)
  )
}

shapes <- data.frame(
  n = c(20, 30, 25, 30, 20, 25, 20, 30),
  first = c(0.3, 0.3, 0.6, 0.1, 0.45, 0.05, 0.4, 0.5),
  second = c(0.4, 0.3, 0.25, 0.7, 0.55, 0.95, 0.4, 0.5),
  kind = rep(c("mutual", "layers"), c(6, 2))
)
shapes <- merge(shapes, data.frame(model = c("cm", "jcm", "ccm")))
if (quick) shapes <- shapes[c(1, 13, 23), ]
conclude(list(show_table("Simulated graphs, against long chains", stack_rows(
  split(shapes, seq_len(nrow(shapes))),
  function(shape) suppressMessages(check_shape(shape))
))))
