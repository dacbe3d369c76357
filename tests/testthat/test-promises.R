# What the releases up to 0.2.0 offered to scripts. Anything may be added to the
# package, but nothing here may change: these tests pass on that release too.
released_functions <- alist(
  ccm_control(
    method = c("sweep", "sirius", "sirius_b"), sweeps = NULL, steps = NULL,
    lazy = TRUE, log_weight = NULL, threads = NULL
  ),
  ccm_diagnose(
    graph, color, ..., runs = 10, seed = NULL, control = ccm_control()
  ),
  ccm_null(
    graph, color, ..., model = "ccm", space = "auto", labeling = "vertex",
    directed = NULL, multiplicity = NULL, na_color = "stop", given = NULL,
    two_mode = NULL, keep_mutual = FALSE, layer = NULL, carry = NULL,
    symmetrize = NULL
  ),
  ccm_pairs(
    graph, color, ..., model = "ccm", mode = 1, nsim = 999,
    alternative = "greater", adjust = "BH", seed = NULL, control = ccm_control()
  ),
  ccm_stat(name, ...),
  ccm_stats(),
  ccm_test(
    graph, statistic, color, ..., model = "ccm", nsim = 999,
    alternative = c("two.sided", "greater", "less"), seed = NULL,
    control = ccm_control(), as = c("igraph", "network", "matrix", "edgelist"),
    adjust = "maxT", by = NULL
  ),
  colored_degree_matrix(
    graph, color, ..., mode = c("all", "out", "in"), sparse = FALSE
  ),
  dsp_score(
    graph, color, ..., restart = 0.15, sides = c("two", "all"), tolerance = 1e-5
  ),
  graph_from_cdm(cdm, color, space = "simple"),
  is_realizable_cdm(cdm, color, space = "simple"),
  joint_color_matrix(graph, color, ..., sparse = FALSE),
  karate_club(),
  null_draws(result),
  read_network(
    edges, vertices = NULL, ..., directed = NULL, from = NULL, to = NULL,
    header = NULL, encoding = NULL, id = NULL, sheet = NULL, skip = NULL,
    sep = NULL, dec = NULL, layout = NULL, two_mode = NULL, na = NULL,
    tie = NULL, within = NULL
  ),
  rwc_score(
    graph, color, ..., influencers = 10, restart = 0.15, absorbing = FALSE
  ),
  same_cdm(graph, other, color, ...),
  same_color_share(graph, color, ...),
  simulate(object, nsim = 1, seed = NULL, ...)
)

# Each is named by the package that has its generic.
released_methods <- alist(
  base = as.data.frame.ccm_pairs(x, row.names = NULL, optional = FALSE, ...),
  base = as.data.frame.ccm_test(x, row.names = NULL, optional = FALSE, ...),
  base = as.matrix.ccm_test(
    x, value = "z", ..., statistic = NULL, model = NULL, network = NULL
  ),
  base = plot.ccm_diagnosis(x, ..., col = NULL, xlim = NULL),
  base = plot.ccm_test(
    x, ...,
    type = c(
      "auto", "histogram", "interval", "profile", "curve", "heatmap", "forest"
    ),
    statistics = NULL, scale = c("value", "z", "ratio"), col = NULL, xlim = NULL
  ),
  base = print.ccm_control(x, ...),
  base = print.ccm_diagnosis(x, ...),
  base = print.ccm_null(x, ...),
  base = print.ccm_pairs(x, ..., n = 10),
  base = print.ccm_stat(x, ...),
  base = print.ccm_test(x, ..., n = 20),
  base = print.summary.ccm_pairs(x, ..., n = 10),
  base = print.summary.ccm_test(x, ..., n = 20),
  base = summary.ccm_pairs(object, ..., alpha = 0.05),
  base = summary.ccm_test(object, ...),
  stats = simulate.ccm_null(
    object, nsim = 1, seed = NULL, ..., control = ccm_control(),
    as = c("igraph", "network", "matrix", "edgelist")
  ),
  igraph = as.igraph.ccm_pairs(x, alpha = 0.05, ...),
  generics = glance.ccm_test(x, ...),
  generics = tidy.ccm_test(x, ...),
  ggplot2 = autoplot.ccm_diagnosis(object, ..., col = NULL, xlim = NULL),
  ggplot2 = autoplot.ccm_test(
    object, ...,
    type = c(
      "auto", "histogram", "interval", "profile", "curve", "heatmap", "forest"
    ),
    statistics = NULL, scale = c("value", "z", "ratio"), col = NULL, xlim = NULL
  )
)

# A list of choices may grow, so long as its first, the default, stays first.
keeps_default <- function(old, new) {
  if (!rlang::is_call(old, "c") || !rlang::is_call(new, "c")) {
    return(identical(old, new))
  }
  identical(old[[2]], new[[2]]) && all(eval(old) %in% eval(new))
}

# What `f` breaks of the `released` signature. A required argument may gain a
# default, and those after `...` may move, since only their names reach them.
broken_promises <- function(f, released) {
  old <- as.list(released)[-1]
  required <- rlang::names2(old) == ""
  names(old)[required] <- as.character(old[required])
  new <- as.list(formals(f))
  placed <- utils::head(names(old), match("...", c(names(old), "...")) - 1)
  optional <- intersect(names(old)[!required], names(new))
  added <- setdiff(names(new), c(names(old), "..."))
  kept <- vapply(optional, function(x) keeps_default(old[[x]], new[[x]]), NA)
  c(
    sprintf("lost %s", setdiff(names(old), names(new))),
    sprintf("moved %s", placed[placed != names(new)[seq_along(placed)]]),
    sprintf("changed %s", optional[!kept]),
    sprintf("needs %s", added[vapply(new[added], rlang::is_missing, NA)])
  )
}

test_that("a change of signature is noticed, and an addition is not", {
  broken <- function(f) broken_promises(f, quote(f(x, ..., k = c("a", "b"))))
  expect_length(broken(function(x = 1, ..., j = 2, k = c("a", "c", "b")) 0), 0)
  expect_equal(broken(function(x, ...) 0), "lost k")
  expect_equal(broken(function(j = 2, x, ..., k = c("a", "b")) 0), "moved x")
  expect_equal(broken(function(x, ..., k = c("b", "a")) 0), "changed k")
  expect_equal(broken(function(x, ..., k = c("a", "c")) 0), "changed k")
  expect_equal(broken(function(x, ..., j, k = c("a", "b")) 0), "needs j")
})

test_that("every export keeps its arguments", {
  for (released in released_functions) {
    name <- as.character(released[[1]])
    f <- getExportedValue("ccmtest", name)
    expect_identical(broken_promises(f, released), character(), label = name)
  }
})

for (package in unique(names(released_methods))) {
  test_that(paste("methods stay registered, with their arguments:", package), {
    skip_if_not_installed(package)
    table <- asNamespace(package)[[".__S3MethodsTable__."]]
    for (released in released_methods[names(released_methods) == package]) {
      name <- as.character(released[[1]])
      f <- get(name, table, inherits = FALSE)
      expect_identical(broken_promises(f, released), character(), label = name)
    }
  })
}

# The released columns come first, in their order and with their types.
expect_columns <- function(table, ...) {
  testthat::expect_s3_class(table, "data.frame")
  types <- c(...)
  testthat::expect_identical(vapply(table, mode, "")[seq_along(types)], types)
}

numbers <- function(...) rlang::rep_named(c(...), "numeric")
strings <- function(...) rlang::rep_named(c(...), "character")
result_columns <- c(strings("statistic", "model"), numbers(
  "observed", "null_mean", "null_sd", "null_lower", "null_upper", "z",
  "p_value", "p_adjusted", "ratio"
))

test_that("a result keeps its columns and elements", {
  result <- club_test(c("rwc", "dsp"), model = c("cm", "ccm"), nsim = 3)
  expect_s3_class(result, "ccm_test")
  for (table in list(as.data.frame(result), summary(result)$table)) {
    expect_columns(table, result_columns)
    expect_identical(table$statistic, rep(c("rwc", "dsp"), 2))
    expect_identical(table$model, rep(c("cm", "ccm"), each = 2))
  }
  expect_columns(
    null_draws(result), strings("statistic", "model"), numbers("draw", "value")
  )
  expect_s3_class(summary(result), "summary.ccm_test")
  expect_true(rlang::is_string(summary(result)$methods))
  expect_identical(summary(result)$result, result)
  withr::local_pdf(NULL)
  expect_identical(expect_invisible(plot(result, main = "Title")), result)
})

test_that("tests of many networks and of pairs keep their columns", {
  clubs <- list(a = karate_club(), b = karate_club())
  result <- quietly(ccm_test(clubs, "triangles", "faction", nsim = 3))
  expect_columns(as.data.frame(result), result_columns, strings("network"))
  expect_columns(
    null_draws(result), strings("statistic", "model"), numbers("draw", "value"),
    strings("network")
  )
  pairs <- quietly(ccm_pairs(karate_club(), "faction", nsim = 3))
  expect_s3_class(pairs, "ccm_pairs")
  expect_s3_class(summary(pairs), "summary.ccm_pairs")
  expect_columns(as.data.frame(pairs), numbers("from", "to"), result_columns)
})

test_that("the built-in statistics keep their names", {
  expect_columns(
    ccm_stats(), strings("name", "about", "needs", "parameters", "meaning")
  )
  released <- c(
    "balance", "brokerage", "c_score", "coleman", "color_assortativity",
    "color_triangles", "components", "degree_assortativity", "dsp", "ei_index",
    "four_cycles", "largest_component", "local_clustering", "max_core",
    "mean_distance", "mixing_matrix", "modularity", "nodf", "reciprocity",
    "rich_club", "rwc", "same_color_share", "transitivity", "triad_census",
    "triangles"
  )
  expect_identical(setdiff(released, ccm_stats()$name), character())
  expect_s3_class(ccm_stat("rwc"), "ccm_stat")
})

test_that("tidy() and glance() keep their columns", {
  skip_if_not_installed("generics")
  result <- club_test("rwc", nsim = 3)
  expect_columns(generics::tidy(result), strings("term", "model"), numbers(
    "estimate", "null.mean", "null.sd", "null.low", "null.high", "statistic",
    "p.value", "adj.p.value", "ratio"
  ))
  expect_columns(
    generics::glance(result), numbers("n.vertices", "n.edges", "n.colors"),
    directed = "logical", strings("model", "space", "labeling", "method"),
    numbers("length", "nsim"), strings("alternative"), numbers("seed"),
    strings("adjust"), numbers("n.networks")
  )
})

test_that("a diagnosis keeps its elements", {
  found <- ccm_diagnose(
    karate_club(), "faction",
    model = "jcm", runs = 1, seed = 1, control = ccm_control(sweeps = 4)
  )
  expect_s3_class(found, "ccm_diagnosis")
  traced <- numbers(
    "run", "step", "degree_assortativity", "distinct_pairs", "squared_counts",
    "loops", "overlap"
  )
  expect_columns(found[["trace"]], traced)
  expect_columns(found[["side_trace"]], strings("start"), traced)
  expect_columns(
    found[["gaps"]], strings("measure"), numbers("gap"), too_wide = "logical"
  )
  expect_named(
    found[["outcomes"]],
    c("out_of_space", "non_changing", "accepted", "rejected")
  )
  expect_true(rlang::is_scalar_double(found[["theta"]]))
  expect_true(rlang::is_scalar_logical(found[["enough"]]))
})

test_that("draws, margins and scores keep their forms", {
  g <- igraph::set_vertex_attr(
    graph_of("1-2 2-3 3-4 1-4", "aabb"), "name", value = letters[23:26]
  )
  null <- ccm_null(g, "group")
  expect_s3_class(null, "ccm_null")
  expect_s3_class(ccm_control(), "ccm_control")
  draws <- simulate(null, 2, seed = 1)
  expect_length(draws, 2)
  expect_identical(igraph::vertex_attr(draws[[1]]), igraph::vertex_attr(g))
  edges <- simulate(null, seed = 1, as = "edgelist")[[1]]
  expect_type(edges, "integer")
  expect_identical(colnames(edges), c("from", "to", "count"))

  cdm <- matrix(1, 4, 2, dimnames = list(letters[23:26], c("a", "b")))
  expect_equal(colored_degree_matrix(g, "group"), cdm)
  expect_s4_class(colored_degree_matrix(g, "group", sparse = TRUE), "dgCMatrix")
  expect_identical(
    dimnames(joint_color_matrix(g, "group")), rep(list(c("a", "b")), 2)
  )
  expect_identical(
    same_color_share(g, "group"), c(w = 0.5, x = 0.5, y = 0.5, z = 0.5)
  )
  color <- c("a", "a", "b", "b")
  expect_setequal(
    igraph::vertex_attr_names(graph_from_cdm(cdm, color)), c("name", "color")
  )
  expect_true(is_realizable_cdm(cdm, color))
  expect_type(attr(is_realizable_cdm(3 * cdm, color), "reason"), "character")
  expect_true(rlang::is_scalar_double(rwc_score(g, "group", influencers = 1)))
  expect_true(rlang::is_scalar_double(dsp_score(g, "group", sides = "all")))
})

test_that("the options that pass through `...` still do", {
  g <- igraph::set_edge_attr(karate_club(), "n", value = 2)
  shared <- list(
    g, color = "faction", directed = FALSE, multiplicity = "n",
    na_color = "drop"
  )
  for (f in c(
    colored_degree_matrix, joint_color_matrix, same_color_share, rwc_score,
    dsp_score
  )) {
    expect_type(do.call(f, shared) + 0, "double")
  }
  expect_true(do.call(same_cdm, c(shared, other = list(g))))
  shared <- c(shared, list(
    space = "loopless", labeling = "stub", model = "jcm",
    control = ccm_control(sweeps = 2), seed = 1
  ))
  builtins <- c("degree_assortativity", "same_color_share", "rwc", "dsp")
  result <- quietly(
    do.call(ccm_test, c(shared, statistic = list(builtins), nsim = 3))
  )
  expect_identical(as.data.frame(result)$statistic, builtins)
  expect_s3_class(do.call(ccm_diagnose, c(shared, runs = 1)), "ccm_diagnosis")
})

test_that("conditions keep their classes", {
  expect_error(ccm_null(karate_club(), "absent"), class = "ccmtest_error")
  expect_error(
    club_test(function(g) stop("no")), class = "ccmtest_statistic_error"
  )
  expect_error(
    club_test(igraph::degree, nsim = 1e8), class = "ccmtest_limit_error"
  )
  expect_warning(ccm_null(karate_club(), 1:34), class = "ccmtest_warning")
  expect_message(club_test(igraph::ecount, nsim = 3), class = "ccmtest_message")
})

test_that("the data and the example files stay", {
  expect_columns(ccmtest::simulated_retweets, strings("from", "to"))
  expect_columns(ccmtest::simulated_accounts, strings("id", "side", "role"))
  expect_true("faction" %in% igraph::vertex_attr_names(karate_club()))
  files <- system.file(
    "extdata", c("simulated_retweets.csv", "simulated_accounts.csv"),
    package = "ccmtest"
  )
  g <- quietly(read_network(files[1], files[2]))
  expect_identical(igraph::vertex_attr_names(g), c("name", "side", "role"))
  expect_type(igraph::vertex_attr(g, "name"), "character")
  expect_equal(igraph::ecount(g), 2000)
})
