#' Assortativity by color
#'
#' `"color_assortativity"` is Newman's coefficient for categories:
#' [modularity][stat_modularity] over the highest value that it could have. It
#' is 1 when every edge lies within a color, near 0 when colors do not matter,
#' and at least -1. It equals `igraph::assortativity_nominal()`, and is `NA`
#' unless two colors have edges. Colors have no order: for a number such as age,
#' use [`"assortativity"`][stat_assortativity].
#'
#' Repeated edges count each time, a loop is an edge within its color, and
#' layers are added up.
#'
#' The models `"ccm"`, `"jcm"` and `"values"` fix it, so test it under `"cm"`,
#' `"edges"` or `"labels"`.
#'
#' @section Parameters for `ccm_stat()`:
#' * `directed = TRUE`: a flag. In a directed graph, tell tails from heads?
#'   `FALSE` ignores direction, as `netseg::assort()` does.
#' * `weight = NULL`: the name of carried values that weigh the edges.
#' @references Newman, M. E. J. (2003). Mixing patterns in networks. *Physical
#'   Review E*, 67, 026126.
#' @name stat_color_assortativity
#' @seealso [ccm_stat()] lists the built-in statistics.
#' @concept built-in statistics
#' @examples
#' ccm_test(karate_club(), "color_assortativity", "faction",
#'   model = "cm", seed = 1
#' )
NULL

#' @param directed Flag.
#' @param weight `NULL` or a string.
#' @return A built-in.
#' @noRd
stat_color_assortativity <- function(directed = TRUE, weight = NULL) {
  new_builtin(
    "groups", "correlation of the colors at an edge's ends", "color",
    list(directed = check_flag(directed, "directed")),
    true_zero = FALSE, weight = new_weight(weight),
    depends_on = c("mutual_ties", "categories"), follows_from = "mixing",
    homophily = 1
  )
}
