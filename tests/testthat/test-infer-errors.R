# Simulated draws on a tree, given an observed value of 0. Each chain keeps the
# share `r` of where it began, and a hub is two chains from the root.
tree_draws <- function(r, sizes, n_seeds) {
  step <- function(x, r) r * x + sqrt(1 - r^2) * stats::rnorm(length(x))
  replicate(n_seeds, {
    own <- step(0, r)
    hubs <- c(own, step(rep(step(own, r^2), length(sizes) - 1), r^2))
    step(rep(hubs, sizes), r)
  })
}

# The dense graph leaves its chains little room, so one sweep is far too few.
sticky_null <- function() {
  went <- matrix(1, 6, 60)
  went[cbind(rep(1:6, 10), 1:60)] <- 0
  ccm_null(went, model = "cm", two_mode = TRUE)
}
sticky_test <- function(sweeps, seed = 1) {
  ccm_test(
    sticky_null(), list(span = function(edges) sum(edges[, 1] * edges[, 2])),
    as = "edgelist", seed = seed, control = ccm_control(sweeps = sweeps)
  )
}

# The notes on a table of simulated draws from the hubs of a test.
error_notes <- function(observed, draws, alternative = "greater",
                        adjust = "maxT") {
  nsim <- NROW(draws)
  layout <- list(sizes = hub_sizes(nsim, 1), span = 3)
  rows <- compare_draws(observed, draws, alternative, adjust, layout)
  chains <- data.frame(model = "cm", method = "sweep", length = 4)
  settings <- list(nsim = nsim, alternative = alternative, adjust = adjust)
  quietly(collect_notes(check_errors(rows, chains, layout, settings)))$notes
}

normal_draws <- function(n) sample(stats::qnorm(stats::ppoints(n)))

test_that("the errors are those over seeds, however much draws remember", {
  # An sd from 400 seeds is itself 3.5% off.
  withr::local_seed(1)
  layout <- list(sizes = hub_sizes(499, 1), span = 3)
  for (r in c(0, 0.3, 0.6)) {
    rows <- compare_draws(
      rep(0.8, 400), tree_draws(r, layout$sizes, 400), "two.sided", "none",
      layout
    )
    ratios <- c(
      stats::sd(rows$null_mean) / sqrt(mean(rows$mean_error^2)),
      stats::sd(rows$p_value) / sqrt(mean(rows$mc_error^2))
    )
    expect_true(all(ratios > 0.8 & ratios < 1.25), label = toString(ratios))
  }
  expect_gt(stats::sd(rows$null_mean), 4 * mean(rows$null_sd) / sqrt(499))
})

test_that("exact draws have the errors of independent ones", {
  row <- club_test("triangles", model = "edges", alternative = "less")$table
  expect_equal(row$mean_error, row$null_sd / sqrt(99))
  expect_equal(row$mc_error, sqrt(row$p_value * (1 - row$p_value) / 99))
})

test_that("odd values and very few draws have errors that claim nothing", {
  layout <- list(sizes = c(1, 2, 2), span = 3)
  draws <- cbind(1, c(NA, 1:4), c(Inf, 1:4), c(1, 3, 2, 5, 4) * 1e300)
  rows <- compare_draws(c(1, 2, 2, 0), draws, "less", "none", layout)
  expect_equal(rows$mc_error[1:2], c(0, NA))
  expect_equal(is.na(rows$mean_error), c(FALSE, FALSE, TRUE, FALSE))
  expect_true(all(is.finite(rows$mc_error[3:4])))
  for (nsim in 1:3) {
    row <- quietly(club_test("rwc", nsim = nsim))$table
    expect_true(row$mc_error >= 0 && row$mc_error <= 0.5)
    expect_identical(is.na(row$mean_error), nsim == 1)
  }
})

test_that("draws that remember their hub get a length that is enough", {
  warning <- expect_warning(
    result <- sticky_test(1), "too short for \"span\"",
    class = "ccmtest_warning"
  )
  expect_true("hub_memory" %in% names(result$notes))
  advised <- as.double(sub(".*`sweeps = ([0-9]+)`.*", "\\1", warning$note[2]))
  expect_false("hub_memory" %in% names(quietly(sticky_test(advised))$notes))

  control <- ccm_control("sirius", steps = 50)
  pairs <- quietly(ccm_pairs(
    matrix(50, 3, 3),
    model = "cm", directed = TRUE, multiplicity = "count", seed = 1,
    control = control
  ))
  expect_match(pairs$notes[["hub_memory"]], "for 6 pairs.*`steps = [0-9]+`")
})

test_that("independent draws get no warning, however many and rare they are", {
  withr::local_seed(1)
  for (nsim in c(19, 99, 499)) {
    rare <- matrix(stats::rpois(nsim * 400, 4 / nsim), nsim)
    notes <- error_notes(rep(0, 400), rare, adjust = "none")
    expect_false("hub_memory" %in% names(notes))
  }
})

test_that("a p-value near 0.05 gets a number of draws that settles it", {
  withr::local_seed(1)
  observed <- stats::qnorm(1 - 0.0455)
  note <- error_notes(observed, normal_draws(999))[["near_level"]]
  expect_match(note, "the p-value of \"1\" .* it is 0.046, with")
  advised <- as.double(sub(".*`nsim = ([0-9]+)`.*", "\\1", note))
  expect_gt(advised, 9000)
  expect_length(error_notes(observed, normal_draws(advised)), 0)

  expect_length(error_notes(1.9, normal_draws(999)), 0)
  # These p-values are the smallest attainable, and one of them is no surprise.
  expect_length(error_notes(9, normal_draws(19)), 0)
  expect_length(error_notes(2, normal_draws(19)), 1)
  expect_length(error_notes(2, normal_draws(18)), 0)
})

test_that("among many rows, only a doubt on the best of them gets a note", {
  withr::local_seed(1)
  draws <- cbind(replicate(3, normal_draws(999)), replicate(27, rnorm(999)))
  near <- rep(stats::qnorm(0.95), 29)
  expect_match(error_notes(near[1:3], draws[, 1:3]), "Likewise for 2 more")
  expect_length(error_notes(c(near, 0), draws), 0)
  expect_length(error_notes(c(near, 9), draws), 0)
  # Under Holm's method, 99 draws cannot bring one of 30 to 0.05 on any seed.
  best <- max(draws[1:99, 30]) + 0.01
  expect_length(error_notes(c(near, best), draws[1:99, ], adjust = "holm"), 0)
  best <- stats::uniroot(tol = 0.01, interval = c(2, 4), function(best) {
    compare_draws(c(near, best), draws, "greater")$p_adjusted[30] - 0.05
  })$root
  expect_match(error_notes(c(near, best), draws), "adjusted p-value of \"30\"")
})

test_that("among many findings, a note says how many another seed would move", {
  withr::local_seed(1)
  observed <- seq(0, 5, length.out = 300)
  for (adjust in c("BH", "maxT")) {
    runs <- replicate(5, simplify = FALSE, {
      draws <- matrix(stats::rnorm(199 * 300), 199)
      compare_draws(observed, draws, "greater", adjust)
    })
    settings <- list(nsim = 199, alternative = "greater", adjust = adjust)
    said <- vapply(runs, FUN.VALUE = 0, function(rows) {
      find_many_near_level(list(rows = rows, settings = settings))$moving
    })
    passes <- vapply(runs, function(rows) rows$p_adjusted <= 0.05, observed > 0)
    moved <- mean(stats::dist(t(passes), "manhattan"))
    expect_lt(abs(log(mean(said) / moved)), log(1.5))
  }
  notes <- error_notes(observed, matrix(stats::rnorm(199 * 300), 199))
  expect_named(notes, "many_near_level")
  expect_match(notes, "about [0-9]+ values .* pass now.*`nsim = 800`")
})

test_that("draws that lag behind a far observed value do not widen the null", {
  withr::local_seed(1)
  layout <- list(sizes = c(15, rep(16, 62)), span = 3, own = 15)
  plain <- stats::rnorm(sum(layout$sizes))
  described <- function(observed, shift) {
    draws <- cbind(plain + shift * (seq_along(plain) <= 15))
    row <- compare_with_null(c(x = observed), draws, "greater", layout = layout)
    expect_equal(row$p_value, (1 + sum(draws >= observed)) / 1008)
    c(row$null_mean, row$null_sd)
  }
  of <- function(x) c(mean(x), stats::sd(x))
  for (side in c(1, -1)) {
    expect_equal(described(1000 * side, 20 * side), of(plain[-(1:15)]))
  }
  expect_equal(described(1000, 0), of(plain))
  # All stay if the others cannot have got away either, if they lie on the far
  # side, or if the observed value is among the draws.
  for (case in list(c(100, 40), c(1000, -20), c(3, 3))) {
    shifted <- plain + case[2] * (seq_along(plain) <= 15)
    expect_equal(described(case[1], case[2]), of(shifted))
  }
})
