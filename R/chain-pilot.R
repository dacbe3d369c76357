# The length of a chain may depend on what the model fixes, but on nothing else
# in the observed graph, or the p-value is no longer valid. So the pilot never
# starts from that graph.

pilot_cap <- 8192 # Sweeps that its chains may take to meet.

#' A test's draws are two chains away from the observed graph, and need only
#' forget the hub between them. Those of `simulate()` go as far in one chain.
#'
#' @param plan A plan without a length.
#' @return List of `length` and `basis`, as in `plan_chains()`.
#' @noRd
pilot_length <- function(plan) {
  model <- plan$null$model
  proxy <- pilot_proxy(plan$null)
  plan$null <- proxy$null
  times <- proxy$safety * pilot_times(plan)
  if (anyNA(times)) {
    warn_not_met(model, 2 * pilot_cap)
    return(list(length = 2 * pilot_cap, basis = "cap"))
  }
  # The traces of a tiny graph say little, some of its states are reached only
  # by rare bursts, and its sweeps cost next to nothing.
  least <- min(512, max(8, (120 / edge_total(plan$null))^3))
  length <- max(least, times[["settle"]])
  if (plan$purpose == "test") {
    # Rounding both chains up adds about a round, so leave one halving out.
    both <- times[["settle"]] - times[["forget"]] / log2(20)
    length <- max(least / 2, both / 2, times[["forget"]])
  }
  list(length = ceiling(length), basis = "pilot")
}

#' @param plan A plan whose null model has starts.
#' @return Double vector of sweeps: `forget`, for a gap near equilibrium to
#'   shrink 20 times, and `settle`, for the two starts to come within a tenth of
#'   an sd. Both are `NaN` if the chains had not met by `pilot_cap`.
#' @noRd
pilot_times <- function(plan) {
  progress <- progress_bar("Choosing the length", NA)
  .Call(C_pilot, plan_args(
    plan,
    starts = build_starts(plan), cap = pilot_cap,
    stream = stream_args(plan, "pilot"), progress = progress
  ))
}

#' @param model String.
#' @param length Number: the sweeps that will be used.
#' @return `NULL`, invisibly, after a warning.
#' @noRd
warn_not_met <- function(model, length) {
  ccm_warn(
    sprintf(
      "The pilot chains for %s had not met after %s sweeps.",
      quoted(model), with_commas(pilot_cap)
    ),
    sprintf(
      "Using %s. P-values stay valid, but power and null means may suffer.",
      with_commas(length)
    ),
    paste(
      "The margins may leave very little room to move. Consider a wider space,",
      "or try a longer chain in `ccm_diagnose()`."
    )
  )
}
