for (method in c("sirius", "sirius_b")) {
  test_that(paste(method, "matches the enumeration of small cases"), {
    cases <- sirius_cases(18)
    cases <- cases[cases$key %in% c("B multigraph", "D loopless", "C simple"), ]
    for_each_case(cases, function(case) {
      expect_sirius_converges(case, method)
      expect_sirius_reversible(case, method)
      expect_tilted_reversible(case$null(), method, case$states, case$label)
    })
  })
}

test_that("a lazy chain takes Binomial(2 steps, 1/2) steps, shared by size", {
  # Every step in the first block changes nothing, and each in the second does.
  g <- graph_of("1-1 1-1 1-1 1-1 1-1 1-1 2-4 3-5 1-2", "abbcc")
  plan <- list(
    null = ccm_null(g, "group"), control = ccm_control("sirius"), seed = 1,
    length = 10
  )
  counts <- sapply(1:3000, function(k) {
    draw_range(plan, k, 1, NULL, NULL)$outcomes
  })
  fit <- function(x, p) {
    fit_p_value(tabulate(x + 1, 21), 3000 * stats::dbinom(0:20, 20, p))
  }
  expect_gt(fit(colSums(counts), 1 / 2), significance)
  expect_gt(fit(counts[3, ], 1 / 2 * 2 / 8), significance)
})

test_that("a chain in which every swap is a change is made lazy", {
  withr::local_seed(1)
  g <- graph_of("1>3 2>4", "aaaa")
  for (model in c("ccm", "jcm", "cm")) {
    expect_converges(
      ccm_null(g, "group", model = model, space = "multigraph"),
      ccm_control("sirius_b", steps = 10, lazy = FALSE),
      enumerate(g, model, "multigraph"), c(1, 1), 500, model
    )
  }
})

test_that("given groups can make a chain periodic", {
  g <- graph_of("1-3 2-4", "aaaa")
  null <- function(...) ccm_null(g, model = "cm", space = "multigraph", ...)
  expect_false(is_periodic(null()))
  expect_true(is_periodic(null(given = c(1, 1, 2, 2))))
})

test_that("under given groups too, Sirius-B wastes 1 - theta of its steps", {
  withr::local_seed(1)
  for (model in c("ccm", "jcm", "cm")) {
    for (directed in c(FALSE, TRUE)) {
      null <- ccm_null(
        random_graph(2000, 4000, 3, directed), "group",
        model = model, space = "multigraph", given = rep(1:2, 1000)
      )
      plan <- plan_chains(null, ccm_control("sirius_b", steps = 2e5), 1)
      shares <- outcome_shares(draw_range(plan, 1, 1, NULL, NULL)$outcomes)
      expect_lt(abs(shares[["out_of_space"]] + swap_theta(null) - 1), 0.01)
    }
  }
})

test_that("the default length is m ln m, and the result says it is unchecked", {
  result <- club_test("degree_assortativity", control = ccm_control("sirius"))
  expect_equal(result$chains$length, ceiling(78 * log(78)))
  expect_match(printed(result), "No pilot checked .* ccm_diagnose")
})

test_that("null models that swaps cannot serve are refused", {
  run <- function(g, ...) {
    simulate(ccm_null(g, "group", ...), control = ccm_control("sirius_b"))
  }
  g <- graph_of("1-2 3-4", "aaaa")
  expect_refusal(run(graph_of("1>2 2>3 3>1", "aaa")), "sweep")
  expect_refusal(run(g, model = "jcm", space = "loopless"), "sweep")
  expect_refusal(run(g, labeling = "stub", space = "multigraph"), "sweep")
  expect_refusal(run(g, model = "edges"), "needs no chain")
})

test_that("a bad `log_weight` is a clear error, and the next call works", {
  null <- ccm_null(karate_club(), "faction")
  run <- function(f) {
    simulate(null, 2, 1, control = ccm_control("sirius", log_weight = f))
  }
  late <- function(value) scripted(0, c(as.list(numeric(20)), list(value)))
  expect_refusal(run(function(edges) stop("no luck")), "no luck")
  expect_refusal(run(function(edges) -Inf), "probability 0")
  expect_refusal(run(late(NaN)), "returned NaN")
  for (value in list(NA, Inf, "1", 1:2, NULL)) {
    expect_refusal(run(late(value)), "one finite number")
  }
  count <- scripted(0, 1:100)
  expect_refusal(run(function(edges) {
    if (count() == 30) stop("tired") else 0
  }), "`log_weight` failed")
  expect_length(run(function(edges) 0), 2)
})

test_that("`log_weight` sees sorted edges, and -Inf forbids a graph", {
  no_loops <- function(edges) {
    stopifnot(!is.unsorted(edges[, 1] * 100 + edges[, 2]), nrow(edges) == 78)
    if (all(edges[, 1] < edges[, 2])) 0 else -Inf
  }
  draws <- simulate(
    ccm_null(karate_club(), "faction", space = "multigraph"), 5, 1,
    control = ccm_control("sirius", log_weight = no_loops)
  )
  expect_false(any(unlist(lapply(draws, igraph::which_loop))))
  expect_true(any(unlist(lapply(draws, igraph::which_multiple))))
})
