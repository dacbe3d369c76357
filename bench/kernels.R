# The samplers' inner loops, against one step of igraph::rewire().

#' @param g An igraph.
#' @return One-row data frame: the time to hand a draw to an R statistic, and
#'   that of the `igraph::add_edges()` in it, over the time of
#'   `igraph::make_graph()` on the same edges.
handing_ratios <- function(g) {
  null <- ccm_null(g, "group", space = "multigraph")
  plan <- plan_of(null, 0)
  statistics <- internal$as_statistics(function(g) 0, NULL)
  statistics <- internal$observe(statistics, null, 1)$statistics
  graph <- internal$graph_maker(null)(null$edges)
  ends <- c(t(igraph::as_edgelist(graph, FALSE)))
  codes <- as.integer(ends)
  vertices <- igraph::delete_edges(graph, igraph::E(graph))
  n <- max(20, ceiling(2e6 / igraph::ecount(g)))
  time <- fastest(
    function() internal$draw_range(plan, 1, n, statistics, NULL),
    function() internal$draw_range(plan, 1, n, list(), NULL),
    function() {
      for (k in seq_len(n)) {
        igraph::make_graph(ends, igraph::vcount(g), directed = FALSE)
      }
    },
    function() for (k in seq_len(n)) igraph::add_edges(vertices, codes)
  )
  data.frame(handing = time[1] - time[2], adding = time[4]) / time[3]
}

times <- stack_rows(paper_networks, function(name) {
  g <- network(name)
  m <- igraph::ecount(g)
  simple <- igraph::simplify(g)
  loopless <- igraph::simplify(g, remove.multiple = FALSE)
  multigraph <- ccm_null(g, "group", space = "multigraph")
  baseline <- fastest(
    function() igraph::rewire(simple, igraph::keeping_degseq(niter = 1e6)),
    function() igraph::rewire(simple, igraph::keeping_degseq(niter = 1)),
    repeats = 3
  )
  data.frame(
    network = name, igraph = (baseline[1] - baseline[2]) * 1e3,
    floor = shuffle_seconds(m) / m * 1e9,
    bare = kernel_ns(multigraph, bare = TRUE),
    sweep = kernel_ns(multigraph),
    loopless = kernel_ns(ccm_null(loopless, "group", space = "loopless")),
    simple = kernel_ns(ccm_null(simple, "group")),
    sirius = kernel_ns(multigraph, "sirius", 5e6), handing_ratios(g)
  )
})
show_table("Nanoseconds per edge of a sweep or step, then two ratios", times)

typical <- lapply(times[-1], geometric_mean)
faster <- lapply(typical, function(time) typical$igraph / time)
rbind(
  target_row(
    "bare sweep / shuffle of 2m ends", "<= 2.5",
    typical$bare / typical$floor
  ),
  target_row("igraph step / bare sweep, per edge", ">= 60", faster$bare),
  target_row("igraph step / loopless, per edge", ">= 25", faster$loopless),
  target_row("igraph step / simple, per edge", ">= 25", faster$simple),
  target_row("igraph step / Sirius step", ">= 12", faster$sirius),
  target_row("handing over a draw / make_graph()", "<= 1.3", typical$handing),
  target_row("its add_edges() alone / make_graph()", "<= 1.3", typical$adding)
)
