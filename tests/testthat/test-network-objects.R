test_that("statnet's edge lists keep their names, isolates and direction", {
  skip_if_not_installed("sna")
  skip_if_not_installed("tibble")
  a <- matrix(0, 4, 4, dimnames = rep(list(c("w", "x", "y", "z")), 2))
  a[cbind(c(3, 2), c(2, 1))] <- c(1, 5)
  statnet <- network::network(a, ignore.eval = FALSE, names.eval = "calls")
  color <- c(z = 1, y = 1, x = 2, w = 2)
  listed <- network::as.edgelist(statnet)
  net <- expect_silent(as_network(listed, color))
  expect_equal(tie_text(net), "x>w y>x")
  expect_equal(as.integer(net$color), c(2, 2, 1, 1))
  expect_equal(as_network(listed, c(2, 2, 1, 1))$color, net$color)
  by_number <- stats::setNames(color, 4:1)
  expect_equal(as_network(listed, by_number)$color, net$color)

  valued <- list(
    network::as.edgelist(statnet, attrname = "calls"),
    network::as.edgelist(statnet, attrname = "calls", output = "tibble"),
    sna::as.edgelist.sna(a)
  )
  for (form in valued) {
    net <- as_network(form, color, multiplicity = "calls", directed = TRUE)
    expect_equal(tie_text(net), "x>wx5 y>x")
  }
  undirected <- network::as.edgelist(network::network(a, directed = FALSE))
  expect_equal(tie_text(as_network(undirected)), "w-x x-y")
  expect_equal(
    tie_text(net_as_advised(sna::as.edgelist.sna(a + t(a)), "symmetrize")),
    "w-xx5 x-y"
  )
})

test_that("the reader's doubts are said again, and left off the draws", {
  g <- karate_club()
  g$ccmtest_notes <- c("One doubt.", "Another {doubt}.")
  expect_equal(said_by(net <- as_network(g)), "One doubt. Another {doubt}.")
  expect_false("ccmtest_notes" %in% names(net[["graph_attributes"]]))
})

test_that("ids of any class are written alike in every column", {
  noon <- as.POSIXct("2020-10-31 12:00", "America/New_York")
  # Midnight, a fraction of a second, and the hour that came twice.
  times <- noon + 3600 * c(-12, 12, 13.5, 14.5) + c(0, 0, 0, 0.25)
  columns <- list(
    list(times[c(1, 2, 3)], times[c(2, 3, 4)]),
    list(times[1:3], structure(times[2:4], tzone = "UTC")),
    list(as.POSIXlt(times[1:3]), times[2:4]),
    list(noon + 3600 * c(12.5, 13.5, 14.5), noon + 3600 * c(13.5, 14.5, 15.5)),
    list(.Date(1:3), .POSIXct(2:4 * 86400, "UTC")),
    list(.difftime(1:3, "mins"), .difftime(2:4 * 60, "secs")),
    list(factor(1:3 * 1e5), 2:4 * 100000L)
  )
  for (ends in columns) {
    net <- as_network(list2DF(stats::setNames(ends, c("from", "to")), 3))
    expect_equal(sort(tabulate(net$edges[, 1:2])), c(1, 1, 2, 2))
  }
  table <- data.frame(from = times[1:2], to = times[2:3])
  colors <- list(
    data.frame(id = structure(times[1:3], tzone = "UTC"), group = 1:3),
    stats::setNames(1:3, format(times[1:3]))
  )
  for (color in colors) {
    expect_equal(as_network(table, color)$edges[, "to"], 2:3)
  }
})
