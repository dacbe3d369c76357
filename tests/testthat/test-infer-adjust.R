# The score of each value in its upper tail, straight from the help page.
plain_scores <- function(x) {
  distinct <- sort(unique(x))
  two_counts <- length(distinct) == 2 && all(distinct %% 1 == 0)
  x <- x / if (two_counts) 1 else min(diff(distinct))
  scores <- sapply(seq_along(x), function(i) {
    centered <- x[-i] - mean(x[-i])
    variance <- mean(centered^2) + 1 / 4
    z <- (x[i] - mean(x[-i])) / sqrt(variance)
    g <- max(0.001, mean(centered^3) / variance^1.5)
    root <- sign(1 + g * z / 2) * abs(1 + g * z / 2)^(1 / 3)
    max(
      6 / g * (root - 1) + min(g / 6, 1),
      qnorm((sum(x < x[i]) + 0.5) / length(x))
    )
  })
  sapply(x, function(value) max(scores[x <= value]))
}

awkward_values <- function(n) {
  cbind(
    rnorm(n), rexp(n) * 1e6, -rexp(n), rlnorm(n, sdlog = 3), rpois(n, 4) / 7,
    c(1, rpois(n - 1, 0.05)), c(0, 9, rep(0, n - 2)), c(0.5, rep(0, n - 1))
  )
}

test_that("scores follow their definition, and ignore which row is observed", {
  withr::local_seed(1)
  values <- awkward_values(60)
  for (k in seq_len(ncol(values))) {
    x <- values[, k]
    scores <- tail_scores(x)
    expect_equal(scores, list(high = plain_scores(x), low = plain_scores(-x)))
    moved <- sample(60)
    expect_identical(tail_scores(x[moved]), lapply(scores, `[`, moved))
  }
})

test_that("the adjustment is Westfall and Young's step-down max-T", {
  withr::local_seed(1)
  values <- awkward_values(100)
  values[1, 1:2] <- c(3, 5e6)
  by_definition <- function(t) {
    sapply(seq_len(ncol(t)), function(j) {
      max(sapply(which(t[1, ] >= t[1, j]), function(k) {
        mean(apply(t[, t[1, ] <= t[1, k], drop = FALSE], 1, max) >= t[1, k])
      }))
    })
  }
  adjusted <- function(side) {
    compare_draws(values[1, ], values[-1, ], side)$p_adjusted
  }
  high <- apply(values, 2, plain_scores)
  low <- apply(-values, 2, plain_scores)
  expect_equal(adjusted("greater"), by_definition(high))
  expect_equal(adjusted("less"), by_definition(low))
  p <- compare_draws(values[1, ], values[-1, ])$p_value
  expect_equal(adjusted("two.sided"), pmax(p, by_definition(pmax(high, low))))
})

test_that("one statistic, its copies and constants cost nothing", {
  withr::local_seed(1)
  values <- awkward_values(100)
  for (k in seq_len(ncol(values))) {
    rows <- compare_draws(c(values[1, k], 2, NA), cbind(values[-1, k], 2, 1:99))
    expect_identical(rows$p_adjusted, rows$p_value)
  }
  x <- rnorm(99)
  rows <- compare_draws(c(1.5, 4.5), cbind(x, 3 * x))
  expect_equal(rows$p_adjusted, rows$p_value)
})

test_that("no kind of statistic hides a clear effect in another", {
  withr::local_seed(1)
  p_beside <- function(others, z = 5) {
    rows <- compare_draws(
      c(z, others[1, ]), cbind(rnorm(199), others[-1, ]), "greater"
    )
    rows$p_adjusted[1]
  }
  rare <- matrix(rpois(200 * 100, 0.01), 200)
  expect_equal(p_beside(matrix(rnorm(200 * 500), 200), z = 8), 0.005)
  expect_equal(p_beside(rare), 0.005)
  # Rounding error is not a finer grid.
  noisy <- (rare / 10 + 0.3) * (1 + sample(0:2, length(rare), TRUE) * 2^-52)
  expect_equal(p_beside(noisy), 0.005)
  expect_equal(p_beside(cbind(rep(c(1, 2, Inf, -Inf), 50))), 0.005)
  # One wild draw may cost its own row, and no more.
  expect_lte(p_beside(cbind(c(rnorm(199), 1e4))[, c(1, 1)], z = 3.2), 0.015)
})

test_that("a value far from a constant or from all draws is found", {
  withr::local_seed(1)
  p_among <- function(n, observed, draws) {
    draws <- cbind(draws, matrix(rnorm(499 * n), 499))
    compare_draws(c(observed, rnorm(n)), draws, "greater")$p_adjusted[1]
  }
  expect_equal(p_among(100, 50, rep(0, 499)), 0.002)
  for (huge in 10^c(3, 6, 9)) {
    expect_equal(p_among(20, huge, rnorm(499)), 0.002)
  }
  # These have only their rank to go by. The top draw of each of the 5 columns
  # matches it, and a Poisson(1/2) number of each normal column's pass it.
  by_rank <- (5 + qpois(1 - 1e-4, 4 / 2)) / 500
  expect_lte(p_among(4, 0.5, rep(0, 499)), by_rank)
  expect_lte(p_among(4, Inf, rnorm(499)), by_rank)
  expect_lte(p_among(4, 1e300, rnorm(499)), by_rank)
})

test_that("`adjust` takes the methods of p.adjust(), within each model", {
  for (method in c("holm", "BH", "none")) {
    result <- quietly(club_test(
      igraph::betweenness,
      model = c("cm", "ccm"), nsim = 19, adjust = method
    ))
    table <- result$table
    expect_equal(
      table$p_adjusted,
      ave(table$p_value, table$model, FUN = function(p) p.adjust(p, method))
    )
    expect_equal(grepl("adjusted p", printed(result)), method != "none")
  }
  expect_refusal(club_test("rwc", adjust = "maxt"), "`adjust` must be")
})

test_that("the draws that an adjustment needs are just enough", {
  for (method in stats::p.adjust.methods) {
    best <- function(nsim) min(p.adjust(rep(2 / (nsim + 1), 7), method))
    needed <- draws_needed(7, method, "two.sided")
    expect_lte(best(needed), 0.05 + 1e-15)
    expect_gt(best(needed - 1), 0.05)
    expect_true(rlang::is_string(adjust_words(method)))
  }
  result <- club_test(c("rwc", "dsp"), nsim = 39, adjust = "holm")
  expect_match(printed(result), "No adjusted p can reach .* below 79")
  expect_match(summary(result)$methods, "Holm's method")
})

test_that("a statistic and its mirror image cost next to nothing, two-sided", {
  x <- stats::qnorm(stats::ppoints(999))
  rows <- compare_draws(c(2.55, -2.55), cbind(x, -x))
  expect_equal(rows$p_value, c(0.012, 0.012))
  expect_equal(rows$p_adjusted, rows$p_value)
  # One that varies on its own does cost.
  other <- withr::with_seed(1, sample(x))
  expect_gt(compare_draws(c(2.55, 0), cbind(x, other))$p_adjusted[1], 0.018)
})

test_that("max-T is the same where it cannot keep all the scores", {
  withr::local_seed(1)
  values_of <- values_reader(0:5 / 2, matrix(stats::rnorm(600), 100))
  # The number of draws serves only to decide how many are kept: here 5, then 2.
  expect_identical(
    max_t(values_of, 2:6, 100, "two.sided"),
    max_t(values_of, 2:6, 1.5e6, "two.sided")
  )
})
