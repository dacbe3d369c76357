#' Assortativity on a number
#'
#' Are tied vertices alike in age, income or opinion? `"assortativity"` is
#' Newman's correlation, over edges, of a number at their two ends. It runs from
#' -1 (high values link to low ones) to 1 (like links to like), and is `NA` if
#' the number does not vary among the ends. It equals `igraph::assortativity()`.
#'
#' Repeated edges count each time, a loop joins a value to itself, and layers
#' are added up. Isolates make no difference, as they do to
#' [`"moran"`][stat_moran].
#'
#' The model `"values"` fixes it. So do `"ccm"` and `"jcm"` if the number is the
#' color. With other colors, they ask whether the likeness is more than those
#' groups explain.
#'
#' @section Parameters for `ccm_stat()`:
#' * `x = NULL`: the name of a numeric vertex attribute; numbers named by id; a
#'   data frame of id and number; or, if the vertices have no ids, numbers in
#'   their order. Every vertex needs one. `NULL` takes the colors as numbers.
#' * `directed = TRUE`: a flag. In a directed graph, tell tails from heads?
#' * `weight = NULL`: the name of carried values that weigh the edges.
#' @references Newman, M. E. J. (2003). Mixing patterns in networks. *Physical
#'   Review E*, 67, 026126.
#' @name stat_assortativity
#' @seealso [ccm_stat()] lists the built-in statistics.
#' @concept built-in statistics
#' @examples
#' club <- karate_club()
#' set.seed(1) # Simulated ages, higher in one faction.
#' older <- igraph::V(club)$faction == "Mr Hi"
#' igraph::V(club)$age <- rnorm(34, 25 + 8 * older, 4)
#' ccm_test(club, ccm_stat("assortativity", x = "age"), "faction",
#'   model = c("cm", "ccm"), seed = 1
#' )
NULL

#' @param x `NULL`, a string, a numeric vector or a data frame.
#' @param directed Flag.
#' @param weight `NULL` or a string.
#' @return A built-in.
#' @noRd
stat_assortativity <- function(x = NULL, directed = TRUE, weight = NULL) {
  likeness_builtin(
    "correlation of a number at an edge's ends", x, weight,
    list(directed = check_flag(directed, "directed")),
    true_zero = FALSE
  )
}
