local_plan <- function(..., frame = parent.frame()) {
  old <- future::plan(...)
  withr::defer(future::plan(old), frame)
}

# A job for draw_jobs(), of up to 7 draws. A fixed length spares it a pilot.
job_of <- function(graph, statistic, network, model = "ccm", ...) {
  null <- ccm_null(graph, "group", model = model, space = "multigraph")
  control <- ccm_control(...)
  if (control$method == "sweep") control$sweeps <- 3
  list(
    plan = with_tree(
      plan_chains(null, control, 1, network, "test"), c(1L, 2L, 2L, 2L)
    ),
    statistics = if (!is.null(statistic)) {
      observe(as_statistics(statistic, NULL), null, 1)$statistics
    },
    label = sprintf("network %d", network)
  )
}

# Jobs that differ in size, direction, model and what they ask of a draw.
mixed_jobs <- function(...) {
  withr::local_seed(1)
  noisy <- function(g) c(stats::runif(1), igraph::count_components(g))
  asked <- list(
    "degree_assortativity", list("same_color_share", noisy = noisy), NULL
  )
  lapply(1:6, function(k) {
    graph <- random_graph(5 + 3 * k, 12 * k, directed = k %% 2 == 0)
    job_of(graph, asked[[k %% 3 + 1]], k, c("cm", "ccm")[1 + (k > 3)], ...)
  })
}
