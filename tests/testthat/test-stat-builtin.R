observed_labels <- function(statistic, graph = karate_club(), ...) {
  null <- ccm_null(graph, "faction", model = "cm")
  names(observe(as_statistics(statistic, NULL), null, 1, ...)$observed)
}

test_that("a ccm_stat checks its name and parameters at once", {
  expect_refusal(ccm_stat("triad.census"), "Did you mean \"triad_census\"")
  expect_refusal(club_test("Modularity"), "Did you mean \"modularity\"")
  expect_refusal(ccm_stat(c("rwc", "dsp")), "no built-in")
  expect_refusal(ccm_stat(), "`name` is missing")
  expect_refusal(ccm_stat("rwc", absorb = TRUE), "`absorbing`")
  expect_refusal(ccm_stat("triangles", k = 1), "`k` does not apply")
  expect_refusal(ccm_stat("rich_club", 1:3), "must be named")
  for (k in list(-1, 1.5, NA, "2", Inf, numeric())) {
    expect_refusal(ccm_stat("rich_club", k = k), "`k` must be")
  }
  known <- ccm_stats()
  for (row in which(nzchar(known$parameters))) {
    for (parameter in strsplit(known$parameters[row], ", ")[[1]]) {
      junk <- stats::setNames(list(known$name[row], sum), c("name", parameter))
      expect_refusal(do.call(ccm_stat, junk), parameter)
    }
  }
})

test_that("a ccm_stat prints, saves, and shows the user's call in errors", {
  club <- ccm_stat("rich_club", k = 2:4)
  expect_match(printed(club), "\"rich_club\": density .* k = 2:4")
  expect_identical(
    unserialize(serialize(club, NULL))(karate_club()), club(karate_club())
  )
  census <- ccm_stat("triad_census")
  error <- expect_refusal(census(karate_club()), "`directed = TRUE`")
  expect_identical(error$call[[1]], quote(census))
})

test_that("the list of built-ins fits 80 columns, and is a data frame", {
  known <- ccm_stats()
  lines <- utils::capture.output(print(known))
  expect_lte(max(nchar(lines)), 80)
  expect_true(all(known$name %in% sub("^ +(\\w+).*", "\\1", lines)))
  expect_match(lines, "^  ei_index +-1 if all .* color +wv$", all = FALSE)
  expect_identical(class(known[1:2, ]), "data.frame")
  expect_identical(known["name"], data.frame(name = known$name))
  known$needs <- NULL
  expect_output(print(known), "parameters")
})

test_that("statistics of groups refuse a network without colors", {
  known <- ccm_stats()
  for (name in known$name[known$needs == "color"]) {
    expect_refusal(ccm_test(karate_club(), name, model = "cm"), "Give `color`")
    expect_refusal(ccm_stat(name)(karate_club()), "Give `color`")
  }
  expect_caution(ccm_stat("same_color_share")(karate_club()), "always 1")
})

test_that("a graph with no vertex gets a value or a refusal", {
  nothing <- igraph::make_empty_graph(n = 0, directed = TRUE)
  known <- ccm_stats()
  for (name in known$name[known$needs %in% c("", "directed")]) {
    expect_true(all(quietly(ccm_stat(name)(nothing)) %in% c(0, NA)))
  }
  expect_refusal(ccm_stat("coleman")(nothing, character()), "needs groups")
})

test_that("built-ins are labeled by name, values and, if need be, parameters", {
  expect_equal(observed_labels("triangles"), "triangles")
  expect_equal(observed_labels("coleman"), c("John A", "Mr Hi"))
  expect_equal(observed_labels(ccm_stat("rich_club", k = 1e5)), "k=100000")
  expect_equal(
    observed_labels(list(h = "coleman")), c("h.John A", "h.Mr Hi")
  )
  expect_equal(
    observed_labels(c(ccm_stat("rwc", absorbing = TRUE), "rwc", "coleman")),
    c("rwc(absorbing = TRUE)", "rwc", "coleman.John A", "coleman.Mr Hi")
  )
})

test_that("too many combinations of colors are refused, with a way out", {
  ring <- igraph::make_ring(1500)
  expect_refusal(ccm_stat("mixing_matrix")(ring, 1:1500), "1,125,750 pairs")
  expect_refusal(ccm_stat("color_triangles")(ring, 1:1500), "pooled = TRUE")
  expect_length(ccm_stat("color_triangles", pooled = TRUE)(ring, 1:1500), 3)
})

test_that("default thresholds follow only from what the models keep", {
  expect_equal(observed_labels("rich_club"), paste0("k=", 1:15))
  draw <- simulate(ccm_null(karate_club(), model = "edges"), seed = 1)[[1]]
  for (g in list(karate_club(), draw)) {
    expect_message(
      labels <- observed_labels("rich_club", g, models = c("ccm", "edges")),
      "give `k`"
    )
    expect_equal(labels, paste0("k=", 1:3))
  }
  ladder <- quietly(club_test("rich_club", model = c("ccm", "edges"), nsim = 2))
  expect_equal(nrow(ladder$table), 6)
  heavy <- data.frame(from = 1:3, to = 2:4, n = c(1e9, 5, 2000))
  expect_equal(
    ccm_stat("rich_club")(heavy, multiplicity = "n"),
    c("k=1" = 1 / 2, "k=2000" = 2 / 3, "k=2005" = 1)
  )
})

test_that("signs come from the attribute and values that the user means", {
  g <- graph_of("1-2 2-3 1-3 3-4 2-4", "aaaa")
  igraph::edge_attr(g) <- list(
    sign = c(-2, -1, 1, 1, 0.5), text = c("-", "-", "+", "+", "+"),
    feeling = c("foe", "foe", "pal", "pal", "kin"), code = c(2, 2, 1, 1, 1)
  )
  balance <- ccm_stat("balance")
  expect_equal(balance(g), 1 / 2)
  expect_equal(balance(g, layer = "text"), 1 / 2)
  expect_equal(balance(g, carry = "sign", layer = "feeling"), 1 / 2)
  expect_refusal(balance(g, carry = c("text", "code")), "sign = \"text\"")
  expect_equal(
    ccm_stat("balance", sign = "text")(g, carry = c("code", "text")), 1 / 2
  )
  expect_refusal(
    ccm_stat("balance", sign = "x")(g, layer = "sign"), "Say which"
  )
  expect_refusal(balance(g, layer = "feeling"), "which edges are negative")
  expect_refusal(balance(g, carry = "code"), "which edges are negative")
  foes <- ccm_stat("balance", negative = c("foe", "kin"))
  expect_equal(foes(g, layer = "feeling"), 1)
  expect_refusal(foes(g, layer = "text"), "which edges are negative")
  expect_refusal(
    quietly(ccm_test(g, "balance", model = "cm")), "`layer` or `carry`"
  )
  igraph::E(g)$sign[1] <- NA
  expect_refusal(balance(g, carry = "sign"), "missing values")
})

test_that("graphs past one word of bits, dense and sparse, are right too", {
  withr::local_seed(1)
  cycles <- function(a) sum(choose(crossprod(a)[upper.tri(diag(ncol(a)))], 2))
  for (m in c(260, 900, 9000)) {
    g <- random_graph(200, m, directed = TRUE, space = "simple")
    expect_equal(ccm_stat("mean_distance")(g), igraph::mean_distance(g))
    expect_equal(
      ccm_stat("components", mode = "strong")(g),
      igraph::count_components(g, mode = "strong")
    )
    ties <- adjacency(g) + t(adjacency(g)) > 0
    expect_equal(ccm_stat("four_cycles")(g), cycles(ties) / 2)
    for (sites in list(ties[1:70, ], ties[, 1:70])) {
      expect_equal(
        ccm_stat("four_cycles")(sites + 0, two_mode = TRUE), cycles(sites)
      )
    }
  }
})

test_that("counts past 32 bits are exact", {
  n <- 1e5
  star <- ccm_null(
    igraph::make_star(n + 1, mode = "mutual"), c(1, rep(2:3, n / 2)),
    directed = TRUE
  )
  census <- ccm_stat("triad_census")(star)
  expect_identical(census[census > 0], c(
    "003" = n * (n - 1) * (n - 2) / 6, "201" = n * (n - 1) / 2
  ))
  roles <- ccm_stat("brokerage")(star)
  expect_identical(roles[roles > 0], c(
    itinerant = n * (n / 2 - 1), liaison = n^2 / 2
  ))
  pair <- igraph::make_full_bipartite_graph(2, n)
  expect_identical(ccm_stat("four_cycles")(pair), n * (n - 1) / 2)
  loop <- data.frame(from = 1, to = 1, n = .Machine$integer.max)
  expect_identical(ccm_stat("max_core")(loop, multiplicity = "n"), 2^32 - 2)
})

test_that("C refuses a request that does not fit its record", {
  null <- ccm_null(karate_club(), "faction")
  request <- prepare_builtin("rwc", stat_rwc(), null)$request
  damages <- list(
    list(name = "none"), list(size = 2), list(parameters = NULL),
    list(by_vertex = TRUE, size = 34),
    list(parameters = list(restart = 0)), list(parameters = list(restart = NaN))
  )
  for (damage in damages) {
    damaged <- list(utils::modifyList(request, damage))
    expect_refusal(builtin_values(damaged, null), "damaged")
  }
  request <- prepare_builtin("moran", stat_moran("number"), c(
    list(vertex_attributes = list(number = 1:34)), null
  ))$request
  for (damage in list(list(x = c(0, 1)), list(weight = c(1, 2)))) {
    request$parameters <- utils::modifyList(list(x = numeric(34)), damage)
    expect_error(builtin_values(list(request), null), class = "ccmtest_error")
  }
})

test_that("a long statistic stops when R asks it to", {
  # R is asked about interrupts and given the progress at the same moments.
  null <- ccm_null(igraph::make_full_graph(700), rep(1:2, 350))
  for (name in c(
    "mean_distance", "triangles", "four_cycles", "brokerage", "betweenness",
    "constraint"
  )) {
    request <- prepare_builtin(name, find_builtin(name), null)$request
    looks <- 0
    look <- function(done) if ((looks <<- looks + 1) == 2) stop("enough")
    expect_error(.Call(C_statistics, c(
      request_args(list(request), null), graph_args(null, progress = look)
    )), "enough")
  }
})
