path <- matrix(0, 4, 4, dimnames = rep(list(letters[1:4]), 2))
path[cbind(1:3, 2:4)] <- 1
both <- path + t(path)

test_that("a matrix that is symmetric up to rounding is undirected", {
  x <- both / 3
  x[1, 2] <- x[1, 2] * (1 + 4e-16)
  expect_false(identical(x, t(x)))
  for (trace in c(0, 1e-17)) {
    x[1, 4] <- trace
    net <- expect_silent(as_network(x, carry = "r"))
    expect_equal(tie_text(net), "a-b b-c c-d")
  }
  x <- both * 3e8
  x[1, 2] <- 3e8 + 1
  expect_true(quietly(as_network(x))$directed)
})

test_that("NA is read on the diagonal, in a triangle and in a whole row", {
  gaps <- list(diag(4) == 1, upper.tri(both), lower.tri(both, TRUE))
  for (gap in gaps) {
    x <- replace(both, gap, NA)
    for (form in list(x, Matrix::Matrix(x), x > 0)) {
      expect_equal(tie_text(expect_silent(as_network(form))), "a-b b-c c-d")
    }
  }
  x <- both
  x["b", ] <- NA
  expect_message(net <- as_network(x), "1 row is missing.*\"b\"")
  expect_equal(tie_text(net), "a>b c>b c>d d>c")
  x[, "b"] <- NA
  expect_message(net <- as_network(x), "1 row is missing")
  expect_equal(tie_text(net), "c-d")
  x["a", "c"] <- NA
  advice <- said_by(as_network(x, multiplicity = FALSE))
  expect_match(advice, "NA at cell \\[1, 3\\]")
  x <- rbind(p = c(1, 0, 1), q = NA)
  expect_message(net <- as_network(x, two_mode = TRUE), "\"q\"")
  expect_equal(tie_text(net), "p-1 p-3")
  expect_refusal(as_network(t(x), two_mode = TRUE), "NA at cell")
})

test_that("half of a symmetric matrix is noted", {
  x <- adjacency(karate_club())
  x[lower.tri(x)] <- 0
  net <- net_as_advised(x, "directed = FALSE")
  expect_identical(net$edges, as_network(karate_club())$edges)
  expect_silent(net_as_advised(x, "directed = TRUE"))
})

test_that("counts of ends are the same graph as their edge table", {
  color <- c(z = 1, d = 1, c = 2, b = 2, a = 1)
  tables <- list(
    table_of("a>b a>b b>c c>d", weight = 1),
    table_of("a>b a>c b>d", weight = 1:3)
  )
  for (table in tables) {
    events <- table[rep(seq_len(nrow(table)), table$weight), 1:2]
    forms <- list(
      table(events), table(events$from, events$to), table(events[2:1]),
      stats::xtabs(weight ~ from + to, table), unclass(table(events)),
      stats::xtabs(weight ~ from + to, table, sparse = TRUE)
    )
    for (directed in list(NULL, TRUE)) {
      expected <- as_network(events, color, directed = directed)
      for (form in forms) {
        net <- expect_silent(as_network(form, color, directed = directed))
        expect_identical(net, expected)
      }
    }
  }
})

test_that("cbind() of ends and weights lists edges, with three rows too", {
  for (m in 2:4) {
    for (ids in list(1:5, letters)) {
      from <- i <- ids[1:m]
      to <- j <- ids[1:m + 1]
      weight <- m:1
      read <- function(x) as_network(x, multiplicity = "weight")
      expected <- read(data.frame(from, to, weight))
      expect_identical(read(cbind(from, to, weight)), expected)
      expect_identical(read(cbind(weight, to, from)), expected)
      expect_identical(read(cbind(i, j, weight)), expected)
      expect_refusal(as_network(cbind(i, j, weight)), "Say what it means")
    }
  }
  expect_match(said_by(as_network(cbind(1:3, 2:4, 1))), "three edges")
  # as.matrix() pads each column of numbers to a width of its own.
  padded <- as.matrix(data.frame(from = 8:9, to = 9:10, kind = "x"))
  expect_length(as_network(padded)$color, 3)
})

test_that("a data frame with the same row names and names is a matrix", {
  lines <- rows_of(",a,b,c/a,0,1,1/b,0,0,1/c,1,0,0")
  frame <- utils::read.csv(text = lines, row.names = 1)
  net <- expect_silent(as_network(frame))
  expect_identical(tie_text(net), "a>b a>c b>c c>a")
})

test_that("a column that holds a table is passed over", {
  edges <- data.frame(i = 1:4, j = c(2:4, 1))
  for (inner in list(matrix(1:8, 4), edges)) {
    edges$m <- inner
    expect_identical(tie_text(as_network(edges)), "1-2 1-4 2-3 3-4")
    expect_refusal(as_network(edges, carry = "m"), "several columns")
  }
})

test_that("names such as X1 are taken for ids only in a matrix", {
  net <- expect_silent(as_network(data.frame(cbind(1:2, 2:3))))
  expect_identical(tie_text(net), "1-2 2-3")
  counts <- data.frame(cbind(1:3, c(2, 3, 1), c(2, 2, 5)))
  net <- quietly(as_network(counts, multiplicity = "X3"))
  expect_identical(tie_text(net), "1-2x2 1-3x5 2-3x2")
})

test_that("one nominee each in the second column is not advised as a survey", {
  said <- said_by(as_network(data.frame(i = 1:4, j = c(2:4, 1), k = 1)))
  expect_match(said, "Taking the columns")
  expect_no_match(said, "nominations")
})
