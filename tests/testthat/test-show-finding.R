finding <- function(..., models = "ccm", alternative = "two.sided") {
  z <- rbind(...)
  colnames(z) <- models
  result <- made_test(z)
  result$alternative <- alternative
  finding_words(check_result(result))
}

test_that("one test is higher, lower, or not clearly either", {
  expect_equal(
    finding(s = 4), "s is higher than expected under \"ccm\" (p = 0.002)."
  )
  expect_match(finding(s = -4), "^s is lower than expected")
  expect_match(finding(s = 1), "^s is not clearly higher or lower .* 0.318")
  expect_match(finding(s = 1, alternative = "less"), "not clearly lower than")
  expect_match(finding(s = NA), "^Nothing could be tested under \"ccm\"")
})

test_that("a model is said only to perhaps explain a statistic", {
  text <- finding(s = c(0.5, 9, 1, 5), models = ladder[c(4, 1, 3, 2)])
  expect_equal(text, paste(
    "s is higher than expected under \"edges\" and \"cm\" (p at most 0.05),",
    "but not clearly under \"jcm\", which may explain it."
  ))
  expect_match(finding(s = 9:6, models = ladder), "every model \\(.*\\).$")
  expect_match(
    finding(s = c(9, 9, NA, NA), models = ladder), "never varied under \"jcm"
  )
  expect_match(
    finding(s = c(1, 0), models = c("cm", "ccm")),
    "not clearly .* \"cm\" or \"ccm\" \\(smallest p = 0.318\\)"
  )
})

test_that("a weaker model explains nothing that a stronger one does not", {
  text <- finding(s = c(9, 0, -5), models = c("edges", "cm", "ccm"))
  expect_equal(
    text, "s is lower than expected under \"ccm\" (p at most 0.05)."
  )
})

test_that("many statistics are named by how long they stand out", {
  text <- finding(
    a = c(9, 1, 0), b = c(9, 9, 0), c = c(-9, -9, -8), d = c(9, 9, 9),
    e = c(0, 0, 0),
    models = c("edges", "cm", "ccm")
  )
  expect_equal(text, paste(
    "\"d\" is higher and \"c\" is lower than expected under every model",
    "(adjusted p at most 0.05); \"b\" is higher than expected under \"edges\"",
    "and \"cm\", but not clearly under \"ccm\", which may explain it; 1 more",
    "stands out under \"edges\"."
  ))
  expect_match(
    finding(a = 1, b = 0, c = NA), "^None of the 2 values that could be tested"
  )
})

test_that("the finding goes by the adjusted p", {
  text <- finding(a = 2.1, b = 0)
  expect_match(text, "^None .* \\(smallest adjusted p = 0.072\\)")
})

test_that("single networks are counted beside the combined test", {
  text <- finding_words(check_result(made_networks(c(4, -4, 0, 0))))
  expect_match(text, "^Over the networks, modularity is not clearly")
  expect_match(text, "; 2 of the 3 networks stand out alone.$")
})

test_that("the finding says what is allowed for, and which way is homophily", {
  facts <- made_facts(color_label = "gender", given = 3, given_label = "office")
  said <- function(z, signs) {
    result <- check_result(made_test(cbind(cm = z), facts = facts))
    for (k in seq_along(z)) result$shapes[[k]]$homophily <- signs[k]
    finding_words(result)
  }
  expect_equal(said(c(ei_index = -4), -1), paste(
    "Allowing for \"office\", ei_index is lower than expected under \"cm\"",
    "(p = 0.002), meaning more homophily on \"gender\"."
  ))
  expect_match(said(c(a = 4, b = -4), c(-1, 1)), "meaning less homophily")
  expect_no_match(said(c(a = 4, b = 4), c(1, 0)), "homophily")
  expect_no_match(said(c(a = 1), 1), "homophily")
  real <- quietly(club_test("ei_index", model = "cm"))
  expect_match(printed(real), "lower .* more homophily on \"faction\"")
})
