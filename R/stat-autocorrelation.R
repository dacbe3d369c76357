#' Network autocorrelation: Moran's I and Geary's C
#'
#' Both ask whether tied vertices have like values of a number, and measure that
#' against its variance over all vertices.
#'
#' * `"moran"` multiplies the deviations from the mean at an edge's two ends. It
#'   is the mean of that over edges, divided by the variance. It is near 0 by
#'   chance, and likeness makes it *high*.
#' * `"geary"` is half the mean squared difference between the two ends, divided
#'   by the variance. It is near 1 by chance, and likeness makes it *low*.
#'
#' On a graph without repeated edges they equal `sna::nacf()` at lag 1. Rows of
#' the adjacency matrix are not scaled to add up to 1. They are `NA` if the
#' number does not vary, or there is no edge.
#'
#' Direction makes no difference, loops are ignored, repeated edges count each
#' time, and layers are added up. Isolates count in the mean and the variance.
#'
#' The model `"labels"` gives the usual permutation test, and `"cm"` allows for
#' who has many ties. `"values"` fixes both, as do `"ccm"` and `"jcm"` if the
#' number is the color and draws have no loops.
#'
#' @section Parameters for `ccm_stat()`:
#' * `x = NULL`: the name of a numeric vertex attribute; numbers named by id; a
#'   data frame of id and number; or, if the vertices have no ids, numbers in
#'   their order. Every vertex needs one. `NULL` takes the colors as numbers.
#' * `weight = NULL`: the name of carried values that weigh the edges.
#' @aliases stat_geary
#' @name stat_moran
#' @seealso [ccm_stat()] lists the built-in statistics.
#' @concept built-in statistics
#' @examples
#' club <- karate_club()
#' set.seed(1) # Simulated ages, higher in one faction.
#' older <- igraph::V(club)$faction == "Mr Hi"
#' igraph::V(club)$age <- rnorm(34, 25 + 8 * older, 4)
#' ccm_test(club, ccm_stat("moran", x = "age"), model = "labels", seed = 1)
#' ccm_stat("geary", x = "age")(club)
NULL

#' @param x `NULL`, a string, a numeric vector or a data frame.
#' @param weight `NULL` or a string.
#' @return A built-in.
#' @noRd
stat_moran <- function(x = NULL, weight = NULL) {
  likeness_builtin(
    "Moran's I: high if tied vertices are alike", x, weight,
    true_zero = FALSE, depends_on = c("mutual_ties", "isolates")
  )
}

#' @param x `NULL`, a string, a numeric vector or a data frame.
#' @param weight `NULL` or a string.
#' @return A built-in.
#' @noRd
stat_geary <- function(x = NULL, weight = NULL) {
  likeness_builtin(
    "Geary's C: low if tied vertices are alike", x, weight,
    depends_on = c("mutual_ties", "isolates")
  )
}
