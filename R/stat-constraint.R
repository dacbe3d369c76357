#' Burt's constraint
#'
#' Are a vertex's contacts tied to each other? With \eqn{p_{ij}}{p_ij} the share
#' of \eqn{i}'s ties that go to \eqn{j}, its `"constraint"` is the sum over its
#' neighbors \eqn{j} of
#' \eqn{(p_{ij} + \sum_q p_{iq} p_{qj})^2}{(p_ij + sum_q p_iq p_qj)^2}. A broker
#' of structural holes has a *low* value, so look for brokers with
#' `alternative = "less"`. It equals `igraph::constraint()`, and is `NA` for a
#' vertex with no neighbor (igraph gives 0 if it has a loop).
#'
#' Loops are ignored. A pair's edges are added up: both directions, repeated
#' edges and all layers.
#'
#' The model `"values"` fixes it. A vertex with one neighbor always has 1.
#'
#' @section Parameters for `ccm_stat()`:
#' * `weight = NULL`: the name of carried values that weigh the edges.
#' * `by_vertex = TRUE`: `FALSE` gives the mean over vertices that have a value.
#' @name stat_constraint
#' @seealso [ccm_stat()] lists the built-in statistics.
#' @concept built-in statistics
#' @examples
#' ccm_test(karate_club(), "constraint", "faction",
#'   alternative = "less", seed = 1
#' )
NULL

#' @param weight `NULL` or a string.
#' @param by_vertex Flag.
#' @return A built-in.
#' @noRd
stat_constraint <- function(weight = NULL, by_vertex = TRUE) {
  new_builtin(
    "brokers", "how far each vertex's contacts are tied",
    by_vertex = by_vertex, weight = new_weight(weight)
  )
}
