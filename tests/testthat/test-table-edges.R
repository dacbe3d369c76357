test_that("the ends are found by name, in any case and position", {
  pairs <- list(
    c("from", "to"), c("Source", "Target"), c("EGO", "ALTER"),
    c("sender", "Receiver")
  )
  for (pair in pairs) {
    header <- paste("when", pair[2], pair[1], sep = ",")
    g <- read_lines(c(header, "9,b,a"), directed = TRUE)
    expect_edges(g, "a>b")
    expect_identical(igraph::edge_attr(g), list(when = 9))
  }
  rows <- c("t,i,j", "9,1,2")
  expect_refusal(read_lines(rows), "`from` and `to`")
  expect_edges(read_lines(rows, from = "J", to = "i", directed = TRUE), "2>1")
  expect_refusal(read_lines(c("from,to,ego,alter", "1,2,3,4")), "unclear")
  expect_refusal(read_lines(c("from,to,to", "1,2,3")), "unclear")
  expect_refusal(read_lines(c("target,weight", "1,2")), "unclear")
})

test_that("the first edge is never taken for a header", {
  expect_edges(read_lines(c("a,b", "b,c")), c("a-b", "b-c"))
  expect_edges(read_lines(c("1,2", "3,4")), c("1-2", "3-4"))
  expect_edges(read_lines(c("v1,v2", "v3,v4")), c("v1-v2", "v3-v4"))
  rows <- c("ann,bob", "cy,di")
  expect_refusal(read_lines(rows), "`header = TRUE` or `header = FALSE`")
  expect_edges(read_lines(rows, header = FALSE), c("ann-bob", "cy-di"))
  people <- c("ann,x", "bob,x", "cy,y", "di,y")
  expect_edges(read_lines(rows, people), c("ann-bob", "cy-di"))
  expect_refusal(read_lines(c("ann,", "bob,cy", "cy,di")), "row 1")
})

test_that("a header is never taken for an edge", {
  expect_edges(read_lines(c("who,whom", "1,2")), "1-2")
  expect_edges(read_lines(c("V1,V2", "a,b")), "a-b")
  expect_edges(read_lines(c("who,whom,Weight", "a,b,2")), "a-b")
  expect_edges(read_lines(c("\"\",\"who\",\"whom\"", "1,a,b")), "a-b")
  expect_refusal(read_lines(c("who,whom", "a,b")), "`header = TRUE`")
  expect_refusal(read_lines(c("from,to", "a,b", "from,to")), "again in row 3")
  expect_refusal(read_lines(c("from to", "1 a b")), "row.names = FALSE")
  people <- c("id,side", "a,x", "b,y")
  expect_edges(read_lines(c("id,side", "a,b"), people, header = TRUE), "a-b")
})

test_that("ids stay as typed", {
  ids <- c("9007199254740992", "9007199254740993", "007", "7", "NA", "T")
  g <- read_lines(c("from,to", paste(ids[1:3], ids[4:6], sep = ",")))
  expect_identical(igraph::V(g)$name, ids)
  expect_refusal(read_lines(c("1,2", "2,1.23457E+18")), "rounded")
})

test_that("ids that may be one vertex get a warning", {
  expect_caution(read_lines(c("Ann,b", "b,ann")), "\"Ann\" and \"ann\"")
  expect_caution(read_lines(c("1,2.0", "2,3.0")), "\"2\" and \"2.0\"")
  expect_caution(read_lines(c("1,1e+05", "100000,1")), "100000")
  expect_caution(read_lines(c("di,b", "b,di.")), "notation")
  expect_caution(read_lines(c("di,b", "b,\uff44\uff49")), "notation")
  expect_caution(read_lines(c("Zo\u00eb,b", "b,Zoe\u0308")), "notation")
})

test_that("totals and units get a warning", {
  rows <- c("1,2", "2,3", "3,4")
  expect_caution(read_lines(c("from,to", rows, "Total,9")), "row 5")
  expect_caution(read_lines(c("from,to", "(id),(id)", rows)), "row 2")
  expect_caution(read_lines(c("from,to", rows), header = FALSE), "row 1")
})

test_that("Gephi's Id, Weight and Type are understood", {
  top <- "Source,Target,Type,Id,Label,Weight"
  arc <- "a,b,Directed,0,,2.0"
  edge <- "b,c,Undirected,1,,1.0"
  g <- expect_edges(read_lines(c(top, arc)), "a>b")
  expect_identical(igraph::E(g)$weight, 2)
  expect_edges(read_lines(c(top, arc), directed = FALSE), "a-b")
  expect_edges(read_lines(c(top, edge)), "b-c")
  expect_refusal(read_lines(c(top, edge), directed = TRUE), "are undirected")
  expect_refusal(read_lines(c(top, arc, edge)), "mixes")
  g <- read_lines(c(top, arc, edge), directed = TRUE)
  expect_edges(g, c("a>b", "b>c", "c>b"))
  expect_identical(igraph::E(g)$weight, c(2, 1, 1))
  expect_refusal(read_lines(c(top, arc, "b,c,,1,,1")), "Type .* row 3")
  g <- read_lines(c("from,to,type", "a,b,kin"))
  expect_identical(igraph::E(g)$type, "kin")
})

test_that("weights are numbers, or an error", {
  weights <- function(x, ...) {
    igraph::E(read_lines(c("from;to;WEIGHT", paste0("a;b;", x)), ...))$weight
  }
  expect_identical(weights(c("2", "1e3", "", "NA")), c(2, 1000, NA, NA))
  expect_identical(weights(c("0,5", "2")), c(0.5, 2))
  expect_refusal(weights(c("2.000", "3")), "`dec = \".\"`")
  expect_refusal(weights(c("2,000", "3")), "`dec = \",\"`")
  expect_identical(weights("2,125", dec = ","), 2.125)
  expect_refusal(weights("2.125", dec = ","), "not numbers")
  error <- expect_refusal(weights("1 200"), "not numbers")
  expect_no_match(conditionMessage(error), "`na")
  expect_refusal(weights(c("1", "many", "1.234,5")), "\"many\" and \"1.234,5\"")
})

test_that("columns with no name are kept", {
  g <- read_lines(c("1 2 5 x", "2 3 1 y"))
  expect_identical(igraph::E(g)$weight, c(5, 1))
  expect_identical(igraph::E(g)$V4, c("x", "y"))
  g <- read_lines(c("1,2,2020-01-01", "2,3,2020-01-02"))
  expect_identical(igraph::edge_attr_names(g), "V3")
  g <- read_lines(c("1\t2\tre\t#a", "2\t3\trt\t#a\t#b"))
  expect_identical(igraph::E(g)$V5, c(NA, "#b"))
})

test_that("columns that may not be the ends are refused", {
  timed <- c("100 1 2", "120 2 3", "140 3 1", "160 1 3")
  expect_refusal(read_lines(timed), "`from` and `to`")
  g <- read_lines(timed, from = 2, to = 3)
  expect_edges(g, c("1-2", "2-3", "1-3", "1-3"))
  expect_identical(igraph::edge_attr_names(g), "V1")
  expect_refusal(read_lines(c("1,2,4", "2,3", "3,1")), "number of cells")
  expect_refusal(read_lines(c("al bo", "bo mary ann")), "number of cells")
  expect_refusal(read_lines(c("a,b,c", "b,a,d", "d,a,b", "e,a,b")), "neighbors")
  expect_refusal(read_lines(c("1", "2")), "one column")
})

test_that("a list of every pair in both directions gets a message", {
  both <- saved(c("1,2", "2,3", "2,1", "3,2"))
  expect_match(capture_messages(read_network(both))[2], "counts double")
  expect_length(capture_messages(read_network(both, directed = TRUE)), 1)
  ring <- saved(c("1,2", "2,3", "3,1"))
  expect_length(capture_messages(read_network(ring)), 1)
})

test_that("pairs that are listed both ways leave a note that can be followed", {
  rows <- rows_of("a,b/b,a/b,c/c,b/c,d")
  expect_match(doubts_of(read_lines(rows)), "^2 pairs are listed in both")
  g <- read_as_advised(rows)
  expect_identical(doubts_of(g), "")
  null <- quietly(ccm_null(g, c(1, 1, 2, 2), symmetrize = "either"))
  expect_equal(null$edges[, "count"], c(1, 1, 1))
  contacts <- c(rows, "a,b")
  expect_identical(doubts_of(read_lines(contacts, directed = FALSE)), "")
  rare <- saved(c(paste0(1:30, ",", 2:31), "2,1"))
  expect_match(reading(rare)$said[2], "1 pair is listed in both")
})

test_that("the kind of a space does not make another vertex", {
  rows <- c("from,to", "I\u00a0Roe,b", "I Roe,c")
  expect_equal(igraph::vcount(read_lines(rows)), 3)
  g <- read_lines(rows, c("id,x", "I Roe,1", "b,1", "c,2"))
  expect_edges(g, c("I Roe-b", "I Roe-c"))
  expect_edges(read_lines(c("1\u00a02", "2\u00a03")), c("1-2", "2-3"))
  expect_edges(read_lines(c("a\u00a0b c", "c d")), c("a\u00a0b-c", "c-d"))
})

test_that("ids may start again in each group", {
  rows <- rows_of("class,from,to/x,1,2/y,1,2")
  g <- read_lines(rows, within = "class")
  expect_edges(g, c("x:1-x:2", "y:1-y:2"))
  expect_identical(igraph::V(g)$class, c("x", "y", "x", "y"))
  people <- rows_of("class,id,sex/y,1,F/y,2,M/x,1,M/x,2,F/x,3,F")
  g <- read_lines(rows, people, within = "class")
  expect_identical(igraph::vertex_attr_names(g), c("name", "class", "sex"))
  expect_identical(igraph::V(g)["x:1"]$sex, "M")
})
