labels_of <- function(result) as.data.frame(result)$statistic

test_that("statistics are labeled as the user wrote them", {
  g <- karate_club()
  run <- function(...) labels_of(quietly(ccm_test(g, ..., "faction", nsim = 2)))
  expect_equal(run(igraph::transitivity), "transitivity")
  expect_equal(run(function(g) 1), "statistic")
  expect_equal(run(function(g) c(a = 1, b = 2, a = 3)), c("a", "b", "a_1"))
  expect_equal(run(function(g) 1:2), c("statistic[1]", "statistic[2]"))
  expect_equal(run(c(mine = "rwc", "dsp")), c("mine", "dsp"))
  expect_equal(
    run(list(igraph::diameter, x = function(g) c(a = 1, b = 2), "rwc")),
    c("diameter", "x.a", "x.b", "rwc")
  )
  expect_refusal(run("diameter"), "without calling it or quoting it")
  expect_refusal(run(igraph::transitivity(g)), "function of a graph")
  expect_refusal(run(list()), "function of a graph")
})

test_that("a statistic that goes wrong is named, with its draw", {
  on_17 <- function(value) {
    list(mine = scripted(1, c(as.list(1:16), list(value))))
  }
  expect_refusal(
    club_test(on_17("text")), "\"mine\" returned \"text\" on draw 17"
  )
  expect_refusal(club_test(on_17(1:2)), "\"mine\" returned 2 values on draw 17")
  expect_refusal(club_test(on_17(factor("a"))), "draw 17")
  expect_refusal(club_test(identity), "returned an object of class \"igraph\"")
  count <- scripted(0, 1:99)
  failing <- function(g) if (count() == 17) stop("{oops}") else 1
  error <- expect_refusal(
    club_test(list(f = failing)), "\"f\" failed on draw 17"
  )
  expect_equal(conditionMessage(error$parent), "{oops}")
  expect_refusal(
    club_test(scripted(c(a = 1, b = 2), list(c(b = 2, a = 1)))), "other names"
  )
})

test_that("a failure on the observed graph comes before any sampling", {
  endless <- ccm_control(sweeps = 2e9)
  expect_refusal(
    club_test(function(g) stop("no"), control = endless), "the observed graph"
  )
})

test_that("the observed graph has just the form of a draw", {
  g <- graph_of("4-1 2-1 3-2 1-2 3-4", "aaaab")
  igraph::V(g)$name <- c("e", "d", "c", "b", "a")
  igraph::E(g)$note <- 1:5
  g$title <- "mine"
  quietly(ccm_test(g, nsim = 5, color = "group", function(g, color) {
    ends <- igraph::as_edgelist(g, names = FALSE)
    expect_false(is.unsorted(ends[, 1] * 10 + ends[, 2]))
    expect_length(igraph::edge_attr_names(g), 0)
    expect_identical(g$title, "mine")
    expect_equal(igraph::V(g)$name, c("e", "d", "c", "b", "a"))
    expect_identical(color, factor(c("a", "a", "a", "a", "b")))
    0
  }))
})

test_that("built-in assortativity is igraph's, on the data and on draws", {
  withr::local_seed(1)
  for (directed in c(FALSE, TRUE)) {
    result <- ccm_test(
      random_graph(20, 80, directed = directed),
      list("degree_assortativity", igraph::assortativity_degree), "group",
      nsim = 20
    )
    expect_equal(result$table$observed[1], result$table$observed[2])
    expect_equal(result$draws$ccm[, 1], result$draws$ccm[, 2])
  }
})

test_that("built-in scores in threads are those of the exported functions", {
  result <- club_test(nsim = 10, model = "cm", list(
    "rwc", "dsp", "same_color_share",
    function(g, color) {
      c(
        rwc_score(g, color), dsp_score(g, color),
        mean(same_color_share(g, color))
      )
    }
  ))
  expect_equal(
    result$draws$cm[, 1:3], result$draws$cm[, 4:6], ignore_attr = TRUE
  )
})

test_that("a matrix or table is labeled by its rows and columns", {
  run <- function(value) quietly(club_test(function(g) value, nsim = 2))
  named <- matrix(1:6, 2, dimnames = list(c("a", "b"), c("x", "y", "z")))
  result <- run(named)
  expect_equal(labels_of(result), c("a:x", "b:x", "a:y", "b:y", "a:z", "b:z"))
  expect_equal(result$table$observed, 1:6)
  expect_equal(labels_of(run(Matrix::Matrix(named))), labels_of(result))
  expect_equal(labels_of(run(matrix(1:4, 2))), c("1:1", "2:1", "1:2", "2:2"))
  expect_equal(labels_of(run(array(0, c(2, 1, 2))))[3], "1:1:2")
  expect_equal(labels_of(run(table(c("u", "v")))), c("u", "v"))
  expect_equal(labels_of(run(diag(2) %*% 1:2)), paste0("statistic[", 1:2, "]"))
  expect_equal(labels_of(run(crossprod(1:2))), "statistic")
})

test_that("a matrix must keep its dimensions and their names", {
  first <- matrix(1:4, 2, dimnames = list(c("a", "b"), c("x", "y")))
  expect_refusal(club_test(scripted(first, list(first[2:1, ]))), "other names")
  expect_refusal(
    club_test(scripted(first, list(matrix(1:4, 1, 4, FALSE, list("a"))))),
    "1 by 4 values on draw 1 .* but 2 by 2"
  )
})

test_that("a matrix lists each cell once only if it is always symmetric", {
  between <- function(g, color) joint_color_matrix(g, color) / 3
  result <- club_test(
    list(m = between, "mixing_matrix"),
    model = "cm", nsim = 9
  )
  cells <- c("John A:John A", "John A:Mr Hi", "Mr Hi:Mr Hi")
  expect_equal(
    labels_of(result), paste0(rep(c("m.", "mixing_matrix."), each = 3), cells)
  )
  draws <- unname(result$draws$cm)
  expect_equal(3 * draws[, 1:3], draws[, 4:6])
  expect_equal(result$shapes[[2]]$cells, matrix(c(4, 5, 5, 6), 2))

  # Symmetric on the observed graph by chance.
  g <- graph_of("1>3 3>1 2>4 4>2 1>2 5>6", "aabbcc")
  result <- quietly(ccm_test(
    g, list(between, "mixing_matrix"), "group",
    model = "cm", nsim = 30, seed = 1
  ))
  expect_length(labels_of(result), 18)
  draws <- unname(result$draws$cm)
  expect_equal(3 * draws[, 1:9], draws[, 10:18])
})

test_that("networks agree on whether a matrix is listed once", {
  observed <- function(statistics) {
    lapply(c("1>2 2>1", "1>2"), function(arcs) {
      null <- ccm_null(graph_of(arcs, "ab"), model = "cm", directed = TRUE)
      observe(statistics, null, 1)$statistics
    })
  }
  each <- with_needed_cells(as_statistics(adjacency, NULL), function(given) {
    each <- observed(given)
    check_same_cells(each)
    each
  })
  expect_equal(lapply(each, statistic_columns, TRUE), list(1:4, 1:4))
})

test_that("shapes say how the values are laid out", {
  statistics <- as_statistics(list(
    one = function(g) 1, plain = function(g) c(5, 6),
    curve = function(g) c("d=1" = 0, "d=2.5" = 0, "d=10" = 0),
    "coleman", club = ccm_stat("rich_club", k = c(9, 2)),
    by_vertex = function(g) igraph::degree(g)
  ), NULL)
  club <- igraph::set_vertex_attr(karate_club(), "name", value = paste(1:34))
  seen <- observe(statistics, ccm_null(club, "faction"), 1)
  part <- function(name) lapply(seen$shapes, `[[`, name)
  expect_equal(
    unlist(part("kind")),
    c("scalar", "vector", "curve", "profile", "curve", "vertex")
  )
  expect_equal(unlist(part("columns")), seq_along(seen$observed))
  expect_equal(
    part("names")[c(1, 2, 5)], list("one", c("1", "2"), c("k=2", "k=9"))
  )
  expect_equal(part("x")[c(3, 5)], list(c(1, 2.5, 10), c(2, 9)))
  expect_equal(unlist(part("x_label")), c("d", "k"))
})

test_that("functions of sna and vegan can be used as they are", {
  skip_if_not_installed("sna")
  skip_if_not_installed("vegan")
  withr::local_seed(1)
  g <- random_graph(15, 50, directed = TRUE, space = "simple")
  for (as in c("network", "matrix")) {
    draws <- quietly(ccm_test(
      g, list(sna::gtrans, ccm_stat("transitivity", directed = TRUE)),
      model = "cm", as = as, nsim = 5
    ))$draws$cm
    expect_equal(draws[, 1], draws[, 2])
  }
  expect_refusal(ccm_test(g, sna::gtrans, model = "cm"), "set `as` to")

  sites <- matrix(stats::rbinom(60, 1, 0.4), 10)
  result <- ccm_test(
    sites, list(vegan::nestedchecker, "c_score", v = vegan::nestednodf, "nodf"),
    model = "cm", two_mode = TRUE, as = "matrix", nsim = 5
  )
  draws <- result$draws$cm
  expect_equal(draws[, "nestedchecker"] / choose(6, 2), draws[, "c_score"])
  expect_equal(draws[, "v.NODF"], draws[, "nodf"])
})
