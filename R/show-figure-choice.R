# Which figure a result gets, and of which rows.

#' @return Named list: for each `type`, the function that makes its `figure`,
#'   and its usual `scale`.
#' @noRd
figure_types <- function() {
  list(
    histogram = list(figure = histogram_figure, scale = "value"),
    interval = list(figure = interval_figure, scale = "value"),
    profile = list(figure = profile_figure, scale = "z"),
    curve = list(figure = curve_figure, scale = "value"),
    heatmap = list(figure = heatmap_figure, scale = "z"),
    forest = list(figure = forest_figure, scale = "z"),
    network = list(figure = vertex_figure, scale = "z")
  )
}

#' @param result A `ccm_test`.
#' @param type,statistics,col,xlim,graph,layout,labels As in [plot.ccm_test()].
#' @param scale String, or `NULL` for the type's usual one.
#' @return A figure, with its `type`.
#' @noRd
result_figure <- function(result, type = "auto", statistics = NULL,
                          scale = NULL, col = NULL, xlim = NULL, graph = NULL,
                          layout = NULL, labels = NULL) {
  choices <- c("auto", names(figure_types()))
  # A script may pass on the shorter default of an earlier release.
  if (identical(type, choices[1:3]) || identical(type, choices[1:7])) {
    type <- "auto"
  }
  type <- check_choice(type, "type", choices)
  result <- check_result(result)
  if (!is.null(graph) && is.null(statistics)) {
    statistics <- vertex_statistic(result)
  }
  scene <- plot_scene(result, statistics)
  scene[c("col", "graph", "layout", "labels")] <- list(
    col, graph, layout, labels
  )
  if (type == "auto") type <- usual_type(scene)
  check_type_fits(type, scene)
  scene$scale <- settle_scale(scale, type, scene)
  left_out <- NULL
  if (scene$scale == "ratio") {
    left_out <- without_ratio(scene)
    scene$rows <- scene$rows[!scene$rows$statistic %in% left_out, ]
  }
  figure <- figure_types()[[type]]$figure(scene)
  figure$notes <- c(figure$notes, if (length(left_out) > 0) {
    sprintf("Left out, having no ratio: %s.", first_few(left_out, 3))
  }, caption_words(result))
  c(with_xlim(figure, xlim), list(type = type))
}

#' @inheritParams result_figure
#' @return List of `rows`: those to draw, each with its `column` of `draws`, its
#'   `column_of_all` (where shapes point) and a short `name`; `each` (the rows
#'   of each of many networks, or `NULL`); `draws`; `models`; `alternative`;
#'   `facts`; and `shape`, if the rows are all of one statistic. They then have
#'   their `value` in it.
#' @noRd
plot_scene <- function(result, statistics) {
  table <- result$table
  result$table$column <- stats::ave(
    seq_len(nrow(table)), table$model, FUN = seq_along
  )
  rows <- main_rows(result)
  labels <- unique(rows$statistic)
  rows$column_of_all <- match(rows$statistic, labels)
  chosen <- chosen_values(statistics, labels, result$shapes)
  rows <- rows[rows$column_of_all %in% chosen, ]
  rows$name <- rows$statistic
  shape <- Find(function(shape) all(chosen %in% shape$columns), result$shapes)
  if (!is.null(shape)) {
    rows$value <- match(rows$column_of_all, shape$columns)
    short <- shape$names[rows$value]
    rows$name <- ifelse(nzchar(short) & !is.na(short), short, rows$name)
  }
  list(
    rows = rows, each = if (has_many(result)) network_rows(result),
    draws = result$draws, models = models_of(result), shape = shape,
    alternative = result$alternative, facts = facts_of(result)
  )
}

#' @param statistics As in [plot.ccm_test()].
#' @param labels Character: the result's values.
#' @param shapes List: their shapes.
#' @return Integer vector: the positions of those to draw.
#' @noRd
chosen_values <- function(statistics, labels, shapes) {
  if (is.null(statistics)) {
    return(seq_along(labels))
  }
  wholes <- vapply(shapes, `[[`, "", "label")
  if (is.character(statistics)) statistics <- as_utf8(statistics)
  if (length(statistics) == 0 || !all(statistics %in% c(labels, wholes))) {
    refuse_argument(
      statistics, "statistics", paste("among", first_few(union(wholes, labels)))
    )
  }
  shapes <- shapes[wholes %in% setdiff(statistics, labels)]
  union(which(labels %in% statistics), unlist(lapply(shapes, `[[`, "columns")))
}

#' @param scene List, from `plot_scene()`.
#' @return String: the type that suits the rows.
#' @noRd
usual_type <- function(scene) {
  n <- max(test_index(scene$rows))
  many <- !is.null(scene$each)
  kind <- if (n == length(scene$shape$columns)) scene$shape$kind
  by_shape <- c(profile = "profile", curve = "curve", matrix = "heatmap")[kind]
  if (!is.null(scene$graph)) {
    "network"
  } else if (many && n <= 6) {
    "forest"
  } else if (n > 1 && any(!is.na(by_shape))) {
    unname(by_shape)
  } else if (n <= 6) {
    "histogram"
  } else {
    "interval"
  }
}

#' @param type String.
#' @inheritParams usual_type
#' @return `NULL`, or an error.
#' @noRd
check_type_fits <- function(type, scene) {
  needs <- switch(type,
    forest = if (is.null(scene$each)) "a test of many networks",
    curve = if (is.null(scene$shape)) "one statistic with several values",
    heatmap = if (!identical(scene$shape$kind, "matrix")) {
      "one statistic that is a matrix"
    },
    network = if (!identical(scene$shape$kind, "vertex")) {
      "one statistic with a value for each vertex"
    }
  )
  if (!is.null(needs)) {
    ccm_abort(
      sprintf("`type = \"%s\"` needs %s.", type, needs),
      "Leave `type` out, or pick the statistic with `statistics`."
    )
  }
  if ((type == "network") == is.null(scene$graph) ||
    (type != "network" && length(c(scene$layout, scene$labels)) > 0)) {
    ccm_abort(
      "`graph`, `layout` and `labels` are for `type = \"network\"` alone.",
      "That type needs `graph`: use `plot(result, graph)`."
    )
  }
}

#' @inheritParams usual_type
#' @return Character: the statistics that have no ratio under any model, or an
#'   error if that is all of them.
#' @noRd
without_ratio <- function(scene) {
  own <- if (is.null(scene$each)) scene$rows else scene$each
  left_out <- setdiff(scene$rows$statistic, own$statistic[!is.na(own$ratio)])
  if (all(scene$rows$statistic %in% left_out)) {
    ccm_abort(
      sprintf("There is no ratio to draw for %s.", first_few(left_out, 3)),
      "A ratio needs a statistic with a true zero, which is never negative.",
      "Use `scale = \"z\"`."
    )
  }
  left_out
}

#' @inheritParams result_figure
#' @inheritParams usual_type
#' @return String. The combined test of many networks has the scale z alone.
#' @noRd
settle_scale <- function(scale, type, scene) {
  combined <- !is.null(scene$each) && type != "forest"
  if (is.null(scale)) {
    return(if (combined) "z" else figure_types()[[type]]$scale)
  }
  scale <- check_choice(scale, "scale", names(scale_titles))
  if (combined && scale != "z") {
    ccm_abort(
      "The combined test adds standardized values, so its scale is \"z\".",
      "To see each network on this scale, use `type = \"forest\"`."
    )
  }
  scale
}

#' @param figure A figure.
#' @param xlim Any object: the user's argument.
#' @return The figure, with those limits on its horizontal axis.
#' @noRd
with_xlim <- function(figure, xlim) {
  if (!is.null(xlim)) {
    if (!is.numeric(xlim) || length(xlim) != 2 ||
      !all(is.finite(xlim), xlim[1] < xlim[2])) {
      refuse_argument(xlim, "xlim", "two rising numbers")
    }
    figure$x$limits <- as.double(xlim)
  }
  figure
}
