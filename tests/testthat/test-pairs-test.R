# Every pair's value in an edge list, by matrix algebra, in the order of rows.
plain_values <- function(edges, null, mode) {
  n <- length(null$color)
  ends <- lapply(1:2, function(k) factor(edges[, k], seq_len(n)))
  a <- tapply(as.double(edges[, 3]), ends, sum, default = 0)
  at <- seq_len(n)
  ordered <- null$directed
  if (!is.null(null[["mode"]])) {
    at <- which(null$mode == (mode == 2))
    a <- tcrossprod(a + t(a) > 0)
    ordered <- FALSE
  }
  all <- expand.grid(to = at, from = at)[2:1]
  all <- all[all$from < all$to | (ordered & all$from > all$to), ]
  cbind(all, value = a[as.matrix(all)])
}

# The table of ccm_pairs() from the same draws, kept whole.
plain_table <- function(null, mode, nsim, alternative, adjust, control) {
  plan <- plan_chains(null, control, 1, 0, "test", nsim)
  plan <- with_tree(plan, hub_sizes(nsim, 1))
  graphs <- make_draws(plan, nsim)$graphs
  all <- plain_values(null$edges, null, mode)
  x <- vapply(graphs, function(e) plain_values(e, null, mode)$value, all$value)
  high <- (rowSums(x >= all$value) + 1) / (nsim + 1)
  low <- (rowSums(x <= all$value) + 1) / (nsim + 1)
  p <- switch(alternative,
    greater = high,
    less = low,
    two.sided = pmin(1, 2 * pmin(high, low))
  )
  sd <- apply(x, 1, stats::sd)
  table <- data.frame(
    all[1:2],
    observed = all$value, null_mean = rowMeans(x), null_sd = sd,
    null_lower = apply(x, 1, stats::quantile, 0.025),
    null_upper = apply(x, 1, stats::quantile, 0.975),
    z = (all$value - rowMeans(x)) / sd, p_value = p,
    p_adjusted = stats::p.adjust(p, adjust), ratio = all$value / rowMeans(x),
    span = apply(x, 1, max) - apply(x, 1, min)
  )
  # The errors are those of ccm_test(), which sees every draw.
  errors <- c("mean_error", "mc_error")
  table[errors] <- compare_draws(
    all$value, t(x), alternative, "none", hub_layout(list(plan), nsim)
  )[errors]
  table[alternative != "greater" | all$value > 0, ]
}

both_tables <- function(null, mode = 1, nsim = 29, alternative = "greater",
                        adjust = "BH", control = ccm_control(sweeps = 4)) {
  list(
    ours = quietly(ccm_pairs(null,
      mode = mode, nsim = nsim, alternative = alternative, adjust = adjust,
      seed = 1, control = control
    ))$table,
    plain = plain_table(null, mode, nsim, alternative, adjust, control)
  )
}

expect_plain <- function(...) {
  tables <- both_tables(...)
  columns <- c("from", "to", setdiff(pair_columns, "mc_error"))
  testthat::expect_equal(
    tables$ours[columns], tables$plain[columns],
    ignore_attr = TRUE, tolerance = 1e-12
  )
  # The tallies keep the squares of hubs to 32 binary places.
  errors <- c("mean_error", "mc_error")
  testthat::expect_equal(
    tables$ours[errors], tables$plain[errors],
    ignore_attr = TRUE, tolerance = 1e-7
  )
}

test_that("counts match plain R on the same draws", {
  withr::local_seed(1)
  for (directed in c(FALSE, TRUE)) {
    g <- random_graph(8, 40, directed = directed)
    for (alternative in c("greater", "less", "two.sided")) {
      expect_plain(ccm_null(g, "group"), alternative = alternative)
    }
  }
})

test_that("shared neighbors match plain R, in either mode", {
  null <- ccm_null(attendance(), two_mode = TRUE, model = "cm")
  expect_plain(null)
  expect_plain(null, mode = 2)
  expect_plain(null, mode = 2, alternative = "two.sided")
  expect_plain(null, nsim = 1)

  # Rows of bits that take several blocks, and a graph too sparse for bits.
  went <- attendance(5, 1100)
  expect_plain(ccm_null(went, two_mode = TRUE, model = "cm"), nsim = 2)
  sparse <- data.frame(person = rep(1:60, 2), event = c(1:60, 2:60, 1))
  expect_plain(ccm_null(sparse, two_mode = TRUE, model = "cm"), nsim = 9)

  # The modes alternate, and ties repeat and run both ways.
  withr::local_seed(1)
  ends <- replicate(40, sample(c(2 * sample(5, 1) - 1, 2 * sample(6, 1))))
  g <- igraph::make_graph(c(ends), 12)
  igraph::V(g)$type <- rep(c(FALSE, TRUE), 6)
  for (mode in 1:2) expect_plain(ccm_null(g, model = "cm"), mode)
  sparse <- igraph::add_vertices(g, 40, type = FALSE)
  expect_plain(ccm_null(sparse, model = "cm"))
})

test_that("any model, constraint and sampler will do", {
  withr::local_seed(1)
  g <- random_graph(9, 30, directed = TRUE, space = "simple")
  igraph::E(g)$kind <- sample(2, igraph::ecount(g), TRUE)
  expect_plain(ccm_null(g, "group", model = "jcm", keep_mutual = TRUE))
  expect_plain(ccm_null(g,
    model = "cm", given = "group", layer = "kind", space = "multiplex"
  ))
  g <- random_graph(7, 30)
  for (model in c("edges", "labels")) {
    expect_plain(ccm_null(g, model = model), control = ccm_control())
  }
  expect_plain(
    ccm_null(g, "group", labeling = "stub"), control = ccm_control()
  )
  loops <- function(ends) -sum(ends[, 1] == ends[, 2])
  expect_plain(
    ccm_null(g, "group"),
    control = ccm_control("sirius", steps = 20, log_weight = loops)
  )
})

test_that("pairs with no row count in every adjustment", {
  went <- attendance(12, 20, together = 4)
  null <- ccm_null(went, two_mode = TRUE, model = "cm")
  expect_lt(nrow(both_tables(null)$ours), choose(12, 2))
  for (adjust in stats::p.adjust.methods) {
    expect_plain(null, nsim = 99, adjust = adjust)
  }
  # Far more pairs than a vector could hold.
  expect_equal(
    adjust_pairs(1e-20, "BY", 1e15), 1e-5 * (log(1e15) + 0.5772157),
    tolerance = 1e-8
  )
})

test_that("sharing nothing is a finding when the test looks for less", {
  went <- rbind(a = rep(1:0, 20), b = rep(0:1, 20), attendance(4, 40))
  table <- as.data.frame(
    attendance_pairs(went, alternative = "less", adjust = "holm")
  )
  expect_equal(nrow(table), 15)
  found <- table[table$p_adjusted <= 0.05, c("from", "to", "observed")]
  expect_equal(found, data.frame(from = "a", to = "b", observed = 0))
})

test_that("with huge counts only the range is rounded, and outward", {
  counts <- matrix(c(0, 5, 3, 1, 5, 0, 2, 4, 3, 2, 0, 6, 1, 4, 6, 0), 4)
  heavy <- function(counts) {
    ccm_null(counts, model = "cm", multiplicity = "count", space = "loopless")
  }
  tables <- both_tables(heavy(counts * 1e8), nsim = 200)
  ours <- tables$ours
  plain <- tables$plain
  exact <- setdiff(pair_columns, c("mc_error", "null_lower", "null_upper"))
  expect_equal(ours[exact], plain[exact], ignore_attr = TRUE, tolerance = 1e-12)
  expect_true(all(ours$rounded))
  slack <- c(
    plain$null_lower - ours$null_lower, ours$null_upper - plain$null_upper
  )
  expect_true(all(slack >= 0 & slack < 2 / 255 * plain$span))

  # A mean of a billion, with a spread of a few.
  counts[1, 2] <- counts[2, 1] <- 1e9
  expect_plain(heavy(counts), nsim = 100)
})

test_that("the result is the same however the draws are shared", {
  counts <- withr::with_seed(1, matrix(stats::rpois(36, 3) * 1000, 6))
  counts[1, ] <- 2
  diag(counts) <- 0
  null <- ccm_null(counts, model = "cm", multiplicity = "count")
  run <- function(threads) {
    quietly(ccm_pairs(null,
      nsim = 51, alternative = "two.sided", seed = 1,
      control = ccm_control(sweeps = 3, threads = threads)
    ))
  }
  alone <- run(1)
  expect_true(any(alone$table$rounded) && !all(alone$table$rounded))
  expect_identical(run(2), alone)
  expect_identical(run(5), alone)

  plan <- plan_chains(null, ccm_control(sweeps = 3), 1)
  plan <- with_tree(plan, c(1L, 2L, 15L, 15L, 7L))
  test <- list(pairs = null$edges, n_bins = 4)
  merged <- function(sizes) {
    tallies <- Map(cumsum(sizes) - sizes + 1, sizes, f = function(first, n) {
      tally_range(list(plan = plan, test = test), first, n, NULL)$tallies
    })
    .Call(C_describe_pairs, list(
      tallies = tallies, n_bins = 4, observed = null$edges[, 3]
    ))
  }
  expect_identical(merged(c(1, 2, 30, 7)), merged(40))
  expect_identical(merged(plan$tree$sizes), merged(40))

  skip_on_cran()
  skip_if_not_installed("future")
  local_plan(future::multisession, workers = 2)
  expect_identical(run(NULL), alone)
})

test_that("too few draws get a note, whose numbers are just enough", {
  went <- attendance(6, 80, together = 3)
  run <- function(nsim, ...) attendance_pairs(went, nsim = nsim, ...)
  passing <- function(pairs) igraph::ecount(igraph::as.igraph(pairs))
  expect_message(few <- run(49), "no pair passes", class = "ccmtest_message")
  expect_match(few$notes, "If the 3 .*`nsim = 99`.* on its own .*`nsim = 299`")
  expect_equal(passing(quietly(run(98))), 0)
  expect_equal(passing(expect_silent(run(99))), 3)

  expect_message(run(298, adjust = "holm"), "no pair can pass")
  expect_equal(passing(expect_silent(run(299, adjust = "holm"))), 3)
  expect_message(
    run(299, adjust = "holm", alternative = "two.sided"), "nsim = 599"
  )
  expect_silent(attendance_pairs(attendance(4), adjust = "holm"))
})

test_that("a network with nothing to find is no error", {
  apart <- quietly(attendance_pairs(diag(3), nsim = 5))
  expect_equal(dim(as.data.frame(apart)), c(0, 14))
  expect_equal(igraph::vcount(igraph::as.igraph(apart)), 3)
  expect_match(printed(apart), "0 are clearly higher")
  expect_match(printed(summary(apart)), "No pair stands out")

  expect_message(full <- attendance_pairs(matrix(1, 3, 4)), "Nothing can move")
  expect_equal(full$table$p_value, rep(1, 3))
  expect_identical(full$table$z, rep(NA_real_, 3))
})

test_that("notes say what a pair's value leaves out, and are kept", {
  notes <- function(...) {
    short <- ccm_control(sweeps = 5)
    toString(quietly(ccm_pairs(..., nsim = 5, seed = 1, control = short))$notes)
  }
  ring <- graph_of("1-2 2-3 3-4 4-5 5-1", "aaaaa")
  igraph::E(ring)$kind <- c(1, 1, 2, 2, 2)
  expect_match(notes(ring, "group"), "only its presence")
  expect_match(notes(ring, "group", layer = "kind"), "every \"kind\" count")
  expect_match(notes(ring, "group", carry = "kind"), "no account of \"kind\"")
  expect_match(
    notes(2 * attendance(), two_mode = TRUE, model = "cm"), "counts once"
  )
  expect_match(
    notes(ring, c(NA, 1, 1, 1, 1), na_color = "drop"), "numbers have changed"
  )
  mutual <- igraph::make_ring(30, directed = TRUE, mutual = TRUE)
  null <- quietly(ccm_null(mutual, model = "cm"))
  expect_match(notes(null), "symmetrize.*keep_mutual")
})

test_that("bad calls and too many pairs are refused", {
  ring <- igraph::make_ring(5)
  refused <- function(pattern, graph = ring, ...) {
    expect_refusal(ccm_pairs(graph, ..., model = "cm"), pattern)
  }
  refused("two_mode = TRUE", mode = 2)
  refused("`mode` must be", mode = 3)
  refused("`adjust` must be", adjust = "maxT")
  refused("`alternative` must be", alternative = "more")
  refused("`alpha` does not apply", alpha = 0.1)
  refused("no pair to test: mode 1", matrix(1, 1, 3), two_mode = TRUE)
  expect_refusal(ccm_pairs(ring, model = c("cm", "edges")), "`model` must be")
  expect_refusal(ccm_pairs(ring), "color")

  # One event of 100,000 people, who form five billion pairs.
  crowd <- data.frame(person = 1:1e5, event = 1)
  error <- refused("More than 5,000,000 pairs", crowd, two_mode = TRUE)
  expect_s3_class(error, "ccmtest_limit_error")
  wide <- igraph::make_ring(4000)
  refused("7,998,000 rows.*\"greater\"", wide, alternative = "less")
  refused("Hommel", wide, adjust = "hommel")
})
