#' Coleman's homophily index
#'
#' `"coleman"` has a value for each color: how far its members choose each other
#' beyond what a random choice among the other vertices would give. It is 1 when
#' they choose only their own, 0 at chance, and -1 when they never do. It
#' follows `netseg::coleman()`, and is `NA` for a color that sends no arc or has
#' one member and no loop.
#'
#' With \eqn{w} of a color's \eqn{d} arcs staying within it, and \eqn{e = d (n_c
#' - 1) / (n - 1)} expected, it is \eqn{(w - e) / (d - e)} above chance and
#' \eqn{(w - e) / e} below. Every vertex counts in \eqn{n}, isolates and both
#' modes included. An undirected edge is an arc each way. Repeated edges count
#' each time, a loop is an edge within its color, and layers are added up.
#'
#' The models `"ccm"`, `"jcm"` and `"values"` fix it, so test it under `"cm"`,
#' `"edges"` or `"labels"`.
#'
#' @section Parameters for `ccm_stat()`:
#' * `weight = NULL`: the name of carried values that weigh the edges.
#' @references Coleman, J. (1958). Relational analysis: The study of social
#'   organizations with survey methods. *Human Organization*, 17, 28-36.
#' @name stat_coleman
#' @seealso [ccm_stat()] lists the built-in statistics.
#' @concept built-in statistics
#' @examples
#' ccm_test(karate_club(), "coleman", "faction", model = "cm", seed = 1)
NULL

#' @param weight `NULL` or a string.
#' @return A built-in.
#' @noRd
stat_coleman <- function(weight = NULL) {
  new_builtin(
    "groups", "homophily of each color", "color",
    shape = function(net, parameters) new_shape("profile", levels(net$color)),
    true_zero = FALSE, weight = new_weight(weight),
    depends_on = c("mutual_ties", "isolates"), follows_from = "mixing",
    homophily = 1
  )
}
