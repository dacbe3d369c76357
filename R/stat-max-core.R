#' The highest k-core
#'
#' `"max_core"` is the highest \eqn{k} for which some set of vertices each have
#' at least \eqn{k} edges within the set. It runs from 0 (no edge) to the
#' highest degree, and a value above the null mean points to a dense center. It
#' equals `max(igraph::coreness())`. It takes few values, so its test has many
#' ties.
#'
#' Arcs count at both ends, repeated edges count each time, a loop counts twice,
#' and layers are added up.
#'
#' The models `"labels"` and `"values"` fix it.
#'
#' @section Parameters for `ccm_stat()`:
#' * `by_vertex = FALSE`: `TRUE` gives each vertex's coreness: the highest
#'   \eqn{k} of any such set that it is in.
#' @references Seidman, S. B. (1983). Network structure and minimum degree.
#'   *Social Networks*, 5, 269-287.
#' @name stat_max_core
#' @seealso [ccm_stat()] lists the built-in statistics.
#' @concept built-in statistics
#' @examples
#' ccm_test(karate_club(), "max_core", "faction", seed = 1)
NULL

#' @param by_vertex Flag.
#' @return A built-in.
#' @noRd
stat_max_core <- function(by_vertex = FALSE) {
  new_builtin("cohesion", "highest k that has a k-core", by_vertex = by_vertex)
}
