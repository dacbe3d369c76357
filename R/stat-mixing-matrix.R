#' Edges between each two colors
#'
#' `"mixing_matrix"` counts the edges from each color (the row) to each (the
#' column), as [joint_color_matrix()] does. Its cells are named `row:column`, in
#' the order of the color levels. Read each against its null mean: a `ratio`
#' above 1 means that two colors are tied more than the model expects.
#'
#' In an undirected graph it is symmetric, each cell is tested once, and an edge
#' within a color counts once. Repeated edges count each time, a loop is an edge
#' within its color, and layers are added up.
#'
#' The models `"ccm"`, `"jcm"` and `"values"` fix it, so test it under `"cm"`,
#' `"edges"` or `"labels"`.
#'
#' @section Parameters for `ccm_stat()`:
#' * `weight = NULL`: the name of carried values that weigh the edges.
#' @references Newman, M. E. J. (2003). Mixing patterns in networks. *Physical
#'   Review E*, 67, 026126.
#' @name stat_mixing_matrix
#' @seealso [ccm_stat()] lists the built-in statistics.
#' @concept built-in statistics
#' @examples
#' ccm_test(karate_club(), "mixing_matrix", "faction", model = "cm", seed = 1)
NULL

#' @param weight `NULL` or a string.
#' @return A built-in.
#' @noRd
stat_mixing_matrix <- function(weight = NULL) {
  new_builtin(
    "groups", "edges between each two colors", "color",
    shape = function(net, parameters) {
      k <- nlevels(net$color)
      check_limit(
        if (net$directed) k^2 else choose(k + 1, 2), "statistic_values",
        "pairs of colors", "Merge rare colors, or use \"coleman\"."
      )
      shape <- matrix_shape(rep(list(levels(net$color)), 2), !net$directed)
      if (net$directed) shape$axes <- c("Sender", "Receiver")
      shape
    },
    weight = new_weight(weight), follows_from = "mixing"
  )
}
