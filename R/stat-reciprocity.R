#' Reciprocity
#'
#' `"reciprocity"` is the share of arcs that are returned, from 0 (none) to 1
#' (all). It equals `igraph::reciprocity()`, and is `NA` if there is no arc. It
#' needs a directed graph.
#'
#' Loops are left out, and layers are added up. Repeated arcs are matched one to
#' one: of three arcs one way and one back, two are returned.
#'
#' The models `"labels"` and `"values"` fix it. So does `keep_mutual = TRUE`
#' under any model, if there are no layers.
#'
#' @references Wasserman, S. and Faust, K. (1994). *Social Network Analysis:
#'   Methods and Applications*. Cambridge University Press.
#' @name stat_reciprocity
#' @seealso [ccm_stat()] lists the built-in statistics.
#' @concept built-in statistics
#' @examples
#' set.seed(1) # A simulated network.
#' g <- igraph::sample_gnp(40, 0.1, directed = TRUE)
#' ccm_test(g, "reciprocity", model = "cm", seed = 1)
NULL

#' @return A built-in.
#' @noRd
stat_reciprocity <- function() {
  new_builtin(
    "closure", "share of arcs that are returned", "directed",
    # It asks about mutual ties on purpose.
    depends_on = NULL, follows_from = c("mutual_ties", "pattern")
  )
}
