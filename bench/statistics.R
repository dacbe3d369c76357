# Each built-in statistic against its fastest peer in R, on one draw and one
# thread. Both start from the draw's edge list, so both pay for a hand-over; in
# a test only the peer does. Where no package has the statistic, the peer is a
# few vectorized lines. DSP is in scores.R.

#' @param ... Passed to `ccm_null()`.
#' @return A `ccm_null` whose edges are a draw.
drawn <- function(...) {
  null <- suppressMessages(ccm_null(...))
  draw <- simulate(null, seed = 1, control = ccm_control(sweeps = 20))[[1]]
  igraph::V(draw)$age <- seq_along(null$color) %% 50
  suppressMessages(ccm_null(
    draw, null$color,
    layer = null[["layer"]]$name, carry = names(null[["carried"]])
  ))
}

blogs <- network("polblogs_simple")
igraph::E(blogs)$sign <- rep_len(c(1, 1, -1), igraph::ecount(blogs))
igraph::E(blogs)$hours <- 1 + seq_len(igraph::ecount(blogs)) %% 97 / 10
bills <- utils::read.csv(network_files("senate")[1])
bills <- unclass(table(bills[1:2]) > 0) + 0
nulls <- list(
  blogs = drawn(blogs, "group"),
  arcs = drawn(network("polblogs_directed_simple"), "group"),
  papers = drawn(network("citeseer"), "group"),
  signed = drawn(blogs, "group", layer = "sign"),
  weighted = drawn(blogs, "group", carry = "hours"),
  bills = drawn(bills, model = "cm", two_mode = TRUE),
  # vegan's NODF loops in R over all pairs of columns.
  few_bills = drawn(bills[, 1:300], model = "cm", two_mode = TRUE)
)

#' @param g An igraph.
#' @param color Integer vector.
#' @return Integer matrix: the edges from each color to each.
mixing <- function(g, color) {
  ends <- igraph::as_edgelist(g, names = FALSE)
  k <- max(color)
  matrix(tabulate(color[ends[, 1]] + k * (color[ends[, 2]] - 1L), k * k), k)
}

#' @inheritParams mixing
#' @return Sparse matrix: the hours from each color to each.
weighted_mixing <- function(g, color) {
  ends <- igraph::as_edgelist(g, names = FALSE)
  Matrix::sparseMatrix(color[ends[, 1]], color[ends[, 2]], x = hours(g))
}

hours <- function(g) igraph::edge_attr(g, "hours")

#' @param m Matrix, from `mixing()` or `weighted_mixing()`.
#' @inheritParams mixing
#' @return Double vector: Coleman's index.
homophily <- function(m, color) {
  m <- as.matrix(m)
  e <- rowSums(m) * (tabulate(color) - 1) / (length(color) - 1)
  (diag(m) - e) / ifelse(diag(m) > e, rowSums(m) - e, e)
}

#' @inheritParams mixing
#' @return Double vector: each vertex's share of neighbors of its own color.
own_shares <- function(g, color) {
  ends <- igraph::as_edgelist(g, names = FALSE)
  own <- ends[color[ends[, 1]] == color[ends[, 2]], ]
  tabulate(own, length(color)) / tabulate(ends, length(color))
}

#' sna::nacf() works on dense matrices, and is far slower than this
#'
#' @param term Function of the centered ages at the two ends of each edge.
#' @return A peer for Moran's I or Geary's C, but for a constant.
autocorrelation <- function(term) {
  function(g, color) {
    ends <- igraph::as_edgelist(g, names = FALSE)
    age <- igraph::vertex_attr(g, "age")
    age <- age - mean(age)
    mean(term(age[ends[, 1]], age[ends[, 2]])) / mean(age^2)
  }
}

#' @param g An igraph.
#' @return Matrix: a column of vertices for each triangle.
corners <- function(g) {
  matrix(igraph::with_igraph_opt(
    list(return.vs.es = FALSE), igraph::triangles(g)
  ), 3)
}

#' @param a A sparse adjacency matrix.
#' @return Number.
cycles <- function(a) {
  shared <- Matrix::triu(Matrix::crossprod(a), 1)@x
  sum(shared * (shared - 1)) / 4
}

#' @param name String: a built-in.
#' @param f Function of a graph and its colors, as integers.
#' @param on Character: names in `nulls`.
#' @param as String: the form that `f` takes.
#' @param ... The built-in's parameters.
#' @return List of these.
peer <- function(name, f, on = c("blogs", "papers"), as = "igraph", ...) {
  list(name = name, f = f, on = on, as = as, arguments = list(...))
}

weighted_peer <- function(name, f, ...) {
  peer(name, f, "weighted", weight = "hours", ...)
}

peers <- list(
  peer("modularity", igraph::modularity),
  peer("color_assortativity", igraph::assortativity_nominal),
  peer("ei_index", function(g, color) {
    1 - 2 * sum(diag(prop.table(mixing(g, color))))
  }),
  peer("coleman", function(g, color) {
    homophily(mixing(g, color), color)
  }, "arcs"),
  peer("mixing_matrix", mixing),
  peer("color_triangles", function(g, color) {
    tabulate(colSums(matrix((4^(color - 1))[corners(g)], 3)))
  }),
  peer("brokerage", function(edges, color) {
    sna::brokerage(structure(edges, n = length(color)), color)$raw.gli
  }, "arcs", "edgelist"),
  peer("same_color_share", function(g, color) {
    mean(own_shares(g, color), na.rm = TRUE)
  }),
  peer("triangles", function(g, color) sum(igraph::count_triangles(g)) / 3),
  peer("transitivity", function(g, color) igraph::transitivity(g)),
  peer("local_clustering", function(g, color) {
    igraph::transitivity(g, "average")
  }),
  peer("four_cycles", function(g, color) {
    cycles(igraph::as_adjacency_matrix(g, names = FALSE))
  }),
  peer("reciprocity", function(g, color) igraph::reciprocity(g), "arcs"),
  peer("triad_census", function(g, color) igraph::triad_census(g), "arcs"),
  peer("components", function(g, color) igraph::count_components(g)),
  peer("largest_component", function(g, color) {
    max(igraph::components(g)$csize)
  }),
  peer("mean_distance", function(g, color) igraph::mean_distance(g)),
  peer("max_core", function(g, color) max(igraph::coreness(g))),
  peer("rich_club", function(g, color) {
    ends <- igraph::as_edgelist(g, names = FALSE)
    degree <- igraph::degree(g)
    above <- function(x) rev(cumsum(rev(tabulate(x, max(degree)))))[-1]
    above(pmin(degree[ends[, 1]], degree[ends[, 2]])) / choose(above(degree), 2)
  }),
  peer("degree_assortativity", function(g, color) {
    igraph::assortativity_degree(g)
  }),
  peer("c_score", function(m, color) {
    vegan::nestedchecker(m)
  }, "bills", "matrix"),
  peer("nodf", function(m, color) vegan::nestednodf(m), "few_bills", "matrix"),
  peer("balance", function(g, color) {
    s <- igraph::as_adjacency_matrix(g, attr = "sign", names = FALSE)
    closed <- function(a) sum(Matrix::crossprod(a) * a)
    (1 + closed(s) / closed(abs(s))) / 2
  }, "signed"),
  peer("rwc", function(g, color) {
    for (side in list(color == 1, color != 1)) {
      igraph::page_rank(g, personalized = side)
    }
  }),
  peer("assortativity", x = "age", function(g, color) {
    igraph::assortativity(g, igraph::vertex_attr(g, "age"))
  }),
  peer("moran", x = "age", autocorrelation(`*`)),
  peer("geary", x = "age", autocorrelation(function(x, y) (x - y)^2)),
  peer("centralization", function(g, color) {
    igraph::centr_degree(g, loops = FALSE)
  }),
  peer("isolates", function(g, color) sum(igraph::degree(g) == 0)),
  peer(
    "betweenness", function(g, color) igraph::betweenness(g),
    c("blogs", "papers", "arcs")
  ),
  peer("constraint", function(g, color) igraph::constraint(g)),
  peer("triangles", by_vertex = TRUE, function(g, color) {
    igraph::count_triangles(g)
  }),
  peer("local_clustering", by_vertex = TRUE, function(g, color) {
    igraph::transitivity(g, "local")
  }),
  peer("max_core", by_vertex = TRUE, function(g, color) igraph::coreness(g)),
  peer("same_color_share", by_vertex = TRUE, own_shares),
  peer("ei_index", by_vertex = TRUE, function(g, color) {
    1 - 2 * own_shares(g, color)
  }),
  peer("brokerage", by_vertex = TRUE, function(edges, color) {
    sna::brokerage(structure(edges, n = length(color)), color)$raw.nli
  }, "arcs", "edgelist"),
  weighted_peer("modularity", function(g, color) {
    igraph::modularity(g, color, weights = hours(g))
  }),
  weighted_peer("mixing_matrix", weighted_mixing),
  weighted_peer("ei_index", function(g, color) {
    ends <- igraph::as_edgelist(g, names = FALSE)
    1 - 2 * sum(hours(g)[color[ends[, 1]] == color[ends[, 2]]]) / sum(hours(g))
  }),
  weighted_peer("coleman", function(g, color) {
    homophily(weighted_mixing(g, color), color)
  }),
  weighted_peer("local_clustering", function(g, color) {
    igraph::transitivity(g, "barrat", weights = hours(g))
  }),
  weighted_peer("constraint", function(g, color) {
    igraph::constraint(g, weights = hours(g))
  }),
  weighted_peer("mean_distance", function(g, color) {
    igraph::mean_distance(g, weights = hours(g))
  }),
  weighted_peer("betweenness", function(g, color) {
    igraph::betweenness(g, weights = hours(g))
  })
)
stopifnot(setdiff(ccm_stats()$name, vapply(peers, `[[`, "", "name")) == "dsp")

times <- stack_rows(peers, function(one) {
  stack_rows(one$on, function(on) {
    null <- nulls[[on]]
    builtin <- internal$find_builtin(one$name, one$arguments)
    ready <- internal$prepare_builtin(one$name, builtin, null)
    as_graph <- internal$graph_maker(null, one$as)
    color <- as.integer(null$color)
    theirs <- function() one$f(as_graph(null$edges), color)
    time <- fastest(
      function() internal$builtin_values(list(ready$request), null), theirs,
      repeats = if (seconds(theirs()) > 0.1) 3 else 25
    )
    data.frame(
      statistic = one$name, with = toString(names(one$arguments)), on,
      ms = 1000 * time[1], peer_ms = 1000 * time[2], ratio = time[1] / time[2]
    )
  })
})
show_table("Milliseconds for a statistic", times)

paths <- times$statistic == "betweenness"
worst <- times[which.max(times$ratio * !paths), ]
rbind(
  target_row(
    sprintf("built-in / peer, at worst (%s)", worst$statistic), "<= 0.5",
    worst$ratio
  ),
  target_row(
    "betweenness / igraph's, at worst", "<= 1", max(times$ratio[paths])
  ),
  target_row(
    "igraph's triad census / built-in", ">= 20",
    1 / times$ratio[times$statistic == "triad_census"]
  )
)
