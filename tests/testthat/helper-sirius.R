sirius_cases <- function(most = Inf) {
  served <- small_cases$space == "multigraph" |
    (!small_cases$directed & small_cases$model != "jcm")
  small_cases[served & small_cases$size <= most, ]
}

# Favors loops, and edges between vertices that lie far apart.
tilt <- function(edges) {
  0.5 * sum(edges[, 1] == edges[, 2]) + 0.2 * sum(abs(edges[, 1] - edges[, 2]))
}

tilted_target <- function(states) {
  vapply(states, function(x) exp(tilt(x[rep(seq_len(nrow(x)), x[, 3]), ])), 0)
}

expect_sirius_converges <- function(case, method) {
  steps <- if (method == "sirius") 300 else 900
  expect_converges(
    case$null(), ccm_control(method, steps = steps), case$states,
    rep(1, case$size), max(2000, 25 * case$size), case$label
  )
}

# With the tuning of large graphs.
expect_sirius_reversible <- function(case, method) {
  control <- with_tiny_tuning(ccm_control(method, lazy = case$directed))
  expect_reversible(
    case$null(), control, 5, case$states, rep(1, case$size),
    max(5000, 15 * case$size), case$label
  )
}

expect_tilted_reversible <- function(null, method, states, label) {
  expect_reversible(
    null, ccm_control(method, log_weight = tilt), 8, states,
    tilted_target(states), max(1000, 4 * length(states)), label
  )
}
