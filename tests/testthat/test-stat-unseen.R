signed <- karate_club()
igraph::E(signed)$sign <- rep(c(-1, 1), 39)
n_negative <- function(g) sum(igraph::E(g)$sign < 0)

# The warnings of the check alone.
unseen <- function(statistic, graph = signed, ..., as = "igraph") {
  null <- quietly(ccm_null(graph, model = "cm", ...))
  seen <- observe(as_statistics(statistic, NULL), null, 1, as)
  suppressWarnings(collect_notes(
    run_checks(
      list(unseen_attribute_check()),
      list(null = null, statistics = seen$statistics)
    )
  ))$notes
}

test_that("a statistic that reads an attribute that draws lack is warned of", {
  withr::local_preserve_seed()
  expect_match(unseen(n_negative), "39 on your own graph, but 0 as tested")
  table <- igraph::as_data_frame(signed)
  expect_match(unseen(n_negative, table), "\"sign\".*`carry`.*`layer`")
  by_sign <- function(g) tabulate(c(1, igraph::E(g)$sign + 2))
  expect_match(unseen(by_sign), "reads an attribute")
  expect_caution(
    suppressMessages(
      ccm_test(ccm_null(signed, "faction"), n_negative, nsim = 2)
    ),
    "reads an attribute"
  )
})

test_that("following the warning's advice gives the user's own value", {
  for (advice in list(list(carry = "sign"), list(layer = "sign"))) {
    null <- do.call(ccm_null, c(list(signed, model = "cm"), advice))
    result <- expect_no_warning(
      suppressMessages(ccm_test(null, n_negative, nsim = 2))
    )
    expect_equal(result$table$observed, 39)
  }
})

test_that("chance, order, state and ignored weights are not warned of", {
  withr::local_preserve_seed()
  shuffled <- igraph::as_data_frame(signed)[78:1, ]
  expect_length(unseen(function(g) stats::runif(1)), 0)
  first_end <- function(g) igraph::as_edgelist(g, names = FALSE)[1]
  expect_length(unseen(first_end, shuffled), 0)
  expect_length(unseen(scripted(0, 1:9)), 0)
  expect_length(unseen(function(g) c(NA, Inf, 0)), 0)
  weighted <- igraph::set_edge_attr(signed, "weight", value = 1:78)
  expect_length(unseen(igraph::strength, weighted, multiplicity = FALSE), 0)
})

test_that("a statistic that fails for want of an attribute is told so", {
  expect_refusal(
    quietly(ccm_test(signed, function(g) igraph::E(g)$sign, "faction")),
    "If it reads \"sign\", name that edge attribute in `carry` or `layer`"
  )
})

test_that("a statistic that reads a two-mode `type` as text is warned of", {
  withr::local_preserve_seed()
  g <- graph_of("1-3 2-3 2-4", "ppee")
  igraph::V(g)$type <- igraph::V(g)$group
  people <- function(g) sum(igraph::V(g)$type == "p")
  expect_match(unseen(people, g), "type_label")
})
