#' The record of a model
#'
#' C has a record under the same id, with its classes and its margins.
#'
#' @param title,keeps Functions from the list of `network_facts()` to a string:
#'   the model's name and source, and a clause that says what it holds fixed.
#' @param fixes Character: what it keeps, by the names in `kept_things()`.
#' @param chain Flag: does it need a chain? If not, C draws from it exactly.
#' @param uses_color Flag: does it keep anything about the colors?
#' @param class_colors String: the colors that are part of the class of an end,
#'   as in C: `"none"`, `"own"` (its vertex's) or `"both"` (the other end's
#'   too).
#' @param rung Number: its place among the nested models, or `NA`.
#' @param start_spaces Character: the spaces in which a graph can be built from
#'   its margins. Elsewhere the pilot runs under the model `stand_in` (string).
#' @param values_stay Flag: do carried values stay on their edges?
#' @param check Function of a `ccm_null`, which refuses one with no meaning.
#' @return Named list of these.
#' @noRd
new_model <- function(title, keeps, fixes, chain = TRUE, uses_color = FALSE,
                      class_colors = "none", rung = NA_real_,
                      start_spaces = null_spaces, stand_in = NULL,
                      values_stay = FALSE, check = check_carry_space) {
  as.list(environment())
}

#' Carried values cannot be split, so each needs an edge of its own
#'
#' @param null A `ccm_null`.
#' @return `NULL`, or an error.
#' @noRd
check_carry_space <- function(null) {
  if (!is.null(null[["carried"]]) && !null$space %in% single_spaces) {
    ccm_abort(
      sprintf(
        "`carry` needs draws with no repeated edges, unlike the %s space.",
        null$space
      ),
      if (any(null$edges[, 1] == null$edges[, 2])) {
        "Remove the loops, or use the model \"labels\" or \"values\"."
      } else {
        "Leave `space` out."
      }
    )
  }
}

#' @param null A `ccm_null` whose model leaves the pattern of ties as it is.
#' @return `NULL`, or an error.
#' @noRd
check_no_stubs <- function(null) {
  if (null$labeling == "stub") {
    ccm_abort(
      sprintf(
        "Stub labeling has no meaning under %s, which pairs no ends.",
        quoted(null$model)
      ),
      "Leave `labeling` out, or test this model in a call of its own."
    )
  }
}
