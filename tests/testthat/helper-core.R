# Gives every block a core of `size` vertices on each side. `alone` leaves the
# sweep's shuffle out, so that it cannot hide a fault of the core step.
with_core <- function(control, size, alone = FALSE, moves = 10) {
  control$core_tuning <- list(size = size, moves = moves, alone = alone)
  control
}

# One vertex, some, and all of a small graph's.
core_sizes <- c(1, 2, 9)

core_cases <- function(most) {
  sizes <- small_cases$size
  small_cases[small_cases$space != "simple" & sizes > 1 & sizes <= most, ]
}

expect_core_reversible <- function(case, size, alone, n = 3000, ...) {
  expect_reversible(
    case$null(), with_core(ccm_control(), size, alone, ...), 1, case$states,
    rep(1, case$size), max(n, 20 * case$size),
    paste(case$label, "with a core of", size, "alone"[alone])
  )
}

expect_core_converges <- function(case, size) {
  control <- ccm_control(sweeps = if (case$space == "loopless") 150 else 25)
  expect_converges(
    case$null(), with_core(control, size, moves = 1),
    case$states, rep(1, case$size), max(1000, 25 * case$size),
    paste(case$label, "with a core of", size)
  )
}
