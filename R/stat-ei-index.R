#' The E-I index
#'
#' `"ei_index"` is Krackhardt and Stern's \eqn{(E - I) / (E + I)}, for \eqn{E}
#' edges between colors and \eqn{I} within one. It runs from -1 (all within) to
#' 1 (all between), so homophily makes it *low*. It depends on the sizes of the
#' groups: compare it with its null mean, not with 0. It follows `netseg::ei()`,
#' and is `NA` if there is no edge.
#'
#' Each edge or arc counts once, whatever its direction. Repeated edges count
#' each time, a loop is an edge within its color, and layers are added up.
#'
#' The models `"ccm"`, `"jcm"` and `"values"` fix it, so test it under `"cm"`,
#' `"edges"` or `"labels"`.
#'
#' @section Parameters for `ccm_stat()`:
#' * `weight = NULL`: the name of carried values that weigh the edges.
#' * `by_vertex = FALSE`: `TRUE` gives the index of each vertex's own edges, in
#'   and out, with a loop counted twice. It is `NA` for a vertex with no edge.
#'   `"jcm"` does not fix these.
#' @references Krackhardt, D. and Stern, R. N. (1988). Informal networks and
#'   organizational crises: An experimental simulation. *Social Psychology
#'   Quarterly*, 123-140.
#' @name stat_ei_index
#' @seealso [ccm_stat()] lists the built-in statistics.
#' @concept built-in statistics
#' @examples
#' ccm_test(karate_club(), "ei_index", "faction", model = "cm", seed = 1)
NULL

#' @param weight `NULL` or a string.
#' @param by_vertex Flag.
#' @return A built-in.
#' @noRd
stat_ei_index <- function(weight = NULL, by_vertex = FALSE) {
  new_builtin(
    "groups", "-1 if all ties stay within colors, 1 if none", "color",
    true_zero = FALSE, by_vertex = by_vertex, weight = new_weight(weight),
    follows_from = if (!by_vertex) {
      "mixing"
    } else if (is.null(weight)) {
      "neighbors"
    },
    homophily = -1
  )
}
