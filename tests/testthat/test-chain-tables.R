# How a chain stores its pairs must not change a single step.

draws_within <- function(most_bits, null, control) {
  control$most_bits <- most_bits
  draw_range(quietly(plan_chains(null, control, 1)), 1, 2, NULL, NULL)
}

# A dense core, leaves that hang on it, and edges between two leaves.
leafy_graph <- function(directed, space) {
  n <- sample(4:20, 1)
  core <- random_graph(n, sample(c(2, 8), 1) * n, 1, directed, space)
  hung <- rbind(sample(n, 20, TRUE), n + 1:20)
  hung[, 1:10] <- hung[2:1, 1:10]
  g <- igraph::add_edges(igraph::add_vertices(core, 30), c(hung, n + 21:30))
  igraph::set_vertex_attr(g, "group", value = sample(2, n + 30, TRUE))
}

test_that("bits with leaves, bits without them and hashing draw the same", {
  withr::local_seed(1)
  coin <- function() stats::runif(1) < 0.5
  for (k in 1:80) {
    directed <- coin()
    g <- leafy_graph(directed, "simple")
    igraph::E(g)$kind <- sample(2, igraph::ecount(g), TRUE)
    null <- quietly(ccm_null(
      g, "group",
      model = sample(c("ccm", "jcm", "cm"), 1), layer = if (coin()) "kind",
      given = if (coin()) sample(2, igraph::vcount(g), TRUE),
      keep_mutual = directed && coin()
    ))
    control <- ccm_control(sweeps = 20, threads = 1)
    hashed <- draws_within(0, null, control)
    expect_true(hashed$moved)
    expect_identical(draws_within(1, null, control), hashed)
    expect_identical(draws_within(NULL, null, control), hashed)
  }
})

test_that("dense and hashed counts give Sirius the same draws", {
  withr::local_seed(1)
  cases <- expand.grid(
    directed = c(FALSE, TRUE), space = c("multigraph", "loopless", "simple"),
    model = c("ccm", "jcm", "cm"), method = c("sirius", "sirius_b"),
    stringsAsFactors = FALSE
  )
  for (case in split(cases, seq_len(nrow(cases)))) {
    null <- ccm_null(
      leafy_graph(case$directed, case$space), "group",
      model = case$model, space = case$space
    )
    control <- ccm_control(case$method, steps = 5000, threads = 1)
    hashed <- draws_within(0, null, control)
    expect_true(hashed$moved)
    expect_identical(draws_within(NULL, null, control), hashed)
  }
})

test_that("Sirius keeps counts on either side of what a dense cell holds", {
  for (count in c(65533, 65535, 65536, 70000)) {
    edges <- data.frame(from = c(1, 1, 3), to = c(2, 4, 4), n = c(count, 2, 9))
    g <- igraph::graph_from_data_frame(edges)
    null <- ccm_null(g, rep("a", 4), multiplicity = "n")
    control <- ccm_control("sirius", steps = 2000, threads = 1)
    expect_identical(
      draws_within(NULL, null, control), draws_within(0, null, control)
    )
  }
})

test_that("Sirius draws the same with the tuning of large graphs", {
  withr::local_seed(1)
  for (directed in c(FALSE, TRUE)) {
    null <- ccm_null(random_graph(30, 400, 1, directed), "group")
    control <- ccm_control("sirius", steps = 20000, lazy = FALSE)
    draw <- function(x) simulate(null, 1, 1, control = x, as = "edgelist")
    expect_identical(draw(control), draw(with_tiny_tuning(control)))
  }
})
