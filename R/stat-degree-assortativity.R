#' Degree assortativity
#'
#' Do well-connected vertices link to each other? `"degree_assortativity"` is
#' Newman's correlation, over edges, of the degrees at their two ends. It runs
#' from -1 (high degrees link to low ones) to 1 (like links to like), and is
#' `NA` if the degrees do not vary. It equals `igraph::assortativity_degree()`.
#'
#' In a directed graph it correlates the tail's out-degree with the head's
#' in-degree. Repeated edges count each time, an undirected loop adds 2 to a
#' degree, and layers are added up.
#'
#' The models `"labels"` and `"values"` fix it. Under the others its null mean
#' is seldom 0, and depends much on the space: see [ccm_null()].
#'
#' @references Newman, M. E. J. (2002). Assortative mixing in networks.
#'   *Physical Review Letters*, 89, 208701.
#' @name stat_degree_assortativity
#' @seealso [ccm_stat()] lists the built-in statistics.
#' @concept built-in statistics
#' @examples
#' ccm_test(karate_club(), "degree_assortativity", "faction", seed = 1)
NULL

#' @return A built-in.
#' @noRd
stat_degree_assortativity <- function() {
  new_builtin(
    "degrees", "correlation of the degrees at an edge's ends",
    true_zero = FALSE
  )
}
