# Draws with these means, sd 1 and a measured error of 0.5, under each model.
shares_for <- function(observed, means, model = c("cm", "jcm", "ccm")) {
  draws <- rep(means, each = 19) + scale(1:19)[, 1]
  result <- quick_test(
    karate_club(), list(s = scripted(observed, draws)), "faction",
    model = model
  )
  result$table$mean_error <- 0.5
  summary(result)
}

test_that("each nested model accounts for a share of the gap", {
  found <- shares_for(30, c(28, 10, 15), c("ccm", "cm", "jcm"))
  expect_equal(found$explained[1:4], data.frame(
    statistic = "s", model = c("jcm", "ccm"), baseline = "cm",
    share = c(0.25, 0.9)
  ))
  expect_equal(
    found$explained$share_se, 0.5 * sqrt(1 + c(0.75, 0.1)^2) / 20
  )
  expect_match(printed(found), "s 25% (3.1) 90% (2.5) The", fixed = TRUE)
  expect_equal(shares_for(-10, c(10, 5, -8))$explained$share, c(0.25, 0.9))
  expect_null(shares_for(30, 10, "cm")$explained)
})

test_that("shares outside 0 to 1 are shown as they are, and explained", {
  found <- shares_for(30, c(10, 5, 40))
  expect_equal(found$explained$share, c(-0.25, 1.5))
  expect_match(printed(found), "-25% .* 150% .* widens the gap.* Above 100%")
  within_error <- printed(shares_for(30, c(10, 9.6, 30.4)))
  expect_match(within_error, "-2% \\(3.6\\) 102% \\(2.5\\) The smallest")
})

test_that("a gap that may be chance, or is undefined, has no shares", {
  for (observed in c(11.9, NA, Inf)) {
    found <- quietly(shares_for(observed, c(10, 11, 12)))
    expect_identical(found$explained$share, c(NA_real_, NA_real_))
    expect_match(printed(found), "nothing for a stronger model")
    expect_no_match(printed(found), "Share of the gap")
  }
})

test_that("the gaps of many networks are added up", {
  g <- karate_club()
  result <- quick_test(
    list(g, igraph::delete_vertices(g, 1)), "rwc", "faction",
    model = c("cm", "ccm")
  )
  rows <- network_rows(result)
  gaps <- tapply(rows$observed - rows$null_mean, rows$model, sum)
  expect_equal(
    summary(result)$explained$share, 1 - gaps[["ccm"]] / gaps[["cm"]]
  )
})
