test_that("p is (b + 1) / (nsim + 1), with ties, and doubled if two-sided", {
  expect_equal(compare_draws(8, 1:9, "greater")$p_value, 3 / 10)
  expect_equal(compare_draws(8, 1:9, "less")$p_value, 9 / 10)
  expect_equal(compare_draws(8, 1:9)$p_value, 6 / 10)
  expect_equal(compare_draws(5, 1:9)$p_value, 1)
  expect_equal(compare_draws(8, 1:9)$p_adjusted, 6 / 10)
  row <- compare_draws(8, 0:40)
  expect_equal(
    unlist(row[c("null_mean", "null_sd", "null_lower", "null_upper", "z")]),
    c(20, sd(0:40), 1, 39, -12 / sd(0:40)),
    ignore_attr = TRUE
  )
})

test_that("rounding error is a tie at any scale, but a real gap is not", {
  for (scale in 10^c(-300, -20, 0, 20, 300)) {
    expect_message(
      result <- club_test(
        scripted((0.1 + 0.2) * scale, 0.3 * scale),
        alternative = "greater"
      ),
      class = "ccmtest_message"
    )
    expect_equal(result$table$p_value, 1)
    expect_identical(result$table$z, NA_real_)
    row <- compare_draws(20 * scale, 1:19 * scale, "greater")
    expect_equal(c(row$p_value, row$z), c(0.05, 10 / sd(1:19)))
  }
  expect_equal(compare_draws(1e9 + 20, 1e9 + 1:19, "greater")$p_value, 0.05)
  expect_equal(compare_draws(1e-17, c(-2, -1, 0, 1), "greater")$p_value, 3 / 5)
})

test_that("a value beyond all draws has the smallest p, and is printed so", {
  result <- club_test(scripted(100, 1:99), alternative = "greater")
  expect_equal(result$table$p_value, 0.01)
  expect_match(printed(summary(result)), "smallest attainable p is 0.01")
})

test_that("infinite values are ranked like any other", {
  draws <- cbind(c(Inf, 1:8), c(-Inf, 2:9))
  rows <- compare_draws(c(Inf, 1), draws, "greater")
  expect_equal(rows$p_value, c(0.2, 0.9))
  expect_false(anyNA(rows$p_adjusted))
})

test_that("large counts tie only if they are equal", {
  row <- compare_draws(2e11 + 20, 2e11 + 1:19, "greater")
  expect_equal(row$p_value, 0.05)
})

test_that("ratio is observed over null mean", {
  rows <- compare_draws(c(6, 1, 0), cbind(1:3, 0, 0))
  expect_identical(rows$ratio, c(3, Inf, NA))
})

test_that("an NA makes its own p-value NA, with a count, and no other", {
  alone <- club_test("degree_assortativity")$table
  both <- function(f) list(odd = f, "degree_assortativity")
  expect_warning(
    result <- club_test(both(scripted(1, c(NA, 2, NaN)))),
    "66 of 99 draws",
    class = "ccmtest_warning"
  )
  expect_identical(result$table$p_value[1], NA_real_)
  expect_equal(result$table[2, ], alone, ignore_attr = TRUE)
  expect_warning(result <- club_test(both(scripted(NA, 1:2))), "observed graph")
  expect_identical(result$table$p_adjusted, c(NA, alone$p_value))
})
