#' Mean local clustering
#'
#' A vertex's local clustering is the share of the pairs of its neighbors that
#' are joined. `"local_clustering"` is the mean over vertices, from 0 to 1. It
#' gives vertices of low degree more weight than
#' [`"transitivity"`][stat_transitivity] does. On a simple graph it equals
#' `igraph::transitivity(type = "average")`.
#'
#' Direction and loops are ignored, and a pair counts once however many edges or
#' layers join it.
#'
#' The models `"labels"` and `"values"` fix it.
#'
#' @section Parameters for `ccm_stat()`:
#' * `isolates = "omit"`: what to do with vertices that have fewer than two
#'   neighbors. `"omit"` leaves them out, and gives `NA` if that is all of them;
#'   `"zero"` counts them as 0.
#' * `weight = NULL`: the name of carried values that weigh the edges, for
#'   Barrat's coefficient, `igraph::transitivity(type = "barrat")`. The weights
#'   of a pair's edges are added up.
#' * `by_vertex = FALSE`: `TRUE` gives each vertex's own value, with `NA` for
#'   one that the mean omits.
#' @references Wasserman, S. and Faust, K. (1994). *Social Network Analysis:
#'   Methods and Applications*. Cambridge University Press.
#' @name stat_local_clustering
#' @seealso [ccm_stat()] lists the built-in statistics.
#' @concept built-in statistics
#' @examples
#' ccm_test(karate_club(), "local_clustering", "faction", seed = 1)
NULL

#' @param isolates String.
#' @param weight `NULL` or a string.
#' @param by_vertex Flag.
#' @return A built-in.
#' @noRd
stat_local_clustering <- function(isolates = "omit", weight = NULL,
                                  by_vertex = FALSE) {
  isolates <- check_choice(isolates, "isolates", c("omit", "zero"))
  new_builtin(
    "closure", "mean share of joined pairs among neighbors",
    parameters = list(count_all = isolates == "zero"),
    pair_once = TRUE, by_vertex = by_vertex, weight = new_weight(weight),
    depends_on = c("mutual_ties", if (isolates == "zero") "isolates"),
    follows_from = c("no_triangles", "pattern")
  )
}
