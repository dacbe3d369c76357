test_that("the values of R and of C land in their own columns", {
  both <- list(a = igraph::ecount, "triangles", b = function(g) c(NaN, 1L))
  graphs <- small_networks(2)
  result <- quietly(quick_test(graphs, both, "group"))
  alone <- quick_test(graphs, "triangles", "group")
  draws <- result$draws$cm
  expect_identical(colnames(draws), result$table$statistic)
  expect_identical(draws[, c(2, 6, 10)], quietly(alone)$draws$cm)
  n_edges <- igraph::ecount(graphs$a)
  expect_equal(unname(draws[19, c(1, 3, 4)]), c(n_edges, NA, 1))
  expect_false(any(is.nan(draws)))
})

test_that("a test makes its table once", {
  skip_if_not(capabilities("profmem"))
  graphs <- lapply(1:2, function(k) igraph::make_ring(60 + k))
  log <- withr::local_tempfile()
  # Each network has 210 values, and so has the combined test.
  for (n in 1:2) {
    colors <- lapply(graphs[seq_len(n)], function(g) {
      letters[rep_len(1:20, igraph::vcount(g))]
    })
    graph <- if (n == 1) graphs[[1]] else graphs
    utils::Rprofmem(log, threshold = 4 * 499 * 210)
    quietly(quick_test(
      graph, "mixing_matrix", if (n == 1) colors[[1]] else colors,
      nsim = 499
    ))
    utils::Rprofmem(NULL)
    sizes <- grep("^[0-9]+ ?:", readLines(log), value = TRUE)
    tables <- as.double(sub(" ?:.*", "", sizes)) / (8 * 499 * 210)
    # The sums of many networks are made beside the table, and then moved in.
    expect_equal(round(tables, 1), list(1, c(3, 1))[[n]])
  }
})

test_that("running out of memory gives our error, with advice", {
  error <- expect_refusal(
    with_memory_advice(numeric(2^50), "Ask for less."),
    "not enough memory.*Ask for less"
  )
  expect_s3_class(error, "ccmtest_limit_error")
  expect_error(with_memory_advice(stop("other")), "^other$")
})
