#' Check whether chains are long enough
#'
#' Runs independent chains from the observed graph and traces them. Chains from
#' one start can agree and all be too short, so it also runs at least ten from
#' each of two built graphs that lie on opposite sides of equilibrium: one with
#' its edges spread out, and one with them condensed onto few pairs. (In the
#' simple space, one joins large degrees to small ones, and the other to large
#' ones.) Where no graph can be built, as with `keep_mutual` or with layers in
#' the simple space, one *distant* start stands in for both: the end of a chain
#' 20 times as long. The models that need no chain are exact, and always pass.
#'
#' The verdict compares the groups of runs over the last quarter of the
#' chain, on degree assortativity, distinct pairs, the sum of squared counts,
#' loops, and the pairs shared with the condensed or distant start. The length
#' is too short if two groups differ on any of these by more than half a
#' standard deviation, with a t-test below 0.001. Agreement is evidence and not
#' proof: a gap of less than about two standard deviations can go unseen with
#' ten runs.
#'
#' @inheritParams ccm_test
#' @param ... `model` and the other arguments of [ccm_null()].
#' @param runs Whole number: how many chains from the observed graph.
#' @return A list of class `ccm_diagnosis`, which prints its verdict and
#'   [plots][plot.ccm_diagnosis] its traces.
#'
#'   * `trace`: a data frame of the runs from the observed graph, with `run`,
#'     `step` (sweeps or steps so far), `degree_assortativity`,
#'     `distinct_pairs`, `squared_counts`, `loops` and `overlap`.
#'   * `side_trace`: the same for the other starts, with a column `start`.
#'   * `outcomes`: a named double vector, the shares of proposals that were
#'     `out_of_space`, `non_changing`, `accepted` and `rejected`. A sweep in the
#'     multigraph space is one proposal, and is always accepted.
#'   * `theta`: the chance that a swap of two random edges respects the colors
#'     that the model keeps. Sirius-B wastes about `1 - theta` of its steps.
#'   * `enough`: the verdict, as a flag; `NA` if no trace varied.
#'   * `gaps`: a data frame with each `measure`, its largest `gap` between two
#'     groups in standard deviations, and whether it is `too_wide`.
#' @examples
#' club <- karate_club()
#' ccm_diagnose(club, "faction", seed = 1)
#'
#' short <- ccm_control(method = "sirius_b", steps = 100)
#' check <- ccm_diagnose(club, "faction", seed = 1, control = short)
#' check
#' plot(check)
#' @export
ccm_diagnose <- function(graph, color, ..., runs = 10, seed = NULL,
                         control = ccm_control()) {
  options <- check_dots(list(...), c("model", null_options))
  runs <- check_whole(runs, "runs", highest = 10000)
  control <- check_control(control)
  one_null <- function(graph, color, ..., model = NULL) {
    if ("model" %in% names(options)) {
      model <- check_choice(model, "model", model_names())
    }
    nulls_from(graph, color, ..., models = model)[[1]]
  }
  null <- one_null(graph, color, ...)
  seed <- settle_seed(seed)
  keeping_r_seed({
    check_method_fits(null, control)
    plan <- plan_chains(null, control, seed)
    traces <- trace_from_all_starts(plan, runs)
  })

  trace <- trace_table(traces)
  observed <- trace$start == "observed"
  gaps <- start_gaps(trace)
  outcomes <- rowSums(traces$outcomes[, seq_len(runs), drop = FALSE])
  enough <- if (all(is.na(gaps$gap))) NA else !any(gaps$too_wide)
  new_saved(list(
    trace = trace[observed, -1],
    side_trace = data.frame(trace[!observed, ], row.names = NULL),
    outcomes = outcome_shares(outcomes), theta = swap_theta(null),
    enough = plan$length == 0 || enough, gaps = gaps,
    chain = chain_facts(list(plan), list(outcomes)),
    network = network_facts(null), seed = seed
  ), "ccm_diagnosis")
}

#' @param plan A plan.
#' @param runs Number of chains from the observed graph.
#' @return List, as from `run_traces()`, with `start` (character): where each
#'   run began.
#' @noRd
trace_from_all_starts <- function(plan, runs) {
  if (plan$basis == "direct") plan$length <- 1
  starts <- c(other_starts(plan), list(observed = plan$null$edges))
  n <- length(starts)
  start_of <- c(rep(n, runs), rep(seq_len(n - 1), each = max(runs, 10)))
  progress <- progress_bar("Tracing chains", length(start_of))
  traces <- run_traces(
    plan, starts, start_of, plan$length, 100, stream_args(plan, "diagnose"),
    progress
  )
  c(traces, list(start = names(starts)[start_of]))
}

#' No p-value rests on these, so they may use more than the model fixes.
#'
#' @param plan A plan.
#' @return Named list of edge lists: starts far from the observed graph.
#' @noRd
other_starts <- function(plan) {
  record <- model_record(plan$null$model)
  if (!record$chain || shares_pairs(plan$null)) {
    plan$length <- min(20 * plan$length, .Machine$integer.max)
    return(list(distant = draw_hub(plan)))
  }
  if (!plan$null$space %in% record$start_spaces) plan$null$model <- "ccm"
  build_starts(plan)
}

#' @param traces List, from `trace_from_all_starts()`.
#' @return Data frame with `start`, `run`, `step` and the measures.
#' @noRd
trace_table <- function(traces) {
  start <- traces$start
  run <- rep(seq_along(start), each = length(traces$step))
  values <- matrix(
    aperm(traces$values, c(1, 3, 2)), length(run),
    dimnames = list(NULL, measure_names)
  )
  values[is.na(values)] <- NA
  data.frame(start = start[run], run = run, step = traces$step, values)
}
