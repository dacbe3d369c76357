# The samplers' inner loops, against one step of igraph::rewire().
folder <- tempfile()
dir.create(folder)
file.copy(c("bench", "src"), folder, recursive = TRUE)
floor_library <- file.path(folder, paste0("floor", .Platform$dynlib.ext))
system2("R", stdout = FALSE, c(
  "CMD SHLIB -o", floor_library, file.path(folder, "bench", "floor.c")
))
dyn.load(floor_library)

#' @param g An igraph.
#' @return Number: the time to hand a draw to an R statistic, over the time of
#'   `igraph::make_graph()` on the same edges.
handing_ratio <- function(g) {
  null <- ccm_null(g, "group", space = "multigraph")
  plan <- plan_of(null, 0)
  statistics <- core$as_statistics(function(g) 0, NULL)
  statistics <- core$observe(statistics, null, 1)$statistics
  ends <- c(t(igraph::as_edgelist(core$graph_maker(null)(null$edges), FALSE)))
  n <- max(20, ceiling(2e6 / igraph::ecount(g)))
  time <- fastest(
    function() core$draw_range(plan, 1, n, statistics, NULL),
    function() core$draw_range(plan, 1, n, list(), NULL),
    function() {
      for (k in seq_len(n)) {
        igraph::make_graph(ends, igraph::vcount(g), directed = FALSE)
      }
    }
  )
  (time[1] - time[2]) / time[3]
}

times <- stack_rows(paper_networks, function(name) {
  g <- network(name)
  m <- igraph::ecount(g)
  simple <- igraph::simplify(g)
  loopless <- igraph::simplify(g, remove.multiple = FALSE)
  multigraph <- ccm_null(g, "group", space = "multigraph")
  rounds <- as.integer(2e7 / m)
  baseline <- fastest(
    function() igraph::rewire(simple, igraph::keeping_degseq(niter = 1e6)),
    function() igraph::rewire(simple, igraph::keeping_degseq(niter = 1)),
    function() .C("shuffle_floor", seq_len(2 * m), as.integer(2 * m), rounds)
  )
  loopless <- ccm_null(loopless, "group", space = "loopless")
  made <- core$draw_range(plan_of(loopless, 200), 1, 1, list(), NULL)
  proposals_per_edge <- sum(made$outcomes) / 200 / core$edge_total(loopless)
  data.frame(
    network = name, igraph = (baseline[1] - baseline[2]) * 1e3,
    floor = baseline[3] / rounds / m * 1e9, sweep = kernel_ns(multigraph),
    loopless = kernel_ns(loopless) / proposals_per_edge,
    simple = kernel_ns(ccm_null(simple, "group")),
    sirius = kernel_ns(multigraph, "sirius"), handing = handing_ratio(g)
  )
})
show_table("Nanoseconds per edge, proposal or step; handing is a ratio", times)

typical <- lapply(times[-1], geometric_mean)
faster <- typical$igraph / unlist(
  typical[c("sweep", "simple", "loopless", "sirius")]
)
over_floor <- typical$sweep / typical$floor
rbind(
  target_row("igraph step / multigraph sweep, per edge", ">= 60", faster[1]),
  target_row("multigraph sweep / shuffle of 2m ends", "<= 2.5", over_floor),
  target_row("igraph step / simple proposal", ">= 10", faster[2]),
  target_row("igraph step / loopless proposal", ">= 10", faster[3]),
  target_row("igraph step / Sirius step", ">= 10", faster[4]),
  target_row("handing over a draw / make_graph()", "<= 1.3", typical$handing)
)
