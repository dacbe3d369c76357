test_that("GML keeps labels as typed, and missing values missing", {
  g <- read_lines(c(
    "graph [", "# a \" mark", "node [ id 1 label 007 side 0 graphics [ x 1 ] ]",
    "node [ id 2 label 7 note \"[ R&amp;D &#233; &amp;lt; id 3\" ]",
    "edge [ source 2 target 1 weight 2 ] edge [ source 1 target 1 ] ]"
  ))
  expect_edges(g, c("7-007", "007-007"))
  expect_identical(igraph::vertex_attr(g)[-2], list(
    name = c("007", "7"), side = c(0, NA),
    note = c(NA, "[ R&D \u00e9 &lt; id 3")
  ))
  expect_identical(igraph::E(g)$weight, c(2, NA))
})

test_that("GML's directions, ids and faults are seen", {
  nodes <- "graph [ node [ id 1 label \"a\" ] node [ id 2 label \"b\" ]"
  rows <- c(nodes, "edge [ source 2 target 1 directed 1 ] ]")
  expect_edges(read_lines(rows), "b>a")
  g <- expect_edges(read_lines(rows, c("2,x", "1,y")), "2>1")
  expect_identical(igraph::V(g)$label, c("b", "a"))
  expect_edges(read_lines(sub("\"b\"", "\"a\"", rows)), "2>1")
  expect_refusal(read_lines(nodes), "truncated")
  expect_refusal(read_lines(c(rows, rows)), "more than one graph")
  expect_refusal(read_lines(rows, from = 1, to = 2), "only to tables")
  expect_refusal(read_lines(rows, header = TRUE), "only to tables")
})

test_that("GML's named entities are written out, once", {
  label <- "Jos&eacute; &Ntilde;&yuml;&nbsp;&#x4e2d; &amp;eacute; &nope; &#0; &"
  g <- read_lines(sprintf("graph [ node [ id 1 label \"%s\" ] ]", label))
  expect_identical(
    igraph::V(g)$name,
    "Jos\u00e9 \u00d1\u00ff\u00a0\u4e2d &eacute; &nope; &#0; &"
  )
})

test_that("GML's ids may be long, padded or text", {
  g <- read_lines(c(
    "Creator \"x\" Version 1 graph [ directed 1 # arcs",
    "node [ id 9007199254740993 ] node [ id 9007199254740992 fill #ff0000 ]",
    "node [ id 03 ] node [ id \"a b\" ] edge [ source 3 target \"a b\" ]",
    "edge [ source 9007199254740993 target 9007199254740992 ] ]"
  ))
  expect_edges(g, c("3>a b", "9007199254740993>9007199254740992"))
  expect_identical(igraph::V(g)$fill, c(NA, "#ff0000", NA, NA))
})

test_that("GML that breaks its grammar is refused", {
  faults <- c(
    "in place of a value" = "node [ id ] ]", "a key" = "node [ id 1 2 3 ] ]",
    "closed quote" = "node [ id 1 label \"a ] ]", "no id" = "node [ x 1 ] ]",
    "have the id" = "node [ id 1 ] node [ id 1 ] ]", empty = "]",
    "no vertex has" = "node [ id 1 ] edge [ source 1 target 2 ] ]"
  )
  for (cause in names(faults)) {
    expect_refusal(read_lines(paste("graph [", faults[[cause]])), cause)
  }
})
