# Each note on a question that the user may not have meant, and its advice.

notes_on <- function(graph, statistic, ..., model = "cm", run = ccm_test) {
  result <- quietly(
    run(graph, statistic, ..., model = model, nsim = 9, seed = 1)
  )
  paste(result$notes, collapse = " ")
}

test_that("counting pairs once under a model that moves repeats is noted", {
  said <- "number of tied pairs is not kept"
  counts <- matrix(c(3, 0, 1, 0, 2, 0, 4, 1, 0, 0, 0, 2), 6, 8)
  expect_match(notes_on(counts, "c_score", two_mode = TRUE), said)
  expect_no_match(
    notes_on(counts, "c_score", two_mode = TRUE, multiplicity = FALSE), said
  )
  expect_match(notes_on(counts, NULL, two_mode = TRUE, run = ccm_pairs), said)

  graph <- igraph::add_edges(karate_club(), c(1, 2, 1, 2))
  note <- notes_on(graph, "transitivity")
  expect_match(note, said)
  simple <- as_advised(note, "igraph::", graph)
  expect_equal(notes_on(simple, "transitivity"), "")
  expect_equal(notes_on(graph, "degree_assortativity"), "")
  expect_no_match(notes_on(graph, "triangles", model = "labels"), said)
  table <- rbind(igraph::as_data_frame(two_rooms()), c(2, 1))
  note <- notes_on(table, "triangles")
  expect_match(note, said)
  expect_equal(notes_on(as_advised(note, "unique", table), "triangles"), "")
})

test_that("an attribute that no tie crosses is noted unless it is kept", {
  graph <- two_rooms()
  said <- "differ in \"room\".*`given = \"room\"`.*`by = \"room\"`"
  on_rooms <- function(...) notes_on(graph, "triangles", ...)
  expect_match(on_rooms("sex", model = "ccm"), said)
  expect_match(on_rooms("room"), said)
  expect_match(notes_on(graph, NULL, run = ccm_pairs), said)
  expect_equal(on_rooms("room", model = "ccm"), "")
  expect_equal(on_rooms(given = "room"), "")
  expect_no_match(on_rooms(by = "room"), "No tie")
  expect_equal(notes_on(igraph::add_edges(graph, c(2, 13)), "triangles"), "")
})

test_that("kinds of tie that are pooled are noted", {
  graph <- karate_club()
  igraph::E(graph)$sign <- rep(c(-1, 1, 1), 26)
  note <- notes_on(graph, "triangles")
  expect_match(note, "differ in \"sign\"")
  positive <- as_advised(note, "igraph::", graph)
  expect_equal(igraph::E(positive)$sign, rep(1, 52))
  expect_equal(notes_on(positive, "triangles", layer = "sign"), "")
  said <- "In \"modularity\", every edge counts as an ordinary tie"
  expect_match(notes_on(graph, "modularity", "faction", layer = "sign"), said)
  expect_match(notes_on(graph, "modularity", "faction", carry = "sign"), said)
  expect_equal(notes_on(graph, "balance", layer = "sign"), "")

  table <- igraph::as_data_frame(karate_club())[1:2]
  table$layer <- rep(c("friend", "dislike"), 39)
  note <- notes_on(table, NULL, run = ccm_pairs)
  expect_equal(as_advised(note, "x[", table)$layer, rep("friend", 39))
})

test_that("a combined test says that it assumes independent networks", {
  result <- ccm_test(list(karate_club(), karate_club()), "triangles",
    model = "cm", nsim = 9, seed = 1
  )
  expect_output(print(result), "assumes independent networks")
  expect_match(methods_paragraph(result), "networks are independent")
})

test_that("a score as color is noted under a model that ignores color", {
  on_score <- function(x) notes_on(karate_club(), "color_assortativity", x)
  expect_match(on_score(1:34 / 2), "a group of its own.*cut")
  expect_equal(on_score(cut(1:34 / 2, 3)), "")
})

test_that("input of another shape is pointed to what takes it", {
  expect_refusal(ccm_test(karate_club(), "triangles"), "`model = \"cm\"`")
  survey <- data.frame(id = 1:6, friend1 = c(2:6, 1), friend2 = c(3:6, 1:2))
  expect_match(notes_on(survey, "triangles"), "layout = \"nominations\"")
  one <- igraph::as_adjacency_matrix(karate_club(), sparse = FALSE)
  stack <- array(one, c(34, 34, 2))
  for (x in list(stack, aperm(stack))) {
    error <- expect_refusal(ccm_null(x, model = "cm"), "asplit")
    slices <- as_advised(conditionMessage(error), "asplit", x)
    result <- ccm_test(slices, "triangles", model = "cm", nsim = 9, seed = 1)
    expect_equal(result$table$observed[1:2], c(45, 45))
  }
})

test_that("a function's own warnings do not bury the one that names carry", {
  graph <- igraph::set_edge_attr(karate_club(), "hours", value = 1:78)
  hours <- function(g) mean(igraph::E(g)$hours)
  warnings <- capture_warnings(ccm_test(graph, hours, model = "cm", nsim = 19))
  expect_length(warnings, 3)
  expect_match(warnings[2], "`carry`")
})
