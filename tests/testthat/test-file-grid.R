test_that("titles, comments, blank rows and padding change nothing", {
  tops <- list(
    NULL, "Friendships", c("Friendships in class 3", ""), "sep=,",
    c("# made in 2020, \"by hand", "% two"), "#note", c("", "Class three,")
  )
  for (top in tops) {
    for (header in list(NULL, " From , To ")) {
      rows <- c(" a ,\tb", "", "  ", "\" b\",c\u00a0", ",", "# note", "c,a", "")
      expect_edges(read_lines(c(top, header, rows)), c("a-b", "b-c", "c-a"))
    }
  }
  spaced <- c("Ties in class 3", " a  b", "b\tc ", "   ", "c a")
  expect_edges(read_lines(spaced), c("a-b", "b-c", "c-a"))
  expect_edges(read_lines(c("```csv", "1,2", "```")), "1-2")
  details <- c("Exported,today", "By,me", "ego,alter", "a,b")
  expect_edges(read_lines(details), "a-b")
})

test_that("a header or an odd first edge is not taken for a title", {
  rows <- c("to,from,note", "", "1,2,", "2,3,")
  expect_edges(read_lines(rows, directed = TRUE), c("2>1", "3>2"))
  expect_refusal(read_lines(c("mary ann bo", "bo cy", "cy di")), "`skip = 1`")
})

test_that("`skip` counts the rows of the file", {
  rows <- c("Class 3, \"spring", "", "7,8", "1,2")
  expect_edges(read_lines(rows, skip = 3), "1-2")
  expect_refusal(read_lines(rows, skip = 9), "empty")
})

test_that("hashtags are ids, and a comment may be the header", {
  expect_edges(read_lines(c("#a,#b", "#b,#c")), c("#a-#b", "#b-#c"))
  expect_edges(read_lines(c("#a #b", "#b #c")), c("#a-#b", "#b-#c"))
  rows <- c("# time target source", "9 1 2")
  expect_edges(read_lines(rows, directed = TRUE), "2>1")
  expect_edges(read_lines(rows, header = TRUE), "2-1")
  expect_edges(read_lines(rows, from = "time", to = "source"), "9-2")
  expect_edges(read_lines(c("#source,target", "1,2")), "1-2")
  expect_edges(read_lines(c("# Edges from A to B", "1 2")), "1-2")
})

test_that("quotes protect separators, line breaks and quotes", {
  g <- read_lines(c(
    "from,to,note", "\"Lee, Ann\",\"Bo \"\"B\"\"\",\"two\nlines\"", "5'3\",c,"
  ))
  expect_edges(g, c("Lee, Ann-Bo \"B\"", "5'3\"-c"))
  expect_identical(igraph::E(g)$note, c("two\nlines", NA))
  expect_refusal(read_lines(c("1,2", "2,\"3", "3,4")), "quote in row 2")
  expect_refusal(read_lines(c("1,2", "2,\"3", "3,\"4")), "quote in row 2")
})

test_that("an irregular row far down is neither dropped nor the end", {
  rows <- paste0(1:3000, ",", 2:3001)
  long <- replace(rows, 1777, "1,2,3")
  expect_refusal(read_lines(long), "row 1777")
  expect_refusal(read_lines(c("from,to", long)), "row 1778")
  expect_equal(igraph::ecount(read_lines(long, from = 1, to = 2)), 3000)
  expect_refusal(read_lines(replace(rows, 1777, "1")), "row 1777")
  expect_refusal(read_lines(replace(rows, 1, "1")), "row 1")
})

test_that("a separator in doubt is asked for", {
  rows <- c("1;2;0,5", "2;3;1,5")
  expect_refusal(read_lines(rows), "`sep = \";\"`")
  expect_identical(igraph::E(read_lines(rows, sep = ";"))$weight, c(0.5, 1.5))
  expect_refusal(read_lines(chartr(";", " ", rows)), "separator could be")
  expect_edges(read_lines(c("from;to", "Lee, A;Wu, B")), "Lee, A-Wu, B")
  expect_edges(read_lines(c("A Lee,B Wu", "B Wu,C")), c("A Lee-B Wu", "B Wu-C"))
})

test_that("spaces may stand in for a tab, but a title is still no edge", {
  tabbed <- c("1\t2", "2\t3", "3\t4")
  expect_equal(igraph::ecount(read_lines(c("7  8", tabbed))), 4)
  expect_equal(igraph::ecount(read_lines(c(tabbed, "7 8"))), 4)
  expect_equal(igraph::ecount(read_lines(c("Wave 1", tabbed))), 3)
  expect_edges(read_lines(c("a b", "b\tc", "c\td")), c("a-b", "b-c", "c-d"))
})
