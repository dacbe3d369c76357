ids <- c("d", "b", "a", "c")
places <- cbind(c(0, 1, 0, 1), c(0, 0, 1, 1))
result <- made_test(
  cbind(ccm = stats::setNames(c(5, 0, -5, 1), ids)), "betweenness", "vertex"
)
ties <- data.frame(from = c("a", "a"), to = c("b", "d"))
graph <- igraph::graph_from_data_frame(ties, FALSE, sort(ids))

# The marks of a figure drawn at `places`, with the vertex at each end.
placed <- function(figure, kind, names = ids) {
  marks <- figure$marks[figure$marks$kind == kind, ]
  at <- function(x, y) names[1 + round(x) + 2 * round(y)]
  cbind(marks, from = at(marks$x, marks$y), to = at(marks$x2, marks$y2))
}
pairs_in <- function(marks) {
  sort(paste0(pmin(marks$from, marks$to), pmax(marks$from, marks$to)))
}

test_that("results go to their vertices by id, in any form of graph", {
  null <- ccm_null(graph, model = "cm")
  for (form in list(graph, ties, igraph::as_adjacency_matrix(graph), null)) {
    figure <- result_figure(result, graph = form, layout = places)
    expect_equal(pairs_in(placed(figure, "guide")), c("ab", "ad"))
    points <- placed(figure, "point")
    shapes <- figure$keys$shape[match(points$key, figure$keys$key)]
    expect_equal(shapes[match(ids, points$from)], c(24, 21, 25, 21))
    labels <- placed(figure, "text")
    expect_setequal(labels$label, c("a", "d"))
    expect_equal(labels$label, labels$from)
  }
  named <- structure(places[4:1, ], dimnames = list(rev(ids), NULL))
  expect_identical(result_figure(result, graph = null, layout = named), figure)
})

test_that("a wrong graph, statistic or layout is refused", {
  wrong <- "does not have the vertices that were tested"
  expect_refusal(plot(result, igraph::make_ring(4)), wrong)
  expect_refusal(plot(result, igraph::delete_vertices(graph, "c")), wrong)
  expect_refusal(plot(result, rbind(ties, c("a", "z"))), wrong)
  expect_refusal(plot(made_results()[[1]], graph), "a value for each vertex")
  expect_refusal(plot(result, type = "network"), "needs `graph`")
  expect_refusal(plot(result, graph, type = "interval"), "are for `type")
  expect_refusal(plot(result, graph, layout = places[-1, ]), "the 4 vertices")
  result$network$edges <- 1
  expect_refusal(plot(result, graph), "has 2 ties, but the test had 1")
})

test_that("dropped vertices are left out, if names tell which they are", {
  result$network$dropped <- 1
  more <- rbind(ties, c("a", "z"))
  figure <- result_figure(result, graph = more, layout = places)
  expect_equal(pairs_in(placed(figure, "guide")), c("ab", "ad"))
  result$shapes[[1]][c("names", "has_ids")] <- list(paste(1:4), FALSE)
  expect_refusal(plot(result, igraph::make_ring(5)), "first delete those")
})

test_that("a layout is the same each time, and leaves R's generator alone", {
  withr::local_seed(1)
  before <- .Random.seed
  ends <- c(rbind(1:400, c(2:400, 1)))
  first <- spring_layout(400, ends)
  expect_identical(.Random.seed, before)
  stats::runif(1)
  expect_identical(spring_layout(400, ends), first)
})

test_that("a backbone has the pairs that stand out, and marks the low ones", {
  pairs <- made_pairs(c(9, -7, 1, rep(0, 8), 6, rep(0, 54)))
  layout <- rbind(places, matrix(0, 8, 2))
  figure <- pairs_figure(pairs, layout = layout)
  lines <- placed(figure, "guide", LETTERS)
  expect_equal(pairs_in(lines), c("AB", "AC", "BC"))
  expect_equal(pairs_in(lines[lines$key == "lower", ]), "AC")
  expect_match(figure$notes, "Not drawn: 9 vertices", all = FALSE)
  expect_false("guide" %in% pairs_figure(pairs, alpha = 0)$marks$kind)
})

test_that("a heat map of pairs is in order of group", {
  figure <- pairs_figure(made_pairs(c(-9, 7, rep(0, 64))), "heatmap")
  expect_equal(figure$x$labels, LETTERS[c(2 * 1:6 - 1, 2 * 1:6)])
  text <- figure$marks[figure$marks$kind == "text", ]
  expect_setequal(
    paste0(figure$y$labels[text$y], figure$x$labels[text$x], text$label),
    c("AB-", "BA-", "AC+", "CA+")
  )
})

test_that("a null model is drawn beside one of its graphs", {
  null <- ccm_null(karate_club(), "faction")
  marks <- null_figure(null, 1, layout = cbind(0:33, 0:33))$marks
  lines <- marks[marks$kind == "guide", ]
  ends <- lapply(split(lines[c("x", "x2")], lines$panel), function(x) {
    unname(round(as.matrix(x) * 33) + 1)
  })
  draw <- simulate(null, seed = 1, as = "edgelist")[[1]]
  expect_equal(unname(ends), list(
    unname(null$edges[, 1:2]), unname(draw[, 1:2])
  ))
})

test_that("a crowded backbone shows and names its strongest pairs", {
  pairs <- made_pairs()
  ends <- utils::combn(40L, 2)
  pairs$vertices <- list(position = 1:40, id = 1:40, color = gl(1, 40))
  pairs$table <- cbind(
    from = ends[1, ], to = ends[2, ], made_rows(5 + 1:780 / 100), sign = 1L,
    rounded = FALSE
  )
  marks <- function(...) pairs_figure(pairs, ...)$marks
  labeled <- function(...) setdiff(marks(...)$label, "")
  expect_equal(sum(marks()$key == "higher"), 40)
  expect_setequal(labeled(), paste(29:40))
  expect_length(labeled(labels = TRUE), 40)
  expect_length(labeled(labels = FALSE), 0)
  expect_refusal(plot(pairs, labels = "all"), "`labels`")
})

test_that("isolates take little room, and no value is a cross", {
  xy <- spring_layout(12, c(rbind(1:9, 2:10)))
  expect_equal(apply(xy, 2, range), cbind(c(0, 1), c(-0.1, 1)))
  result$table$fixed[2] <- TRUE
  figure <- result_figure(result, graph = graph)
  expect_equal(figure$keys$shape[figure$keys$key == "no value"], 4)
  expect_match(figure$legend, "betweenness: z")
})
