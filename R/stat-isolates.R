#' Number of isolates
#'
#' `"isolates"` counts the vertices that have no tie to another, in either
#' direction. More than the null mean says that some are left out. It equals the
#' length of `sna::isolates()`.
#'
#' Loops, repeated edges and layers make no difference.
#'
#' It follows from the degrees unless draws have loops, and `"labels"` and
#' `"values"` fix it too. So test it under `"edges"`.
#'
#' @name stat_isolates
#' @seealso [ccm_stat()] lists the built-in statistics.
#' @concept built-in statistics
#' @examples
#' set.seed(1) # A simulated network.
#' g <- igraph::sample_gnp(40, 0.05)
#' ccm_test(g, "isolates", model = "edges", seed = 1)
NULL

#' @return A built-in.
#' @noRd
stat_isolates <- function() {
  new_builtin(
    "degrees", "number of vertices with no tie",
    pair_once = TRUE, depends_on = c("mutual_ties", "isolates"),
    follows_from = c("degrees", "pattern")
  )
}
