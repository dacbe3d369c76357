# The words that users read.
say <- function(code) {
  error <- function(condition) conditionMessage(condition)
  writeLines(strwrap(tryCatch(notes_raised(code), ccmtest_error = error), 76))
}

test_that("a null model", {
  expect_snapshot(print(ccm_null(karate_club(), "faction")))
})

results <- made_results()
for (name in names(results)) {
  test_that(name, {
    expect_snapshot(print(results[[name]]))
  })
}

test_that("summaries", {
  z <- rbind(closure = c(edges = 20, cm = 10, ccm = 1), mixing = c(-9, -10, NA))
  expect_snapshot(summary(made_test(z, observed = 300, notes = mutual_note)))
  expect_snapshot(summary(made_networks(c(4, 0.5, -1, 2))))
  expect_snapshot(summary(made_pairs()))
})

test_that("notes and errors", {
  club <- karate_club()
  expect_snapshot({
    say(club_test(list(odd = scripted(1, c(NA, 2, Inf)))))
    say(ccm_test(igraph::make_star(5), "components", model = "cm"))
    say(quick_test(club, function(g) runif(1), by = "faction"))
    say(ccm_test(list(a = club, b = "club"), "rwc", "faction"))
    say(ccm_test(club, "rwc"))
    say(club_test("rwc", nsims = 9))
    say(club_test(list(f = scripted(1, list(1, 1:2)))))
  })
})
