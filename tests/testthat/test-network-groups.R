school <- graph_of("1-2 2-3 3-4 4-5 1-3", "aabba")
igraph::V(school)$grade <- c(10, 9, 9, 9, 10)
igraph::V(school)$name <- c("v", "w", "x", "y", "z")

test_that("several attributes give the combinations that occur", {
  net <- as_network(school, c("group", "grade"), given = c("grade", "group"))
  expect_equal(levels(net$color), c("a/9", "a/10", "b/9"))
  expect_equal(as.integer(net$color), c(2, 1, 3, 3, 2))
  expect_equal(levels(net$given), c("9/a", "9/b", "10/a"))
  expect_equal(net$color_label, "group and grade")
  expect_null(net[["colorless"]])
  expect_true(as_network(school)$colorless)
  expect_refusal(as_network(school, c("group", "age")), "attribute \"age\"")
  expect_refusal(as_network(school, given = "age"), "`given` may be")

  igraph::V(school)$p <- c("a/b", "a", "a", "a", "a")
  igraph::V(school)$q <- c("c", "b/c", "b/c", "b/c", "b/c")
  expect_equal(nlevels(as_network(school, c("p", "q"))$color), 2)
})

test_that("`given` takes every form of `color`", {
  grade <- stats::setNames(igraph::V(school)$grade, igraph::V(school)$name)
  by_id <- list(rev(grade), data.frame(id = names(grade), grade))
  for (given in c(list("grade", unname(grade)), by_id)) {
    expect_equal(as_network(school, given = given)$given, factor(unname(grade)))
  }
  table <- igraph::as_data_frame(school)
  net <- as_network(table, given = by_id[[2]])
  expect_equal(net$vertex_attributes, igraph::vertex_attr(school)[c(3, 2)])
  expect_equal(net$given_label, "grade")
  expect_refusal(as_network(table, grade, given = 1:5), "`given` must name")
  expect_refusal(as_network(school, given = 1:2), "`given` has 2 values")
  expect_caution(as_network(karate_club(), given = 1:34), "`given` has 34")
})

test_that("`na_color` covers `given`, and each of several attributes", {
  igraph::V(school)$grade <- c(10, 9, NA, NA, NA)
  read <- function(...) as_network(school, "group", ...)
  expect_refusal(read(given = "grade"), "no group in `given`: \"x\", \"y\"")
  dropped <- read(given = "grade", na_color = "drop")
  expect_equal(tie_text(dropped), "v-w")
  expect_equal(dropped[c("color", "dropped")], list(
    color = factor(c("a", "a")), dropped = 3
  ))
  kept <- read(given = c("group", "grade"), na_color = "keep")
  expect_equal(levels(kept$given), c(
    "a/9", "a/10", "a/(missing)", "b/(missing)"
  ))
})

test_that("detected communities are accepted, with a warning in a test", {
  club <- karate_club()
  igraph::V(club)$name <- paste0("m", 1:34)
  found <- igraph::cluster_fast_greedy(club)
  members <- igraph::membership(found)
  for (color in list(found, members)) {
    for (graph in list(club, igraph::as_data_frame(club))) {
      expect_caution(net <- as_network(graph, color), "circular")
      expect_equal(as.integer(net$color), as.integer(members))
      expect_silent(colored_degree_matrix(graph, color))
    }
    expect_caution(as_network(club, "faction", given = color), "`given` holds")
  }
  afresh <- run_advice(said_by(as_network(club, found)), "^function")
  result <- ccm_test(club, afresh, model = "cm", nsim = 9, seed = 1)
  expect_gt(as.data.frame(result)$null_sd, 0)
})

test_that("colors by id cannot tell apart two vertices of one name", {
  igraph::V(school)$name <- c("v", "w", "v", "y", "w")
  color <- c(v = 1, w = 1, y = 2)
  expect_refusal(as_network(school, color), "called \"v\" and \"w\"")
  expect_refusal(as_network(school, given = color), "`given` goes by id")
  expect_silent(as_network(school, "group"))
})
