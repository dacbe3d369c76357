# Many tiny networks against one of the same total size, at default settings.
classroom <- function(n, degree) {
  g <- igraph::sample_gnm(n, n * degree / 2)
  igraph::set_vertex_attr(g, "group", value = sample(2, n, replace = TRUE))
}

many_row <- function(degree, threads) {
  set.seed(1)
  test <- function(graph) {
    force(graph)
    control <- ccm_control(threads = threads)
    function() {
      ccm_test(graph, "transitivity", "group", seed = 1, control = control)
    }
  }
  times <- fastest(
    test(replicate(200, classroom(30, degree), simplify = FALSE)),
    test(classroom(200 * 30, degree)),
    repeats = 3
  )
  target_row(
    sprintf(
      "200 networks of 30 / one of 6,000: mean degree %d, threads %d",
      degree, threads
    ),
    "<= 2", times[1] / times[2]
  )
}

rbind(many_row(4, 1), many_row(6, 1), many_row(6, 2))
