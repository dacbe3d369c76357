pairs <- c("a,b", "a,c", "b,a", "b,c", "c,a", "c,b")
dyads <- function(top, ...) c(top, paste(pairs, ..., sep = ","))

test_that("in a table of all pairs, 0 is no tie", {
  for (answers in list(0:1, c("no", "yes"))) {
    rows <- dyads("ego,alter,advice", answers[c(2, 1, 1, 2, 1, 2)])
    expect_edges(read_lines(rows), c("a>b", "b>c", "c>b"))
    expect_edges(read_lines(c(rows, "a,a,0", "b,b,0")), c("a>b", "b>c", "c>b"))
    expect_equal(igraph::ecount(read_lines(rows, layout = "edges")), 6)
  }
  g <- expect_edges(read_lines(dyads(NULL, c(2, 0, 2, 0, 0, 0))), "a-b")
  expect_identical(igraph::V(g)$name, c("a", "b", "c"))
  once <- rows_of("from,to,tie/a,b,1/a,c,0/a,d,0/b,c,1/b,d,0/c,d,0")
  expect_edges(read_lines(once), c("a-b", "b-c"))
  classes <- c(once, "p,q,0", "p,r,1", "q,r,0")
  expect_edges(read_lines(classes), c("a-b", "b-c", "p-r"))
})

test_that("zeros that may be ties stay, with advice that drops them", {
  rows <- dyads("from,to,pal,help", c(1, 0, 1, 0, 0, 0), c(0, 0, 0, 1, NA, 0))
  expect_caution(read_lines(rows), "4 of the 6 edges")
  expect_edges(read_as_advised(rows), "a-b")
  g <- read_lines(rows, tie = c("pal", "help"))
  expect_edges(g, c("a>b", "b>a", "b>c"))
  expect_identical(igraph::E(g)$layer, c("pal", "pal", "help"))
  expect_match(doubts_of(g), "no answer in 1 row")
  some <- rows_of("a,b,1/b,c,0/c,d,1")
  for (top in list(NULL, "from,to,has_tie")) {
    expect_edges(read_as_advised(c(top, some)), c("a-b", "c-d"))
  }
  expect_length(reading(saved(c("from,to,same_sex", some)))$said, 1)
  expect_refusal(read_lines(some, tie = "x"), "`tie` may be \"weight\"")
  expect_refusal(read_lines(rows_of("from,to,x/a,b,kin"), tie = "x"), "\"kin\"")
  dirty <- dyads("from,to,x", c(1, 0, 0, "n/a", 0, 1))
  expect_caution(read_lines(dirty), "`tie = \"x\"`")
  expect_edges(read_as_advised(dirty, tie = "x"), c("a>b", "c>b"))
  most <- c("from,to,x", paste(rep(1:4, each = 4), 1:4, 0:1, sep = ",")[-2])
  expect_caution(read_lines(most), "8 of the 15 edges")
})

test_that("a code among the ends or the weights makes no edge", {
  g <- expect_edges(read_as_advised(rows_of("from,to/a,b/c,")), "a-b")
  expect_identical(igraph::V(g)$name, c("a", "c", "b"))
  g <- read_lines(rows_of("1 2 1/2 3 -9/3 99 1"), na = c(-9, 99))
  expect_identical(igraph::V(expect_edges(g, "1-2"))$name, c("1", "2", "3"))
  expect_edges(read_as_advised(rows_of("from,to,weight/a,b,2/b,c,?")), "a-b")
})

test_that("advice on two columns of 0 and 1 does not make ties of both", {
  lines <- c(
    "from,to,friend,same_class", "a,b,1,1", "a,c,0,1", "a,d,0,0", "b,c,0,1",
    "b,d,1,0", "c,d,0,0"
  )
  expect_caution(read_lines(lines), "`tie = \"friend\"`.*\"same_class\" may")
  expect_edges(read_lines(lines, tie = "friend"), c("a-b", "b-d"))
})
