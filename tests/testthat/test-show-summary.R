test_that("the methods paragraph claims a chain only where one ran", {
  methods <- function(model) {
    summary(club_test("rwc", model = model, nsim = 3))$methods
  }
  expect_no_match(methods(c("labels", "edges")), "sampler|sweep|Besag")
  expect_match(
    methods(c("edges", "cm")), "run \\(cm\\)\\. .* no chain \\(edges\\) .*Besag"
  )
})

test_that("a summary ends with a paragraph for a methods section", {
  result <- club_test(
    "rwc",
    space = "multigraph", control = ccm_control(sweeps = 30)
  )
  methods <- summary(result)$methods
  facts <- c(
    "Colored Configuration Model", "the multigraphs", "sweep sampler",
    "30 sweeps", "99 random graphs", format(utils::packageVersion("ccmtest"))
  )
  for (fact in facts) expect_match(methods, fact, fixed = TRUE)
  expect_true(endsWith(printed(summary(result)), methods))
})

test_that("errors are the measured ones, or else called lower bounds", {
  old <- made_test(cbind(ccm = c(s = 1)))
  text <- printed(summary(old))
  expect_match(text, "s 100 70 to 110 0.32 0.318 0.023", fixed = TRUE)
  expect_match(text, "lower bounds.*parallel method")
  new <- check_result(old)
  new$table[c("mean_error", "mc_error")] <- list(0.77, 0.055)
  new$chains[c("hubs", "hub_length")] <- list(32, 64)
  text <- printed(summary(new))
  expect_match(text, "s 100 70 to 110 0.77 0.318 0.055", fixed = TRUE)
  expect_match(text, "tree form .* 32 intermediate graphs, each 64 sweeps from")
  expect_no_match(text, "lower bounds")
})

test_that("a summary keeps its fields, and points to the notes", {
  found <- summary(made_test(cbind(ccm = c(s = 1)), notes = mutual_note))
  expect_named(
    found, c("table", "methods", "explained", "networks", "notes", "result")
  )
  expect_identical(found$notes, mutual_note)
  expect_match(printed(found), "1 note that print() shows", fixed = TRUE)
  expect_named(summary(made_pairs()), c("alpha", "result", "groups", "methods"))
})
