# The calls that dev/torture.R makes. Between them they reach every C entry
# point. Each returns plain data, since two igraphs are never identical.
g <- igraph::set_vertex_attr(
  igraph::make_graph(c(1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 1, 1, 4), 6, FALSE),
  "group",
  value = c(1, 1, 1, 1, 2, 2)
)
null <- function() ccm_null(g, "group", space = "multigraph")
short <- ccm_control(sweeps = 2, threads = 2)

list(
  margins = function() {
    list(
      colored_degree_matrix(g, "group"), joint_color_matrix(g, "group"),
      same_cdm(g, g, "group"),
      # Only the tests call this.
      asNamespace("ccmtest")$same_margins(null(), null()$edges)
    )
  },
  xml = function() {
    path <- tempfile()
    writeLines("<graphml><graph><node id='a'>x</node></graph></graphml>", path)
    igraph::vertex_attr(suppressMessages(read_network(path)))
  },
  realize = function() {
    igraph::as_edgelist(graph_from_cdm(diag(2)[2:1, ], 1:2))
  },
  scores = function() {
    list(
      same_color_share(g, "group"), rwc_score(g, "group", influencers = 1),
      dsp_score(g, "group")
    )
  },
  draws = function() simulate(null(), 3, control = short, as = "edgelist"),
  builtins = function() {
    ccm_test(null(), c("degree_assortativity", "dsp"), nsim = 3)$draws
  },
  functions = function() {
    statistics <- list(own = igraph::ecount, "same_color_share")
    ccm_test(null(), statistics, nsim = 3, control = short)$draws
  },
  columns = function() {
    h <- igraph::set_edge_attr(g, "kind", value = c(1, 2, 1, 2, 1, 2, 1))
    h <- igraph::set_edge_attr(h, "size", value = 1:7)
    layered <- ccm_null(h, "group", layer = "kind", carry = "size")
    list(
      simulate(layered, 2, control = short, as = "edgelist"),
      ccm_diagnose(layered, runs = 1, control = short)$trace
    )
  },
  models = function() {
    ccm_test(
      g, c("same_color_share", "dsp"), "group",
      given = c(1, 2, 1, 2, 1, 2), model = c("edges", "labels", "cm"),
      nsim = 3
    )$draws
  },
  many = function() {
    ccm_test(list(g, g), igraph::ecount, "group", nsim = 3)$draws
  },
  pairs = function() {
    shared <- cbind(diag(3), 1 - diag(3))
    lapply(list(
      ccm_pairs(g, model = "cm", nsim = 3, control = short),
      ccm_pairs(shared, model = "cm", two_mode = TRUE, nsim = 3)
    ), as.data.frame)
  },
  log_weight = function() {
    control <- ccm_control("sirius", steps = 3, log_weight = function(edges) {
      sum(edges[, 1] == edges[, 2])
    })
    simulate(null(), 2, control = control, as = "edgelist")
  },
  # Long enough for C to report its progress.
  progress = function() {
    control <- ccm_control(sweeps = 1e5, threads = 2)
    simulate(null(), 2, control = control, as = "edgelist")
  },
  diagnosis = function() ccm_diagnose(null(), runs = 1, control = short)$trace
)
