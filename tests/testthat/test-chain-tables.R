# How a chain stores its pairs must not change a single step.

draws_within <- function(most_bits, null, control) {
  control$most_bits <- most_bits
  draw_range(quietly(plan_chains(null, control, 1)), 1, 2, NULL, NULL)
}

# A dense part, vertices of degree 1 that hang on it, and lone edges.
fringed_graph <- function(directed, space) {
  n <- sample(4:20, 1)
  dense <- random_graph(n, sample(c(2, 8), 1) * n, 1, directed, space)
  hung <- rbind(sample(n, 20, TRUE), n + 1:20)
  hung[, 1:10] <- hung[2:1, 1:10]
  g <- igraph::add_edges(igraph::add_vertices(dense, 30), c(hung, n + 21:30))
  igraph::set_vertex_attr(g, "group", value = sample(2, n + 30, TRUE))
}

test_that("a whole bit matrix, a trimmed one and hashing draw the same", {
  withr::local_seed(1)
  coin <- function() stats::runif(1) < 0.5
  for (k in 1:80) {
    directed <- coin()
    g <- fringed_graph(directed, "simple")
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

test_that("Sirius draws the same with the tuning of large graphs", {
  withr::local_seed(1)
  for (directed in c(FALSE, TRUE)) {
    null <- ccm_null(random_graph(30, 400, 1, directed), "group")
    control <- ccm_control("sirius", steps = 20000, lazy = FALSE)
    draw <- function(x) simulate(null, 1, 1, control = x, as = "edgelist")
    expect_identical(draw(control), draw(with_tiny_tuning(control)))
  }
})
