test_that("tidy() and glance() use the usual names", {
  skip_if_not_installed("generics")
  result <- quietly(club_test("rwc", model = c("cm", "ccm")))
  tidied <- generics::tidy(result)
  expect_equal(tidied$term, c("rwc", "rwc"))
  expect_equal(tidied$p.value, result$table$p_value)
  expect_equal(tidied$statistic, result$table$z)
  expect_equal(generics::glance(result)$n.edges, 78)
})

test_that("tidy() and glance() work on a test of every pair", {
  skip_if_not_installed("generics")
  pairs <- made_pairs()
  tidied <- generics::tidy(pairs)
  expect_equal(names(tidied)[1:3], c("from", "to", "term"))
  expect_equal(tidied$to[1:2], c("B", "C"))
  expect_equal(tidied$adj.p.value, pairs$table$p_adjusted)
  expect_equal(
    as.list(generics::glance(pairs)[c("model", "n.pairs", "n.significant")]),
    list(model = "ccm", n.pairs = 66, n.significant = 4)
  )
})

test_that("a confidence interval is refused, never ignored", {
  skip_if_not_installed("generics")
  for (x in list(made_test(cbind(ccm = c(s = 1))), made_pairs())) {
    advice <- "no confidence interval.*`null_lower`.*`null.low`"
    expect_refusal(stats::confint(x), advice)
    expect_refusal(generics::tidy(x, conf.int = TRUE), advice)
    expect_equal(
      generics::tidy(x, conf.int = FALSE)$null.low, as.data.frame(x)$null_lower
    )
  }
})
