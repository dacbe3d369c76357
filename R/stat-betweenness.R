#' Betweenness
#'
#' Who brokers more than their contacts explain? A vertex's `"betweenness"` is
#' the share of the shortest paths between two others that pass through it,
#' added up over all such pairs. It rises with degree, and with ties to other
#' groups. The model `"ccm"` keeps both, so a value above its null mean there is
#' brokerage beyond them. `p_adjusted` allows for testing every vertex.
#'
#' Loops are ignored, and a pair counts once however many edges or layers join
#' it. It equals `sna::betweenness()` and, on a graph without repeated edges,
#' `igraph::betweenness()`. The time grows with vertices times edges.
#'
#' The model `"values"` fixes it. A vertex with one neighbor always has 0.
#'
#' @section Parameters for `ccm_stat()`:
#' * `directed = TRUE`: a flag. In a directed graph, do paths follow arcs?
#' * `weight = NULL`: the name of carried values above 0. Of a pair's edges, the
#'   shortest counts.
#' * `weight_is = NULL`: `"length"`, as in igraph, where a high weight keeps two
#'   vertices apart; or `"strength"`, where an edge's length is 1 over its
#'   weight. `NULL` means `"length"`, and a test then says so in a note.
#' * `by_vertex = TRUE`: `FALSE` gives the mean over all vertices.
#' @name stat_betweenness
#' @seealso [ccm_stat()] lists the built-in statistics.
#' @concept built-in statistics
#' @examples
#' ccm_test(karate_club(), "betweenness", "faction",
#'   alternative = "greater", seed = 1
#' )
NULL

#' @param directed,by_vertex Flags.
#' @param weight,weight_is Each `NULL` or a string.
#' @return A built-in.
#' @noRd
stat_betweenness <- function(directed = TRUE, weight = NULL, weight_is = NULL,
                             by_vertex = TRUE) {
  new_builtin(
    "brokers", "shortest paths through each vertex",
    parameters = list(directed = check_flag(directed, "directed")),
    pair_once = TRUE, by_vertex = by_vertex,
    weight = new_weight(weight, paths = TRUE, weight_is),
    depends_on = c("mutual_ties", if (!by_vertex) "isolates")
  )
}
