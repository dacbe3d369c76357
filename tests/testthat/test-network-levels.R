club <- karate_club()
with_hi <- igraph::V(club)$faction == "Mr Hi"
draws_with <- function(color, ...) {
  simulate(ccm_null(club, color, ...), 2, 1, as = "edgelist")
}
survey <- function(x, ...) {
  structure(x, labels = c(No = 1, Yes = 2), ..., class = "haven_labelled")
}

test_that("one coloring gives the same draws however it is written", {
  forms <- list(
    with_hi, as.integer(!with_hi), with_hi * 0.1, letters[with_hi + 1],
    factor(with_hi + 1, levels = 5:1), survey(with_hi + 1),
    as.Date("2020-01-01") + with_hi
  )
  for (form in forms) expect_identical(draws_with(form), draws_with("faction"))
  expect_equal(
    levels(ccm_null(club, survey(with_hi + 1))$color), c("No", "Yes")
  )
})

test_that("names win over order, even when they look like positions", {
  g <- graph_of("1-2", "xxx")
  color <- c("3" = "c", "1" = "a", "2" = "b")
  expect_equal(as.character(ccm_null(g, color)$color), c("a", "b", "c"))
  igraph::V(g)$name <- c(2, 3, 1)
  expect_equal(as.character(ccm_null(g, color)$color), c("b", "c", "a"))
  table <- data.frame(party = color, ID = names(color))
  expect_equal(as.character(ccm_null(g, table)$color), c("b", "c", "a"))
})

test_that("missing colors stop, or are dropped or kept", {
  g <- graph_of("1-2 2-3 3-4 4-5", "aaaaa")
  for (color in list(c("a", NA, "a", " ", "b"), c(1, NaN, 1, NA, 2))) {
    expect_refusal(ccm_null(g, color), "no color: 2 and 4.*na_color")
  }
  expect_refusal(
    ccm_null(g, survey(c(1, 9, 1, 1, 2), na_values = 9)), "color: 2"
  )
  color <- c("a", "", "a", "b", "b")
  dropped <- ccm_null(g, color, na_color = "drop")
  expect_equal(unname(dropped$edges), cbind(2:3, 3:4, 1))
  expect_match(printed(dropped), "after dropping 1 vertex")
  expect_length(dropped$vertex_attributes$group, 4)
  kept <- ccm_null(g, color, na_color = "keep")
  expect_equal(levels(kept$color), c("a", "b", "(missing)"))
})

test_that("ids with no color or two are named", {
  edges <- data.frame(from = c("a", "z"), to = c("b", "y"))
  color <- c(a = 1, b = 2)
  expect_refusal(ccm_null(edges, color), "\"y\" and \"z\".*na_color")
  expect_length(ccm_null(edges, color, na_color = "keep")$color, 4)
  expect_length(ccm_null(edges[1, ], c(color, a = 1))$color, 2)
  expect_refusal(
    ccm_null(edges, c(color, a = 2)), "more than one color to \"a\""
  )
  expect_refusal(ccm_null(edges, data.frame(1, 2, 3)), "3 columns")
  expect_refusal(ccm_null(club, color), "vertices have no ids")
  named <- igraph::graph_from_literal(p - q)
  expect_refusal(ccm_null(named, color), "No id in `color`")
  expect_refusal(ccm_null(club, with_hi[-1]), "33 values .* 34 vertices")
  expect_refusal(ccm_null(club, "party"), "may be \"faction\"")
  expect_refusal(ccm_null(club, as.list(with_hi)), "vector of groups")
})

test_that("a color that looks continuous gets a warning", {
  expect_warning(ccm_null(club, sqrt(1:34)), "barely move")
})

test_that("the user's text stays text, in a C locale too", {
  ids <- c("{stop('x')}", "Jos\u00e9", "\u674e", "100%s")
  colors <- c("{b}", "\u00c9", "Z", "a")
  edges <- data.frame(from = ids[1:3], to = ids[2:4])
  unmarked <- ids
  Encoding(unmarked) <- "unknown"
  unmarked[2] <- iconv(ids[2], "UTF-8", "latin1")
  run <- function() {
    expect_refusal(ccm_null(edges, stats::setNames(1:3, ids[-1])), "\\{stop")
    result <- club_test(
      stats::setNames(c("rwc", "dsp"), ids[c(1, 3)]), nsim = 5
    )
    expect_match(printed(result), ids[1], fixed = TRUE)
    list(
      colored_degree_matrix(edges, stats::setNames(colors, unmarked)), result
    )
  }
  in_c <- withr::with_locale(c(LC_CTYPE = "C", LC_COLLATE = "C"), run())
  expect_identical(dimnames(in_c[[1]]), list(ids, colors[c(3, 4, 1, 2)]))
  skip_if_not(l10n_info()[["UTF-8"]])
  expect_identical(run(), in_c)
})

test_that("ids never pass for positions when they are something else", {
  g <- graph_of("1-2", "xxx")
  expect_refusal(ccm_null(g, data.frame(id = 0:2, c = 1:3)), "id \"0\"")
  for (column in c("id", "person")) {
    people <- stats::setNames(data.frame(c(3, 1, 2), 7:9), c(column, "party"))
    labeled <- igraph::set_vertex_attr(g, column, value = people[[1]])
    expect_equal(as.integer(ccm_null(labeled, people)$color), 1:3)
  }
})

test_that("colors that look like accidents get a warning", {
  g <- graph_of("1-2", "xxx")
  expect_caution(ccm_null(g, c("Left", "left ", "b")), "case, spaces")
  expect_caution(ccm_null(g, c("NA", "a", "a")), "counts as a group")
})
