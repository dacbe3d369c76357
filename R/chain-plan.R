#' Settle how the chains of one null model will run
#'
#' @param null A `ccm_null`.
#' @param control A checked `ccm_control`.
#' @param seed Number.
#' @param network Number: which network this is among many, or 0.
#' @param purpose String. A test's chains need only forget their hub, so they
#'   may be shorter.
#' @param nsim,n_networks Numbers: the size of a test.
#' @return A plan: a list of `null`, `control`, `seed`, `length` (number of
#'   sweeps or steps) and `basis`, a string that says where the length is from:
#'   `"pilot"`, `"cap"` (a pilot that did not finish), `"exact"` (one shuffle is
#'   an exact draw), `"direct"` (no chain is needed), `"frozen"` (nothing can
#'   move), `"user"` or `"paper"`. For a test, a pilot adds `far`: the least
#'   length of a chain between the root and a hub.
#' @noRd
plan_chains <- function(null, control, seed, network = 0,
                        purpose = c("simulate", "test"), nsim = 999,
                        n_networks = 1) {
  plan <- list(
    null = null, control = control, seed = seed, network = network,
    purpose = purpose[1], nsim = nsim, n_networks = n_networks
  )
  chosen <- choose_length(plan)
  if (!control$lazy && chosen$length > 0 && is_periodic(null)) {
    ccm_inform(
      "Every swap changes this graph, so a fixed number would miss graphs.",
      "The chain is lazy, in spite of `lazy = FALSE`."
    )
    plan$control$lazy <- TRUE
  }
  c(plan, chosen)
}

#' @param plan A plan without a length.
#' @return List of `length` and `basis`, as in `plan_chains()`.
#' @noRd
choose_length <- function(plan) {
  null <- plan$null
  given <- c(plan$control$sweeps, plan$control$steps)
  if (!model_record(null$model)$chain) {
    list(length = 0, basis = "direct")
  } else if (.Call(C_frozen, null_args(null))) {
    frozen_length(null)
  } else if (!is.null(given)) {
    list(length = given, basis = "user")
  } else if (plan$control$method != "sweep") {
    m <- edge_total(null)
    list(length = ceiling(m * log(m)), basis = "paper")
  } else if (null$labeling == "stub" && null$space == "multigraph") {
    list(length = 1, basis = "exact")
  } else {
    pilot_length(plan)
  }
}

#' @param null A `ccm_null` whose ties cannot move.
#' @return List of `length` and `basis`. Carried values are dealt all the same.
#' @noRd
frozen_length <- function(null) {
  if (is.null(null[["carried"]])) {
    return(list(length = 0, basis = "frozen"))
  }
  ccm_inform(
    sprintf("No tie can move under %s.", quoted(null$model)),
    "Draws differ only in which ties have which carried values."
  )
  list(length = 0, basis = "direct")
}

#' @param plan A plan.
#' @param moved Flag: did any draw differ from the observed graph?
#' @return Flag: were the draws all the observed graph? If so, with a message.
#' @noRd
note_if_stuck <- function(plan, moved) {
  model <- quoted(plan$null$model)
  if (plan$basis == "frozen") {
    ccm_inform(
      sprintf(
        "Nothing can move under %s: no other %s has these margins.",
        model, space_words[[plan$null$space]][["one"]]
      ),
      "Every draw is the observed graph.",
      "Fewer groups, a weaker model or a wider space leave more free."
    )
  } else if (!moved) {
    ccm_inform(
      sprintf("Every draw under %s is the observed graph.", model),
      "Either nothing can move, or the draws are too few or too short."
    )
  }
  !moved
}
