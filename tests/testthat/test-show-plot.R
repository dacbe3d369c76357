three <- c("cm", "jcm", "ccm")
several <- quietly(club_test(c("rwc", "transitivity"), model = three))
many <- quietly(club_test(
  function(g) c(igraph::degree(g), igraph::count_triangles(g)),
  nsim = 19
))
shaped <- quietly(club_test(c("rich_club", "mixing_matrix"), model = three))
arcs <- withr::with_seed(1, random_graph(30, 200, 2, TRUE, "simple"))
triads <- quietly(ccm_test(arcs, "triad_census", "group", nsim = 49, seed = 1))
classes <- quietly(ccm_test(
  withr::with_seed(1, replicate(3, random_graph(20, 60), simplify = FALSE)),
  "modularity", "group",
  model = "cm", nsim = 49, seed = 1
))
checked <- ccm_diagnose(karate_club(), "faction", seed = 1)

marks_of <- function(result, kind, ...) {
  marks <- result_figure(result, ...)$marks
  marks[marks$kind == kind, ]
}

test_that("bars hold every draw, and whole numbers get whole bins", {
  result <- club_test("triangles")
  bars <- marks_of(result, "box")
  x <- result$draws$ccm
  expect_equal(
    bars$y2, mapply(function(a, b) sum(x > a & x < b), bars$x, bars$x2)
  )
  expect_equal(sum(bars$y2), 99)
  expect_equal(unique(bars$x %% 1), 0.5)
})

test_that("the figure follows the number and the shape of the statistics", {
  type <- function(...) result_figure(...)$type
  expect_equal(type(several), "histogram")
  expect_equal(result_figure(several, statistics = "rwc")$panels, "rwc")
  expect_equal(type(many), "interval")
  expect_match(result_figure(many)$notes, "the top .* of 68", all = FALSE)
  expect_equal(type(triads), "profile")
  expect_equal(type(shaped, statistics = "rich_club"), "curve")
  expect_equal(type(shaped, statistics = "mixing_matrix"), "heatmap")
  expect_equal(type(classes), "forest")
  own <- function(f) type(quietly(club_test(f, nsim = 9)))
  expect_equal(own(function(g) c(`1` = 1, `2` = 2, `4` = 3)), "curve")
  expect_equal(own(function(g) matrix(1:6, 2)), "heatmap")
})

test_that("each scale shows the table's own column", {
  for (scale in c("z", "ratio")) {
    table <- as.data.frame(several)
    rules <- marks_of(several, "rule", scale = scale)
    shown <- table[[scale]][order(table$statistic)]
    expect_equal(rules$x, shown[!is.na(shown)])
  }
  points <- marks_of(triads, "point")
  expect_equal(points$y, triads$table$z)
  expect_equal(points$filled, triads$table$p_adjusted <= 0.05)
  expect_equal(result_figure(triads)$x$labels[points$x], triads$table$statistic)
  points <- marks_of(classes, "point")
  expect_equal(points$x, classes$table$z)
  expect_equal(result_figure(classes)$y$labels[points$y], classes$table$network)
})

test_that("a curve has every threshold, and no line across a gap", {
  values <- c(`1` = 1, `2` = 2, `3` = NA, `4` = 4, `9` = 5)
  result <- quietly(club_test(function(g) values + stats::runif(1), nsim = 19))
  expect_equal(marks_of(result, "point")$x, c(1:4, 9))
  lines <- marks_of(result, "line")
  lines <- lines[lines$key == "observed", ]
  expect_equal(unname(split(lines$x, lines$group)), list(1:2, c(4, 9)))
})

test_that("a heat map has each cell in its row and column", {
  result <- quietly(club_test(function(g) matrix(1:6, 2), nsim = 9))
  text <- marks_of(result, "text", scale = "value")
  expect_equal(text$label[text$y == 2], c("1", "3", "5"))
  text <- marks_of(shaped, "text", statistics = "mixing_matrix")
  z <- as.matrix(shaped, model = "cm")
  expect_equal(text$label[text$panel == "cm"], sprintf("%.1f*", c(z)))
})

test_that("a heat map of any size marks the cells that stand out", {
  for (n in c(3, 50)) {
    z <- cbind(cm = replace(numeric(n^2), c(2, n + 1), c(5, -5)))
    rownames(z) <- seq_len(n^2)
    result <- made_test(z, "mixing")
    result$shapes[[1]] <- c(
      matrix_shape(list(paste(1:n), paste(1:n)), FALSE),
      list(label = "mixing", columns = 1:n^2, axes = c("Sender", "Receiver"))
    )
    for (scale in c("value", "z")) {
      text <- marks_of(result, "text", scale = scale)
      marked <- text[grepl("[*+-]$", text$label), ]
      expect_equal(c(marked$x, marked$y), c(1, 2, n - 1, n))
    }
  }
  expect_equal(marked$label, c("+", "-"))
  figure <- result_figure(result)
  expect_equal(c(figure$y$title, figure$x$title), c("Sender", "Receiver"))
})

test_that("on every scale, a point is the observed value", {
  result <- made_test(cbind(cm = c(a = 4, b = 1), ccm = c(0, -5)))
  table <- result$table
  for (type in c("interval", "profile")) {
    for (scale in c("value", "z", "ratio")) {
      points <- marks_of(result, "point", type = type, scale = scale)
      expect_equal(
        points[[if (type == "profile") "y" else "x"]],
        table[[if (scale == "value") "observed" else scale]]
      )
      expect_equal(points$filled, c(TRUE, FALSE, FALSE, TRUE))
    }
  }
})

test_that("a ratio that is NA has no place on a ratio plot", {
  result <- made_test(cbind(cm = c(count = 4, index = 3)))
  result$table$ratio[2] <- NA
  figure <- result_figure(result, "interval", scale = "ratio")
  expect_equal(figure$y$labels, "count")
  expect_match(figure$notes, "having no ratio: \"index\"", all = FALSE)
  expect_equal(result_figure(result, scale = "ratio")$panels, "count")
  expect_refusal(
    plot(result, statistics = "index", scale = "ratio"), "no ratio .*\"z\""
  )
  classes$table$ratio <- c(2, NA, 3, NA)
  points <- marks_of(classes, "point", scale = "ratio")
  expect_equal(is.na(points$x), c(FALSE, TRUE, FALSE))
})

test_that("vertices are sorted, and the ones that stand out are labeled", {
  result <- made_results()[["71 vertices"]]
  figure <- result_figure(result, scale = "z")
  points <- marks_of(result, "point", scale = "z")
  expect_equal(points$x[order(points$y)], sort(result$table$z))
  expect_true(all(paste0("v", 68:71) %in% figure$y$labels))
  expect_length(figure$y$labels, 5)
  expect_equal(
    points$y[match(figure$y$labels, result$table$statistic)], figure$y$at
  )
})

test_that("each triad has the diagram that igraph would count as it", {
  for (k in 1:16) {
    ends <- triad_ends(triads$table$statistic[k])
    graph <- igraph::make_graph(c(ends), n = 3)
    expect_equal(igraph::triad_census(graph), as.double(1:16 == k))
  }
  diagrams <- marks_of(triads, "triad")
  expect_equal(diagrams$label, result_figure(triads)$x$labels)
  expect_equal((diagrams$x + diagrams$x2) / 2, 1:16)
})

test_that("colors and limits are the user's, and bad ones are refused", {
  figure <- result_figure(several, col = c(jcm = "red"), xlim = c(0, 1))
  expect_equal(figure$keys$color[2], "#FF0000FF")
  expect_equal(panel_limits(figure, "rwc", "x"), c(0, 1))
  expect_refusal(plot(several, statistics = "x"), "among \"rwc\"")
  expect_refusal(plot(several, col = "no color"), "`col`")
  expect_refusal(plot(several, col = c(other = "red")), "`col`")
  expect_refusal(plot(several, xlim = 1), "`xlim`")
  expect_refusal(plot(several, type = "heatmap"), "is a matrix")
  expect_refusal(plot(several, type = "forest"), "many networks")
  expect_refusal(plot(classes, type = "histogram", scale = "ratio"), "forest")
})

ring <- igraph::set_vertex_attr(igraph::make_ring(71), "name",
  value = paste0("v", 1:71)
)
every_shape <- list(
  list(several), list(many), list(triads), list(classes), list(checked),
  list(shaped, statistics = "rich_club"),
  list(shaped, statistics = "mixing_matrix"),
  list(made_results()[["71 vertices"]], ring),
  list(made_pairs()), list(made_pairs(), type = "heatmap"),
  list(made_pairs(), alpha = 0), list(ccm_null(karate_club(), "faction"))
)

test_that("plots show the observed value and leave the settings as they were", {
  withr::local_pdf(NULL, width = 3.4, height = 3.4)
  settings <- function() graphics::par(c("mfrow", "mar", "oma", "las", "cex"))
  before <- settings()
  for (arguments in every_shape) {
    expect_silent(do.call(plot, c(arguments, main = "Title")))
    expect_identical(settings(), before)
  }
  expect_invisible(plot(several))
  for (statistic in c("rich_club", "mixing_matrix")) {
    for (scale in c("value", "z", "ratio")) {
      expect_silent(plot(shaped, statistics = statistic, scale = scale))
    }
  }
  expect_silent(plot(several, type = c("auto", "histogram", "interval")))
  plot(club_test(scripted(50, 1:3)))
  expect_gt(graphics::par("usr")[2], 50)
  graphics::par(mfrow = c(1, 2))
  plot(triads)
  expect_equal(graphics::par("mfg"), c(1, 1, 1, 2))
})

test_that("autoplot() draws the same data", {
  skip_if_not_installed("ggplot2")
  withr::local_pdf(NULL)
  layer <- function(x, k) ggplot2::layer_data(ggplot2::autoplot(x), k)
  expect_equal(unique(layer(several, 3)$x), several$table$observed[1:2])
  expect_equal(nrow(layer(many, 2)), 68)
  expect_equal(length(unique(layer(checked, 1)$group)), 30)
  for (arguments in every_shape) {
    expect_silent(print(do.call(ggplot2::autoplot, arguments)))
  }
})
