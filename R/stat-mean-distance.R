#' Mean distance
#'
#' `"mean_distance"` is the mean number of steps on a shortest path, over the
#' ordered pairs of vertices that have one. It is `NA` if no pair has a path.
#' It equals `igraph::mean_distance()`. Pairs with no path are left out, so a
#' graph that falls apart can have a *short* mean: test
#' [`"largest_component"`][stat_largest_component] beside it.
#'
#' Without `weight`, every edge has length 1. Loops, repeated edges and layers
#' make no difference. The time grows with vertices times edges.
#'
#' The models `"labels"` and `"values"` fix it.
#'
#' @section Parameters for `ccm_stat()`:
#' * `directed = TRUE`: a flag. In a directed graph, do paths follow arcs?
#' * `weight = NULL`: the name of carried values above 0. Of a pair's edges, the
#'   shortest counts.
#' * `weight_is = NULL`: `"length"`, as in igraph, where a high weight keeps two
#'   vertices apart; or `"strength"`, where an edge's length is 1 over its
#'   weight. `NULL` means `"length"`, and a test then says so in a note.
#' @references Wasserman, S. and Faust, K. (1994). *Social Network Analysis:
#'   Methods and Applications*. Cambridge University Press.
#' @name stat_mean_distance
#' @seealso [ccm_stat()] lists the built-in statistics.
#' @concept built-in statistics
#' @examples
#' ccm_test(karate_club(), "mean_distance", "faction", seed = 1)
NULL

#' @param directed Flag.
#' @param weight,weight_is Each `NULL` or a string.
#' @return A built-in.
#' @noRd
stat_mean_distance <- function(directed = TRUE, weight = NULL,
                               weight_is = NULL) {
  new_builtin(
    "cohesion", "mean length of a shortest path",
    parameters = list(directed = check_flag(directed, "directed")),
    pair_once = TRUE, weight = new_weight(weight, paths = TRUE, weight_is)
  )
}
