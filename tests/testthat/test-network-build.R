edges <- data.frame(from = c("a", "a", "b", "c"), to = c("b", "c", "d", "d"))
party <- c(a = "L", b = "L", c = "R", d = "R")
cdm <- function(...) colored_degree_matrix(...)

test_that("every form of one network gives identical results", {
  skip_if_not_installed("network")
  skip_if_not_installed("tidygraph")
  withr::local_seed(1)
  for (directed in c(FALSE, TRUE)) {
    g <- random_graph(15, 50, 3, directed)
    ids <- igraph::V(g)$name <- sample(LETTERS, 15)
    color <- stats::setNames(igraph::V(g)$group, ids)
    table <- igraph::as_data_frame(g)[sample(50), ]
    a <- adjacency(g)
    if (!directed) diag(a) <- diag(a) / 2
    dimnames(a) <- list(ids, ids)
    net <- network::network.initialize(
      15, directed, loops = TRUE, multiple = TRUE
    )
    net <- network::add.edges(net, match(table$from, ids), match(table$to, ids))
    network::network.vertex.names(net) <- ids
    run <- function(graph) {
      ccm_test(
        graph, list("dsp", igraph::diameter), color,
        directed = directed, nsim = 9, seed = 1
      )
    }
    forms <- list(
      withr::with_options(
        list(lifecycle_verbosity = "quiet"), tidygraph::as_tbl_graph(g)
      ),
      net, table, as.matrix(table), a, a[, sample(15)], as.table(a),
      Matrix::Matrix(a, sparse = TRUE), Matrix::Matrix(a, sparse = FALSE)
    )
    for (form in forms) expect_identical(run(form), run(g))
  }
})

test_that("tables of any class and column order are accepted", {
  clean <- cdm(edges, party)
  expect_equal(clean, cbind(L = c(a = 1, b = 1, c = 1, d = 1), R = 1))
  expect_equal(cdm(data.table::as.data.table(edges), party), clean)
  expect_equal(cdm(data.frame(lapply(edges, factor)), party), clean)
  named <- data.frame(year = 1:4, Target = edges$to, SOURCE = edges$from)
  expect_equal(
    cdm(named, party, directed = TRUE, mode = "out"),
    cdm(edges, party, directed = TRUE, mode = "out")
  )
  expect_equal(sum(cdm(cbind("a", "b"), party)), 2)
  expect_equal(sum(cdm(cbind(7, 8), c("7" = 1, "8" = 2))), 2)
  skip_if_not_installed("tibble")
  expect_equal(cdm(tibble::as_tibble(edges), tibble::enframe(party)), clean)
})

test_that("what could be read two ways is refused", {
  expect_refusal(ccm_null(matrix(c(1, 2, 2, 1), 2), 1:2), "ambiguous")
  square <- matrix(1, 4, 4, dimnames = list(names(party), names(party)))
  expect_refusal(cdm(as.data.frame(unname(square)), 1:4), "adjacency matrix")
  expect_refusal(ccm_null(square[, 1:3], party), "square")
  expect_equal(sum(cdm(square[1:2, 1:2], party)), 6)
  colnames(square)[1] <- "z"
  expect_refusal(ccm_null(square, party), "different vertices")
  expect_refusal(ccm_null(edges, unname(party)), "no vertex order")
  expect_refusal(ccm_null("edges.csv", party), "read_network")
  expect_refusal(
    ccm_null(karate_club(), "faction", directed = TRUE), "direction"
  )
})

test_that("a matrix is directed unless symmetric, and FALSE keeps every edge", {
  a <- rbind(c(1, 2, 0), c(1, 0, 0), c(0, 0, 0))
  read <- function(a, ...) quietly(ccm_null(a, model = "cm", ...))
  expect_true(read(a)$directed)
  expect_equal(read(a, directed = FALSE)$edges[, "count"], c(1, 3))
  expect_equal(read(a + t(a))$edges[, "count"], c(2, 3))
  expect_equal(read(a + t(a), directed = TRUE)$edges[, "count"], c(2, 3, 3))
  expect_equal(read(a, multiplicity = FALSE)$edges[, "count"], c(1, 1, 1))
  expect_equal(read(Matrix::Diagonal(3))$edges[, "to"], 1:3)
  expect_refusal(read(a / 2), "0.5 at cell \\[1, 1\\]")
  expect_refusal(read(replace(a, 3, NA)), "NA at cell \\[3, 1\\]")
})

test_that("weights are never dropped or rounded silently", {
  weighted <- function(weight) cbind(edges, weight = weight)
  g <- igraph::graph_from_data_frame(weighted(1:4), FALSE)
  for (graph in list(g, weighted(1:4))) {
    expect_refusal(ccm_null(graph, party), "= \"weight\".*multiplicity = FALSE")
    expect_equal(sum(cdm(graph, party, multiplicity = "weight")), 20)
    expect_equal(sum(cdm(graph, party, multiplicity = FALSE)), 8)
  }
  counted <- function(w) ccm_null(weighted(w), party, multiplicity = "weight")
  for (bad in c(0.5, -1, NA, Inf)) {
    expect_refusal(counted(c(1, 1, bad, 1)), "at edge 3.*multiplicity = FALSE")
  }
  expect_refusal(counted(factor(1:4)), "not numbers")
  expect_equal(nrow(counted(c(0, 1, 1, 1))$edges), 3)
  expect_refusal(ccm_null(g, party, multiplicity = "n"), "may be \"weight\"")
})

test_that("a count of 1e9 works, and sizes past a limit are refused", {
  counted <- function(weight, ...) {
    ccm_null(cbind(edges, weight), party, multiplicity = "weight", ...)
  }
  null <- counted(c(1e9, 1, 1, 1), model = "cm", space = "multigraph")
  draw <- simulate(null, seed = 1, control = ccm_control(sweeps = 50))[[1]]
  expect_equal(
    igraph::strength(draw), c(a = 1e9 + 1, b = 1e9 + 1, c = 2, d = 2)
  )
  expect_lte(igraph::ecount(draw), 10)

  too_much <- function(code) expect_error(code, class = "ccmtest_limit_error")
  too_much(counted(rep(1e9, 4)))
  too_much(counted(c(1e9, 1, 1, 1), labeling = "stub"))
  too_much(simulate(null, control = ccm_control("sirius")))
  too_much(club_test(igraph::degree, nsim = 1e9))
  too_much(simulate(ccm_null(diag(c(1e9, 1, 1)), model = "cm")))
  too_much(check_size(2e8 + 1, 0))
  too_much(check_size(0, 5e8 + 1))
})

test_that("ids are labels, and the same ones come back", {
  for (ids in list(c(7, 4e8, 12), 0:2, c(3, 1, 2))) {
    null <- ccm_null(
      data.frame(ids[1:2], ids[2:3]), data.frame(ids, party = c(1, 1, 2))
    )
    draw <- quietly(simulate(null))[[1]]
    expect_equal(igraph::V(draw)$name, sprintf("%.0f", ids))
    expect_equal(igraph::V(draw)$party, c(1, 1, 2))
    expect_equal(unname(igraph::degree(draw)), c(1, 2, 1))
  }
})

test_that("100000 is one vertex, however it is stored", {
  colors <- list(
    data.frame(id = c(100000L, 5L), color = 1:2),
    data.frame(id = c("100000", "5"), color = 1:2),
    stats::setNames(1:2, c(100000, 5))
  )
  for (color in colors) {
    expect_equal(unname(cdm(data.frame(100000, 5), color)), 1 - diag(2))
  }
})

test_that("ids beyond 2^53 must be text or integer64", {
  expect_refusal(ccm_null(data.frame(2^53, 1), party), "Read them as text")
  skip_if_not_installed("bit64")
  text <- c("9007199254740992", "9007199254740993")
  ids <- bit64::as.integer64(text)
  found <- cdm(data.frame(ids[1], ids[2]), data.frame(ids, color = 1:2))
  expect_equal(rownames(found), text)
})

test_that("an isolate, first or last, is in every draw with its attributes", {
  g <- graph_of("2-3 4-5", "baaaab")
  igraph::V(g)$age <- 21:26
  for (draw in simulate(ccm_null(g, "group"), 3, 1)) {
    expect_equal(igraph::vertex_attr(draw), igraph::vertex_attr(g))
  }
  expect_equal(rowSums(cdm(edges, c(z = "L", party)))[["z"]], 0)
})

test_that("a missing end names its rows", {
  edges$to[c(2, 4)] <- c(NA, "")
  expect_refusal(ccm_null(edges, party), "rows 2 and 4")
})

test_that("a table of both directions gets a message", {
  both <- rbind(edges, stats::setNames(edges[2:1], names(edges)))
  expect_message(
    ccm_null(both, party), "counts double", class = "ccmtest_message"
  )
  expect_silent(ccm_null(both, party, directed = TRUE))
  expect_message(ccm_null(both[-1, ], party), "3 pairs are listed")
})

test_that("a network's attributes, missing edges and hyperedges are seen", {
  skip_if_not_installed("network")
  net <- network::network(cbind(edges, calls = 4:1), directed = FALSE)
  network::set.vertex.attribute(net, "party", unname(party))
  network::delete.edges(net, 1)
  expect_equal(
    cdm(net, "party", multiplicity = "calls"),
    cdm(cbind(edges, calls = 4:1)[-1, ], party, multiplicity = "calls")
  )
  network::set.edge.attribute(net, "na", TRUE, 2)
  expect_refusal(ccm_null(net, "party"), "1 missing edge")
  hyper <- network::network.initialize(4, hyper = TRUE)
  expect_refusal(ccm_null(hyper, 1:4), "hyperedges")
})

test_that("a table never loses a column that matters without a word", {
  counts <- as.data.frame(table(from = edges$from, to = edges$to))
  expect_refusal(cdm(counts, party), "multiplicity = \"Freq\"")
  expect_equal(cdm(counts, party, multiplicity = "Freq"), cdm(edges, party))
  edges$calls <- structure(c(1, 99, 1, 1), na_values = 99)
  expect_refusal(cdm(edges, party, multiplicity = "calls"), "NA at edge 2")

  unnamed <- data.frame(i = edges$from, j = edges$to, k = 2)
  expect_message(cdm(unnamed, party), "\"i\" and \"j\" as the ends.*\"k\"")
  expect_silent(cdm(unnamed, party, multiplicity = "k"))
  expect_true(ccm_null(cbind(edges, Type = "Directed"), party)$directed)
  result <- ccm_test(unnamed, "rwc", party, multiplicity = "k", model = "cm")
  expect_match(printed(result), "Counts are in the edge attribute \"k\"")
})
