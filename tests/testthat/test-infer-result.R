old_result <- function(case) {
  readRDS(test_path("fixtures", sprintf("ccm_test-1-%s.rds", case)))
}

test_that("a result of format 1 gains every field, and no number changes", {
  current <- club_test("rwc", nsim = 3)
  for (case in c("directed", "counts", "models", "vector", "sirius", "fixed")) {
    old <- old_result(case)
    new <- check_result(old)
    expect_setequal(names(new), names(current))
    expect_named(new$table, names(current$table))
    expect_identical(new$table[names(old$table)], old$table)
    expect_identical(new$draws, old$draws)
    expect_identical(check_result(new), new)
    expect_equal(new$table$ratio, old$table$observed / old$table$null_mean)
    expect_equal(
      sapply(new$shapes, `[[`, "columns"), seq_len(ncol(old$draws[[1]]))
    )
  }
})

test_that("a result of format 1 says how its own p-values were adjusted", {
  old <- old_result("vector")
  expect_match(printed(summary(old)), "standardized by their mean and sd")
  expect_match(summary(old)$methods, "standardized by their mean and sd")
  resaved <- summary(old)$result
  expect_identical(summary(resaved)$methods, summary(old)$methods)
  expect_match(summary(club_test(c("rwc", "dsp")))$methods, "rare counts")
})

test_that("a result of format 1 quietly recovers the notes that it shows", {
  old <- old_result("fixed")
  notes <- function(x) expect_silent(check_result(x))$notes
  expect_match(notes(old), "never varied|Nothing can move", all = FALSE)
  old <- old_result("models")
  old$chains$basis[1:2] <- c("cap", "frozen")
  old$draws[[1]][1:2, 1] <- NA
  for (pattern in c("had not met", "Nothing can move", "is NA on 2 of")) {
    expect_match(notes(old), pattern, all = FALSE)
  }
})

test_that("a damaged result is refused", {
  result <- club_test("rwc", nsim = 3)
  for (field in c("table", "shapes", "notes", "adjust", "network", "draws")) {
    expect_refusal(print(replace(result, field, 1)), paste0("its `", field))
  }
})
