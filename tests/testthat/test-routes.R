# One meaning by every route. Those about a format are in test-routes-formats.R.
club_rows <- function() {
  ends <- igraph::as_edgelist(karate_club(), names = FALSE)
  c("from,to", paste(ends[, 1], ends[, 2], sep = ","))
}
faction <- igraph::V(karate_club())$faction
no_test <- c("frame", "reader")

test_that("colors in order warn where the vertices have none, or another", {
  g <- read_lines(club_rows())
  expect_caution(ccm_null(g, faction), "no order.*`setNames\\(x, ids\\)`")
  ei <- function(color) ccm_stat("ei_index")(g, color)
  expect_equal(expect_silent(ei(stats::setNames(faction, 1:34))), -58 / 78)
  expect_caution(ccm_null(igraph::simplify(g), faction), "look like positions")
  expect_caution(ccm_null(g, model = "cm", given = faction), "`given` has no")
  igraph::V(g)$faction <- faction[as.integer(igraph::V(g)$name)]
  expect_silent(ccm_null(g, igraph::V(g)$faction))
  ordered <- read_lines(club_rows(), paste0(34:1, ",x"))
  expect_caution(ccm_null(ordered, faction), "look like positions")
  expect_silent(ccm_null(read_lines(club_rows(), paste0(1:34, ",x")), faction))
})

test_that("numeric ids with no colors come in numeric order", {
  for (as in list(identity, as.character, factor)) {
    table <- data.frame(from = as(c(10, 2, 1)), to = as(c(11, 10, 2)))
    expect_identical(vertex_ids(as_network(table)), c("1", "2", "10", "11"))
  }
})

test_that("a column of 0 and 1 is the tie only by its name or by choice", {
  pairs <- which(diag(5) == 0, arr.ind = TRUE)
  rows <- paste(pairs[, 1], pairs[, 2], +(rowSums(pairs) == 5), sep = ",")
  null <- expect_one_meaning(c("ego,alter,same_sex", rows), directed = TRUE)
  expect_equal(edge_total(null), 20)
  expect_match(null$notes[["zero_ties"]], "`tie = \"same_sex\"`")
  told <- expect_one_meaning(c("ego,alter,same_sex", rows), tie = "same_sex")
  expect_equal(tie_text(told), "2-3 4-1")
  expect_equal(edge_total(expect_one_meaning(c("ego,alter,tie", rows))), 2)
})

test_that("Gephi's Type gives the direction of a data frame too", {
  rows <- rows_of("Source,Target,Type/a,b,Directed/b,c,Directed/c,a,Directed")
  expect_true(expect_one_meaning(rows)$directed)
  expect_false(expect_one_meaning(rows, directed = FALSE)$directed)
  mixed <- table_of("a-b b-c", Type = c("Directed", "Undirected"))
  expect_caution(as_network(mixed), "mixes directed and undirected")
  expect_equal(tie_text(as_network(mixed, directed = TRUE)), "a>b b>c c>b")
})

test_that("`two_mode = TRUE` gives one first mode, wherever it is told", {
  null <- expect_one_meaning(rows_of("p,q/9,1/9,2/8,2/7,1"), two_mode = TRUE)
  expect_setequal(vertex_ids(null)[!null$mode], c("7", "8", "9"))
  edges <- saved(rows_of("from,to/ann,go/bo,go/bo,art"))
  people <- saved(rows_of("id,type/ann,person/bo,person/go,club/art,club"))
  for (null in list(
    ccm_null(read_quietly(edges, people, two_mode = TRUE), model = "cm"),
    ccm_null(read_quietly(edges, people), model = "cm", two_mode = TRUE)
  )) {
    expect_identical(vertex_ids(null)[!null$mode], c("ann", "bo"))
  }
})

test_that("sites by species may have a habitat, or be counts alone", {
  rows <- rows_of("site,habitat,ant,bee/s1,wood,3,1/s2,wood,2,5/s3,bog,1,4")
  options <- list(two_mode = TRUE, multiplicity = "weight", routes = no_test)
  null <- do.call(expect_one_meaning, c(list(rows), options))
  expect_equal(edge_total(null), 16)
  habitat <- c("wood", "wood", "bog", NA, NA)
  expect_identical(null$vertex_attributes$habitat, habitat)
  table <- utils::read.csv(text = rows)
  color <- ccm_null(table, "habitat", two_mode = TRUE)$color
  expect_identical(levels(color), c("bog", "wood", other_mode))
  counts <- rows_of("ant,bee,fly,wasp/3,0,1,2/3,5,0,1/0,4,2,7/1,2,6,0")
  null <- do.call(expect_one_meaning, c(list(counts), options))
  expect_equal(c(sum(null$mode), edge_total(null)), c(4, 37))
})

test_that("half a matrix is never one vertex short without a question", {
  rows <- rows_of("0/1,0/1,1,0/0,1,1,0")
  expect_caution(read_lines(rows, layout = "matrix"), "`diagonal = FALSE`")
  null <- expect_one_meaning(
    rows,
    layout = "matrix", diagonal = FALSE, header = FALSE, routes = no_test
  )
  expect_length(null$color, 5)
  expect_equal(tie_text(null), "1-3 1-4 2-4 2-5 3-5")
  whole <- rows_of(",a,b/a,0,1/b,1,0")
  expect_refusal(read_lines(whole, diagonal = FALSE), "half")
})

test_that("codes among the 0 and 1 of a matrix object are never counts", {
  for (codes in list(c(10, 11), c(9, 99))) {
    x <- matrix(0, 4, 4)
    x[cbind(c(1, 2, 3, 4, 1), c(2, 3, 1, 1, 4))] <- c(1, 1, 1, codes)
    pattern <- paste0(codes[1], " or ", codes[2], ".*`na = ")
    for (form in list(x, Matrix::Matrix(x, sparse = TRUE))) {
      expect_caution(net <- as_network(form), pattern)
      expect_equal(tie_text(net), "1>2 2>3 3>1")
      expect_identical(quietly(as_network(form, na = codes)), net)
    }
    rows <- apply(x, 1, paste, collapse = ",")
    expect_caution(read_lines(rows, layout = "matrix"), pattern)
    expect_equal(edge_total(as_network(x, na = "")), 3 + sum(codes))
  }
})

test_that("a heading may declare weights, and they may have exponents", {
  g <- read_lines(c("# directed, weighted", "a b 2.5E+03", "b c 1.0E+00"))
  expect_edges(g, c("a>b", "b>c"))
  expect_identical(igraph::E(g)$weight, c(2500, 1))
  g <- read_lines(c("1 2 2.5E+03", "2 3 1E2"))
  expect_identical(igraph::E(g)$weight, c(2500, 100))
})

test_that("a multilayer list gives layers, or a question", {
  rows <- rows_of("1,1,2,1/1,2,3,1/1,3,4,2/2,1,2,1/2,2,4,1/2,1,3,1")
  null <- expect_one_meaning(
    c("layerID,nodeID,nodeID,weight", rows),
    multiplicity = "weight", test = list(layer = "layer")
  )
  expect_equal(null$edges[, "layer"], rep(1:2, each = 3))
  expect_caution(read_lines(rows), "`layout = \"multilayer\"`")
  table <- utils::read.csv(text = rows, header = FALSE)
  expect_caution(suppressMessages(as_network(table)), "multilayer")
  for (lines in list(rows, sub("^1", "kin", sub("^2", "work", rows)))) {
    g <- read_as_advised(lines)
    expect_edges(g, c("1-2", "2-3", "3-4", "1-2", "2-4", "1-3"))
    expect_equal(as.vector(table(igraph::E(g)$layer)), c(3, 3))
  }
})

test_that("the names sender and receiver suggest a direction", {
  rows <- rows_of("sender,receiver/a,b/b,c/c,a/a,d")
  null <- expect_one_meaning(rows)
  expect_false(null$directed)
  expect_match(null$notes[["direction_names"]], "`directed = TRUE`")
  expect_length(expect_one_meaning(rows, directed = FALSE)$notes, 0)
})

test_that("two kinds of vertex get one message, whose advice is enough", {
  tables <- list(
    list("person,board/1,1/1,2/2,1/3,2/4,3/5,4/2,4", c(5, 4, 7)),
    list("person,club/p1,c1/p1,c2/p2,c1/p3,c2", c(3, 2, 4)),
    list("plant,bee,visits/rose,apis,3/rose,osmia,1/iris,apis,5", c(2, 2, 9))
  )
  for (table in tables) {
    rows <- rows_of(table[[1]])
    notes <- expect_one_meaning(rows)$notes
    expect_named(notes, "two_modes")
    null <- do.call(expect_one_meaning, c(list(rows), advised_arguments(notes)))
    expect_length(null$notes, 0)
    sizes <- c(sum(!null$mode), sum(null$mode), edge_total(null))
    expect_equal(sizes, table[[2]])
  }
})

test_that("events both ways are not called double, and are not lost silently", {
  rows <- rows_of("from,to/a,b/a,b/b,a/b,c/c,b/c,b/b,a/a,b")[-8]
  rows <- c(rows[-8], "a,b")
  notes <- expect_one_meaning(rows)$notes
  expect_no_match(notes, "double")
  expect_match(notes, "`symmetrize = \"sum\"`")
  joined <- function(rule) {
    expect_one_meaning(rows, test = list(symmetrize = rule))
  }
  expect_equal(edge_total(joined("sum")), 7)
  expect_length(joined("sum")$notes, 0)
  expect_match(joined("either")$notes[["lost_events"]], "7 edges become 5")
  timed <- table_of("a>b b>a b>c", time = 1:3)
  expect_no_match(said_by(as_network(timed)), "double")
})

test_that("`symmetrize = \"both\"` says when no edge is left", {
  arcs <- table_of("a>b b>c c>a")
  forms <- list(
    arcs, igraph::graph_from_data_frame(arcs),
    read_lines(rows_of("a,b/b,c/c,a"))
  )
  for (form in forms) {
    expect_refusal(
      as_network(form, symmetrize = "both"),
      "no edge is left.*no tie is returned"
    )
  }
})

test_that("a note of the reader goes once its advice is followed in the test", {
  g <- read_lines(rows_of("a,b/b,a/b,c/c,b/c,d"))
  null <- expect_silent(ccm_null(g, model = "cm"))
  expect_named(null$notes, "both_ways")
  for (advice in list(list(symmetrize = "either"), list(directed = TRUE))) {
    result <- quietly(do.call(ccm_test, c(
      list(g, "mean_distance", model = "cm", nsim = 5), advice
    )))
    expect_false("both_ways" %in% note_ids(result))
  }
  expect_length(ccm_null(igraph::simplify(g), model = "cm")$notes, 0)
})

test_that("`by` takes every form that `color` takes", {
  sizes <- function(...) {
    result <- quietly(ccm_test(..., "components", model = "cm", nsim = 1))
    vapply(result$networks, function(x) c(x$vertices, x$edges), c(0, 0))
  }
  club <- karate_club()
  expected <- sizes(graph = club, by = "faction")
  expect_identical(sizes(graph = adjacency(club), by = faction), expected)
  null <- ccm_null(adjacency(club), model = "cm")
  expect_identical(sizes(graph = null, by = faction), expected)

  color <- replace(faction, 12, NA)
  dropped <- sizes(graph = club, color = color, by = faction, na_color = "drop")
  expect_equal(rowSums(expected - dropped), c(1, 1))
  expect_identical(sizes(graph = club, by = color, na_color = "drop"), dropped)
  expect_refusal(sizes(graph = club, by = color), "no group in `by`: 12")

  x <- rbind(c(1, 1, 0), c(0, 1, 0), c(1, 0, 1), c(0, 1, 1), c(1, 0, 0))
  region <- c("n", "s", "n", "s", "s")
  expect_identical(
    sizes(graph = x, two_mode = TRUE, by = region),
    sizes(graph = split.data.frame(x, region), two_mode = TRUE)
  )
})

test_that("a two-mode graph with its modes interleaved becomes a `network`", {
  skip_if_not_installed("network")
  g <- graph_of("1-2 2-3 3-4 1-4 4-5", "ababa")
  igraph::V(g)$type <- 1:5 %% 2 == 0
  igraph::V(g)$name <- letters[1:5]
  seen <- function(x, color) {
    group <- network::get.vertex.attribute(x, "group")
    expect_identical(as.character(color), group)
    expect_equal(network::get.network.attribute(x, "bipartite"), 3)
    stats::setNames(
      tabulate(network::as.edgelist(x), 5), network::network.vertex.names(x)
    )
  }
  result <- quietly(ccm_test(g, seen, "group", as = "network", nsim = 3))
  table <- as.data.frame(result)
  names <- sub("^seen\\W|\\W$", "", table$statistic)
  observed <- stats::setNames(table$observed, names)
  expect_equal(unname(observed[order(names(observed))]), c(2, 2, 2, 3, 1))
})
