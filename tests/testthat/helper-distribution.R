# A few thousand tests of distributions run in all, so at this level a correct
# sampler fails any of them once in a few hundred choices of the seeds.
significance <- 1e-6

# Pearson's test. Cells that expect fewer than 10 are pooled with the next.
fit_p_value <- function(counts, expected) {
  rising <- order(expected)
  pool <- integer(length(counts))
  held <- 0
  current <- 1
  for (k in rising) {
    pool[k] <- current
    held <- held + expected[k]
    if (held >= 10) {
      current <- current + 1
      held <- 0
    }
  }
  pool[pool == current] <- max(1, current - 1)
  counts <- rowsum(counts, pool)
  expected <- rowsum(expected, pool)
  if (length(counts) == 1) {
    return(1)
  }
  statistic <- sum((counts - expected)^2 / expected)
  stats::pchisq(statistic, length(counts) - 1, lower.tail = FALSE)
}

# Draws must follow `target`, state by state and in groups of states with the
# same numbers of pairs and loops, where a small common bias adds up.
expect_frequencies <- function(found, states, target, label) {
  testthat::expect_false(anyNA(found), label = paste(label, "left its space"))
  counts <- tabulate(found, length(states))
  expected <- sum(counts) * target / sum(target)
  kind <- vapply(states, function(x) nrow(x) + sum(x[, 1] == x[, 2]) / 100, 0)
  p <- min(
    fit_p_value(counts, expected),
    fit_p_value(c(rowsum(counts, kind)), c(rowsum(expected, kind)))
  )
  testthat::expect_gt(p, significance, label = paste(label, "frequencies"))
}

# From starts that follow the target, a reversible kernel goes from i to j as
# often as from j to i. Given their sum, the two counts are a fair coin's.
balance_p_value <- function(from, to) {
  pair <- (pmin(from, to) * 1e4 + pmax(from, to))[from != to]
  flows <- rowsum(cbind(1, sign(to - from))[from != to, , drop = FALSE], pair)
  flows <- flows[flows[, 1] > 1, , drop = FALSE]
  if (nrow(flows) == 0) {
    return(1)
  }
  scale <- mean(1 - 1 / flows[, 1]) # Matches the statistic's exact variance.
  excess <- sum(flows[, 2]^2 / flows[, 1]) - nrow(flows)
  stats::pchisq(
    nrow(flows) + excess / sqrt(scale), nrow(flows),
    lower.tail = FALSE
  )
}

# Runs `length` sweeps or steps from exact draws of the target.
expect_reversible <- function(null, control, length, states, target, n, label) {
  starts <- stats::rpois(length(states), n * target / sum(target))
  control$threads <- 1
  plan <- list(
    null = null, control = control, length = length, seed = sample.int(1e9, 1)
  )
  first <- cumsum(starts) - starts
  draws <- lapply(which(starts > 0), function(k) {
    from_here <- plan
    from_here$null$edges <- states[[k]]
    draw_range(from_here, first[k], starts[k], NULL, NULL)$graphs
  })
  from <- rep(seq_along(states), starts)
  to <- identify_draws(unlist(draws, recursive = FALSE), states)
  expect_frequencies(to, states, target, paste(label, "stationary"))
  testthat::expect_gt(
    balance_p_value(from, to), significance,
    label = paste(label, "balance")
  )
  testthat::expect_identical(any(from != to), length(states) > 1)
}

expect_converges <- function(null, control, states, target, n, label) {
  plan <- quietly(plan_chains(null, control, sample.int(1e9, 1)))
  draws <- make_draws(plan, n)$graphs
  found <- identify_draws(draws, states)
  expect_frequencies(found, states, target, label)
  # A state that expects 25 draws is missed once in 7e10 times.
  likely <- which(n * target / sum(target) >= 25)
  testthat::expect_true(all(likely %in% found), label = paste(label, "reach"))
}

# Calls `check(case)` for rows of `small_cases`, each with its own seed. CRAN
# runs the small spaces only.
for_each_case <- function(cases, check) {
  if (!identical(Sys.getenv("NOT_CRAN"), "true")) {
    cases <- cases[cases$size <= 20, ]
  }
  for (k in seq_len(nrow(cases))) {
    case <- as.list(cases[k, ])
    spec <- small_graphs[[case$graph]]
    case$g <- graph_of(spec[1], spec[2], case$directed)
    case$states <- enumerate(case$g, case$model, case$space)
    case$label <- paste(case$key, case$model, "directed"[case$directed])
    case$null <- function(...) {
      suppressMessages(
        ccm_null(case$g, "group", model = case$model, space = case$space, ...)
      )
    }
    withr::with_seed(k, check(case))
  }
}

# Takes the paths that only large graphs take otherwise.
with_tiny_tuning <- function(control) {
  control$tiny_tuning <- TRUE
  control
}
