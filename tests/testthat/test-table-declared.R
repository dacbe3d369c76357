test_that("a heading gives the direction", {
  rows <- c("1 2", "2 1", "2 3")
  directed <- c(
    "% asym unweighted", "%asym positive", "# Directed graph (toy): x.txt",
    "#Directed network", "# weighted directed network", "# directed: true",
    "# type: directed"
  )
  for (top in directed) {
    expect_edges(read_lines(c(top, rows)), c("1>2", "2>1", "2>3"))
    expect_edges(read_lines(c(top, rows), skip = 1), c("1>2", "2>1", "2>3"))
    expect_match(doubts_of(read_lines(c(top, rows), directed = FALSE)), "symm")
  }
  others <- c(
    "% sym unweighted", "# Undirected graph: x.txt", "# directed: false",
    "# Directed by Ann", "# not a directed graph"
  )
  for (top in others) {
    expect_edges(read_lines(c(top, rows[-1])), c("1-2", "2-3"))
    expect_edges(read_lines(c(top, rows[-1]), directed = TRUE), c("2>1", "2>3"))
  }
})

test_that("KONECT's heading gives two modes, isolates and a count", {
  rows <- c("% bip unweighted", "% 3 3 2", "1 1 1\t7", "1 2 1\t8", "2 1 1\t9")
  g <- read_lines(rows)
  expect_edges(g, c("1-column:1", "1-column:2", "2-column:1"))
  expect_identical(igraph::V(g)$name[!igraph::V(g)$type], c("1", "2", "3"))
  expect_caution(read_lines(rows[-5]), "counts 3 edges, but it holds 2")
  expect_equal(igraph::vcount(read_lines(rows, two_mode = FALSE)), 3)
  huge <- c("% sym unweighted", "% 1 99999999999 99999999999", "1 2")
  expect_equal(igraph::vcount(read_lines(huge)), 2)
})
