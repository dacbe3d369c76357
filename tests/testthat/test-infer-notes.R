occurrences <- function(text, pattern) {
  lengths(regmatches(text, gregexpr(pattern, text)))
}

test_that("clean input has no notes", {
  result <- expect_silent(club_test("rwc", nsim = 999))
  expect_identical(result$notes, character())
  expect_no_match(printed(result), "Notes")
})

test_that("notes stay with a saved result, and are printed once", {
  color <- c(1:20, rep(0, 14))
  test <- function(graph, ...) {
    quietly(quick_test(graph, igraph::ecount, ..., model = "jcm"))
  }
  result <- unserialize(serialize(test(karate_club(), color), NULL))
  expect_length(result$notes, 2)
  text <- paste(printed(result), printed(summary(result)))
  expect_equal(occurrences(text, "can barely move"), 1)
  expect_equal(occurrences(text, "never varied"), 1)
  null <- quietly(ccm_null(karate_club(), color))
  expect_match(printed(null), "Notes: - .* can barely move")
  expect_identical(test(null), result)
  expect_no_warning(suppressMessages(quick_test(null, igraph::ecount)))
})

test_that("what a statistic says on its draws is let through, but not kept", {
  calls <- 0
  talkative <- function(g) {
    calls <<- calls + 1
    if (calls > 1) ccm_inform(paste("Call", calls))
    warning("mine")
    calls
  }
  raised <- suppressWarnings(
    notes_raised(result <- club_test(talkative, nsim = 9))
  )
  expect_length(raised, 9)
  expect_identical(result$notes, character())
})

test_that("infinite values are counted", {
  expect_message(
    result <- club_test(list(far = scripted(1, c(Inf, 2, -Inf)))),
    "\"far\" is infinite on 66 of 99 draws",
    class = "ccmtest_message"
  )
  expect_match(printed(result), "infinite on 66 of 99")
  expect_message(club_test(scripted(Inf, 1:2)), "observed graph and on 0 of")
})

test_that("a statistic that reads an attribute that draws lack gets a note", {
  g <- igraph::set_edge_attr(karate_club(), "sign", value = rep(c(1, -1), 39))
  enemies <- function(g) sum(igraph::E(g)$sign < 0)
  notes <- function(...) quietly(quick_test(g, enemies, ...))$notes
  expect_match(notes(), "`carry`", all = FALSE)
  expect_match(notes(by = "faction"), "^In network .*`carry`", all = FALSE)
})

test_that("many networks raise each sort of note once", {
  graphs <- small_networks(8)
  colors <- rep(list(1:12, c(1:11, 1), rep(1:2, 6), 1:12), 2)
  test <- function(graphs, ...) {
    quick_test(graphs, function(g) runif(1), ..., model = "jcm")
  }
  raised <- notes_raised(result <- test(graphs, colors))
  expect_identical(unname(result$notes), raised)
  expect_length(raised, 1)
  expect_match(raised, "^In networks \"a\", \"d\", \"e\" and \"h\": .* 12 ")
  expect_match(raised, "Likewise in networks \"b\" and \"f\"\\.$")
  expect_caution(test(graphs, 1:12), "^In every network: ")

  nulls <- quietly(Map(ccm_null, graphs, colors))
  expect_identical(unname(expect_silent(test(nulls))$notes), raised)
})

test_that("different notes are never merged", {
  held <- function(...) hold_notes(for (text in c(...)) ccm_inform(text))$held
  raised <- notes_raised(release_notes(list(
    a = held("1 loop in \"x\".", "2 loops in \"y\"."), b = held("3 ties.")
  )))
  expect_length(raised, 3)
})

test_that("a model that breaks up mutual ties gets one note", {
  withr::local_seed(1)
  ends <- t(igraph::as_edgelist(random_graph(100, 100, space = "simple")))
  g <- igraph::make_graph(c(ends, ends[2:1, -(1:9)]), 100)
  notes <- function(graph, statistic = "degree_assortativity", ...) {
    quietly(quick_test(graph, statistic, rep(1:2, 50), ...))$notes
  }
  expect_match(
    notes(g, model = c("cm", "ccm", "edges")), "under \"ccm\" .*`keep_mutual"
  )
  expect_match(notes(list(a = g, b = g)), "^In .*mutual pairs")
  expect_length(notes(g, keep_mutual = TRUE), 0)
  expect_length(notes(g, "reciprocity"), 0)
})
