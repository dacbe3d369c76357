named_rows <- function(result, network) {
  table <- as.data.frame(result)
  table[table$network == network, ]
}

test_that("a list gets rows for each network and for the combined test", {
  graphs <- small_networks(3)
  statistics <- list("degree_assortativity", noise = function(g) runif(1))
  result <- quick_test(graphs, statistics, "group", model = c("cm", "ccm"))
  table <- as.data.frame(result)
  expect_equal(tail(names(table), 3), c("ratio", "network", "mc_error"))
  expect_equal(table$network, rep(c("a", "b", "c", "combined"), 2, each = 2))
  expect_equal(table$model, rep(c("cm", "ccm"), each = 8))
  expect_equal(
    named_rows(result, "b")$observed[1], igraph::assortativity_degree(graphs$b)
  )
  expect_identical(named_rows(result, "combined")$ratio, rep(NA_real_, 4))
  draws <- null_draws(result)
  expect_named(draws, c("statistic", "model", "draw", "value", "network"))
  expect_equal(colMeans(matrix(draws$value, 19)), table$null_mean)
  expect_equal(draws$network[draws$draw == 1], table$network)
  skip_if_not_installed("generics")
  expect_equal(generics::tidy(result)$network, table$network)
  overall <- generics::glance(result)
  expect_equal(c(overall$n.networks, overall$n.vertices), c(3, 36))
  expect_equal(overall$model, "cm, ccm")
})

test_that("each network has its own streams, space and length", {
  g <- small_networks(1)[[1]]
  looped <- igraph::add_edges(g, rep(1:12, each = 2)[-(1:2)])
  result <- ccm_test(
    list(g, g, looped), list("degree_assortativity", noise = \(g) runif(1)),
    model = "cm", nsim = 9, seed = 1
  )
  values <- rbind(result$table$observed, result$draws$cm)
  expect_false(identical(values[, 1], values[, 3]))
  expect_true(all(values[, 2] != values[, 4]))
  expect_equal(result$chains$network, c("1", "2", "3"))
  expect_false(result$chains$length[1] == result$chains$length[3])
  expect_equal(
    unname(sapply(result$networks, `[[`, "space")),
    c("simple", "simple", "multigraph")
  )
  expect_match(printed(result), "For network \"3\", on its own: .* multigraphs")
  expect_match(summary(result)$methods, "each of networks \"1\" and \"2\" with")
})

test_that("a list may mix every form of network, and null models", {
  graphs <- small_networks(4)
  color <- stats::setNames(rep(c("x", "y"), 6), 1:12)
  mixed <- list(
    a = graphs$a, b = igraph::as_data_frame(graphs$b), c = adjacency(graphs$c),
    d = ccm_null(graphs$d, "group", model = "jcm")
  )
  colors <- list(d = NULL, c = unname(color), b = color, a = "group")
  expect_equal(
    quick_test(mixed, "same_color_share", colors)$table,
    quick_test(graphs, "same_color_share", "group")$table
  )
  nulls <- lapply(graphs, ccm_null, "group", model = "jcm")
  expect_named(ccm_test(nulls, "degree_assortativity", nsim = 9)$draws, "jcm")
  nulls$b$model <- "cm"
  expect_refusal(ccm_test(nulls, "rwc"), "different models")
  expect_named(quick_test(nulls, "rwc", model = "ccm")$draws, "ccm")
})

test_that("one color table for several edge tables gets a note", {
  tables <- lapply(small_networks(2), igraph::as_data_frame)
  color <- data.frame(id = 1:12, group = c("x", "y"))
  expect_message(quick_test(tables, "rwc", color), "every vertex of `color`")
})

test_that("values are matched by label, whatever colors a network has", {
  graphs <- small_networks(3)
  colors <- list(
    rep(c("b", "c"), 6), rep(c("a", "b"), 6),
    factor(rep(c("b", "c", "b"), 4), c("c", "b"))
  )
  mixing <- function(g, color) {
    member <- outer(color, levels(color), "==") + 0
    counts <- t(member) %*% adjacency(g) %*% member
    structure(counts, dimnames = rep(list(levels(color)), 2))
  }
  result <- quietly(quick_test(graphs, mixing, colors))
  expect_setequal(
    named_rows(result, "combined")$statistic,
    c("b:b", "b:c", "c:c", "a:a", "b:a")
  )
  expect_match(
    result$notes, "no value of that name. .* \"c:c\", that is network \"b\"",
    all = FALSE
  )
  own <- as.matrix(result, "observed", network = "c")
  expect_equal(
    own[c("c", "b"), c("c", "b")], mixing(graphs$c, colors[[3]])
  )
  expect_true(all(is.na(own["a", ])))
  expect_equal(sum(is.na(as.matrix(result))), 2)

  expect_equal(merged_order(list(2:3, 1:2, c(1L, 3L))), 1:3)
  top <- function(g) c(a = 1, b = 2, c = 3)[igraph::V(g)$home[1]] + runif(1)
  expect_equal(quick_test(graphs, top)$table$statistic, rep("statistic", 4))
})

test_that("curves join their thresholds, and unnamed values must agree", {
  graphs <- small_networks(2)
  at <- function(a, b) {
    function(g) {
      k <- if (igraph::V(g)$home[1] == "a") a else b
      stats::setNames(runif(length(k)), k)
    }
  }
  shape <- function(f) quietly(quick_test(graphs, f))$shapes[[1]]
  curve <- shape(at(c(2, 4, 10), c(1, 3, 4)))
  expect_equal(curve$x, c(1, 2, 3, 4, 10))
  expect_equal(curve$names, c("1", "2", "3", "4", "10"))
  expect_equal(shape(at(1:3, 1:2))$kind, "vector")
  expect_refusal(
    quick_test(graphs, \(g) unname(at(1:3, 1:2)(g))),
    "3 values on network \"a\", but 2 on network \"b\""
  )
})

test_that("a matrix that is symmetric in only some networks keeps every cell", {
  lopsided <- function(g) {
    matrix(c(1, 2, 2 + (igraph::V(g)$home[1] == "b"), 4) + runif(1), 2)
  }
  result <- quick_test(small_networks(2), lopsided)
  expect_equal(nrow(result$table), 3 * 4)
  expect_length(result$notes, 0)
})

test_that("an error names its network, and keeps its class", {
  graphs <- small_networks(3)
  graphs$b <- igraph::delete_vertex_attr(graphs$b, "group")
  expect_refusal(quick_test(graphs, "rwc", "group"), "^In network \"b\": ")
  fails_after <- function(calls) {
    function(g) {
      if (igraph::V(g)$home[1] == "c" && (calls <<- calls - 1) < 0) stop("no")
      1
    }
  }
  for (calls in c(0, 5)) {
    expect_error(
      quick_test(graphs, fails_after(calls)), "^In network \"c\": ",
      class = "ccmtest_statistic_error"
    )
  }
})

test_that("a list that cannot be read as networks is refused", {
  graphs <- small_networks(2)
  refused <- function(graph, pattern, ...) {
    expect_refusal(quick_test(graph, "degree_assortativity", ...), pattern)
  }
  refused(list(), "no networks")
  refused(list(graphs$a, NULL), "In network \"2\": `graph` is NULL")
  refused(list(graphs), "In network \"1\": `graph` is")
  refused(graphs[c(1, 1)], "\"a\" would stand for two")
  refused(list(combined = graphs$a), "\"combined\" would stand for two")
  refused(igraph::as_data_frame(graphs$a, "both"), "tables of one network")
  refused(graphs, "list of 1, but `graph` has 2", color = list("group"))
  refused(graphs, "for network \"b\"", color = list(a = "group", c = "group"))
  refused(graphs, "is a list already", by = "home")
})

test_that("a result is the same on any number of threads or workers", {
  skip_on_cran()
  skip_if_not_installed("future")
  run <- function(threads) {
    ccm_test(
      small_networks(5), list("rwc", noise = function(g) runif(1)), "group",
      nsim = 9, seed = 1, control = ccm_control(threads = threads)
    )
  }
  alone <- run(1)
  expect_identical(run(2), alone)
  old <- future::plan(future::multisession, workers = 2)
  withr::defer(future::plan(old))
  expect_identical(run(NULL), alone)
})
