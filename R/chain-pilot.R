# The length of a chain may depend on what the model fixes, but on nothing else
# in the observed graph, or the p-value is no longer valid. So the pilot never
# starts from that graph.

pilot_cap <- 8192 # Sweeps that its chains may take to meet.
spare_work <- 1e7 # Edges times sweeps, in all of a test's draws: about 0.2 s.

#' Choose the length of the default sampler's chains
#'
#' @param plan A plan without a length.
#' @return List of `length`, `basis` and perhaps `far`, as in `plan_chains()`.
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
  # Traces say little about a tiny graph, which may also reach some of its
  # states only by rare moves. It gets up to 512 sweeps, which cost it little.
  n_edges <- edge_total(plan$null)
  settle <- max(times[["settle"]], 8, min(512, (120 / n_edges)^3))
  if (plan$purpose != "test") {
    return(list(length = ceiling(settle), basis = "pilot"))
  }
  # Two leaves of one hub are two chains apart, and keep at most this much of
  # each other. With few draws it must be less, since a larger share of them are
  # then at the hub of the observed graph, which may be far from the null.
  kept <- min(1, plan$nsim / 999)^(1 / 4) / 20
  needed <- times[["forget"]] * log(1 / kept, 20) / 2
  # Where sweeps are cheap, a test takes more than the pilot asks for.
  affordable <- spare_work / (n_edges * max(plan$nsim, 999) * plan$n_networks)
  spare <- min(floor(affordable), max(16, settle / 2))
  length <- ceiling(max(3, needed, spare))
  # The way from the observed graph through the root to a draw must settle.
  list(length = length, basis = "pilot", far = ceiling(settle / 2) - length)
}

#' @param plan A plan whose null model has starts.
#' @return Double vector of sweeps: `forget`, for a gap near equilibrium to
#'   shrink 20 times, and `settle`, for the two starts to come within a tenth of
#'   an sd. Both are `NaN` if the chains had not met by `pilot_cap`.
#' @noRd
pilot_times <- function(plan) {
  progress <- progress_bar("Choosing the length", NA)
  args <- plan_args(plan)
  .Call(C_pilot, c(args, list(
    starts = build_starts(plan, args), cap = pilot_cap,
    stream = stream_args(plan, "pilot"), progress = progress
  )))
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
