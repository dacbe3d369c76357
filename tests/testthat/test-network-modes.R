visits <- rbind(
  Ana = c(choir = 1, chess = 1, pool = 0), Bo = c(0, 1, 0), Cy = c(1, 0, 1),
  Di = c(0, 0, 1)
)
attended <- "Ana-choir Ana-chess Bo-chess Cy-choir Cy-pool Di-pool"
as_matrix <- function(net) graph_maker(net, "matrix")(net$edges)
color_of <- function(...) as.character(as_network(...)$color)
other <- "(other mode)"

test_that("a two-mode igraph is followed however its type is stored", {
  second <- c(FALSE, FALSE, TRUE, TRUE)
  types <- list(
    second, second + 0, second + 1L, as.character(second),
    c("person", "event")[second + 1], factor(second, labels = c("z", "a"))
  )
  for (type in types) {
    g <- graph_of("1-3 1-4 2-4", "abab")
    igraph::vertex_attr(g) <- list(type = type)
    net <- expect_silent(as_network(g, "type"))
    expect_identical(net$mode, second)
    expect_identical(igraph::V(graph_maker(net)(net$edges))$type, second)
    expect_identical(as.character(net$color), as.character(type))
    expect_null(as_network(g, two_mode = FALSE)[["mode"]])
    if (!is.logical(type)) {
      expect_identical(igraph::vertex_attr(own_graph(net))$type, type)
    }
  }
  igraph::vertex_attr(g) <- list(type = c("1", "1", "0", "0"))
  expect_identical(as_network(g)$mode, !second)
})

test_that("draws of a two-mode graph stay two-mode, whatever the colors", {
  g <- graph_of("1-4 1-5 2-5 3-6 2-6", "ababab")
  igraph::V(g)$type <- rep(c("person", "event"), each = 3)
  for (model in c("cm", "ccm")) {
    null <- expect_silent(ccm_null(g, "group", model = model))
    for (draw in quietly(simulate(null, 10, seed = 1))) {
      ends <- igraph::as_edgelist(draw)
      expect_true(all(ends[, 1] <= 3 & ends[, 2] > 3))
    }
  }
})

test_that("a type that is only a group stays one, and near misses are noted", {
  g <- graph_of("1-2 2-3 3-4", "aabb")
  igraph::V(g)$type <- c(FALSE, FALSE, TRUE, TRUE)
  expect_null(expect_silent(as_network(g))[["mode"]])
  expect_refusal(as_network(g, two_mode = TRUE), "2 edges do not: \"1 - 2\"")
  expect_refusal(as_network(karate_club(), two_mode = TRUE), "`type`")

  full <- igraph::make_full_bipartite_graph(4, 4)
  expect_match(said_by(as_network(full + igraph::edge(1, 2))), "Nearly every")
  expect_match(said_by(as_network(igraph::add_vertices(full, 1))), "two_mode")
  igraph::vertex_attr(full) <- list(bipartite = rep(0:1, each = 4))
  expect_equal(sum(net_as_advised(full, "two_mode = TRUE")$mode), 4)
  expect_silent(net_as_advised(full, "two_mode = FALSE"))
})

test_that("every form of rows by columns names `two_mode`, and then reads", {
  frame <- as.data.frame(visits)
  pairs <- table_of(attended)
  forms <- list(
    visits, visits > 0, Matrix::Matrix(visits, sparse = TRUE), frame,
    cbind(person = rownames(visits), frame), as.data.frame(visits > 0), pairs,
    as.matrix(pairs), stats::setNames(pairs, c("who", "what")), table(pairs),
    as.data.frame(as.table(visits))[c(visits) > 0, 1:2]
  )
  for (form in forms) {
    net <- net_as_advised(form, "two_mode = TRUE")
    expect_equal(as_matrix(net)[rownames(visits), colnames(visits)], visits)
    expect_false(net$directed)
    expect_silent(as_network(form, two_mode = TRUE))
  }
  for (x in list(visits[, 1:2], visits[1:3, ], unname(visits[, 1:2]))) {
    expect_equal(as_matrix(net_as_advised(x, "two_mode = TRUE")), x)
  }
  numbered <- net_as_advised(data.frame(site = 11:14, visits), "= TRUE")
  expect_equal(as_matrix(numbered), `rownames<-`(visits, 11:14))
  abundance <- data.frame(a = c(0, 0, 7), b = c(0, 3, 0), c = c(2, 0, 0), d = 0)
  expect_equal(edge_total(net_as_advised(abundance, "two_mode = TRUE")), 12)
})

test_that("0 and 1 never become the vertices", {
  bits <- unname(visits[, 1:2])
  forms <- list(
    bits, bits[1:2, ], as.data.frame(bits[1:2, ]),
    data.frame(x = bits[, 1], y = bits[, 2]), array(paste(bits), dim(bits)),
    data.frame(who = rownames(visits), visits, age = "old")
  )
  for (form in forms) expect_refusal(as_network(form), "two_mode")
  aged <- as_network(forms[[6]], two_mode = TRUE)$vertex_attributes$age
  expect_identical(aged, rep(c("old", NA), 4:3))
  expect_equal(tie_text(as_network(data.frame(0, 1))), "0-1")
  named <- as_network(table_of("0-1 0-1"), two_mode = FALSE)
  expect_equal(tie_text(named), "0-1x2")
})

test_that("two-mode numbers that could be ids or cells are refused", {
  numbers <- data.frame(a = c(1, 2, 2), b = c(3, 1, 2), c = c(1, 2, 5))
  expect_refusal(as_network(numbers, two_mode = TRUE), "\"incidence\"")
  expect_length(as_network(as.matrix(numbers), two_mode = TRUE)$mode, 6)
  counted <- as_network(numbers, two_mode = TRUE, multiplicity = "c")
  expect_equal(tie_text(counted), "1-3 2-1x2 2-2x5")
  expect_refusal(as_network(cbind(0:2, 3:1), two_mode = TRUE), "ambiguous")
})

test_that("vegan's sipoo goes in and comes back", {
  skip_if_not_installed("vegan")
  sipoo <- get(utils::data("sipoo", package = "vegan", envir = environment()))
  expect_equal(
    as_matrix(net_as_advised(sipoo, "two_mode = TRUE")), as.matrix(sipoo)
  )
})

test_that("a bipartite statnet object is followed", {
  skip_if_not_installed("network")
  statnet <- network::network(visits, bipartite = 4, directed = FALSE)
  forms <- list(statnet, network::as.edgelist(statnet))
  for (form in forms) {
    expect_equal(as_matrix(expect_silent(as_network(form))), visits)
    expect_null(as_network(form, two_mode = FALSE)[["mode"]])
  }
})

test_that("the ends of a two-mode table differ where their ids coincide", {
  table <- data.frame(person = c(1, 2, 3, 4, 4), event = c(1, 1, 2, 2, 3))
  net <- net_as_advised(table, "two_mode = TRUE")
  expect_equal(net$vertex_attributes$name, paste(c(1:4, 1:3)))
  expect_equal(unname(net$edges[, 1:2]), cbind(c(1:4, 4), c(5, 5, 6, 6, 7)))
  by_id <- function(n) stats::setNames(letters[seq_len(n)], seq_len(n))
  colors <- function(x, n) color_of(x, by_id(n), two_mode = TRUE)
  expect_equal(colors(table, 4), c(letters[1:4], rep(other, 3)))
  expect_equal(colors(table, 5), c(letters[1:5], rep(other, 3)))
  expect_equal(colors(table, 3), c(rep(other, 4), letters[1:3]))
  expect_equal(colors(table[2:1], 5), c(letters[1:5], rep(other, 4)))
  expect_message(swapped <- colors(table[2:1], 4), "cover the second mode")
  expect_equal(swapped, c(rep(other, 3), letters[1:4]))
})

test_that("colors may cover either mode, in any form", {
  two <- function(color, ...) color_of(visits, color, two_mode = TRUE, ...)
  first <- c("a", "a", "b", "b", other, other, other)
  second <- c(other, other, other, other, "x", "y", "x")
  expect_equal(two(first[1:4]), first)
  expect_equal(two(second[5:7]), second)
  expect_equal(two(c(Di = "b", Cy = "b", Bo = "a", Ana = "a")), first)
  expect_equal(two(data.frame(colnames(visits), second[5:7])), second)
  expect_equal(two(c(first[1:4], NA, NA, NA)), first)
  expect_refusal(two(1:5), "4 for the first mode, or 3 for the second")
  expect_refusal(two(c("a", NA, "b", "b")), "no color: \"Bo\"")
  expect_equal(two(c("a", NA, "b", "b"), na_color = "drop"), first[-2])
  net <- as_network(visits, given = second[5:7], two_mode = TRUE)
  expect_equal(as.character(net$given), second)
  expect_null(net[["color_covers_one_mode"]])
  expect_true(as_network(visits, 1:4, two_mode = TRUE)$color_covers_one_mode)
})

test_that("an isolate joins the mode that its list covers", {
  table <- table_of("p-x q-x q-y")
  modes <- function(color) as_network(table, color, two_mode = TRUE)$mode
  expect_equal(sum(modes(c(p = 1, q = 1, z = 2))), 2)
  expect_equal(sum(modes(c(x = 1, y = 1, z = 2))), 3)
  expect_message(modes(c(p = 1, q = 1, x = 2, y = 2, z = 2)), "mode of \"z\"")
  paris <- table_of("p-x q-y r-z s-s")
  both <- c(p = 1, q = 1, r = 1, s = 1, x = 2, y = 2, z = 2)
  expect_refusal(as_network(paris, both, two_mode = TRUE), "called \"s\"")
})

test_that("a two-mode graph may be directed", {
  net <- as_network(visits, two_mode = TRUE, directed = TRUE)
  expect_equal(tie_text(net), gsub("-", ">", attended))
  expect_equal(as_matrix(net), visits)
  g <- graph_of("1>3 4>2 1>4", "aabb")
  igraph::V(g)$type <- 1:4 > 2
  expect_equal(tie_text(as_network(g)), "1>3 1>4 4>2")
  expect_refusal(as_matrix(as_network(g)), "both ways")
})

test_that("the order of an undirected graph's ends gives no modes", {
  star <- igraph::make_star(4, "undirected")
  expect_refusal(as_network(star, two_mode = TRUE), "each vertex a mode")
})
