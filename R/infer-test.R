#' Test a network statistic against its group structure
#'
#' Is what you see more than the groups explain? The null hypothesis is that the
#' network is a uniform draw from all graphs in which every vertex has the same
#' number of neighbors of each color as it does in yours. `ccm_test()` draws
#' such graphs, computes the statistic on each, and tells how unusual the
#' observed value is. The p-value is valid however short the chains are.
#'
#' @section What a statistic sees:
#' The observed graph reaches your function in just the form of a draw: with its
#' vertex and graph attributes, its edges sorted, and no edge attributes but
#' those that `multiplicity`, `layer` and `carry` name. If you use
#' `multiplicity`, make sure that the function uses that attribute:
#' `igraph::strength()` does, and `igraph::degree()` does not. R's generator is
#' seeded afresh for each graph, so a statistic may use random numbers. An
#' unnamed result with a value for each vertex is labeled by id.
#' [ccm_stat()] says how each built-in treats direction, loops and counts.
#'
#' @param graph A network in any form that [ccm_null()] takes, or a `ccm_null`.
#'   Or a list of them: see [ccmtest-many-networks].
#' @param statistic A function of a graph that returns a numeric vector, matrix
#'   or table (or a list with such an element `statistic`); names of built-ins
#'   from [ccm_stats()]; a built-in with parameters, from [ccm_stat()]; or a
#'   named list of any of these. A function with an argument named `color` also
#'   gets the colors, as a factor.
#' @inheritParams ccm_null
#' @param ... Other arguments of [ccm_null()], such as `space`, `given`,
#'   `keep_mutual` or `multiplicity`.
#' @param model Character: one or more of the models of [ccm_null()]. If `graph`
#'   is a `ccm_null`, the default is its own.
#' @param nsim Whole number: how many random graphs, for each model.
#' @param alternative String: `"two.sided"`, `"greater"` or `"less"`.
#' @inheritParams simulate.ccm_null
#' @param as String: the form in which your functions get each graph:
#'   `"igraph"`, `"network"`, `"matrix"` or `"edgelist"`.
#' @param adjust String: how `p_adjusted` allows for several statistics.
#'   `"maxT"`, or a method of [stats::p.adjust()]: see [ccmtest-p-values].
#' @param by `NULL`, or groups of vertices, given as `color` is. Each group is
#'   tested as a network of its own, without its ties to the others.
#' @return A list of class `ccm_test`, safe to `saveRDS()`. Read it with
#'   [print()][print.ccm_test], [summary()][summary.ccm_test],
#'   [plot()][plot.ccm_test], [as.data.frame()][as.data.frame.ccm_test],
#'   [as.matrix()][as.matrix.ccm_test] and [null_draws()]. Its `notes` are the
#'   warnings and messages that bear on the answer.
#' @seealso [ccmtest-p-values] for the p-values and their sources, and
#'   [ccm_pairs()] to test each pair of vertices.
#' @examples
#' club <- karate_club()
#' result <- ccm_test(club, igraph::transitivity, "faction", seed = 1)
#' result
#' plot(result)
#'
#' # Several statistics, under three null models.
#' ccm_test(club, c("rwc", "dsp"), "faction",
#'   model = c("cm", "jcm", "ccm"), nsim = 199, seed = 1
#' )
#' @export
ccm_test <- function(graph, statistic, color, ..., model = "ccm", nsim = 999,
                     alternative = c("two.sided", "greater", "less"),
                     seed = NULL, control = ccm_control(),
                     as = c("igraph", "network", "matrix", "edgelist"),
                     adjust = "maxT", by = NULL) {
  check_given(statistic, "statistic")
  statistics <- as_statistics(statistic, substitute(statistic))
  refuse_statistic_arguments(
    statistics, as.list(substitute(list(...)))[-1], null_options
  )
  options <- check_dots(list(...), null_options)
  models <- if (!missing(model)) {
    check_choice(model, "model", model_names(), several = TRUE)
  }
  settings <- list(
    nsim = check_whole(nsim, "nsim"),
    alternative = check_choice(
      alternative, "alternative", c("two.sided", "greater", "less")
    ),
    control = check_control(control),
    as = check_choice(as, "as", graph_forms),
    adjust = check_choice(adjust, "adjust", adjust_names())
  )
  check_given(graph, "graph")
  if (!missing(color)) options["color"] <- list(color)
  networks <- collect_notes(lapply(
    networks_from(graph, options, models, by), lapply, with_modes_in_order,
    settings$as
  ))
  settings$seed <- settle_seed(seed)

  with_memory_advice(
    keeping_r_seed(with_needed_cells(statistics, function(statistics) {
      run_study(networks, statistics, settings)
    })),
    "A result keeps 8 bytes for each draw of each value, under each model.",
    "Lower `nsim`, or test fewer statistics or models in one call."
  )
}

#' @param networks List: `collect_notes()` of `networks_from()`.
#' @inheritParams prepare_study
#' @return A `ccm_test`.
#' @noRd
run_study <- function(networks, statistics, settings) {
  study <- collect_notes(prepare_study(networks$value, statistics, settings))
  # What a statistic says on each draw is not collected.
  made <- draw_jobs(study$value$jobs, settings$nsim)
  runs <- collect_notes({
    runs <- test_models(study$value, made, settings)
    check_after_draws(networks$value, study$value, made, runs)
    runs
  })
  notes <- join_notes(networks$notes, study$notes, runs$notes)
  new_result(runs$value, study$value, settings, notes)
}

#' Do all that comes before the draws
#'
#' @param networks List, from `networks_from()`.
#' @param statistics List, from `as_statistics()`.
#' @param settings List: the checked arguments of [ccm_test()].
#' @return The list of `merge_shapes()`, with `facts` (for each network) and
#'   `jobs` (for each model's networks in turn).
#' @noRd
prepare_study <- function(networks, statistics, settings) {
  streams <- if (is.null(names(networks))) 0 else seq_along(networks)
  seen <- each_network(
    observe_network, networks, streams, list(statistics), list(settings)
  )
  described <- lapply(seen, `[[`, "statistics")
  check_same_cells(described)
  merged <- merge_shapes(seen)
  models <- seq_along(networks[[1]])
  check_limit(
    settings$nsim * sum(lengths(merged$observed)) * length(models),
    "null_values", "null values",
    "Lower `nsim`, or test fewer statistics in one call."
  )
  note_absent(lapply(merged$observed, names), merged$labels)
  sizes <- hub_sizes(settings$nsim, settings$seed)
  # A model's table has the values of each network, and then the combined ones.
  columns <- unlist(lapply(merged$observed, names), use.names = FALSE)
  if (!is.null(names(networks))) columns <- c(columns, merged$labels)
  jobs <- lapply(models, function(k) {
    plans <- each_network(
      plan_chains, lapply(networks, `[[`, k), list(settings$control),
      settings$seed, streams, "test", settings$nsim, length(networks),
      map = function(...) {
        map_on_workers(..., functions = list(settings$control$log_weight))
      }
    )
    jobs <- Map(
      list,
      plan = lapply(plans, with_tree, sizes), statistics = described,
      label = network_labels(networks), joins = seq_along(networks) > 1
    )
    jobs[[1]]$columns <- columns
    jobs
  })
  c(merged, list(
    jobs = unname(unlist(jobs, recursive = FALSE)),
    facts = lapply(networks, function(nulls) network_facts(nulls[[1]]))
  ))
}

#' @param nulls List: one network's `ccm_null` under each model.
#' @param stream Number: which network this is among many, or 0.
#' @inheritParams prepare_study
#' @return List, from `observe()`.
#' @noRd
observe_network <- function(nulls, stream, statistics, settings) {
  lapply(nulls, check_method_fits, settings$control)
  seen <- observe(
    statistics, nulls[[1]], settings$seed, settings$as, stream,
    vapply(nulls, `[[`, "", "model")
  )
  check_before_draws(nulls, seen$statistics)
  seen
}

#' @param study List, from `prepare_study()`.
#' @param made List, from `draw_jobs()`.
#' @inheritParams prepare_study
#' @return List, named by model, of what `test_model()` gives.
#' @noRd
test_models <- function(study, made, settings) {
  plans <- lapply(study$jobs, `[[`, "plan")
  models <- vapply(plans, function(plan) plan$null$model, "")
  lapply(split(seq_along(plans), factor(models, unique(models))), function(at) {
    test_model(study, plans[at], made[at], settings)
  })
}

#' Test all statistics and networks under one null model
#'
#' @param plans,made Lists: each network's plan and draws.
#' @inheritParams test_models
#' @return List of `table` (rows of the result), `draws` (matrix: a column for
#'   each row) and `chains` (data frame that describes each network's sampler).
#' @noRd
test_model <- function(study, plans, made, settings) {
  layout <- hub_layout(plans, settings$nsim)
  compare <- function(observed, draws, network) {
    rows <- compare_with_null(
      observed, draws, settings$alternative, settings$adjust, layout
    )
    # A new column goes last, where it moves no other.
    last <- names(rows) %in% c("mean_error", "mc_error")
    labels <- list(model = plans[[1]]$null$model, network = network)
    labels <- lapply(Filter(length, labels), rep_len, nrow(rows))
    list2DF(c(rows[1], labels[1], rows[!last][-1], labels[-1], rows[last]))
  }
  networks <- names(study$facts)
  draws <- made[[1]]$values
  observed <- unlist(unname(study$observed))
  table <- compare(observed, draws, rep(networks, lengths(study$observed)))
  table$ratio[!has_ratio(study, draws)] <- NA
  chains <- chain_facts(plans, lapply(made, `[[`, "outcomes"))
  if (is.null(networks)) {
    note_if_stuck(plans[[1]], made[[1]]$moved)
  } else {
    sums <- combine_networks(table, draws, study$labels)
    fill_columns(draws, nrow(table) + seq_along(study$labels), sums$draws)
    combined <- compare(sums$observed, sums$draws, "combined")
    # A sum of standardized values has its mean near 0.
    combined$ratio <- NA_real_
    table <- rbind(table, combined)
    chains$network <- networks
  }
  check_errors(table, chains, layout, settings)
  list(table = table, draws = draws, chains = chains)
}
