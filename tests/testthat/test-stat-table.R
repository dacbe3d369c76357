# Every built-in, against its plain definition and against other packages.

# `edges` has the columns from, to, count and kind.
statistic_case <- function(edges, color, directed, mode = NULL,
                           weighted = FALSE) {
  turn <- !directed & edges$from > edges$to
  edges[turn, 1:2] <- edges[turn, 2:1]
  n <- length(color)
  a <- count_matrix(edges, edges$count, n)
  g <- igraph::make_empty_graph(n = n, directed = directed)
  g <- igraph::add_edges(g, c(rbind(edges$from, edges$to)))
  igraph::edge_attr(g) <- as.list(edges[c("count", "kind")])
  if (!is.null(mode)) g <- igraph::set_vertex_attr(g, "type", value = mode)
  x <- rep_len(c(31, 18.5, 64, 31, -2, 40, 7), n)
  g <- igraph::set_vertex_attr(g, "age", value = x)
  list(
    x = x, weighted = weighted, edges = edges, n = n, color = color,
    directed = directed, mode = mode,
    a = if (directed) a else a + t(a), g = g
  )
}

random_case <- function(k) {
  n <- sample(c(2:4, 8:16), 1)
  m <- if (k %% 10 < 2) k %% 3 else sample(c(n, 2 * n, n^2), 1)
  mode <- if (k %% 5 == 0) sample(c(TRUE, FALSE, stats::runif(n - 2) < 0.5))
  ends <- function(among) among[sample(length(among), m, TRUE, among^-0.7)]
  edges <- data.frame(
    from = ends(if (is.null(mode)) 1:n else which(mode)),
    to = ends(if (is.null(mode)) 1:n else which(!mode)),
    count = sample(c(1, 1, if (k %% 7 == 0) 1e6 else 3), m, TRUE),
    kind = rep_len(c(-1, 2, 1, 0, 1), m)
  )
  if (k %% 3 == 0) {
    pair <- paste(pmin(edges$from, edges$to), pmax(edges$from, edges$to))
    edges <- edges[!duplicated(pair) & edges$from != edges$to, ]
    edges$count[] <- 1
  }
  levels <- sample(c("z", "b", "m", "a"), sample(4, 1, prob = 1:4))
  color <- factor(sample(levels, n, TRUE), levels)
  statistic_case(edges, droplevels(color), k %% 4 < 2, mode)
}

# Each edge of a case once in its layer, with a weight in place of its count.
# Sums of these weights often tie, but only up to rounding.
weighted_case <- function(case) {
  edges <- unique(case$edges[c("from", "to", "kind")])
  edges$count <- sample(c(0.1, 0.2, 0.3, 0.5), nrow(edges), TRUE)
  statistic_case(edges, case$color, case$directed, case$mode, weighted = TRUE)
}

# As a null model would hold it: in layers, or carried where that can be.
case_null <- function(case, g = case$g) {
  args <- if (case$weighted) {
    list(carry = "count", layer = "kind")
  } else if (nrow(case$edges) == 0) {
    list(multiplicity = FALSE)
  } else if (igraph::is_simple(case$g) && all(case$edges$count == 1)) {
    list(multiplicity = FALSE, carry = "kind")
  } else {
    list(multiplicity = "count", layer = "kind")
  }
  quietly(do.call(ccm_null, c(
    list(g, case$color, two_mode = !is.null(case$mode)), args,
    model = if (case$weighted) "labels" else "cm"
  )))
}

case_meets <- function(case, name) {
  if (name %in% c("rwc", "dsp")) {
    return(length(unique(case$color[degrees_of(case) > 0])) > 1)
  }
  switch(toString(find_builtin(name)$needs),
    directed = case$directed,
    two_mode = !is.null(case$mode),
    signs = any(case$edges$kind < 0) || setequal(case$edges$kind, 1),
    TRUE
  )
}

# Peers get a case, with igraphs: `multi` has parallel edges (ten for each unit
# of weight), and `simple` has no direction either.
codes_of <- function(x) as.integer(x$color)
incidence_of <- function(x) joined_of(x)[!x$mode, x$mode, drop = FALSE]
has_pairs <- function(x) min(dim(incidence_of(x))) > 1
strengths_of <- function(x) (x$a + t(x$a)) * !diag(x$n)
weighted_graph <- function(a, directed = FALSE) {
  mode <- if (directed) "directed" else "undirected"
  igraph::graph_from_adjacency_matrix(a, mode, weighted = TRUE)
}
roles_of <- function(x) {
  # Its z-scores, which are not used here, can be undefined.
  if (x$n > 3) suppressWarnings(sna::brokerage(arcs_of(x), codes_of(x)))
}
on_ages <- function(directed) {
  function(x) {
    if (!is.na(plain_definitions$assortativity(x, "age", directed))) {
      igraph::assortativity(x$multi, x$x, directed = directed)
    }
  }
}
# sna takes each pair once. So take the pairs with at least 1 edge, at least 2
# and so on, and weigh its answers by their numbers of pairs.
lag_one <- function(type) {
  function(x) {
    a <- round(x$a * 10^x$weighted) * !diag(x$n)
    levels <- sort(unique(a[a > 0]))
    if (length(levels) == 0 || x$n < 3) {
      return(NULL)
    }
    each <- vapply(levels, FUN.VALUE = c(0, 0), function(k) {
      c(sna::nacf((a >= k) + 0, x$x, 1, type)[[2]], sum(a >= k))
    })
    stats::weighted.mean(each[1, ], each[2, ] * diff(c(0, levels)))
  }
}
degree_index <- function(mode) {
  function(x) {
    if (x$n > 2) igraph::centr_degree(x$multi, mode, FALSE)$centralization
  }
}
row_of <- function(name, ..., igraph = NULL, sna = NULL, vegan = NULL) {
  peers <- list(igraph = igraph, sna = sna, vegan = vegan)
  list(name = name, arguments = list(...), peers = peers[lengths(peers) > 0])
}

# A peer gives NULL for a case that it has no answer to.
rows <- list(
  row_of("modularity", igraph = function(x) {
    igraph::modularity(x$multi, codes_of(x))
  }),
  row_of("modularity", resolution = 2, directed = FALSE, igraph = function(x) {
    igraph::modularity(x$multi, codes_of(x), resolution = 2, directed = FALSE)
  }),
  row_of("color_assortativity", igraph = function(x) {
    igraph::assortativity_nominal(x$multi, codes_of(x))
  }),
  row_of("color_assortativity", directed = FALSE, igraph = function(x) {
    igraph::assortativity_nominal(x$multi, codes_of(x), directed = FALSE)
  }),
  row_of("ei_index"),
  row_of("coleman"),
  row_of("mixing_matrix"),
  row_of("color_triangles"),
  row_of("color_triangles", pooled = TRUE),
  row_of("brokerage", sna = function(x) roles_of(x)$raw.gli[1:5]),
  row_of("same_color_share"),
  row_of("triangles", igraph = function(x) {
    sum(igraph::count_triangles(x$multi)) / 3
  }),
  row_of("transitivity", igraph = function(x) igraph::transitivity(x$multi)),
  row_of("transitivity", directed = TRUE, sna = function(x) {
    if (!is.na(plain_definitions$transitivity(x, TRUE))) sna::gtrans(arcs_of(x))
  }),
  row_of("local_clustering", igraph = function(x) {
    igraph::transitivity(x$simple, "average")
  }),
  row_of("local_clustering", isolates = "zero", igraph = function(x) {
    igraph::transitivity(x$simple, "average", isolates = "zero")
  }),
  row_of("four_cycles", sna = function(x) {
    if (x$n > 3) {
      sna::kcycle.census(joined_of(x), 4, "graph", FALSE)$cycle.count[["4"]]
    }
  }),
  row_of("reciprocity", igraph = function(x) igraph::reciprocity(x$multi)),
  row_of("triad_census",
    igraph = function(x) igraph::triad_census(igraph::simplify(x$multi)),
    sna = function(x) if (x$n > 2) sna::triad.census(arcs_of(x))
  ),
  row_of("components", igraph = function(x) igraph::count_components(x$multi)),
  row_of("components", mode = "strong", igraph = function(x) {
    igraph::count_components(x$multi, mode = "strong")
  }),
  row_of("largest_component", igraph = function(x) {
    max(igraph::components(x$multi)$csize)
  }),
  row_of("largest_component", mode = "strong", igraph = function(x) {
    max(igraph::components(x$multi, mode = "strong")$csize)
  }),
  row_of("mean_distance", igraph = function(x) igraph::mean_distance(x$multi)),
  row_of("mean_distance", directed = FALSE, igraph = function(x) {
    igraph::mean_distance(x$multi, directed = FALSE)
  }),
  row_of("max_core", igraph = function(x) max(igraph::coreness(x$multi))),
  row_of("rich_club", k = c(5, 0:3, 9, 40, 1000001)),
  row_of("degree_assortativity", igraph = function(x) {
    if (!is.na(plain_definitions$degree_assortativity(x))) {
      igraph::assortativity_degree(x$multi)
    }
  }),
  row_of("c_score", vegan = function(x) {
    if (has_pairs(x)) vegan::nestedchecker(incidence_of(x))$C.score
  }),
  row_of("c_score", among = "rows", vegan = function(x) {
    if (has_pairs(x)) vegan::nestedchecker(t(incidence_of(x)))$C.score
  }),
  row_of("nodf", vegan = function(x) {
    if (has_pairs(x)) vegan::nestednodf(incidence_of(x))$statistic[["NODF"]]
  }),
  row_of("nodf", among = "rows", vegan = function(x) {
    if (has_pairs(x)) vegan::nestednodf(incidence_of(x))$statistic[["N.rows"]]
  }),
  row_of("nodf", among = "columns"),
  row_of("balance"),
  row_of("rwc"),
  row_of("rwc", influencers = 2, restart = 0.3, absorbing = TRUE),
  row_of("dsp", tolerance = 1e-9),
  row_of("dsp", sides = "all", restart = 0.4, tolerance = 1e-9),
  row_of("assortativity", x = "age", igraph = on_ages(TRUE)),
  row_of("assortativity", x = "age", directed = FALSE, igraph = on_ages(FALSE)),
  row_of("moran", x = "age", sna = lag_one("moran")),
  row_of("geary", x = "age", sna = lag_one("geary")),
  row_of("isolates", sna = function(x) length(sna::isolates(x$a))),
  row_of("centralization", igraph = degree_index("all"), sna = function(x) {
    mode <- if (x$directed) "digraph" else "graph"
    if (x$n > 2) sna::centralization(x$a, sna::degree, mode = mode)
  }),
  row_of("centralization", mode = "in", igraph = degree_index("in")),
  row_of("centralization", mode = "out", igraph = degree_index("out")),
  row_of("centralization", of = "betweenness", igraph = function(x) {
    if (x$n > 2) igraph::centr_betw(igraph::simplify(x$multi))$centralization
  }),

  # A value for each vertex.
  row_of("betweenness",
    igraph = function(x) igraph::betweenness(igraph::simplify(x$multi)),
    sna = function(x) {
      sna::betweenness(x$a, gmode = if (x$directed) "digraph" else "graph")
    }
  ),
  row_of("betweenness", directed = FALSE, igraph = function(x) {
    igraph::betweenness(x$simple)
  }),
  row_of("betweenness", by_vertex = FALSE),
  row_of("constraint", igraph = function(x) {
    # igraph gives 0 to a vertex that has only loops.
    loopless <- igraph::simplify(x$multi, remove.multiple = FALSE)
    igraph::constraint(loopless)
  }),
  row_of("constraint", by_vertex = FALSE),
  row_of("triangles", by_vertex = TRUE, igraph = function(x) {
    igraph::count_triangles(x$multi)
  }),
  row_of("local_clustering", by_vertex = TRUE, igraph = function(x) {
    igraph::transitivity(x$simple, "local")
  }),
  row_of("max_core", by_vertex = TRUE, igraph = function(x) {
    igraph::coreness(x$multi)
  }),
  row_of("brokerage", by_vertex = TRUE, sna = function(x) {
    roles_of(x)$raw.nli[, "t"]
  }),
  row_of("brokerage", by_vertex = TRUE, role = "gatekeeper", sna = function(x) {
    roles_of(x)$raw.nli[, "b_OI"]
  }),
  row_of("brokerage",
    by_vertex = TRUE, role = c("liaison", "coordinator"),
    sna = function(x) roles_of(x)$raw.nli[, 1] + roles_of(x)$raw.nli[, "b_O"]
  ),
  row_of("same_color_share", by_vertex = TRUE),
  row_of("ei_index", by_vertex = TRUE),

  # Weights.
  row_of("modularity", weight = "count", igraph = function(x) {
    igraph::modularity(x$g, codes_of(x), weights = x$edges$count)
  }),
  row_of("color_assortativity", weight = "count", igraph = function(x) {
    igraph::assortativity_nominal(x$multi, codes_of(x))
  }),
  row_of("ei_index", weight = "count"),
  row_of("ei_index", weight = "count", by_vertex = TRUE),
  row_of("coleman", weight = "count"),
  row_of("mixing_matrix", weight = "count"),
  row_of("same_color_share", weight = "count"),
  row_of("assortativity", x = "age", weight = "count", igraph = on_ages(TRUE)),
  row_of("moran", x = "age", weight = "count", sna = lag_one("moran")),
  row_of("geary", x = "age", weight = "count", sna = lag_one("geary")),
  row_of("local_clustering", weight = "count"),
  row_of("local_clustering",
    weight = "count", by_vertex = TRUE, igraph = function(x) {
      igraph::transitivity(weighted_graph(strengths_of(x)), "barrat")
    }
  ),
  row_of("constraint", weight = "count", igraph = function(x) {
    is_loop <- x$edges$from == x$edges$to
    loopless <- igraph::delete_edges(x$g, which(is_loop))
    igraph::constraint(loopless, weights = x$edges$count[!is_loop])
  }),
  row_of("mean_distance", weight = "count", igraph = function(x) {
    igraph::mean_distance(x$g, weights = x$edges$count)
  }),
  row_of("mean_distance",
    directed = FALSE, weight = "count", weight_is = "strength",
    igraph = function(x) {
      igraph::mean_distance(x$g, weights = 1 / x$edges$count, directed = FALSE)
    }
  ),
  row_of("betweenness", weight = "count", igraph = function(x) {
    igraph::betweenness(weighted_graph(steps_of(x), x$directed))
  }),
  row_of("betweenness",
    directed = FALSE, weight = "count", weight_is = "strength"
  )
)

n_cases <- if (identical(Sys.getenv("NOT_CRAN"), "true")) 120 else 40
cases <- withr::with_seed(1, lapply(seq_len(n_cases), random_case))
with_edges <- Filter(function(case) nrow(case$edges) > 0, cases)
with_edges <- utils::head(with_edges, 50)
weighted <- withr::with_seed(1, lapply(with_edges, weighted_case))
cases <- lapply(c(cases, weighted), function(case) {
  case$null <- case_null(case)
  if (all(case$edges$count < 10)) {
    copies <- round(case$edges$count * 10^case$weighted)
    ends <- case$edges[rep(seq_len(nrow(case$edges)), copies), 1:2]
    case$multi <- igraph::add_edges(
      igraph::make_empty_graph(n = case$n, directed = case$directed),
      c(rbind(ends$from, ends$to))
    )
    case$simple <- igraph::graph_from_adjacency_matrix(
      joined_of(case),
      mode = "undirected"
    )
  }
  case
})
fitting <- lapply(rlang::set_names(ccm_stats()$name), function(name) {
  vapply(cases, case_meets, NA, name)
})
is_weighted <- vapply(cases, `[[`, NA, "weighted")
suits <- function(row) is_weighted == !is.null(row$arguments[["weight"]])
stat_of <- function(row) do.call(ccm_stat, c(row$name, row$arguments))
nan_as_na <- function(x) replace(x, is.na(x), NA_real_)

test_that("the table has every built-in", {
  expect_setequal(vapply(rows, `[[`, "", "name"), ccm_stats()$name)
})

for (row in rows) {
  label <- sprintf("%s(%s)", row$name, arguments_text(row$arguments))
  fit <- cases[suits(row) & fitting[[row$name]]]
  values <- lapply(fit, function(case) stat_of(row)(case$null))

  test_that(paste(label, "meets its definition, or refuses"), {
    expected <- lapply(fit, function(case) {
      arguments <- c(list(case), row$arguments)
      arguments$weight <- NULL
      nan_as_na(do.call(plain_definitions[[row$name]], arguments))
    })
    # DSP's tolerance is absolute, so values near 0 are compared near 1.
    expect_equal(lapply(values, `+`, 1), lapply(expected, `+`, 1))
    expect_gt(length(unique(values)), 3)
    for (case in utils::head(cases[!fitting[[row$name]]], 2)) {
      expect_refusal(stat_of(row)(case$null), "needs")
    }
  })

  for (package in names(row$peers)) {
    test_that(paste(label, "agrees with", package), {
      skip_if_not_installed(package)
      peer <- row$peers[[package]]
      theirs <- lapply(fit, function(case) {
        if (!is.null(case$multi)) nan_as_na(as.double(peer(case)))
      })
      known <- lengths(theirs) > 0
      expect_gt(sum(known), 2)
      expect_equal(lapply(values[known], unname), theirs[known])
    })
  }
}

test_that("statistics that share a view in threads give the same as alone", {
  for (k in c(4, 5, 7, 9, 12, 15, 25, n_cases + 3:5)) {
    chosen <- Filter(function(row) (suits(row) & fitting[[row$name]])[k], rows)
    statistics <- lapply(withr::with_seed(k, sample(chosen)), stat_of)
    alone <- function(g) {
      draw <- case_null(cases[[k]], g)
      unlist(lapply(statistics, function(f) {
        value <- f(draw)
        listed_values(value, is.matrix(value) && !draw$directed)
      }))
    }
    result <- quietly(ccm_test(
      cases[[k]]$null, c(statistics, alone),
      nsim = 2, seed = k, control = ccm_control(sweeps = 3, threads = 2)
    ))
    values <- unname(rbind(result$table$observed, result$draws[[1]]))
    half <- seq_len(ncol(values) / 2)
    expect_equal(values[, half], values[, -half])
  }
})
