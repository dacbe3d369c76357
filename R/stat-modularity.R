#' Modularity of the colors
#'
#' `"modularity"` is the share of edges that lie within a color, less the share
#' that the degrees alone would give. It is near 0 when colors do not matter,
#' negative when they avoid their own, and below 1 always: with two colors it is
#' at most 1/2. It equals `igraph::modularity()`, and is `NA` if there is no
#' edge.
#'
#' Repeated edges count each time, a loop is an edge within its color, and
#' layers are added up.
#'
#' The models `"ccm"`, `"jcm"` and `"values"` fix it, so test it under `"cm"`,
#' `"edges"` or `"labels"`. It scores the groups that you give, and searches for
#' none.
#'
#' @section Parameters for `ccm_stat()`:
#' * `resolution = 1`: a number of at least 0 that multiplies the share
#'   expected.
#' * `directed = TRUE`: a flag. In a directed graph, expect edges from
#'   out-degrees and in-degrees? `FALSE` ignores direction.
#' * `weight = NULL`: the name of carried values that weigh the edges.
#' @references Clauset, A., Newman, M. E. J. and Moore, C. (2004). Finding
#'   community structure in very large networks. *Physical Review E*, 70,
#'   066111.
#' @name stat_modularity
#' @seealso [ccm_stat()] lists the built-in statistics.
#' @concept built-in statistics
#' @examples
#' ccm_test(karate_club(), "modularity", "faction", model = "cm", seed = 1)
NULL

#' @param resolution Number.
#' @param directed Flag.
#' @param weight `NULL` or a string.
#' @return A built-in.
#' @noRd
stat_modularity <- function(resolution = 1, directed = TRUE, weight = NULL) {
  new_builtin(
    "groups", "excess share of edges within colors", "color",
    list(
      resolution = check_number(resolution, "resolution", 0, 1e6),
      directed = check_flag(directed, "directed")
    ),
    true_zero = FALSE, weight = new_weight(weight), follows_from = "mixing",
    homophily = 1
  )
}
