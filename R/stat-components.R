#' Number of components
#'
#' `"components"` counts the connected parts of the graph, an isolate being one.
#' It runs from 1 (connected) to the number of vertices, and more than the null
#' mean is fragmentation. It equals `igraph::count_components()`.
#'
#' Loops, repeated edges and layers make no difference.
#'
#' The models `"labels"` and `"values"` fix it. It seldom varies unless the
#' graph is sparse.
#'
#' @section Parameters for `ccm_stat()`:
#' * `mode = "weak"`: ignores direction. With `"strong"`, each vertex of a
#'   component reaches every other along arcs.
#' @references Wasserman, S. and Faust, K. (1994). *Social Network Analysis:
#'   Methods and Applications*. Cambridge University Press.
#' @name stat_components
#' @seealso [ccm_stat()] lists the built-in statistics.
#' @concept built-in statistics
#' @examples
#' set.seed(1) # A simulated network.
#' g <- igraph::sample_gnp(40, 0.05, directed = TRUE)
#' ccm_test(g, ccm_stat("components", mode = "strong"),
#'   model = "cm", seed = 1
#' )
NULL

#' @param mode String.
#' @return A built-in.
#' @noRd
stat_components <- function(mode = "weak") {
  new_builtin(
    "cohesion", "number of connected components",
    parameters = list(
      strong = check_choice(mode, "mode", c("weak", "strong")) == "strong"
    ),
    pair_once = TRUE, depends_on = c("mutual_ties", "isolates")
  )
}
