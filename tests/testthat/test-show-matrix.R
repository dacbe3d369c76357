cells <- function(g) {
  matrix(
    1:6 + runif(6), 2,
    dimnames = list(sender = c("b", "a"), receiver = c("z", "y", "x"))
  )
}

test_that("as.matrix() puts any column back in the statistic's shape", {
  result <- club_test(list("rwc", m = cells), model = c("cm", "ccm"), nsim = 9)
  table <- as.data.frame(result)
  rows <- table[table$model == "ccm" & table$statistic != "rwc", ]
  z <- as.matrix(result, model = "ccm")
  expect_identical(dimnames(z), dimnames(cells()))
  expect_equal(z["a", "y"], rows$z[rows$statistic == "m.a:y"])
  expect_equal(c(floor(as.matrix(result, "observed", model = "cm"))), 1:6)
  expect_equal(c(as.matrix(result, "ratio", model = "ccm")), rows$ratio)
})

test_that("a symmetric matrix is tested once and filled on both sides", {
  shared <- function(g) crossprod(adjacency(g))[1:3, 1:3]
  result <- quietly(ccm_test(karate_club(), shared, "faction", nsim = 9))
  expect_equal(nrow(result$table), 6)
  expect_equal(unname(as.matrix(result, "observed")), shared(karate_club()))
  expect_match(printed(result), "Test of shared:")
})

test_that("as.matrix() asks which one, where there is a choice", {
  two <- list(m = cells, n = cells)
  result <- club_test(two, model = c("cm", "ccm"), nsim = 3)
  expect_refusal(as.matrix(result), "`statistic` must be one of \"m\" and")
  expect_refusal(as.matrix(result, statistic = "n"), "`model` must be one of")
  expect_refusal(as.matrix(result, "model"), "`value` must be")
  expect_refusal(
    as.matrix(result, statistic = "n", model = "cm", network = "a"),
    "`network` does not apply"
  )
  expect_refusal(as.matrix(club_test("rwc", nsim = 3)), "No statistic")
})

test_that("a test of every pair gives a matrix of its vertices", {
  pairs <- made_pairs()
  table <- as.data.frame(pairs)
  z <- as.matrix(pairs)
  expect_equal(z[cbind(table$from, table$to)], table$z)
  expect_identical(z, t(z))
  expect_equal(sum(is.na(z)), 12 + 2 * 5)
  expect_equal(as.matrix(pairs, "p_value")["J", c("I", "J")], c(I = 1, J = NA))
  expect_equal(as.matrix(pairs, "observed")["I", "J"], 0)
  expect_refusal(as.matrix(pairs, "from"), "`value`")
})

test_that("a pair with a direction runs from its row to its column", {
  counts <- matrix(c(0, 1, 2, 3, 0, 0, 5, 6, 0), 3)
  dimnames(counts) <- rep(list(letters[1:3]), 2)
  pairs <- quietly(ccm_pairs(counts, model = "cm", nsim = 9, seed = 1))
  diag(counts) <- NA
  expect_equal(as.matrix(pairs, "observed"), counts)
})
