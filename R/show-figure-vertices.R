# The network, with the result of each vertex.

#' @param result A `ccm_test`.
#' @return String: the label of its one statistic with a value for each vertex.
#' @noRd
vertex_statistic <- function(result) {
  shapes <- Filter(function(shape) shape$kind == "vertex", result$shapes)
  labels <- vapply(shapes, `[[`, "", "label")
  if (length(labels) == 0) {
    ccm_abort(
      "`graph` is for a statistic with a value for each vertex, and none has.",
      "Test one such as \"betweenness\", or leave `graph` out."
    )
  }
  pick_one(NULL, "statistics", labels)
}

#' @param scene List, from `plot_scene()`, with `graph`, `layout` and `labels`.
#' @return A figure, with a panel for each model.
#' @noRd
vertex_figure <- function(scene) {
  ids <- scene$shape$names
  ends <- tested_ends(scene)
  places <- vertex_places(scene$layout, ids, ends)
  rows <- scene$rows[match(
    outer(seq_along(ids), scene$models, paste),
    paste(scene$rows$value, scene$rows$model)
  ), ]
  model <- rep(scene$models, each = length(ids))
  side <- side_of(rows, scene$alternative)
  classes <- heat_classes(
    on_scale(rows$observed, rows, scene$scale), scene$scale, scene$col
  )
  # Each color comes in three shapes, of which the legend shows the circle.
  keys <- classes$keys[rep(seq_len(nrow(classes$keys)), each = 3), ]
  keys$key <- paste0(keys$key, c(" low", "", " high"))
  keys$shape <- c(25L, 21L, 24L)
  keys$listed <- keys$listed & keys$shape == 21L
  keys$shape[keys$key == "no value"] <- 4L
  rank <- stats::ave(-abs(rows$z * side), model, FUN = function(x) {
    rank(x, ties.method = "first")
  })
  vertices <- data.frame(
    key = paste0(classes$key, c(" low", "", " high")[side + 2]),
    size = ifelse(side == 0, 1, 1.5) / length(scene$models)^0.25,
    label = drawn_labels(scene$labels, ids, side != 0 & rank <= 15)
  )
  marks <- lapply(scene$models, function(one) {
    network_marks(one, places, ends, vertices[model == one, ])
  })
  new_figure(
    do.call(rbind, marks), rbind(keys, plain_keys()), no_axis(), no_axis(),
    c(
      if (any(side != 0)) {
        sprintf(
          "Triangles: %s than expected (adjusted p at most 0.05).",
          in_words(c("higher", "lower")[c(1, -1) %in% side], "or")
        )
      } else {
        "No vertex has an adjusted p of at most 0.05."
      },
      if (is.null(scene$labels) && any(side != 0 & rank > 15)) {
        "The top 15 are labeled."
      }
    ),
    titled = length(scene$models) > 1,
    legend = paste0(
      scene$shape$label, ": ", tolower(scale_titles[[scene$scale]])
    )
  )
}

#' Read the ties of `graph`, and match its vertices to those that were tested
#'
#' @inheritParams vertex_figure
#' @return Integer matrix: the two ends of each tie, as positions in the shape.
#' @noRd
tested_ends <- function(scene) {
  graph <- scene$graph
  two_mode <- !is.null(scene$facts[[1]][["modes"]])
  # What there is to say about the network was said when it was tested.
  null <- if (inherits(graph, "ccm_null")) {
    check_null(graph)
  } else {
    hold_notes(
      ccm_null(graph, model = "cm", multiplicity = FALSE, two_mode = two_mode)
    )$value
  }
  tested <- scene$shape$names
  by_id <- !isFALSE(scene$shape[["has_ids"]])
  own <- if (by_id) ids_or_positions(null) else seq_along(null$color)
  at <- match(own, tested)
  dropped <- sum(vapply(scene$facts, `[[`, 0, "dropped"))
  # A list of edges does not have the isolates.
  listed <- is.data.frame(graph) || identical(ncol(graph), 2L)
  if (sum(is.na(at)) > dropped * by_id || !(listed || all(tested %in% own))) {
    ccm_abort(
      "`graph` does not have the vertices that were tested.",
      sprintf(
        "The test has %s, and `graph` has %s.", first_few(tested, 3),
        first_few(as.character(own), 3)
      ),
      "Give the network that `ccm_test()` got.",
      if (dropped > 0 && !by_id) {
        "Its vertices have no names, so first delete those that were dropped."
      }
    )
  }
  ends <- cbind(at[null$edges[, "from"]], at[null$edges[, "to"]])
  ends <- ends[!is.na(rowSums(ends)), , drop = FALSE]
  check_no_more_ties(nrow(ends), scene$facts)
  ends
}

#' The test may have read `graph` with options that leave out some of its rows
#'
#' @param n Number of tied pairs in `graph`.
#' @param facts List: those of each network that was tested.
#' @return `NULL`, or an error.
#' @noRd
check_no_more_ties <- function(n, facts) {
  whole <- length(facts) == 1 && is.null(facts[[1]][["symmetrize"]])
  if (whole && n > facts[[1]]$edges) {
    ccm_abort(
      sprintf(
        "`graph` has %s, but the test had %s.", counted(n, "tie"),
        with_commas(facts[[1]]$edges)
      ),
      "Give `ccm_null(graph, ...)`, with the options that the test had."
    )
  }
}
