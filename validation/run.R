# Checks the package against independent reference values on real networks.
#
#   Rscript validation/run.R DATA REFERENCE [quick]
source("validation/common.R")

#' @param rows Data frame: the rows of `null_means.csv` for one null model.
#' @return Data frame, with the flag `ok`.
check_null_means <- function(rows) {
  g <- igraph::set_edge_attr(network(rows$network[1]), "weight", value = 1)
  g <- igraph::simplify(g, remove.loops = FALSE, edge.attr.comb = "sum")
  null <- ccm_null(
    g, "group",
    model = rows$model[1], space = rows$space[1], labeling = rows$labeling[1],
    multiplicity = "weight"
  )
  statistics <- list(
    degree_assortativity = "degree_assortativity",
    distinct_pairs = function(edges) nrow(edges),
    loops = function(edges) {
      sum(edges[edges[, "from"] == edges[, "to"], "count"])
    }
  )
  lengths <- NULL
  found <- compare_nulls(rows, function(nsim, seed) {
    result <- ccm_test(
      null, statistics[rows$statistic],
      nsim = nsim, seed = seed, as = "edgelist"
    )
    lengths <<- c(lengths, result$chains$length)
    result$table
  })
  data.frame(
    rows[1:5],
    sweeps = paste(unique(range(lengths)), collapse = "-"), found
  )
}

#' @param row One row of `observed.csv`.
#' @return Data frame, with the flag `ok`.
check_observed <- function(row) {
  null <- ccm_null(network(row$network), "group")
  value <- switch(row$quantity,
    theta = ccm_diagnose(null, control = ccm_control(sweeps = 1))$theta,
    same_color_share = mean(same_color_share(null), na.rm = TRUE),
    rwc = rwc_score(null),
    dsp = dsp_score(null),
    dsp_all_sides = dsp_score(null, sides = "all")
  )
  error <- value - row$value
  allowed <- if (startsWith(row$quantity, "dsp")) 2e-5 else 1e-6
  data.frame(row, error, ok = abs(error) <= allowed)
}

#' The references come from modest samples, and promise about 0.005.
#'
#' @param rows Data frame: the rows of `polarization.csv` for one network and
#'   one value of `scored`.
#' @return Data frame, with the flag `ok`.
check_polarization <- function(rows) {
  result <- ccm_test(
    network(rows$network[1]),
    if (rows$scored[1] == "giant") scores_on_giant else c("rwc", "dsp"),
    "group",
    model = unique(rows$model), space = "multigraph", seed = 1,
    nsim = if (rows$network[1] == "citeseer" && !quick) 399 else 39
  )
  kept <- c("statistic", "model", "null_mean", "null_sd", "mean_error")
  found <- merge(rows, result$table[kept])
  stopifnot(nrow(found) == nrow(rows))
  error <- found$null_mean - found$mean
  data.frame(
    found[c("network", "scored", "statistic", "model", "mean")],
    error = round(error, 4),
    ok = abs(error) <= 0.005 + 3 * joint_error(found, result$nsim, 0)
  )
}

#' @param name String: a network.
#' @param method String.
#' @return A `ccm_diagnosis` of the default length, in the multigraph space.
diagnose <- function(name, method) {
  ccm_diagnose(
    network(name), "group",
    space = "multigraph", seed = 1, control = ccm_control(method)
  )
}

#' @param name String: a network.
#' @return Data frame, with the flag `ok`.
check_outcomes <- function(name) {
  baseline <- diagnose(name, "sirius_b")
  wasted <- baseline$outcomes[["out_of_space"]]
  sirius <- diagnose(name, "sirius")$outcomes[["out_of_space"]]
  data.frame(
    network = name, one_minus_theta = 1 - baseline$theta, sirius_b = wasted,
    sirius, ok = abs(wasted + baseline$theta - 1) < 0.01 && sirius == 0
  )
}

#' @param name String: a network on which `m ln m` swaps are known to be few.
#' @return Data frame, with the flag `ok`.
check_verdicts <- function(name) {
  sirius <- diagnose(name, "sirius")$enough
  sweep <- diagnose(name, "sweep")$enough
  data.frame(network = name, sirius, sweep, ok = !sirius && sweep)
}

invisible(lapply(networks$name, network_files))
means <- reference("null_means.csv")
observed <- reference("observed.csv")
scores <- reference("polarization.csv")
slow <- c("twitter_pol", "ontariopol")
if (quick) {
  means <- means[!means$network %in% c(slow, "brexit", "phy_citations"), ]
  observed <- observed[observed$network != "phy_citations", ]
  scores <- scores[scores$network == "citeseer" & scores$scored == "whole", ]
}
conclude(list(
  show_table("Null means", stack_rows(
    split(means, means[1:4], drop = TRUE, lex.order = TRUE), check_null_means
  )),
  show_table("Observed values", stack_rows(
    split(observed, seq_len(nrow(observed))), check_observed
  )),
  show_table("Polarization nulls", stack_rows(
    split(scores, scores[c("network", "scored")], drop = TRUE),
    check_polarization
  )),
  show_table("Shares out of space", stack_rows(
    if (quick) "citeseer" else paper_networks, check_outcomes
  )),
  show_table("Is the default length enough?", stack_rows(
    if (quick) slow[1] else slow, check_verdicts
  ))
))
