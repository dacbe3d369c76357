pick <- function(...) list(...)[[sample.int(...length(), 1)]]

random_options <- function() {
  list(
    model = pick("ccm", "jcm", "cm"),
    labeling = pick("vertex", "vertex", "stub"),
    space = pick("auto", "auto", "simple", "loopless", "multigraph")
  )
}

random_control <- function() {
  control <- pick(
    ccm_control(), ccm_control(sweeps = sample(5, 1), threads = sample(2, 1)),
    ccm_control(pick("sirius", "sirius_b"), lazy = pick(TRUE, FALSE))
  )
  pick(control, with_tiny_tuning(control))
}

any_graph <- function() {
  random_graph(
    sample(9, 1), pick(0, 1, 3, 10, 60), sample(4, 1), pick(TRUE, FALSE),
    pick("simple", "loopless", "multigraph")
  )
}

test_that("random graphs and options keep their margins, or get our error", {
  withr::local_seed(1)
  n_checked <- 0
  for (k in 1:500) {
    g <- any_graph()
    null <- attempt(do.call(ccm_null, c(list(g, "group"), random_options())))
    if (is.null(null)) next
    draw <- attempt(simulate(null, control = random_control()))
    if (!is.null(draw)) {
      n_checked <- n_checked + 1
      color <- igraph::V(g)$group
      kept <- function(g) margins_of(adjacency(g), color, null$model)
      expect_identical(kept(draw[[1]]), kept(g))
      expect_true(lies_in(adjacency(draw[[1]]), null$space))
    }
  }
  expect_gt(n_checked, 300)
})

test_that("whatever a random test or check returns can be shown", {
  withr::local_seed(1)
  withr::local_pdf(NULL)
  # The others refuse most of these graphs.
  builtins <- ccm_stats()$name[ccm_stats()$needs %in% c("", "color")]
  shown <- c(tests = 0, checks = 0)
  for (k in 1:100) {
    args <- c(
      list(any_graph(), color = "group", control = random_control()),
      random_options()
    )
    statistic <- pick(sample(builtins, 4), sample(builtins, 2), igraph::degree)
    result <- attempt(do.call(
      ccm_test, c(args, statistic = list(statistic), nsim = pick(1, 2, 9))
    ))
    if (!is.null(result)) {
      expect_match(printed(summary(result)), "ccmtest, version")
      expect_lte(length(lines_of(result)), 24)
      expect_silent(plot(result))
      p <- stats::na.omit(result$table[c("p_value", "p_adjusted")])
      expect_true(all(p[1] > 0, p[1] <= p[2], p[2] <= 1))
    }
    found <- if (k %% 3 == 0) attempt(do.call(ccm_diagnose, c(args, runs = 1)))
    if (!is.null(found)) {
      expect_match(printed(found), "Verdict")
      expect_silent(plot(found))
    }
    shown <- shown + c(!is.null(result), !is.null(found))
  }
  # Some random calls are rightly refused, but far from all.
  expect_gt(shown[["tests"]], 40)
  expect_gt(shown[["checks"]], 12)
})

test_that("a null model with any element damaged is an error", {
  null <- ccm_null(graph_of("1-2 2-3 3-4 1-3 1-1", "aabb"), "group")
  edges <- null$edges
  # A few pieces of junk happen to be valid.
  damage <- list(
    edges = c(junk[-25], list(
      edges + 0, edges[, 1:2], edges[5:1, ], edges[c(1, 1), ],
      edges[, c(2, 1, 3)],
      replace(edges, 10, 5L), replace(edges, 1, 0L), replace(edges, 1, NA),
      replace(edges, 11, 0L), replace(edges, 11:12, .Machine$integer.max)
    )),
    color = c(junk, list(null$color[-1], replace(null$color, 1, NA))),
    directed = junk[-15], model = junk, labeling = junk,
    space = c(junk, "simple"), format_version = junk[-14],
    vertex_attributes = list(1, list(a = 1:3), list(1:4)),
    multiplicity = list(1, c("a", "b"))
  )
  for (name in names(damage)) {
    for (value in damage[[name]]) {
      broken <- null
      broken[name] <- list(value)
      expect_refusal(simulate(broken), "damaged|newer version")
    }
  }
})
