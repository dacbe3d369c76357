expect_one_screen <- function(x) {
  lines <- lines_of(x)
  testthat::expect_lte(length(lines), 24)
  testthat::expect_lte(max(nchar(lines)), 80)
  testthat::expect_match(printed(x), "Null hypothesis: .*(simple|multigraph)")
}

# Tables are indented, as are the items of a list, which start with a dash.
sentences_in <- function(lines) {
  prose <- lines[!grepl("^  [^ -]", lines)]
  text <- gsub("\\s+(- )?", " ", paste(sub(":$", ".", prose), collapse = " "))
  trimws(strsplit(text, "(?<=\\.) ", perl = TRUE)[[1]])
}

test_that("a result reads as a question, numbers and a finding", {
  text <- printed(
    club_test(list(mine = scripted(0.226, c(0.207, 0.209, 0.208))))
  )
  for (phrase in c(
    "Test of mine: two-sided, against 99 random graphs",
    "34 vertices in 2 \"faction\" groups, 78 undirected edges",
    "uniformly from the simple graphs",
    "every vertex keeps its number of ties to each group",
    "mine 0.22600 0.20800 0.00082 21.9 0.02", "mine is higher than expected"
  )) {
    expect_match(text, phrase, fixed = TRUE)
  }
  expect_no_match(text, "Pellegrina|sweep")
})

test_that("a printout fits a screen, and its summary repeats no sentence", {
  real <- quietly(club_test(c("modularity", "rwc"), model = ladder, nsim = 19))
  for (x in c(made_results(), list(real))) {
    expect_one_screen(x)
    said <- c(sentences_in(lines_of(x)), sentences_in(lines_of(summary(x))))
    expect_gt(length(said), 8)
    expect_equal(said[duplicated(said)], character())
  }
})

test_that("any result fits a screen, and shows or counts every note", {
  withr::local_seed(1)
  constrained <- made_facts(
    directed = TRUE, keep_mutual = TRUE, given = 4, given_label = "grade",
    layer = "relation", layers = 2, carried = "hours", dropped = 3
  )
  for (k in 1:18) {
    models <- sample(model_names(), sample(6, 1))
    n <- sample(c(1, 2, 5, 16, 71), 1)
    z <- matrix(stats::rnorm(n * length(models), sd = 3), n, dimnames = list(
      paste0(seq_len(n), strrep("x", sample(c(1, 60), 1))), models
    ))
    z[sample(length(z), length(z) %/% 8)] <- NA
    notes <- sprintf(
      "Trouble %d is here. %s", seq_len(sample(c(0, 1, 3, 14), 1)),
      strrep("Mend it so. ", 12)
    )
    result <- made_test(
      z, if (k %% 2 == 0 && n > 1) "some", notes = notes,
      facts = if (k %% 3 == 0) made_facts() else constrained
    )
    expect_one_screen(result)
    text <- printed(result)
    found <- regexpr("\\d+(?= more note)", text, perl = TRUE)
    counted <- regmatches(text, found)
    shown <- sum(grepl("Trouble", lines_of(result)))
    expect_equal(shown + sum(as.double(counted)), length(notes))
    if (length(notes) <= 3) expect_equal(shown, length(notes))
    expect_equal(sum(grepl("Trouble", lines_of(result, n = 5))), length(notes))
  }
})

test_that("notes lose their advice first, and each check is heard", {
  notes <- c(
    a = "Of \"St. Ann\", beware. Do this.", a = "Twice. Do so.", b = "Also 0.5."
  )
  expect_equal(
    unname(short_notes(notes, 3))[1:3],
    c("Of \"St. Ann\", beware.", "Twice.", "Also 0.5.")
  )
  expect_equal(unname(short_notes(notes, 2)[2]), "Also 0.5.")
  expect_identical(short_notes(notes[3], 1), notes[3])
})

test_that("a long result shows what matters most, and how to see the rest", {
  draws <- lapply(1:39, function(k) rep(k, 30))
  statistics <- list(
    v = scripted(c(1:27 + 5, 50, -90, 70), draws), one = scripted(20, 1:39)
  )
  result <- quietly(club_test(statistics, nsim = 39))
  shown <- function(...) {
    lines <- lines_of(result, ...)
    regmatches(lines, regexpr("(?<=^  )(v\\[\\d+]|one)", lines, perl = TRUE))
  }
  expect_equal(shown(n = 4), c("one", "v[29]", "v[30]", "v[28]"))
  expect_equal(shown()[1:4], shown(n = 4))
  expect_equal(shown(n = Inf), result$table$statistic)
  expect_match(printed(result), "The top \\d+ of 31 values; as.data.frame")
  expect_refusal(print(result, n = 0), "`n` must be")
})

test_that("each model's column of z has that model's numbers", {
  z <- cbind(ccm = c(1:29 / 100, 5), edges = c(30:2, NA))
  rownames(z) <- paste0("s", 1:30)
  expect_match(
    printed(made_test(z)),
    "z ccm z edges s30 100 5.0* fixed s1 100 0.0 30.0*", fixed = TRUE
  )
})

test_that("names are shortened only while they can be told apart", {
  long <- paste0(strrep("a", 30), 1:2, strrep("b", 30))
  expect_identical(shorten_all(long, 14), long)
  expect_identical(shorten_all(c(long[1], "c"), 14), c("aaaaaaaa..bbbb", "c"))
})

test_that("a printout names the groups, and how direction was dropped", {
  facts <- made_facts(
    color_label = "gender", given = 4, given_label = "office",
    symmetrize = "sum"
  )
  expect_equal(network_words(facts), paste(
    "71 vertices in 3 \"gender\" groups and 4 \"office\" groups,",
    "575 undirected edges (a tie for each arc)"
  ))
  result <- made_test(cbind(cm = c(s = 4)), facts = facts)
  expect_match(summary(result)$methods, "3 \"gender\" groups")
  expect_match(
    result_figure(result)$notes,
    "\"cm\", allowing for \"office\"; groups by \"gender\"; 999", all = FALSE
  )
  expect_match(printed(made_pairs()), "of 61 pairs that have any shared")
})
