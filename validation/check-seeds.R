# Does another seed give the same answer, within the error that is printed?
#
# The seed ratio is the sd of a null mean over seeds, divided by that of a mean
# of independent draws. An sd from 60 seeds is itself 9% off, so a case with
# many rows, of which the worst is judged, takes more seeds.
source("validation/common.R")

peers <- new.env()
utils::data("mite", "sipoo", package = "vegan", envir = peers)
mites <- ccm_null(1 * (peers$mite > 0), model = "cm", two_mode = TRUE)
lawyer_files <- network_files("lawyers")
ties <- utils::read.csv(lawyer_files[1])
friends <- ties[ties$tie == "friendship", 1:2]

#' @param seeds Number of seeds.
#' @param null A `ccm_null`. It is not made unless the case is run.
#' @param ... Further arguments of `test`.
#' @param test Function: `ccm_test()` or `ccm_pairs()`.
#' @return List of `seeds` and `run`, a function from a seed to a result.
seed_case <- function(seeds, null, ..., test = ccm_test) {
  list(seeds = seeds, run = function(seed) test(null, ..., seed = seed))
}

#' @param edges An edge list in which every vertex has an edge.
#' @return Double vector: the sum of the degrees of each vertex's neighbors.
neighbor_degrees <- function(edges) {
  ends <- c(edges[, 1:2])
  c(rowsum(tabulate(ends)[c(edges[, 2:1])], ends))
}

club <- ccm_null(karate_club(), "faction")
whole_graph <- c("degree_assortativity", "transitivity")
cases <- list(
  `mites, nodf` = seed_case(100, mites, "nodf"),
  `karate, each vertex's triangles` =
    seed_case(200, club, ccm_stat("triangles", by_vertex = TRUE)),
  `karate, local_clustering` = seed_case(200, club, "local_clustering"),
  `lawyers, triad_census` = seed_case(
    200, ccm_null(friends, model = "cm", directed = TRUE), "triad_census"
  ),
  `sipoo, pairs` = seed_case(
    300, ccm_null(peers$sipoo, model = "cm", two_mode = TRUE),
    mode = 2, test = ccm_pairs
  ),
  `lawyers, keep_mutual, triad_census` = seed_case(
    200, ccm_null(friends, model = "cm", directed = TRUE, keep_mutual = TRUE),
    "triad_census"
  ),
  `workplace, weighted` =
    seed_case(100, ccm_null(network("workplace"), "group"), whole_graph),
  `polbooks, each vertex's neighbors` = seed_case(
    200, ccm_null(network("polbooks"), "group"), neighbor_degrees,
    as = "edgelist"
  ),
  `finches, c_score` = seed_case(200, ccm_null(
    as.matrix(utils::read.table(network_files("finches"))),
    model = "cm", two_mode = TRUE
  ), "c_score"),
  `tribes, balance` = seed_case(200, ccm_null(
    utils::read.csv(network_files("tribes")),
    model = "cm", layer = "sign"
  ), "balance"),
  citeseer = seed_case(60, ccm_null(network("citeseer"), "group"), whole_graph),
  polblogs = seed_case(60, ccm_null(network("polblogs"), "group"), whole_graph)
)

#' @param case List, from `seed_case()`.
#' @return One-row data frame. `seed_ratio` is that of the worst row. `mean` and
#'   `p` are the ranges of the actual error over the printed one, and `warned`
#'   is the share of seeds with a warning of short chains.
over_seeds <- function(case) {
  results <- lapply(seq_len(case$seeds), function(seed) {
    result <- suppressWarnings(suppressMessages(case$run(seed)))
    result[c("table", "chains", "notes", "nsim")]
  })
  each <- function(name) {
    do.call(cbind, lapply(results, function(result) result$table[[name]]))
  }
  actual <- function(name) apply(each(name), 1, stats::sd)
  typical <- function(name) sqrt(rowMeans(each(name)^2))
  varies <- rowSums(each("null_sd") == 0) == 0
  ratio <- actual("null_mean") / typical("null_sd") * sqrt(results[[1]]$nsim)
  of_mean <- (actual("null_mean") / typical("mean_error"))[varies]
  # Near 0 or 1 a p-value is cut off, and its printed error is only a bound.
  p <- rowMeans(each("p_value"))
  of_p <- (actual("p_value") / typical("mc_error"))[p > 0.02 & p < 0.9]
  sweeps <- vapply(results, function(result) result$chains$length, 0)
  span <- function(x) {
    paste(if (length(x) > 0) unique(round(range(x), 2)), collapse = "-")
  }
  data.frame(
    seeds = case$seeds, rows = sum(varies), sweeps = span(sweeps),
    seed_ratio = max(ratio[varies]), mean = span(of_mean), p = span(of_p),
    warned = mean(vapply(results, FUN.VALUE = NA, function(result) {
      "hub_memory" %in% names(result$notes)
    })),
    honest = all(c(of_mean, of_p) >= 0.8, c(of_mean, of_p) <= 1.25)
  )
}

if (quick) cases <- cases["mites, nodf"]
defaults <- stack_rows(names(cases), function(name) {
  data.frame(case = name, over_seeds(cases[[name]]))
})
defaults$ok <- with(defaults, honest & seed_ratio <= 1.3 & warned <= 0.02)
short <- over_seeds(
  seed_case(100, mites, "nodf", control = ccm_control(sweeps = 1))
)
short$ok <- with(short, honest & seed_ratio > 1.3 & warned >= 0.95)
conclude(list(
  show_table("Default lengths", defaults),
  show_table("The mites' nodf, with one sweep", short)
))
