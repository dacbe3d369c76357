# For each check: a call that it speaks of, and how to follow its advice. That
# is the first arguments that the note spells out, unless a function `then` says
# how to change the call.
case <- function(graph, ..., then = NULL) {
  list(call = list(graph = graph, ...), then = then)
}
changed <- function(...) {
  function(call) replace(call, names(list(...)), list(...))
}
square <- "a-b b-c c-d d-a a-c"
ring <- igraph::make_ring(12)
full <- 1 - diag(4)
upper <- function(n) upper.tri(diag(n)) + 0
named_ring <- igraph::set_vertex_attr(ring, "name", value = c(2:12, 1))
halves <- rep(c("x", "y"), 6)
unordered <- function() read_lines(rows_of("a,b/b,c/c,a"))

cases <- function() {
  list(
    two_modes = case(table_of("a-x a-y b-x")),
    assumed_ends = case(
      data.frame(i = 1:3, j = c(2, 3, 1), k = 7),
      then = changed(from = "i", to = "j")
    ),
    alike_ids = case(
      table_of("Ann-b b-ann"),
      then = changed(graph = table_of("ann-b b-c"))
    ),
    both_ways = case(table_of("a>b b>a b>c")),
    stored_twice = case(graph_of("1-2 1-2 2-3 2-3", "aaa")),
    all_mutual = case(graph_of("1>2 2>1 2>3 3>2", "aaa")),
    direction_names = case(data.frame(sender = 1:3, receiver = c(2, 3, 1))),
    one_triangle = case(upper(4)),
    lost_events = case(table_of("a>b a>b b>a"), symmetrize = "either"),
    coded_entries = case(replace(full, 2, 99)),
    open_weights = case(table_of(square, weight = 1:5)),
    zero_ties = case(table_of(square, weight = 0:4), multiplicity = FALSE),
    negative_ties = case(
      table_of(square, weight = c(1, -1, 1, 1, 1)),
      multiplicity = FALSE
    ),
    pooled_kinds = case(table_of(square, layer = c(1, 2, 1, 1, 2))),
    continuous_layers = case(
      data.frame(from = 1:12, to = 2:13, w = sqrt(1:12)),
      layer = "w", then = changed(layer = NULL, carry = "w")
    ),
    loops_everywhere = case(full + diag(4), then = changed(graph = full)),
    vertex_order = case(
      named_ring,
      color = halves, then = changed(color = stats::setNames(halves, 1:12))
    ),
    unused_ids = case(
      unordered(),
      color = c(a = 1, b = 1, c = 2, d = 2), then = changed(graph = read_lines(
        rows_of("a,b/b,c/c,a"), c("id", "a", "b", "c", "d")
      ))
    ),
    alike_groups = case(
      ring,
      color = replace(halves, 1, "X"), then = changed(color = halves)
    ),
    group_called_na = case(
      ring,
      color = replace(halves, 1, "NA"),
      then = changed(color = replace(halves, 1, "North America"))
    ),
    missing_groups = case(ring, color = replace(halves, 1, NA)),
    detected_groups = case(
      ring,
      color = igraph::cluster_fast_greedy(ring), then = changed(color = NULL)
    ),
    continuous_groups = case(
      ring,
      color = 1:12, then = changed(color = cut(1:12, 3))
    ),
    # These are found while a table is read.
    layout = case(cbind(1:3, 2:4, 1)),
    non_respondents = case(
      replace(full, 1:4 * 4, NA),
      then = changed(graph = full[-4, -4])
    ),
    odd_columns = case(
      data.frame(who = letters[1:2], age = 13:14, go = 1, art = 0:1),
      layout = "incidence"
    ),
    lone_labels = case(
      data.frame(id = c("a", "b"), a = 0:1, b = 1:0, z = 1:0),
      layout = "matrix"
    ),
    diagonal = case(
      utils::read.csv(text = "0,,\n1,0,\n0,1,0", header = FALSE),
      layout = "matrix"
    ),
    mixed_direction = case(table_of("a-b b-c", Type = c("Directed", "Mutual"))),
    labels = case(
      data.frame(site = c(12, 7, 33), a = c(0, 3, 1), b = c(4, 0, 20)),
      layout = "incidence"
    ),
    stray_rows = case(
      table_of("1-2 2-3 3-4 Total-9"),
      then = changed(graph = table_of("1-2 2-3 3-4"))
    )
  )
}

# What a call says, by id. An error has none, and is named by `fallback`.
heard <- function(call, fallback) {
  tryCatch(
    quietly(do.call(ccm_null, c(call, model = "cm")))$notes,
    ccmtest_error = function(e) stats::setNames(conditionMessage(e), fallback)
  )
}

test_that("following the advice of a check makes its note go", {
  all <- cases()
  for (id in names(all)) {
    call <- all[[id]]$call
    note <- heard(call, id)[id]
    expect_false(is.na(note), label = paste(id, "is silent"))
    then <- all[[id]]$then
    if (is.null(then)) then <- do.call(changed, advised_arguments(note))
    expect_false(id %in% names(heard(then(call), id)), label = id)
  }
  ids <- vapply(network_checks(), `[[`, "", "id")
  expect_setequal(setdiff(ids, names(all)), "zero_weights")
})

test_that("only the reader leaves open what weights of 0 mean", {
  rows <- rows_of("from,to,weight/a,b,2/b,c,0/c,d,1")
  expect_named(read_lines(rows)$ccmtest_notes, "zero_weights")
  expect_null(read_as_advised(rows)$ccmtest_notes)
  null <- ccm_null(read_lines(rows), model = "cm", multiplicity = "weight")
  expect_length(null$notes, 0)
})

test_that("a note is raised once and stored once, and a graph may change", {
  path <- saved(rows_of(",a,b,c/a,0,1,1/b,NA,NA,NA/c,1,0,0"))
  expect_length(reading(path)$said, 2)
  g <- read_quietly(path)
  reloaded <- unserialize(serialize(g, NULL))
  for (graph in list(g, igraph::delete_edges(g, 1), reloaded)) {
    null <- expect_silent(ccm_null(graph, model = "cm", directed = TRUE))
    expect_named(null$notes, "non_respondents")
  }
  # The order of the ends is forgotten with the edges that it was about.
  g <- unordered()
  fewer <- igraph::delete_edges(g, 1)
  attr(fewer, "ccmtest") <- attr(g, "ccmtest")
  expect_true(ccm_null(g, model = "cm", directed = TRUE)$directed)
  expect_refusal(ccm_null(fewer, model = "cm", directed = TRUE), "undirected")
})

test_that("kinds of tie in a column of text are not pooled without a word", {
  noted <- function(edges, ...) {
    lines <- utils::capture.output(
      utils::write.csv(table_of(edges, ...), row.names = FALSE)
    )
    null <- expect_one_meaning(lines, directed = TRUE)
    unname(null$notes[names(null$notes) == "pooled_kinds"])
  }
  kinds <- c("friendship", "advice", "advice", "friendship")
  distinct <- "a-b b-c c-d d-a"
  expect_match(noted(distinct, tie = kinds), "\"advice\" and \"friendship\"")
  expect_match(noted(distinct, Relation = kinds), "layer = \"Relation\"")
  expect_match(noted("a-b a-b b-c c-a", what = kinds), "layer = \"what\"")
  expect_length(noted(distinct, what = kinds), 0)
  expect_length(noted("a-b b-c b-c c-a", what = kinds), 0)
  expect_length(noted(distinct, type = 1:4), 0)
})
