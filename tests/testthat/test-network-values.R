square <- "a-b b-c c-d d-a a-c"
as_graph <- function(x) igraph::graph_from_data_frame(x, directed = FALSE)

test_that("layers are sorted codes, whatever the order of the rows", {
  kinds <- list(
    c(1, -1, 1, -1, 1), c("b", "B", "b", "B", "b"), c(1, 0, 1, 0, 1) > 0,
    factor(c("a", "z", "a", "z", "a"), c("y", "z", "a")),
    as.Date("2020-01-01") + c(1, 0, 1, 0, 1)
  )
  for (kind in kinds) {
    table <- table_of(square, kind = kind)
    net <- quietly(as_network(table, layer = "kind"))
    expect_identical(net$layer, list(name = "kind", values = kind[2:1]))
    expect_equal(tie_text(net), "a-d b-c a-b a-c c-d")
    expect_identical(net$edges[, "layer"], c(1L, 1L, 2L, 2L, 2L))
    expect_identical(quietly(as_network(table[5:1, ], layer = "kind")), net)
  }
})

test_that("counts add up within a layer, and an emptied layer goes", {
  table <- table_of("a-b b-a a-b b-c", k = c(2, 2, 3, 1), n = c(2, 3, 1, 0))
  net <- as_network(table, layer = "k", multiplicity = "n", directed = FALSE)
  expect_equal(tie_text(net), "a-bx5 a-b")
  expect_equal(net$layer$values, 2:3)
  color <- c(a = 1, b = 1, c = NA)
  table <- table_of("a-b b-c", k = 2:1)
  net <- as_network(table, color, layer = "k", na_color = "drop")
  expect_equal(net$layer$values, 2)
  expect_equal(net$edges[[1, "layer"]], 1)
})

test_that("carried values follow their edges into sorted order", {
  table <- table_of(square, weight = 1:5 / 2, note = letters[1:5], year = 1:5)
  table$tags <- list(1, 1:2, NULL, "x", NA)
  net <- as_network(table, carry = c("weight", "tags"))
  sorted <- c(1, 5, 4, 2, 3)
  expect_identical(net$carried, as.list(table[sorted, c("weight", "tags")]))
  expect_identical(net$edges[, "carried"], 1:5)
  expect_identical(net$edge_attributes_left, c("note", "year"))
  expect_identical(igraph::E(own_graph(net))$note, letters[sorted])
  ignored <- as_network(table[1:3], multiplicity = FALSE)
  expect_null(ignored[["edge_attributes_left"]])
  expect_null(own_graph(ignored))
})

test_that("layers and carried values that make no sense are refused", {
  table <- table_of("a-b b-c a-b", k = c("x", NA, ""), w = 1:3)
  expect_refusal(as_network(table, layer = "k"), "2 edges have no \"k\"")
  expect_refusal(as_network(table, layer = "z"), "`layer` may be \"k\" and")
  expect_refusal(as_network(table, carry = "w"), "repeats \"a - b\"")
  expect_refusal(as_network(table, layer = c("k", "w")), "`layer` must be")
  expect_refusal(as_network(table, carry = c("k", NA)), "`carry` must be")
  expect_refusal(as_network(table, layer = "w", carry = "w"), "named twice")
  expect_refusal(
    as_network(table[1:2, ], multiplicity = "w", carry = "k"), "counts too"
  )
  expect_equal(nrow(as_network(table, layer = "w", carry = "k")$edges), 3)
  path <- data.frame(from = 1:12, to = 2:13, w = sqrt(1:12))
  expect_caution(as_network(path, layer = "w"), "carry = \"w\"")
})

test_that("signs are sent to `layer`, and strengths to `carry`", {
  signed <- table_of(square, weight = c(1, -1, 1, -1, 1))
  matrix_of <- function(table) {
    x <- matrix(0, 4, 4, dimnames = rep(list(letters[1:4]), 2))
    x[cbind(table$from, table$to)] <- table$weight
    x + t(x)
  }
  for (form in list(signed, as_graph(signed), matrix_of(signed))) {
    expect_equal(net_as_advised(form, "layer")$layer$values, c(-1, 1))
    expect_match(
      said_by(as_network(form, multiplicity = FALSE)), "2 edges have a negative"
    )
  }
  expect_false(grepl("multiplicity", said_by(as_network(signed))))

  strengths <- table_of(square, weight = 1:5 / 4)
  for (form in list(strengths, as_graph(strengths), matrix_of(strengths))) {
    expect_setequal(net_as_advised(form, "carry")$carried$weight, 1:5 / 4)
    expect_equal(edge_total(net_as_advised(form, "= FALSE")), 5)
    advice <- said_by(as_network(form, multiplicity = "weight"))
    expect_false(grepl("multiplicity = \"|yourself|round|scale", advice))
  }

  rated <- table_of(square, weight = c(2.5, -1, 1, -3, 1))
  rated$sign <- sign(rated$weight)
  expect_length(net_as_advised(rated, "layer")$carried$weight, 5)
  expect_match(said_by(as_network(matrix_of(rated))), "`sign\\(\\)` of the")
  expect_refusal(
    as_network(matrix_of(signed), layer = "a", carry = "b"), "one value for"
  )
  kinds <- table_of(square, weight = c("weak", "strong")[c(1, 2, 1, 1, 2)])
  expect_length(net_as_advised(kinds, "layer")$layer$values, 2)
})

test_that("edges of weight 0 never become ties without a warning", {
  table <- table_of(square, weight = c(1, 0, 2, 0, 1))
  expect_match(said_by(as_network(table)), "drop the 2 edges of 0, add `tie = ")
  choices <- list(
    list(multiplicity = FALSE), list(layer = "weight"), list(carry = "weight")
  )
  for (choice in choices) {
    read <- function(x) do.call(as_network, c(list(x), choice))
    expect_caution(read(table), "2 of the 5 edges")
    for (form in list(table, as_graph(table))) {
      arguments <- c(list(form, "tie"), choice)
      fewer <- expect_silent(do.call(net_as_advised, arguments))
      expect_equal(edge_total(fewer), 3)
    }
  }
  names(table)[3] <- "calls"
  expect_caution(as_network(table, multiplicity = FALSE), "\"calls\" of 0")
  expect_silent(as_network(table))
})

test_that("a table of all pairs is not taken for a complete graph", {
  pairs <- table_of("a-b a-c a-d b-c b-d c-d")
  bits <- c(1, 0, 0, 1, 0, 1)
  for (knows in list(bits, bits > 0, c("no", "yes")[bits + 1])) {
    table <- cbind(pairs, knows)
    expect_caution(as_network(table), "3 of the 6 edges")
    expect_equal(tie_text(net_as_advised(table, "tie")), "a-b b-c c-d")
  }
  table <- cbind(pairs, knows = bits)
  expect_equal(edge_total(as_network(table, multiplicity = "knows")), 3)
  expect_caution(as_network(as_graph(table)), "\"knows\"")
  rooms <- rbind(table, table_of("p-q p-r p-s q-r q-s r-s", knows = bits))
  expect_caution(as_network(rooms), "6 of the 12")
  grid <- cbind(expand.grid(from = 1:3, to = 1:2), knows = bits)
  expect_caution(as_network(grid, two_mode = TRUE), "3 of the 6")
  expect_silent(as_network(table[-1, ]))
})

test_that("a loop on every vertex gets advice that removes them", {
  x <- adjacency(karate_club()) + diag(34)
  expect_match(said_by(as_network(x)), "`diag\\(x\\) <- 0`")
  g <- igraph::graph_from_adjacency_matrix(x, mode = "undirected")
  fewer <- run_advice(said_by(as_network(g)), "simplify", g = g)
  expect_equal(edge_total(expect_silent(as_network(fewer))), 78)
  x[1, 1] <- 0
  expect_silent(as_network(x))
})
