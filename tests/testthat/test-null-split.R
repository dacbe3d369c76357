# Three groups of 8 that are interleaved, with ties inside and between them.
mixed_homes <- function(directed = FALSE, space = "simple") {
  withr::local_seed(1)
  g <- random_graph(24, 150, 3, directed, space)
  g <- igraph::set_vertex_attr(g, "home", value = rep(c("r", "p", "q"), 8))
  g <- igraph::set_vertex_attr(g, "grade", value = rep(1:2, each = 12))
  g <- igraph::set_vertex_attr(g, "name", value = paste0("v", 1:24))
  m <- igraph::ecount(g)
  g <- igraph::set_edge_attr(g, "kind", value = sample(c("u", "v"), m, TRUE))
  igraph::set_edge_attr(g, "value", value = sample(5, m, TRUE))
}

by_hand <- function(g) {
  lapply(split(1:24, igraph::V(g)$home), function(members) {
    igraph::delete_vertices(g, setdiff(1:24, members))
  })
}

test_that("the parts are the nulls of the subgraphs, under every option", {
  two_mode <- igraph::set_vertex_attr(mixed_homes(), "type", value = 1:24 > 12)
  ends <- igraph::as_edgelist(two_mode, names = FALSE) > 12
  two_mode <- igraph::delete_edges(two_mode, which(ends[, 1] == ends[, 2]))
  cases <- list(
    list(mixed_homes()), list(mixed_homes(TRUE, "multigraph")), list(two_mode),
    list(mixed_homes(space = "loopless"), multiplicity = "value"),
    list(mixed_homes(), given = "grade", layer = "kind", carry = "value"),
    list(mixed_homes(TRUE), keep_mutual = TRUE),
    list(mixed_homes(), space = "multigraph")
  )
  for (case in cases) {
    null_of <- function(g) {
      null <- quietly(do.call(ccm_null, c(list(g, "group"), case[-1])))
      null$notes <- NULL
      null
    }
    whole <- null_of(case[[1]])
    parts <- quietly(split_null(whole, by_groups(whole, "home")))
    expect_equal(parts, lapply(by_hand(case[[1]]), null_of))
  }
})

test_that("`by` tests the list of subgraphs, and counts the ties it cuts", {
  g <- mixed_homes(space = "loopless")
  cut <- igraph::ecount(g) - sum(sapply(by_hand(g), igraph::ecount))
  test <- function(graph, ...) {
    quick_test(graph, "same_color_share", ..., model = c("cm", "jcm"))
  }
  expect_message(
    result <- test(g, "group", by = "home"),
    sprintf("3 networks, and cuts %d of the %d ties", cut, igraph::ecount(g))
  )
  expect_identical(result$table, test(by_hand(g), "group")$table)
  expect_match(printed(result), "Notes:.* - `by` makes 3 networks")
  people <- igraph::as_data_frame(g, "vertices")
  same <- quietly(list(
    test(ccm_null(g, "group"), by = "home"), test(g, "group", by = people$home),
    test(
      igraph::as_data_frame(g)[1:2], people[c("name", "group")],
      by = people[24:1, c("name", "home")]
    )
  ))
  for (other in same) expect_identical(other$table, result$table)
})

test_that("`by` must give every vertex one group", {
  g <- mixed_homes()
  refused <- function(graph, by, pattern) {
    expect_refusal(quick_test(graph, "degree_assortativity", by = by), pattern)
  }
  refused(g, "village", "no vertex attribute \"village\"")
  refused(g, 1:3, "`by` has 3 values")
  refused(g, c(NA, rep(1, 23)), "1 vertex has no group in `by`: \"v1\"")
  table <- stats::setNames(igraph::as_data_frame(g)[1:2], c("from", "to"))
  refused(table, rep(1:2, 12), "`by` must name the vertices")
  refused(cbind(table, village = 1), "village", "`split\\(\\)` on it")
})

test_that("a group with no ties inside is left out", {
  g <- mixed_homes()
  home <- replace(igraph::V(g)$home, 1, "alone")
  for (model in c("ccm", "edges", "labels", "values")) {
    result <- quietly(quick_test(
      g, function(g) sum(igraph::E(g)$value * igraph::as_edgelist(g, FALSE)),
      "group",
      by = home, layer = "kind", carry = "value", model = model
    ))
    expect_equal(result$table$fixed[c(1, 5)], c(TRUE, FALSE))
  }
})

test_that("splitting by detected communities is called circular", {
  club <- karate_club()
  found <- igraph::cluster_walktrap(club)
  result <- quietly(quick_test(club, "triangles", by = found))
  expect_match(result$notes[1], "`by` holds detected communities")
})
