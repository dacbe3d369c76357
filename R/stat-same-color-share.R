#' Share of each vertex's neighbors that have its own color
#'
#' This is \eqn{M_v} of Pellegrina (2026), from 0 (none) to 1 (all). Repeated
#' edges count each time, a loop counts twice, layers are added up, and in a
#' directed graph both directions count. The built-in statistic
#' `"same_color_share"` is the mean over vertices that have a neighbor, the
#' paper's \eqn{M}. The models `"ccm"` and `"values"` fix both; the others do
#' not.
#'
#' @section Parameters for `ccm_stat()`:
#' * `weight = NULL`: the name of carried values that weigh the edges.
#' * `by_vertex = FALSE`: `TRUE` gives each vertex's share, as this function
#'   does.
#' @inheritParams ccm_null
#' @param ... `directed`, `multiplicity`, `na_color`, `two_mode`, `layer`,
#'   `carry` and `symmetrize`, as in [ccm_null()].
#' @return A double vector with a value for each vertex, named by id if the
#'   vertices have ids. It is `NA` for an isolate.
#' @references Pellegrina, L. (2026). Sampling random graphs from the Colored
#'   Configuration Model. *KDD '26*. \doi{10.1145/3770855.3817950}
#' @aliases stat_same_color_share
#' @seealso [ccm_stat()] lists the built-in statistics.
#' @concept built-in statistics
#' @examples
#' same_color_share(karate_club(), "faction")
#' @export
same_color_share <- function(graph, color, ...) {
  measure(
    "same_color_share", stat_same_color_share(by_vertex = TRUE),
    network_from(graph, color, ...)
  )
}

#' @param weight `NULL` or a string.
#' @param by_vertex Flag.
#' @return A built-in.
#' @noRd
stat_same_color_share <- function(weight = NULL, by_vertex = FALSE) {
  new_builtin(
    "groups", "mean share of neighbors of one's own color",
    # Scripts may leave `color` out of this one, so that is not an error.
    parameters = function(net) {
      if (isTRUE(net[["colorless"]])) {
        ccm_warn(
          "Without groups, \"same_color_share\" is always 1.",
          builtin_needs$color$hint
        )
      }
      list()
    },
    by_vertex = by_vertex, weight = new_weight(weight),
    follows_from = if (is.null(weight)) "neighbors",
    homophily = 1
  )
}
