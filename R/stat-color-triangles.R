#' Triangles of each combination of colors
#'
#' Does closure happen within groups, or across them? `"color_triangles"` counts
#' the triangles with each combination of three colors. With the levels `L` and
#' `R` these are `L:L:L`, `L:L:R`, `L:R:R` and `R:R:R`; \eqn{k} levels give
#' \eqn{k (k + 1) (k + 2) / 6} counts, in the order of the levels. They add up
#' to [`"triangles"`][stat_triangles].
#'
#' It is the natural statistic for `"ccm"`. In a simple undirected graph that
#' model keeps the number of two-step paths of every sequence of colors, so all
#' that can vary is how many of them close. A `ratio` of 2 then says that such
#' paths close twice as often as the groups explain. Under `"cm"` the same
#' excess may be only homophily. Only `"values"` fixes every count, but a
#' combination that cannot form a triangle, as when no edge joins two of its
#' colors under `"ccm"`, stays at 0.
#'
#' Direction and loops are ignored, and a pair counts once however many edges or
#' layers join it.
#'
#' @section Parameters for `ccm_stat()`:
#' * `pooled = FALSE`: a flag. `TRUE` gives three counts: the triangles with
#'   `one_color`, `two_colors` and `three_colors`. With many colors most
#'   combinations are rare, and these are not.
#' @name stat_color_triangles
#' @seealso [ccm_stat()] lists the built-in statistics.
#' @concept built-in statistics
#' @examples
#' ccm_test(karate_club(), "color_triangles", "faction", seed = 1)
NULL

#' @param pooled Flag.
#' @return A built-in.
#' @noRd
stat_color_triangles <- function(pooled = FALSE) {
  new_builtin(
    "groups", "triangles of each combination of colors", "color",
    list(pooled = check_flag(pooled, "pooled")),
    function(net, parameters) {
      new_shape("profile", if (pooled) {
        c("one_color", "two_colors", "three_colors")
      } else {
        color_triples(levels(net$color))
      })
    },
    pair_once = TRUE, follows_from = "no_triangles"
  )
}

#' @param levels Character: the colors.
#' @return Character: each choice of three, with repeats, in dictionary order.
#' @noRd
color_triples <- function(levels) {
  k <- length(levels)
  check_limit(
    choose(k + 2, 3), "statistic_values", "combinations of colors",
    "Merge rare colors, or use `ccm_stat(\"color_triangles\", pooled = TRUE)`."
  )
  each <- seq_len(k)
  first <- rep(each, rev(each))
  second <- sequence(rev(each), each)
  n_thirds <- k - second + 1
  paste(
    rep(levels[first], n_thirds), rep(levels[second], n_thirds),
    levels[sequence(n_thirds, second)],
    sep = ":"
  )
}
