# The checks on a test's statistics, and when each runs.

#' Run the checks that need no draw, on one network
#'
#' @param nulls List: its `ccm_null` under each model.
#' @param statistics List of observed statistics.
#' @return `NULL`, with notes.
#' @noRd
check_before_draws <- function(nulls, statistics) {
  check_unseen_attributes(statistics, nulls[[1]])
  note_unread_edges(statistics, nulls)
  note_uncrossed(nulls)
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
  note_mutual_ties(networks, made, study$jobs[[1]]$statistics)
  for (k in seq_along(runs)) {
    table <- runs[[k]]$table
    if (is.null(names(networks))) {
      if (made[[k]]$moved) note_fixed(table, study$facts[[1]])
      note_not_finite(table, runs[[k]]$draws)
    } else {
      note_left_out(table[table$network != "combined", ], study$facts[[1]])
    }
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
  if (is.null(drawn)) {
    if (!is.null(family$member)) note_tied_pairs("A pair's value", list(null))
    note_uncrossed(list(null))
  } else if (family$ordered) {
    note_mutual_excess(null, drawn)
  }
}
