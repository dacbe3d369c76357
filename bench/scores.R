# The polarization scores, against igraph's personalized PageRank.
g <- network("brexit")
n <- igraph::vcount(g)
side <- igraph::V(g)$group == igraph::V(g)$group[1]
sources <- round(seq(1, n, length.out = 50))
time <- fastest(
  function() dsp_score(g, "group"),
  function() {
    for (v in sources) igraph::page_rank(g, personalized = seq_len(n) == v)
  },
  function() rwc_score(g, "group"),
  function() {
    for (start in list(side, !side)) igraph::page_rank(g, personalized = start)
  }
)
million <- simulated_null(1e5, 1e6, 2)
show_table("Seconds for a score", data.frame(
  dsp_brexit = time[1], rwc_brexit = time[3],
  dsp_million_edges = seconds(dsp_score(million))
))

dsp <- time[2] / length(sources) * n / time[1]
rwc <- time[3] / time[4]
rbind(
  target_row("page_rank() for each vertex / DSP", ">= 1000", dsp),
  target_row("RWC / two page_rank() calls", "<= 1", rwc)
)
