#' @param write Function: haven's writer.
#' @param ... Columns.
#' @return String: the path of a new temporary file.
#' @noRd
saved_labeled <- function(write, ...) {
  path <- tempfile()
  write(list2DF(list(...)), path)
  path
}

test_that("Stata and SPSS tables are edges or vertices, with their labels", {
  skip_if_not_installed("haven")
  writers <- list(
    haven::write_dta, function(...) haven::write_dta(..., version = 12),
    haven::write_sav, function(...) haven::write_sav(..., compress = TRUE)
  )
  for (write in writers) {
    edges <- saved_labeled(
      write, ego = c(100000, 2), alter = c(2, 3),
      weight = haven::labelled(c(1, 2), c(weak = 1)),
      since = as.Date(c("2020-01-31", NA))
    )
    vertices <- saved_labeled(
      write, id = c(3, 2, 100000, 4), note = c("# 1", "007", "", "x"),
      party = haven::labelled(c(1, 2, 9, NA), c(left = 1, refused = 9))
    )
    g <- expect_edges(read_quietly(edges, vertices), c("100000-2", "2-3"))
    expect_identical(igraph::edge_attr(g), list(
      weight = c(1, 2), since = c("2020-01-31", NA)
    ))
    expect_identical(igraph::V(g)$note, c("# 1", "007", NA, "x"))
    expect_identical(igraph::V(g)$party, c("left", "2", "refused", NA))
    g <- read_quietly(edges, vertices, na = 9)
    expect_identical(igraph::V(g)$party, c("left", "2", NA, NA))
  }
})

test_that("labels on ids neither split nor merge vertices", {
  skip_if_not_installed("haven")
  stata <- function(...) saved_labeled(haven::write_dta, ...)
  person <- function(x) haven::labelled(x, c(Ann = 1, Bo = 2, Ann = 3))
  both <- stata(from = person(1:2), to = person(2:3))
  expect_edges(read_quietly(both), c("Ann (1)-Bo", "Bo-Ann (3)"))
  one <- stata(from = person(1:2), to = 2:3)
  expect_edges(read_quietly(one), c("1-2", "2-3"))
  survey <- stata(
    id = 1:3, sex = factor(c("f", "m", "f")),
    friend1 = person(c(2, 3, 1)), friend2 = person(c(3, NA, NA))
  )
  g <- quietly(read_network(survey, layout = "nominations"))
  expect_edges(g, c("1>2", "1>3", "2>3", "3>1"))
  expect_identical(igraph::V(g)$sex, c("f", "m", "f"))
  encoded <- stata(from = factor(c("a", "b")), to = factor(c("b", "c")))
  expect_edges(read_quietly(encoded), c("a-b", "b-c"))

  expect_edges(read_quietly(both, stata(id = 1:3, x = 4:6)), c("1-2", "2-3"))
  people <- stata(id = person(1:3), team = c("x", "y", "x"))
  g <- read_quietly(stata(from = 1:2, to = 2:3), people)
  expect_identical(igraph::V(g)$id_label, c("Ann (1)", "Bo", "Ann (3)"))
  g <- read_quietly(both, people)
  expect_identical(igraph::V(g)$team, c("x", "y", "x"))
})

test_that("what SPSS marks as missing is missing", {
  skip_if_not_installed("haven")
  party <- haven::labelled_spss(c(1, 9), c(left = 1, none = 9), na_values = 9)
  vertices <- saved_labeled(haven::write_sav, id = 1:2, party = party)
  g <- read_quietly(saved(c("from,to", "1,2")), vertices)
  expect_identical(igraph::V(g)$party, c("left", NA))
})
