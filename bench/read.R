# Times read_network() against fread() and graph_from_data_frame() on simulated
# edge lists, and shows how its time and memory grow with ten times the edges.
#
#   Rscript bench/read.R [edges, default 5000000] [runs, default 3]
#
# Every run is a new R process, so that none inherits another's strings or heap.
# Times are the best of the runs. Memory is the rise in the process's peak
# resident size, which only Linux reports.

readers <- list(
  baseline = function(path) {
    igraph::graph_from_data_frame(data.table::fread(path), directed = FALSE)
  },
  ccmtest = function(path) suppressMessages(ccmtest::read_network(path))
)

#' @return Number: the most megabytes that this process has held, or `NA`.
peak_memory <- function() {
  if (!file.exists("/proc/self/status")) {
    return(NA_real_)
  }
  line <- grep("^VmHWM", readLines("/proc/self/status"), value = TRUE)
  as.double(gsub("[^0-9]", "", line)) / 1024
}

#' @param reader Function of a path that returns an igraph.
#' @param path String: the edge list.
#' @param peak Function: `peak_memory()`.
#' @return Named numeric vector: `seconds`, `megabytes` and `edges`.
measure <- function(reader, path, peak) {
  lapply(c("ccmtest", "data.table", "igraph"), loadNamespace)
  before <- peak()
  seconds <- system.time(graph <- reader(path))[["elapsed"]]
  megabytes <- peak() - before
  c(seconds = seconds, megabytes = megabytes, edges = igraph::ecount(graph))
}

#' @inheritParams measure
#' @param runs Number: how many times to measure.
#' @return Named numeric vector: the least of each figure from `measure()`.
best_of <- function(reader, path, runs) {
  figures <- replicate(runs, {
    worker <- parallel::makePSOCKcluster(1)
    result <- parallel::clusterCall(worker, measure, reader, path, peak_memory)
    parallel::stopCluster(worker)
    result[[1]]
  })
  apply(figures, 1, min)
}

#' @param edges Number: how many edges, among a tenth as many vertices.
#' @param prefix String: what comes before the number in each id.
#' @return String: the path of a temporary CSV file.
simulate_file <- function(edges, prefix) {
  ids <- paste0(prefix, seq_len(edges / 10))
  path <- tempfile(fileext = ".csv")
  ends <- list(from = sample(ids, edges, TRUE), to = sample(ids, edges, TRUE))
  data.table::fwrite(ends, path)
  path
}

settings <- c(edges = 5e6, runs = 3)
given <- as.double(commandArgs(trailingOnly = TRUE))
settings[seq_along(given)] <- given
set.seed(1)

prefixes <- c(integer = "", text = "user")
for (kind in names(prefixes)) {
  paths <- lapply(settings[["edges"]] / c(1, 10), simulate_file, prefixes[kind])
  large <- lapply(readers, best_of, paths[[1]], settings[["runs"]])
  small <- lapply(readers, best_of, paths[[2]], settings[["runs"]])
  unlink(unlist(paths))
  stopifnot(large$ccmtest[["edges"]] == settings[["edges"]])
  cat(sprintf(
    "%s ids: read_network() takes %.2f times the baseline\n",
    kind, large$ccmtest[["seconds"]] / large$baseline[["seconds"]]
  ))
  for (name in names(readers)) {
    growth <- large[[name]] / small[[name]]
    cat(sprintf(
      "  %-8s %5.1f s %5.0f MB; 10 x the edges: %.1f x time, %.1f x memory\n",
      name, large[[name]][["seconds"]], large[[name]][["megabytes"]],
      growth[["seconds"]], growth[["megabytes"]]
    ))
  }
}
