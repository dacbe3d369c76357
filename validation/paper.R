# Redoes the experiments of Pellegrina (2026), and writes tables and figures.
#
#   Rscript validation/paper.R DATA OUTPUT [draws, default 100]
#
# DATA holds each network as NAME.tsv (or NAME.tsv.gz) and NAME_labels.tsv, with
# no headers. All nulls are in the paper's multigraph space.
source("validation/common.R")
output <- arguments[2]
nsim <- if (length(arguments) > 2) as.double(arguments[3]) else 100
dir.create(output, showWarnings = FALSE, recursive = TRUE)

#' @param name String: a network in the data folder.
#' @return A `ccm_null`.
read_null <- function(name) {
  path <- file.path(arguments[1], paste0(name, c(".tsv", ".tsv.gz")))
  g <- read_network(
    path[file.exists(path)][1],
    file.path(arguments[1], paste0(name, "_labels.tsv")),
    header = FALSE, from = 1, to = 2
  )
  ccm_null(g, "color", space = "multigraph", multiplicity = FALSE)
}

#' @param x A result or a diagnosis.
#' @param name,figure Strings: the network, and what the figure shows.
#' @param height Number of inches.
#' @param ... Passed to `plot()`.
#' @return `x`.
save_plot <- function(x, name, figure, height, ...) {
  grDevices::pdf(
    file.path(output, sprintf("%s-%s.pdf", name, figure)), 7, height
  )
  on.exit(grDevices::dev.off())
  plot(x, ...)
}

#' @param name String.
#' @param null A `ccm_null`.
#' @return Data frame.
dataset <- function(name, null) {
  data.frame(
    n = length(null$color), m = sum(null$edges[, "count"]),
    colors = nlevels(null$color), q = max(proportions(table(null$color))),
    theta = ccm_diagnose(null, control = ccm_control(sweeps = 1))$theta
  )
}

#' @inheritParams dataset
#' @return Data frame.
same_color <- function(name, null) {
  hubs <- order(-rowSums(colored_degree_matrix(null)))[1:10]
  run <- function(statistic) {
    ccm_test(null, statistic, model = c("cm", "jcm"), nsim = nsim, seed = 1)
  }
  by_hub <- run(function(g, color) same_color_share(g, color)[hubs])
  save_plot(by_hub, name, "hubs", 4.5, xlab = "Same-color share of ten hubs")
  overall <- as.data.frame(save_plot(run("same_color_share"), name, "M", 3))
  hub_table <- as.data.frame(by_hub)
  outside <- hub_table$p_adjusted <= 0.05
  data.frame(
    overall[c("model", "observed", "null_mean", "null_sd", "p_value")],
    hubs_that_differ = c(tapply(outside, hub_table$model, sum)[overall$model])
  )
}

#' @inheritParams dataset
#' @return Data frame.
convergence <- function(name, null) {
  stack_rows(c("sirius_b", "sirius", "sweep"), function(method) {
    found <- ccm_diagnose(null, seed = 1, control = ccm_control(method))
    save_plot(found, name, paste0("traces-", method), 5.5)
    last <- found$trace[found$trace$step == max(found$trace$step), ]
    data.frame(
      method,
      length = last$step[1], t(round(found$outcomes, 4)),
      assortativity = mean(last$degree_assortativity), enough = found$enough
    )
  })
}

#' As in the paper, Sirius-B runs until it has made `m ln m` valid proposals, on
#' average.
#'
#' @inheritParams dataset
#' @return Data frame.
running_times <- function(name, null) {
  facts <- dataset(name, null)
  steps <- facts$m * log(facts$m)
  time <- function(model, method, steps) {
    null$model <- model
    control <- ccm_control(method, steps = ceiling(steps), threads = 1)
    seconds(simulate(null, 3, 1, control = control, as = "edgelist")) / 3
  }
  sirius <- time("ccm", "sirius", steps)
  data.frame(
    sirius_seconds = sirius,
    sirius_b_ratio = time("ccm", "sirius_b", steps / facts$theta) / sirius,
    jcm_ratio = time("jcm", "sirius", steps) / sirius,
    cm_ratio = time("cm", "sirius", steps) / sirius
  )
}

#' @inheritParams dataset
#' @return Data frame.
polarization <- function(name, null) {
  statistics <- list(whole = c("rwc", "dsp"), giant = scores_on_giant)
  stack_rows(names(statistics), function(scored) {
    result <- ccm_test(
      null, statistics[[scored]],
      model = c("cm", "jcm", "ccm"), nsim = nsim, seed = 1
    )
    save_plot(result, name, paste0("polarization-", scored), 3.5)
    data.frame(scored, as.data.frame(result)[c(1:5, 8:9)])
  })
}

names <- sub("_labels.tsv$", "", list.files(arguments[1], "_labels\\.tsv$"))
if (length(names) == 0) stop("No NAME_labels.tsv in ", arguments[1], ".")
nulls <- sapply(names, read_null, simplify = FALSE)
experiments <- list(
  datasets = dataset, same_color = same_color, convergence = convergence,
  running_times = running_times, polarization = polarization
)
for (experiment in names(experiments)) {
  table <- stack_rows(names, function(name) {
    cbind(network = name, experiments[[experiment]](name, nulls[[name]]))
  })
  show_table(experiment, table)
  path <- file.path(output, paste0(experiment, ".csv"))
  utils::write.csv(table, path, row.names = FALSE)
}
