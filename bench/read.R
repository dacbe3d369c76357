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
    side <- rep_len(1:2, igraph::vcount(g))
    g <- igraph::set_vertex_attr(g, "side", value = side)
    null <- ccmtest::ccm_null(g, "side")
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

#' @param prefix String: what comes before the number in each id.
#' @return Number: the time of `ccm_null()` on a table of 2 million rows, over
#'   that of igraph, at the worse of with and without a table of vertices.
table_ratio <- function(prefix) {
  ids <- if (nzchar(prefix)) paste0(prefix, 1:2e5) else 1:2e5
  ties <- data.frame(from = sample(ids, 2e6, TRUE), to = sample(ids, 2e6, TRUE))
  best <- function(f) {
    min(replicate(2, system.time(suppressMessages(f()))[["elapsed"]]))
  }
  max(vapply(list(NULL, data.frame(id = ids, side = 1:2)), function(people) {
    ours <- best(function() ccm_null(ties, people, model = "cm"))
    ours / best(function() igraph::graph_from_data_frame(ties, FALSE, people))
  }, 0))
}

ours <- found[found$reader == "ccmtest", ]
ratio <- max(ours$seconds / found$seconds[found$reader == "baseline"])
growth <- c(max(ours$time_growth), max(ours$memory_growth))
rbind(
  target_row("read and convert / fread() and igraph", "<= 3", ratio),
  target_row("time for 10 times the edges", "about 10", growth[1]),
  target_row("memory for 10 times the edges", "about 10", growth[2]),
  target_row(
    "ccm_null() of 2 million rows / graph_from_data_frame()", "<= 1.5",
    max(vapply(prefixes, table_ratio, 0))
  )
)
