# Seconds for each effective draw, beside vegan's and igraph's samplers.
#
# All three draw from one null: 0/1 matrices with given row and column sums. A
# run is worth as many effective draws as independent ones would take to give
# the mean of degree assortativity with the same error. Ours is a whole default
# test on one thread. A peer runs one chain, at the best of several gaps between
# its draws, and pays for neither its burn-in nor the statistic.

#' @param x Matrix of 0 and 1.
#' @return Number: our seconds for each effective draw.
our_seconds <- function(x) {
  null <- ccm_null(x, model = "cm", two_mode = TRUE)
  time <- seconds(tables <- stack_rows(1:4, function(seed) {
    suppressMessages(ccm_test(
      null, "degree_assortativity",
      seed = seed, control = ccm_control(threads = 1)
    ))$table
  }))
  time / 4 * mean((tables$mean_error / tables$null_sd)^2)
}

# Each peer is a function of a matrix, that gives a function of a number of
# sweeps. That moves its chain on, and gives the `seconds` and the `values`: the
# sums of the ties' degree products, in which assortativity is linear.
peers <- list(
  curveball = function(x) {
    chain <- vegan::nullmodel(x, "curveball")
    products <- c(outer(rowSums(x), colSums(x)))
    function(sweeps) {
      trades <- ceiling(sweeps * nrow(x) / 2)
      time <- seconds(draws <- stats::simulate(chain, 20, thin = trades))
      values <- apply(draws, 3, function(draw) sum(draw * products))
      list(seconds = time, values = values)
    }
  },
  rewire = function(x) {
    # Arcs from rows to columns stay so, since rewiring keeps both degrees.
    ends <- t(which(x > 0, arr.ind = TRUE)) + c(0, nrow(x))
    g <- igraph::make_graph(c(ends), sum(dim(x)))
    degree <- igraph::degree(g)
    function(sweeps) {
      how <- igraph::keeping_degseq(niter = ceiling(sweeps * sum(x)))
      time <- seconds(draws <- lapply(1:20, function(k) {
        g <<- igraph::rewire(g, how)
      }))
      list(seconds = time, values = vapply(draws, function(draw) {
        ends <- igraph::as_edgelist(draw)
        sum(degree[ends[, 1]] * degree[ends[, 2]])
      }, 0))
    }
  }
)

#' @param run Function, from one of `peers`.
#' @param batches Number of times to call it for each gap.
#' @return Number: its seconds for each effective draw, at the best gap.
peer_seconds <- function(run, batches) {
  run(2)
  min(vapply(c(0.25, 0.5, 1, 2), function(sweeps) {
    made <- replicate(batches, run(sweeps))
    values <- unlist(made["values", ])
    # For a reversible chain, this understates the autocorrelation time.
    r <- stats::acf(values, 1, plot = FALSE)$acf[2]
    sum(unlist(made["seconds", ])) / length(values) * (1 + r) / (1 - r)
  }, 0))
}

utils::data("mite", package = "vegan", envir = environment())
matrices <- list(
  mites = 1 * (as.matrix(mite) > 0),
  senate = unclass(table(utils::read.csv(network_files("senate")[1])))
)
set.seed(1)
times <- stack_rows(names(matrices), function(name) {
  x <- matrices[[name]]
  batches <- if (sum(x) < 1e4) 100 else 10
  theirs <- lapply(peers, function(peer) peer_seconds(peer(x), batches))
  data.frame(name, ties = sum(x), ours = our_seconds(x), theirs)
})
show_table("Seconds for each effective draw, on 1 thread", times)

stack_rows(names(peers), function(peer) {
  stack_rows(seq_len(nrow(times)), function(k) {
    target_row(
      sprintf("effective draw, %s / ours: %s", peer, times$name[k]), ">= 1",
      times[k, peer] / times$ours[k]
    )
  })
})
