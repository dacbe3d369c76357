# Reading simulated graphs in each file format, at two sizes ten times apart.
# Each reading is in a new process, and is timed by the processor time it takes.
writers <- new.env()
sys.source("tests/testthat/helper-formats.R", writers)
sys.source("tests/testthat/helper-read.R", writers)

# A tiny file comes first, so that loading packages does not hide the growth.
read_timed <- function(path, tiny) {
  suppressMessages(ccmtest::read_network(tiny))
  time <- system.time(g <- suppressMessages(ccmtest::read_network(path)))
  c(edges = igraph::ecount(g), seconds = sum(time[1:2]))
}
environment(read_timed) <- baseenv()

#' @param format String: a name in `format_writers`.
#' @param edges Number of edges, among a tenth as many vertices. A matrix has
#'   ten entries for each.
#' @return Named numbers: the file's megabytes, and the reading's seconds and
#'   megabytes.
time_format <- function(format, edges) {
  n <- if (endsWith(format, "_matrix")) sqrt(5 * edges) else edges / 10
  g <- writers$random_file_graph(round(n), edges, TRUE)
  write <- writers$format_writers[[format]]
  path <- writers$saved(write(g))
  tiny <- writers$saved(write(writers$random_file_graph(5, 20, TRUE)))
  on.exit(unlink(c(path, tiny)))
  run <- in_new_process(read_timed, path, tiny)
  stopifnot(run$value[["edges"]] == length(g$from))
  c(
    file_mb = file.size(path) / 2^20, run$value["seconds"],
    peak_mb = run$bytes / 2^20
  )
}

#' @param edges Number of edges, among a tenth as many vertices.
#' @return Number: the time to read GraphML, over igraph's on the same file.
#'   Each is the least of three, taken in turns in one new process.
graphml_ratio <- function(edges) {
  g <- writers$random_file_graph(edges / 10, edges, TRUE)
  path <- writers$saved(writers$format_writers$graphml(g))
  on.exit(unlink(path))
  time_both <- function(path) {
    seconds <- function(code) sum(system.time(code)[1:2])
    replicate(3, c(
      seconds(suppressMessages(ccmtest::read_network(path))),
      seconds(igraph::read_graph(path, "graphml"))
    ))
  }
  environment(time_both) <- baseenv()
  times <- in_new_process(time_both, path)$value
  min(times[1, ]) / min(times[2, ])
}

set.seed(1)
found <- stack_rows(names(writers$format_writers), function(format) {
  large <- time_format(format, 1e5)
  growth <- large / time_format(format, 1e4)
  data.frame(
    format, t(large),
    time_growth = growth[["seconds"]], memory_growth = growth[["peak_mb"]]
  )
})
show_table("100,000 edges, and the growth from 10,000", found)

rbind(
  target_row(
    "GraphML: time over igraph::read_graph()", "at most 4", graphml_ratio(1e5)
  ),
  target_row(
    "any format: time for 10 times the edges", "about 10",
    max(found$time_growth)
  ),
  target_row(
    "any format: memory for 10 times the edges", "about 10",
    max(found$memory_growth)
  )
)
