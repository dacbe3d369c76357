#' Plot a test
#'
#' Shows each null distribution against the observed value, in a form that
#' follows the shape of the statistic. Your own functions get the same: return a
#' matrix for a heat map, or a vector named by rising numbers for a curve.
#'
#' | `type` | is the default for | usual `scale` |
#' |---|---|---|
#' | `"histogram"` | up to six values | `"value"` |
#' | `"interval"` | more, such as one for each vertex | `"value"` |
#' | `"profile"` | kinds of one thing, such as the triad census | `"z"` |
#' | `"curve"` | values over thresholds, such as the rich club | `"value"` |
#' | `"heatmap"` | a matrix, such as the mixing matrix | `"z"` |
#' | `"forest"` | up to six values in many networks | `"z"` |
#' | `"network"` | a value for each vertex, if `graph` is given | `"z"` |
#'
#' On every scale, points and black lines are observed, and colored bars and
#' bands are the null. A point is filled, and a cell is marked, where its
#' adjusted p-value is at most 0.05. A statistic whose `ratio` is `NA` has no
#' place on that scale. Each triad of a census has its diagram.
#'
#' At most 9 histograms, or 6 forests of 40 networks, are drawn: the most
#' extreme. Vertices are sorted, and of more than 25 rows only those that stand
#' out are labeled, from 5 to 15 of them.
#'
#' `plot(x, graph)` draws the network, without direction or counts. Vertices are
#' colored by z, and those that stand out are triangles with a label.
#'
#' `plot()` uses base graphics. `ggplot2::autoplot()` draws the same as a ggplot
#' that you can go on to change. Both suit a journal's column of 3.4 inches, and
#' read in gray.
#'
#' @param x,object A `ccm_test`, from [ccm_test()].
#' @param graph `NULL`, or the network that was tested, in any form that
#'   [ccm_test()] takes. A result does not keep it. If the test needed options
#'   to read it, give the [ccm_null()] made with those.
#' @param layout `NULL`, or a numeric matrix of two columns with a row for each
#'   vertex: named by id, or in the vertices' order.
#' @param labels In a drawing of a network, `TRUE` labels every vertex, `FALSE`
#'   none, and `NULL` those that matter most.
#' @param ... For `plot()`, labels such as `main` and `xlab`, which go to
#'   [graphics::title()] in each panel. For `autoplot()`, it must be empty.
#' @param type String: `"auto"`, or one from the table.
#' @param statistics `NULL` for all, or a character vector of those to draw:
#'   single values, or whole statistics such as `"rich_club"`.
#' @param scale String: `"value"`, `"z"` (sds from the null mean) or `"ratio"`
#'   (to the null mean). If it is left out, the type's usual one.
#' @param col `NULL` or a vector of colors: for the models, in order or by name,
#'   or for a heat map or network from low to high.
#' @param xlim `NULL` or two numbers: the range of the horizontal axis.
#' @return `plot()`: `x`, invisibly. `autoplot()`: a `ggplot`.
#' @examples
#' club <- karate_club()
#' plot(ccm_test(club, c("transitivity", "rwc"), "faction",
#'   model = c("cm", "jcm", "ccm"), nsim = 199, seed = 1
#' ))
#'
#' result <- ccm_test(club, c("rich_club", "mixing_matrix"), "faction",
#'   model = "cm", nsim = 199, seed = 1
#' )
#' plot(result, statistics = "rich_club")
#' plot(result, statistics = "mixing_matrix", scale = "ratio")
#'
#' plot(ccm_test(club, "betweenness", "faction", seed = 1), club)
#' @export
plot.ccm_test <- function(x, graph = NULL, ...,
                          type = c(
                            "auto", "histogram", "interval", "profile",
                            "curve", "heatmap", "forest", "network"
                          ),
                          statistics = NULL, scale = c("value", "z", "ratio"),
                          col = NULL, xlim = NULL, layout = NULL,
                          labels = NULL) {
  titles <- check_titles(...)
  if (missing(scale)) scale <- NULL
  figure <- result_figure(
    x, type, statistics, scale, col, xlim, graph, layout, labels
  )
  draw_figure(figure, titles)
  invisible(x)
}

#' @rdname plot.ccm_test
#' @exportS3Method ggplot2::autoplot
autoplot.ccm_test <- function(object, graph = NULL, ..., # nolint: object_name.
                              type = c(
                                "auto", "histogram", "interval", "profile",
                                "curve", "heatmap", "forest", "network"
                              ),
                              statistics = NULL,
                              scale = c("value", "z", "ratio"), col = NULL,
                              xlim = NULL, layout = NULL,
                              labels = NULL) {
  check_dots(list(...))
  if (missing(scale)) scale <- NULL
  gg_figure(result_figure(
    object, type, statistics, scale, col, xlim, graph, layout, labels
  ))
}

#' Plot a test of every pair
#'
#' The *backbone* has a line for each pair that stands out, and leaves out the
#' vertices that are in none. Of more than 30 vertices, it labels 12 that are in
#' the pairs of largest z, and draws the weaker pairs faint. A dense backbone is
#' easier to read as a heat map, which shows the z of every pair, with the
#' vertices in order of group, for up to 300 vertices. Only it shows direction.
#'
#' @param x,object A `ccm_pairs`, from [ccm_pairs()].
#' @param type String: `"backbone"` or `"heatmap"`.
#' @param alpha Number from 0 to 1: the largest adjusted p-value that stands
#'   out.
#' @param col `NULL` or a vector of colors: for the groups, in order or by name,
#'   or for the heat map from low to high.
#' @inheritParams plot.ccm_test
#' @return `plot()`: `x`, invisibly. `autoplot()`: a `ggplot`.
#' @examples
#' # Simulated: eight members of two parties, of whom A, B and H sign alike.
#' set.seed(1)
#' signed <- matrix(rbinom(800, 1, 0.3), 8, dimnames = list(LETTERS[1:8]))
#' signed["H", ] <- signed["B", ] <- signed["A", ]
#' party <- rep(c("left", "right"), each = 4)
#' pairs <- ccm_pairs(signed, party, two_mode = TRUE, seed = 1)
#' plot(pairs)
#' plot(pairs, type = "heatmap")
#' @export
plot.ccm_pairs <- function(x, ..., type = "backbone", alpha = 0.05, col = NULL,
                           layout = NULL, labels = NULL) {
  figure <- pairs_figure(x, type, alpha, col, layout, labels)
  draw_figure(figure, check_titles(...))
  invisible(x)
}

#' @rdname plot.ccm_pairs
#' @exportS3Method ggplot2::autoplot
autoplot.ccm_pairs <- function(object, ..., # nolint: object_name.
                               type = "backbone", alpha = 0.05, col = NULL,
                               layout = NULL, labels = NULL) {
  check_dots(list(...))
  gg_figure(pairs_figure(object, type, alpha, col, layout, labels))
}

#' Plot a null model
#'
#' Draws the observed network beside one random graph of the model, with each
#' vertex in the same place, to show what the model keeps and what it does not.
#' The places suit the observed ties, so the random graph looks more tangled
#' than it is. Direction, counts and loops are not drawn.
#'
#' @param x,object A `ccm_null`, from [ccm_null()].
#' @param seed `NULL` or a whole number, as in [simulate.ccm_null()].
#' @param col `NULL` or a vector of colors for the groups, in order or by name.
#' @inheritParams plot.ccm_test
#' @return `plot()`: `x`, invisibly. `autoplot()`: a `ggplot`.
#' @examples
#' plot(ccm_null(karate_club(), "faction"), seed = 1)
#' @export
plot.ccm_null <- function(x, ..., seed = NULL, col = NULL, layout = NULL) {
  draw_figure(null_figure(x, seed, col, layout), check_titles(...))
  invisible(x)
}

#' @rdname plot.ccm_null
#' @exportS3Method ggplot2::autoplot
autoplot.ccm_null <- function(object, ..., # nolint: object_name.
                              seed = NULL, col = NULL, layout = NULL) {
  check_dots(list(...))
  gg_figure(null_figure(object, seed, col, layout))
}

#' Plot the traces of a check
#'
#' Each line is one chain, colored by where it began. The length is enough when
#' the colors have merged well before the right edge.
#'
#' @param x,object A `ccm_diagnosis`, from [ccm_diagnose()].
#' @param col `NULL` or a vector of colors for the starts, in order or by name.
#' @inheritParams plot.ccm_test
#' @return `plot()`: `x`, invisibly. `autoplot()`: a `ggplot`.
#' @examples
#' plot(ccm_diagnose(karate_club(), "faction", space = "multigraph", seed = 1))
#' @export
plot.ccm_diagnosis <- function(x, ..., col = NULL, xlim = NULL) {
  draw_figure(trace_figure(x, col, xlim), check_titles(...))
  invisible(x)
}

#' @rdname plot.ccm_diagnosis
#' @exportS3Method ggplot2::autoplot
autoplot.ccm_diagnosis <- function(object, ..., # nolint: object_name.
                                   col = NULL, xlim = NULL) {
  check_dots(list(...))
  gg_figure(trace_figure(object, col, xlim))
}

#' @param ... A plot method's dots.
#' @return Named list of arguments for `graphics::title()`.
#' @noRd
check_titles <- function(...) {
  labels <- c("main", "sub", "xlab", "ylab")
  styles <- outer(
    c("cex", "col", "font"), c("main", "sub", "lab"), paste, sep = "."
  )
  check_dots(list(...), c(labels, styles))
}
