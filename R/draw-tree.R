# The tree of a test: a root, hubs around it, and `nsim + 1` leaves, each around
# one of the hubs. Each branch is a reversible chain, so a tree grown from any
# one leaf has the same law if that leaf is from the null model. The observed
# graph takes a leaf at random, and its rank among them is then uniform.

# Draws from one hub are a little alike, so the error grows with their number.
most_leaves <- 16

#' Share the leaves out among hubs, and pick that of the observed graph
#'
#' All the networks of a test get the same answer. The combined test adds them
#' up leaf by leaf, and is valid only if the observed graphs share theirs.
#'
#' @param nsim Number of draws.
#' @param seed Number.
#' @return Integer vector: the number of draws at each hub, in the order of the
#'   draws. The first hub is that of the observed graph, and may have none.
#' @noRd
hub_sizes <- function(nsim, seed) {
  n_leaves <- nsim + 1
  n_hubs <- max(round(sqrt(n_leaves)), ceiling(n_leaves / most_leaves))
  sizes <- n_leaves %/% n_hubs + (seq_len(n_hubs) <= n_leaves %% n_hubs)
  leaf <- random_below(n_leaves, stream_args(list(seed = seed), "leaf"), 1)
  own <- 1 + sum(cumsum(sizes) <= leaf)
  as.integer(c(sizes[own] - 1, sizes[-own]))
}

#' @param plan A plan.
#' @param sizes Integer vector, from `hub_sizes()`.
#' @return `plan`, with `tree`: a list of `sizes` and `length` (number: that of
#'   a chain between the root and a hub). Exact draws need no tree, and get
#'   none.
#' @noRd
with_tree <- function(plan, sizes) {
  if (plan$basis %in% c("direct", "exact", "frozen")) {
    return(plan)
  }
  # Comparing hubs cannot show what they all keep of the root, so they go far:
  # as far as a pilot asks or, without one, half a sweep for each of their
  # draws.
  far <- c(plan[["far"]], ceiling(max(sizes) / 2))[1]
  length <- max(2 * plan$length, far)
  c(plan, list(tree = list(sizes = sizes, length = length)))
}

#' @param plan A plan.
#' @return Named list: its tree, for C. Or `NULL`.
#' @noRd
tree_args <- function(plan) {
  if (!is.null(plan[["tree"]])) {
    c(plan$tree, list(stream = stream_args(plan, "hub")))
  }
}
