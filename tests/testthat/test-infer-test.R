test_that("the table and the draws have their documented form", {
  result <- club_test(c("rwc", "dsp"), model = c("cm", "ccm"), nsim = 19)
  table <- as.data.frame(result)
  expect_named(table, c(
    "statistic", "model", "observed", "null_mean", "null_sd", "null_lower",
    "null_upper", "z", "p_value", "p_adjusted", "ratio", "mc_error"
  ))
  expect_equal(table$model, c("cm", "cm", "ccm", "ccm"))
  draws <- null_draws(result)
  expect_named(draws, c("statistic", "model", "draw", "value"))
  chosen <- draws[draws$statistic == "rwc" & draws$model == "ccm", ]
  expect_identical(chosen$draw, 1:19)
  expect_equal(mean(chosen$value), table$null_mean[3])
})

test_that("a model's result does not depend on the others in the call", {
  alone <- club_test("rwc", model = "jcm")
  together <- club_test("rwc", model = c("ccm", "jcm"))
  expect_identical(alone$draws$jcm, together$draws$jcm)
  null <- ccm_null(karate_club(), "faction", model = "jcm")
  expect_identical(ccm_test(null, "rwc", nsim = 99, seed = 1), alone)
  expect_identical(
    ccm_test(null, "rwc", model = c("ccm", "jcm"), nsim = 99, seed = 1),
    together
  )
})

test_that("a function gets each graph in the form that `as` names", {
  ties <- function(a) sum(a[1:5, 1:5]) / 2
  expected <- club_test(list(t = function(g) ties(adjacency(g))), nsim = 9)
  expect_identical(
    club_test(list(t = ties), nsim = 9, as = "matrix"), expected
  )
  expect_refusal(club_test("rwc", as = "graph"), "`as` must be")
  expect_refusal(club_test("rwc", adj = "BH"), "`adj` does not apply")
})

test_that("a statistic that the model fixes gets p = 1 and an explanation", {
  modularity <- function(g, color) igraph::modularity(g, as.integer(color))
  for (model in c("ccm", "jcm")) {
    expect_message(
      result <- club_test(modularity, model = model), "`model = \"cm\"` frees",
      class = "ccmtest_message"
    )
    expect_identical(
      unlist(result$table[c("p_value", "p_adjusted", "z")], use.names = FALSE),
      c(1, 1, NA)
    )
  }
  expect_equal(club_test(modularity, model = "cm")$table$p_value, 0.02)
})

test_that("when nothing can move, draws are the input and a message says so", {
  one_color <- function(g) igraph::set_vertex_attr(g, "group", value = "a")
  stuck <- list(
    graph_of("", "aab"), graph_of("1-2", "aa"),
    graph_of("1-2 2-3 3-5 3-4", "aabbc"),
    one_color(igraph::make_star(3000, "undirected")),
    one_color(igraph::make_star(30, "mutual")),
    one_color(igraph::make_full_graph(60)),
    one_color(igraph::make_full_graph(20, directed = TRUE)),
    graph_of("1-2 2-3 3-4 4-1 1-1 1-2", "abcd")
  )
  spread <- function(g) sum(igraph::as_edgelist(g)[, 1]^2)
  for (g in stuck) {
    result <- quietly(ccm_test(g, spread, "group", nsim = 9))
    expect_match(result$notes, "Nothing can move", all = FALSE)
    expect_equal(result$table$p_value, 1)
    expect_equal(result$chains$length, 0)
    null <- quietly(ccm_null(g, "group"))
    expect_message(draw <- simulate(null), "Nothing can move")
    expect_equal(adjacency(draw[[1]]), adjacency(g))
  }
  # The margins alone do not show this one.
  expect_message(
    ccm_test(graph_of("1-2 3-4", "aabb"), spread, "group", model = "jcm"),
    "Every draw .* is the observed graph"
  )
})

test_that("a space is called frozen only if it holds one graph", {
  withr::local_seed(1)
  n_frozen <- 0
  for (k in 1:300) {
    space <- sample(c("simple", "loopless", "multigraph"), 1)
    model <- sample(c("ccm", "jcm", "cm"), 1)
    g <- random_graph(4, sample(6, 1), sample(3, 1), k %% 2 == 0, space)
    null <- quietly(ccm_null(g, "group", model = model, space = space))
    if (plan_chains(null, ccm_control(sweeps = 1), 1)$basis == "frozen") {
      n_frozen <- n_frozen + 1
      expect_length(enumerate(g, model, space), 1)
    }
  }
  expect_gt(n_frozen, 50)
})

test_that("a regular graph is sampled, though its assortativity is undefined", {
  ring <- igraph::make_ring(600)
  expect_silent(result <- ccm_test(
    ring, function(g) igraph::components(g)$no,
    model = "cm", nsim = 19, seed = 1
  ))
  expect_equal(result$chains$basis, "pilot")
  expect_gt(result$table$null_sd, 0)
  expect_warning(
    ccm_test(ring, "degree_assortativity", model = "cm", nsim = 3), "NA"
  )
})

test_that("bad arguments are refused by name", {
  g <- karate_club()
  null <- ccm_null(g, "faction")
  expect_refusal(ccm_test(g, "rwc", colour = "faction"), "spelled `color`")
  expect_refusal(ccm_null(g, colour = "faction"), "spelled `color`")
  expect_refusal(ccm_test(g, "rwc"), "`color` is missing")
  expect_refusal(ccm_test(g, color = "faction"), "`statistic` is missing")
  expect_refusal(club_test("rwc", sweeps = 3), "`sweeps` does not apply")
  expect_refusal(club_test("rwc", nsims = 3), "Did you mean `nsim`")
  expect_refusal(club_test("rwc", nsim = 0.5), "`nsim`")
  expect_refusal(club_test("rwc", seed = "a"), "`seed`")
  expect_refusal(club_test("rwc", model = c("cm", "cm")), "`model`")
  expect_refusal(club_test("rwc", alternative = "up"), "`alternative`")
  expect_refusal(club_test("rwc", control = list()), "ccm_control")
  expect_refusal(ccm_test(null, "rwc", "faction"), "`color` does not apply")
  expect_refusal(ccm_test(null, "rwc", space = "simple"), "`space` does not")
  expect_refusal(simulate(null, 1, 1, "edgelist"), "must be named")
  expect_refusal(ccm_control(steps = 5), "`steps` does not apply")
  expect_refusal(ccm_control("sirius", sweeps = 5), "`sweeps` does not apply")
  expect_refusal(ccm_control(threads = 0), "`threads`")
  expect_refusal(null_draws(null), "`ccm_test` object")
})

test_that("the default space is the narrowest, and one too narrow is refused", {
  space_of <- function(edges, ...) {
    quietly(ccm_null(graph_of(edges, "aaa"), "group", ...))$space
  }
  expect_equal(space_of("1>2 2>1"), "simple")
  expect_equal(space_of("1>2 2>1", directed = FALSE), "loopless")
  expect_equal(space_of("1-1"), "multigraph")
  expect_refusal(space_of("1-2 1-2", space = "simple"), "repeated edges")
  expect_refusal(space_of("1-1", space = "loopless"), "has loops")
})
