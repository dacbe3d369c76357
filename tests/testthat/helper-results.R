compare_draws <- function(observed, draws, alternative = "two.sided", ...) {
  names(observed) <- seq_along(observed)
  compare_with_null(observed, as.matrix(draws), alternative, ...)
}

# The text of each of the package's warnings and messages, which it silences.
notes_raised <- function(code) {
  vapply(hold_notes(code)$held, note_text, "")
}

# Small graphs with the vertex attribute `group`, named "a", "b" and so on.
small_networks <- function(n, seed = 1) {
  withr::local_seed(seed)
  graphs <- lapply(seq_len(n), function(k) {
    g <- random_graph(12, 20, space = "simple")
    g <- igraph::set_vertex_attr(g, "group", value = rep(c("x", "y"), 6))
    igraph::set_vertex_attr(g, "home", value = letters[k])
  })
  stats::setNames(graphs, letters[seq_len(n)])
}

# A test that spends little on its chains.
quick_test <- function(graph, statistic, ..., model = "cm", nsim = 19) {
  without_hub_memory(ccm_test(
    graph, statistic, ...,
    model = model, nsim = nsim, seed = 1, control = ccm_control(sweeps = 3)
  ))
}
