# The checks on a test's statistics, and when each runs.

#' The one list of them
#'
#' Each group has a subject of its own, a list:
#' * `network` runs on each network, before any draw. Its subject has `nulls`
#'   (under each model), `null` (the first of them) and `statistics` (see
#'   `described()`).
#' * `draw` runs on each network after the draws. Its subject has `nulls`,
#'   `null` and, for each model, `drawn` (one draw's edge list) and `varied`
#'   (the statistics that the model does not fix).
#' * `values` runs on each model of a lone network, and `combined` on each model
#'   of many. Their subject has `rows` (of the result), `draws` (a column for
#'   each row), `moved` (flag) and, of the first network, `null` and
#'   `statistics`.
#'
#' @return Named list of lists of checks.
#' @noRd
statistic_checks <- function() {
  list(
    network = list(
      unseen_attribute_check(), unread_weights_check(),
      weights_as_lengths_check(), tied_pairs_check(), pooled_kinds_check(),
      numbers_as_colors_check(), isolates_check(), renumbered_check(),
      uncrossed_check()
    ),
    draw = list(mutual_ties_check(), stub_labeling_check()),
    values = list(never_varied_check(), missing_check(), infinite_check()),
    combined = c(
      lapply(c("fixed", "missing", "infinite"), left_out_check),
      list(matched_by_place_check())
    )
  )
}

#' @param statistics List of observed statistics.
#' @return List: each with the fields of its record too.
#' @noRd
described <- function(statistics) {
  lapply(statistics, function(one) c(one, record_of(one)))
}

#' Run the checks that need no draw, on one network
#'
#' @param nulls List: its `ccm_null` under each model.
#' @param statistics List of observed statistics.
#' @return `NULL`, with notes.
#' @noRd
check_before_draws <- function(nulls, statistics) {
  run_checks(statistic_checks()$network, list(
    nulls = nulls, null = nulls[[1]], statistics = described(statistics)
  ))
}

#' Run the checks that need draws, on every network and model
#'
#' @param networks List, from `networks_from()`.
#' @param study List, from `prepare_study()`.
#' @param made List, from `draw_jobs()`: for each model's networks in turn.
#' @param runs List, from `test_models()`.
#' @return `NULL`, with notes.
#' @noRd
check_after_draws <- function(networks, study, made, runs) {
  checks <- statistic_checks()
  sizes <- lengths(study$observed)
  before <- cumsum(sizes) - sizes
  each_network(networks, seq_along(networks), f = function(nulls, k) {
    statistics <- described(study$jobs[[k]]$statistics)
    jobs <- k + length(networks) * (seq_along(nulls) - 1)
    run_checks(checks$draw, list(
      nulls = nulls, null = nulls[[1]],
      drawn = lapply(made[jobs], `[[`, "last"),
      varied = lapply(runs, function(run) {
        fixed <- function(one) all(run$table$fixed[before[k] + one$columns])
        Filter(Negate(fixed), statistics)
      })
    ))
  })
  lone <- is.null(names(networks))
  for (k in seq_along(runs)) {
    run_checks(checks[[if (lone) "values" else "combined"]], list(
      rows = runs[[k]]$table[seq_len(sum(sizes)), ], draws = runs[[k]]$draws,
      moved = !lone || made[[k]]$moved, null = networks[[1]][[k]],
      statistics = described(study$jobs[[1]]$statistics)
    ))
  }
}

#' Run the checks that bear on a test of every pair
#'
#' @param null A `ccm_null`.
#' @param family List, from `pair_family()`.
#' @param drawn `NULL` before the draws. After them, a draw's edge list.
#' @return `NULL`, with notes.
#' @noRd
check_pair_test <- function(null, family, drawn = NULL) {
  statistics <- list(list(
    label = family$statistic, pair_once = !is.null(family$member),
    depends_on = if (family$ordered) "mutual_ties"
  ))
  run_checks(
    statistic_checks()[[if (is.null(drawn)) "network" else "draw"]],
    list(
      nulls = list(null), null = null, statistics = statistics,
      drawn = list(drawn), varied = list(statistics)
    )
  )
}

#' Run the checks that a result's own rows and draws allow
#'
#' @param rows Data frame: a lone network's rows under one model.
#' @param draws Double matrix: a column for each.
#' @param moved Flag: did any draw differ from the observed graph?
#' @return `NULL`, with notes.
#' @noRd
check_saved_rows <- function(rows, draws, moved) {
  run_checks(
    statistic_checks()$values, list(rows = rows, draws = draws, moved = moved)
  )
}
