#' What a printout says of the samplers
#'
#' @param plans List of plans.
#' @param outcomes List: for each, counts in the order of `outcome_names`.
#' @return Data frame with a row for each plan. `hubs` and `hub_length` are 0
#'   where there is no tree.
#' @noRd
chain_facts <- function(plans, outcomes) {
  rows <- Map(plans, outcomes, f = function(plan, outcomes) {
    list(
      model = plan$null$model, method = plan$control$method,
      length = plan$length, basis = plan$basis, lazy = plan$control$lazy,
      weighted = !is.null(plan$control$log_weight),
      accepted = outcome_shares(outcomes)[["accepted"]],
      hubs = length(plan[["tree"]]$sizes),
      hub_length = c(plan[["tree"]]$length, 0)[1]
    )
  })
  list2DF(do.call(Map, c(list(f = c), unname(rows))))
}

#' @param outcomes Double vector: counts, in the order of `outcome_names`.
#' @return Named double vector of shares; `NA` if there were no proposals.
#' @noRd
outcome_shares <- function(outcomes) {
  total <- if (sum(outcomes) > 0) sum(outcomes) else NA
  stats::setNames(outcomes / total, outcome_names)
}
