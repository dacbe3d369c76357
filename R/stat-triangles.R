#' Number of triangles
#'
#' `"triangles"` counts the sets of three vertices of which each two are joined,
#' as `igraph::triangles()` lists them. More than the null mean is closure:
#' friends of friends are friends.
#'
#' Direction and loops are ignored, and a pair counts once however many edges or
#' layers join it.
#'
#' The models `"labels"` and `"values"` fix it. A two-mode network has none: use
#' [`"four_cycles"`][stat_four_cycles].
#'
#' @section Parameters for `ccm_stat()`:
#' * `by_vertex = FALSE`: `TRUE` gives the number that each vertex lies on, as
#'   `igraph::count_triangles()` does.
#' @references Wasserman, S. and Faust, K. (1994). *Social Network Analysis:
#'   Methods and Applications*. Cambridge University Press.
#' @name stat_triangles
#' @seealso [ccm_stat()] lists the built-in statistics.
#' @concept built-in statistics
#' @examples
#' ccm_test(karate_club(), "triangles", "faction", seed = 1)
NULL

#' @param by_vertex Flag.
#' @return A built-in.
#' @noRd
stat_triangles <- function(by_vertex = FALSE) {
  new_builtin(
    "closure", "number of triangles",
    pair_once = TRUE, by_vertex = by_vertex,
    follows_from = c("no_triangles", "pattern")
  )
}
