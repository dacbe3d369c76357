# Reading and converting simulated edge lists, against fread() and
# graph_from_data_frame(). Each figure is the best of two new processes.
readers <- list(
  baseline = function(path) {
    igraph::ecount(
      igraph::graph_from_data_frame(data.table::fread(path), directed = FALSE)
    )
  },
  ccmtest = function(path) {
    g <- suppressMessages(ccmtest::read_network(path))
    null <- ccmtest::ccm_null(g, seq_len(igraph::vcount(g)) %% 2)
    sum(null$edges[, "count"])
  }
)
readers <- lapply(readers, `environment<-`, baseenv())

#' @param edges Number: how many edges, among a tenth as many vertices.
#' @param prefix String: what comes before the number in each id.
#' @return Data frame: the seconds and megabytes of each reader.
time_readers <- function(edges, prefix) {
  ids <- paste0(prefix, seq_len(edges / 10))
  path <- tempfile(fileext = ".csv")
  on.exit(unlink(path))
  ends <- list(from = sample(ids, edges, TRUE), to = sample(ids, edges, TRUE))
  data.table::fwrite(ends, path)
  stack_rows(names(readers), function(reader) {
    runs <- replicate(2, unlist(in_new_process(readers[[reader]], path)))
    stopifnot(runs["value", ] == edges)
    data.frame(
      reader,
      seconds = min(runs["seconds", ]), megabytes = min(runs["bytes", ]) / 2^20
    )
  })
}

set.seed(1)
prefixes <- c(integer = "", text = "user")
found <- stack_rows(names(prefixes), function(ids) {
  large <- time_readers(5e6, prefixes[[ids]])
  growth <- large[-1] / time_readers(5e5, prefixes[[ids]])[-1]
  data.frame(ids, large, time_growth = growth[[1]], memory_growth = growth[[2]])
})
show_table("5 million edges, and the growth from 500,000", found)

ours <- found[found$reader == "ccmtest", ]
ratio <- max(ours$seconds / found$seconds[found$reader == "baseline"])
growth <- c(max(ours$time_growth), max(ours$memory_growth))
rbind(
  target_row("read and convert / fread() and igraph", "<= 3", ratio),
  target_row("time for 10 times the edges", "about 10", growth[1]),
  target_row("memory for 10 times the edges", "about 10", growth[2])
)
