# Three of one party go together, and two people never meet.
party_pairs <- function(...) {
  went <- attendance(8, 120, together = 3)
  went[8, ] <- 1 - went[7, ]
  party <- stats::setNames(rep(c("L", "R"), c(5, 3)), rownames(went))
  ccm_pairs(went, party, two_mode = TRUE, model = "cm", ..., seed = 1)
}

test_that("the table has the ends and then the columns of a test", {
  pairs <- party_pairs()
  table <- as.data.frame(pairs)
  expect_named(
    table, c("from", "to", names(as.data.frame(club_test("rwc", nsim = 39))))
  )
  expect_equal(table[1, 1:4], data.frame(
    from = "p1", to = "p2", statistic = "shared_neighbors", model = "cm"
  ))
  unnamed <- quietly(ccm_pairs(graph_of("1-3 1-3 2-3", "aaa"), "group"))
  expect_equal(as.data.frame(unnamed)[1:2], data.frame(from = 1:2, to = 3L))
})

test_that("the backbone has every vertex, and the pairs that pass", {
  pairs <- party_pairs(alternative = "two.sided")
  table <- as.data.frame(pairs)
  for (alpha in c(0, 0.05, 1)) {
    backbone <- igraph::as.igraph(pairs, alpha)
    passed <- table[table$p_adjusted <= alpha, ]
    expect_equal(igraph::V(backbone)$name, paste0("p", 1:8))
    expect_equal(
      c(igraph::as_edgelist(backbone)), c(passed$from, passed$to),
      ignore_attr = TRUE
    )
    expect_equal(as.double(igraph::E(backbone)$p_value), passed$p_value)
  }
  backbone <- igraph::as.igraph(pairs)
  expect_equal(igraph::E(backbone)$sign, sign(igraph::E(backbone)$z))
  expect_setequal(igraph::E(backbone)$sign, c(-1, 1))
  expect_false(igraph::is_bipartite(backbone) || igraph::is_directed(backbone))
  expect_refusal(igraph::as.igraph(pairs, 2), "`alpha` must be")
  expect_refusal(igraph::as.igraph(pairs, alfa = 1), "does not apply")
})

test_that("the second mode and directed pairs keep their own ends", {
  went <- attendance(8, 60, together = 2)
  events <- igraph::as.igraph(attendance_pairs(t(went), mode = 2))
  expect_equal(igraph::as_edgelist(events), cbind("p1", "p2"))

  arcs <- graph_of("2>1 2>1 3>2", "aaa")
  backbone <- igraph::as.igraph(quietly(ccm_pairs(arcs, "group")), 1)
  expect_true(igraph::is_directed(backbone))
  expect_equal(igraph::as_edgelist(backbone), cbind(2:3, 1:2))
})

test_that("the summary counts the pairs between groups", {
  groups <- summary(party_pairs(), alpha = 1)$groups
  expect_equal(groups$pairs[order(groups$from, groups$to)], c(10, 15, 3))
  expect_equal(
    summary(party_pairs())$groups,
    data.frame(from = "L", to = "L", pairs = 10, higher = 3, lower = 0)
  )
  arcs <- quietly(ccm_pairs(graph_of("2>1 2>1 3>2", "aab"), "group"))
  expect_equal(
    summary(arcs, alpha = 1)$groups[1:3],
    data.frame(from = c("a", "b"), to = "a", pairs = 2)
  )
})

test_that("the printout says what was asked and found", {
  pairs <- party_pairs()
  text <- paste(printed(pairs), printed(summary(pairs)))
  for (phrase in c(
    "Null hypothesis", "shared neighbors in mode 1",
    "no shared neighbors (1) have p = 1", "Of 28 pairs, 3 are clearly higher",
    "one-sided (greater), against 999", "Benjamini and Hochberg",
    "by their groups", "with seed 1"
  )) {
    expect_match(text, phrase, fixed = TRUE)
  }
  both <- party_pairs(alternative = "two.sided")
  expect_match(printed(both), "higher and \\d+ (is|are) clearly lower")
  lines <- function(n) length(utils::capture.output(print(both, n = n)))
  expect_equal(lines(5) - lines(2), 3)
  expect_match(printed(quietly(party_pairs(nsim = 9))), "Notes: - With 9 draws")
})

test_that("a saved result opens, and a damaged or newer one is refused", {
  pairs <- party_pairs()
  path <- withr::local_tempfile()
  saveRDS(pairs, path)
  expect_identical(printed(readRDS(path)), printed(pairs))
  for (name in setdiff(names(pairs), c("seed", "package_version"))) {
    damaged <- pairs
    damaged[[name]] <- NULL
    expect_refusal(as.data.frame(damaged), paste0("damaged: its `", name))
  }
  pairs$format_version <- 99
  expect_refusal(print(pairs), "newer version")
})
