#' Transitivity
#'
#' `"transitivity"`, the global clustering coefficient, is the share of two-step
#' paths whose ends are joined too. It runs from 0 (no triangle) to 1 (only
#' cliques), and is `NA` if there is no such path. It equals
#' `igraph::transitivity()`.
#'
#' Direction and loops are ignored, and a pair counts once however many edges or
#' layers join it.
#'
#' The models `"labels"` and `"values"` fix it. In a simple undirected graph
#' with its degrees kept, it has the same p-value as
#' [`"triangles"`][stat_triangles].
#'
#' @section Parameters for `ccm_stat()`:
#' * `directed = FALSE`: a flag. `TRUE` follows arcs: the share of paths \eqn{a
#'   \to b \to c}{a -> b -> c} that have an arc from \eqn{a} to \eqn{c}. That is
#'   `sna::gtrans()`, which gives 1 where this is `NA`.
#' @references Wasserman, S. and Faust, K. (1994). *Social Network Analysis:
#'   Methods and Applications*. Cambridge University Press.
#' @name stat_transitivity
#' @seealso [ccm_stat()] lists the built-in statistics.
#' @concept built-in statistics
#' @examples
#' ccm_test(karate_club(), "transitivity", "faction", seed = 1)
NULL

#' @param directed Flag.
#' @return A built-in.
#' @noRd
stat_transitivity <- function(directed = FALSE) {
  new_builtin(
    "closure", "share of two-step paths that close",
    parameters = list(directed = check_flag(directed, "directed")),
    pair_once = TRUE, follows_from = c("no_triangles", "pattern")
  )
}
