# Results that would mislead: a test for each kind. The tests of max-T on
# mirrored statistics, and of intervals, are with their own files' tests.

none <- NA_character_

# Simulated contacts among 40 people: 120 pairs, and a few that meet very often.
contacts <- function(counts = c(1, 1, 2, 1, 60, 1, 3, 25)) {
  g <- withr::with_seed(1, igraph::sample_gnm(40, 120))
  igraph::V(g)$group <- rep(1:2, 20)
  igraph::set_edge_attr(g, "n", value = rep_len(counts, 120))
}

test_that("carried values that no statistic reads earn a warning", {
  g <- club_hours()
  on_hours <- function(statistic, ...) {
    note_from("unread_weights", g, statistic, "faction", ...)
  }
  expect_caution(
    quick_test(g, "ei_index", "faction", model = "cm", carry = "hours"),
    "No statistic reads the carried \"hours\""
  )
  for (name in c("modularity", "ei_index")) {
    weighted <- as_advised(on_hours(name, carry = "hours"), "ccm_stat", g)
    expect_identical(on_hours(weighted, carry = "hours"), none)
    expect_lt(weighted(g, "faction") * ccm_stat(name)(g, "faction"), 0)
  }
  note <- on_hours("triangles", carry = "hours")
  expect_match(note, "`weight =`.*`carry` out")
  expect_identical(on_hours("triangles"), none)
  with_function <- c("triangles", igraph::ecount)
  expect_identical(on_hours(with_function, carry = "hours"), none)
})

test_that("stub labeling on contacts that pile up earns a warning", {
  on_counts <- function(g, ..., statistic = "ei_index") {
    note_from("stub_labeling", g, statistic, "group", ...)
  }
  g <- contacts()
  note <- on_counts(g, multiplicity = "n", labeling = "stub")
  expect_match(note, "has 120 tied pairs, but .* about [3-6][0-9]{2}\\.")
  expect_caution(
    quick_test(g, "ei_index", "group",
      model = "cm", multiplicity = "n", labeling = "stub"
    ),
    "`labeling = \"vertex\"`.*`model = \"labels\"`"
  )
  expect_identical(on_counts(g, multiplicity = "n", labeling = "vertex"), none)
  expect_identical(on_counts(g, multiplicity = "n", model = "labels"), none)
  weighted <- ccm_stat("ei_index", weight = "n")
  expect_identical(on_counts(g, carry = "n", statistic = weighted), none)

  # Counts that do come from independent events get none.
  null <- ccm_null(g, model = "cm", multiplicity = "n", labeling = "stub")
  for (g in simulate(null, 10, seed = 1)) {
    expect_identical(on_counts(g, multiplicity = "n", labeling = "stub"), none)
  }
})

test_that("numbers that are taken as categories earn a note", {
  ring <- igraph::make_ring(54)
  years <- c(1:27, 27:1)
  on_years <- function(...) note_from("numbers_as_colors", ring, ...)
  note <- on_years("color_assortativity", years)
  expect_match(note, "27 categories.*\"assortativity\"")
  expect_identical(on_years("assortativity", years), none)
  expect_equal(
    ccm_stat("assortativity")(ring, years), igraph::assortativity(ring, years)
  )
  named <- as_advised(note, "paste", years)
  expect_identical(on_years("color_assortativity", named), none)
  expect_identical(on_years("color_assortativity", years %% 3), none)
})

test_that("polarization refuses two-mode data with one mode colored", {
  votes <- withr::with_seed(1, matrix(stats::rbinom(60, 1, 0.5), 6))
  party <- rep(c("L", "R"), 3)
  for (name in c("rwc", "dsp")) {
    expect_refusal(
      quick_test(votes, name, party, two_mode = TRUE), "both modes"
    )
    both <- c(party, rep(c("L", "R"), 5))
    expect_true(is.finite(ccm_stat(name)(votes, both, two_mode = TRUE)))
  }
  expect_refusal(rwc_score(votes, party, two_mode = TRUE), "both modes")
})

test_that("an index with no true zero has no ratio", {
  statistics <- list(
    "coleman", "ei_index", "rwc", igraph::assortativity_degree,
    count = "triangles", share = igraph::transitivity
  )
  has_one <- c(rep(FALSE, 5), TRUE, TRUE)
  table <- quietly(club_test(statistics, model = "cm"))$table
  expect_equal(
    table$ratio, ifelse(has_one, table$observed / table$null_mean, NA)
  )
  clubs <- list(a = karate_club(), b = karate_club())
  many <- quietly(quick_test(clubs, statistics, "faction", model = "cm"))
  expect_equal(!is.na(many$table$ratio), c(has_one, has_one, logical(7)))
})

test_that("isolates are counted where a statistic or model depends on them", {
  g <- igraph::add_vertices(karate_club(), 40, faction = "Mr Hi")
  on_survey <- function(x, ...) note_from("isolates", x, ..., color = "faction")
  note <- on_survey(g, "coleman")
  expect_match(note, "^40 of the 74 vertices are isolates.*\"coleman\"")
  expect_identical(on_survey(as_advised(note, "igraph", g), "coleman"), none)
  expect_identical(on_survey(g, "ei_index"), none)
  expect_match(
    on_survey(g, "ei_index", model = c("cm", "edges", "labels")),
    "draws under \"edges\" and \"labels\" give them ties"
  )
  half <- igraph::add_vertices(karate_club(), 34, faction = "Mr Hi")
  expect_identical(on_survey(half, "coleman"), none)
})

test_that("two waves as layers are unrelated under the null, not unchanged", {
  wave <- igraph::as_data_frame(contacts())[1:2]
  waves <- rbind(cbind(wave, wave = 1), cbind(wave, wave = 2))
  changed <- function(g) sum(igraph::count_multiple(g) == 1)
  result <- quietly(quick_test(waves, changed, model = "cm", layer = "wave"))
  expect_equal(result$table$observed, 0)
  expect_gt(result$table$null_lower, 240 / 2)
})

test_that("with `given`, \"cm\" allows for degrees, and \"labels\" does not", {
  # Girls have four times as many ties, to partners chosen at random.
  sex <- rep(c("f", "m"), 30)
  grade <- rep(1:2, each = 30)
  degree <- ifelse(sex == "f", 12, 3)
  g <- withr::with_seed(1, igraph::sample_fitness(225, degree))
  table <- quietly(quick_test(
    g, "ei_index", sex,
    given = grade, model = c("labels", "cm")
  ))$table
  expect_lt(table$z[1], -3)
  expect_lt(abs(table$z[2]), 3)
})

test_that("an unnamed value for each vertex is labeled by id", {
  ids <- as.character(c(48:34, 1:19))
  g <- igraph::set_vertex_attr(karate_club(), "name", value = ids)
  each <- function(g) igraph::count_triangles(g)
  for (statistic in c(each, ccm_stat("triangles", by_vertex = TRUE))) {
    result <- quietly(quick_test(g, statistic, "faction"))
    expect_equal(result$table$statistic, ids)
    expect_equal(result$table$observed, igraph::count_triangles(g))
    expect_equal(result$shapes[[1]]$kind, "vertex")
  }

  # With no ids, a number is a position, unless vertices were dropped.
  ring <- igraph::connect(igraph::make_ring(9), 2)
  side <- c(NA, rep(1:2, 4))
  on_ring <- function(x) {
    note_from("renumbered", x, each, side, na_color = "drop")
  }
  note <- on_ring(ring)
  expect_match(note, "numbered anew")
  expect_identical(on_ring(as_advised(note, "igraph", ring)), none)
})

test_that("as many values as vertices need not be theirs", {
  g <- withr::with_seed(1, igraph::sample_gnm(16, 50, directed = TRUE))
  igraph::V(g)$name <- letters[1:16]
  kind <- function(f, ...) {
    quietly(quick_test(g, f, model = "cm", nsim = 2, ...))$shapes[[1]]$kind
  }
  expect_equal(kind(igraph::triad_census), "vector")
  expect_equal(kind(function(a) svd(a)$d, as = "matrix"), "vector")
  expect_equal(kind(function(a) unname(rowSums(a)), as = "matrix"), "vertex")
  sent <- function(edges) tabulate(edges[, 1], 16)
  expect_equal(kind(sent, as = "edgelist"), "vertex")
  skip_if_not_installed("sna")
  expect_equal(kind(sna::betweenness, as = "network"), "vertex")

  # A two-mode matrix has the vertices in order only if its rows come first.
  totals <- function(a) c(rowSums(a), colSums(a), use.names = FALSE)
  g <- igraph::make_full_bipartite_graph(6, 6)
  g <- igraph::delete_edges(g, c(1, 2, 8, 15, 22, 29, 36))
  expect_equal(kind(totals, as = "matrix"), "vertex")
  expect_equal(kind(sna::betweenness, as = "network"), "vertex")
  igraph::V(g)$type <- !igraph::V(g)$type
  expect_equal(kind(totals, as = "matrix"), "vector")
})

test_that("vertices of many networks are matched by id, or with a warning", {
  waves <- list(a = karate_club(), b = karate_club())
  on_waves <- function(x) note_from("matched_by_place", x, "constraint")
  expect_match(on_waves(waves), "k-th vertices.*`name`")
  named <- lapply(waves, igraph::set_vertex_attr, "name", value = 1:34)
  expect_identical(on_waves(named), none)
  waves$b <- igraph::make_ring(9)
  expect_refusal(on_waves(waves), "Give the vertices ids")
})

test_that("a statistic that never varies gets the reason that applies", {
  expect_reason <- function(pattern, statistics, graph = karate_club(), ...) {
    for (statistic in statistics) {
      note <- note_from("never_varied", graph, statistic, ...)
      # One reason, of one or two sentences.
      expect_match(note, sprintf("p = 1[.] [^.]*%s[^.]*[.][^.]*[.]?$", pattern))
    }
  }
  modularity <- function(g, color) igraph::modularity(g, as.integer(color))
  top <- function(g) max(igraph::degree(g))
  under <- function(model, pattern, ...) {
    expect_reason(pattern, c(...), color = "faction", model = model)
  }
  under("ccm", "between each two groups", "coleman", modularity)
  under("ccm", "mix of groups", "same_color_share", same_color_share)
  under("ccm", "the degrees", "centralization", top)
  under("labels", "pattern of ties", "triangles", igraph::transitivity)
  under("ccm", "numbers of vertices and edges", igraph::ecount)
  under("ccm", "Other values of \"brokerage\" do vary", "brokerage")
  expect_reason("no room", "components", igraph::connect(karate_club(), 2))
  expect_reason("every tie", c("triangles", igraph::transitivity),
    club_hours(),
    model = "values", carry = "hours"
  )
  expect_reason("`given`", c("ei_index", modularity),
    color = "faction", given = "faction", model = "ccm"
  )
  expect_reason("`keep_mutual`", c("reciprocity", igraph::reciprocity),
    club_arcs(),
    keep_mutual = TRUE
  )
  expect_reason("two-mode", c("triangles", igraph::transitivity),
    matrix(c(1, 1, 0, 1, 0), 8, 10)[1:7, ],
    two_mode = TRUE
  )

  # The model that a reason names does free the statistic.
  for (name in c("same_color_share", "modularity", "centralization")) {
    on_club <- function(model) {
      note_from("never_varied", karate_club(), name, "faction", model = model)
    }
    expect_identical(on_club(as_advised(on_club("ccm"), "model", NULL)), none)
  }
})

test_that("an argument of the statistic gets an error that passes it on", {
  g <- club_arcs()
  error <- expect_refusal(
    ccm_test(g, igraph::degree, "faction", mode = "all"),
    "`function\\(g\\) igraph::degree\\(g, mode = \"all\"\\)`"
  )
  expect_no_match(conditionMessage(error), "`model`")
  wrapped <- as_advised(conditionMessage(error), "function", g)
  expect_equal(wrapped(g), igraph::degree(g))
  expect_refusal(
    ccm_test(g, c("rwc", "triangles"), "faction", by_vertex = TRUE),
    "`ccm_stat\\(\"triangles\", by_vertex = TRUE\\)`"
  )
  expect_refusal(ccm_test(g, "rwc", "faction", mode = "cm"), "mean `model`")
})

test_that("mutual pairs are noted only where they bear on the statistic", {
  g <- club_arcs()
  on_arcs <- function(...) note_from("mutual_ties", g, ..., color = "faction")
  expect_identical(on_arcs(c("rwc", "reciprocity")), none)
  expect_identical(on_arcs("ei_index", model = "ccm"), none)
  expect_match(on_arcs(c("rwc", "triangles")), "make \"triangles\" look")
  expect_match(on_arcs("ei_index", model = c("cm", "ccm")), "under \"cm\"")
  expect_identical(on_arcs("triangles", keep_mutual = TRUE), none)

  # DSP feels them only where they make up much of the network.
  expect_match(on_arcs("dsp"), "make \"dsp\" look")
  g <- withr::with_seed(1, igraph::sample_gnm(150, 300, directed = TRUE))
  g <- igraph::add_edges(g, t(igraph::as_edgelist(g)[1:40, 2:1]))
  igraph::V(g)$faction <- rep(1:2, 75)
  expect_identical(on_arcs(c("rwc", "dsp")), none)
  expect_match(on_arcs("triangles"), "mutual pairs")
})

test_that("the note on mutual pairs does not hang on one noisy draw", {
  g <- withr::with_seed(1, igraph::sample_gnm(24, 58, directed = TRUE))
  back <- igraph::as_edgelist(g)[1:16, 2:1]
  g <- igraph::simplify(igraph::add_edges(g, t(back)))
  notes <- vapply(1:12, FUN.VALUE = "", function(seed) {
    result <- quietly(
      ccm_test(g, "triangles", model = "cm", nsim = 5, seed = seed)
    )
    result$notes[["mutual_ties"]]
  })
  expect_length(unique(notes), 1)
})

test_that("a topic that is no statistic leads to those that measure it", {
  expect_refusal(ccm_stat(igraph::degree), "straight to `ccm_test")
  expect_refusal(club_test("homophily"), "measured by .*\"ei_index\"")
  notes <- quietly(club_test("betweenness", nsim = 19))$notes
  expect_match(notes[["never_varied"]], "values for the vertices .*12")
})

test_that("weights on paths are noted until the user says what they are", {
  on_paths <- function(...) {
    statistic <- ccm_stat("mean_distance", weight = "hours", ...)
    note_from("weights_as_lengths", club_hours(), statistic, carry = "hours")
  }
  expect_match(on_paths(), "weights are lengths.*`weight_is")
  expect_identical(on_paths(weight_is = "strength"), none)
  expect_identical(on_paths(weight_is = "length"), none)
})

test_that("a function's unseen attribute is noted until it is carried", {
  total <- function(g) sum(igraph::E(g)$hours[1:9])
  on_hours <- function(...) {
    note_from("unseen_attribute", club_hours(), total, ...)
  }
  expect_match(on_hours(), "`carry`")
  expect_identical(on_hours(carry = "hours"), none)
})
