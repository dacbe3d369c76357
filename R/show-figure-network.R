# Drawings of a network: its vertices' results, and a null model's draw.

#' @param layout Any object: the user's argument.
#' @param ids Character: the vertices.
#' @param ends Integer matrix: the two ends of each tie.
#' @param drawn Integer vector: the vertices that are drawn, with every end.
#' @return Complex vector: each vertex's place in the unit square, or `NA`.
#' @noRd
vertex_places <- function(layout, ids, ends, drawn = seq_along(ids)) {
  xy <- if (is.null(layout)) {
    spring_layout(length(drawn), match(t(ends), drawn))
  } else {
    check_layout(layout, ids)[drawn, , drop = FALSE]
  }
  places <- rep(NA_complex_, length(ids))
  replace(places, drawn, in_unit_range(xy[, 1]) + in_unit_range(xy[, 2]) * 1i)
}

#' The same for every call, whatever the state of R's generator
#'
#' Isolates would drift far out and squeeze the rest, so they stand in rows
#' below it.
#'
#' @param n Number of vertices.
#' @param ends Integer vector: the two ends of each tie in turn.
#' @return Numeric matrix of two columns.
#' @noRd
spring_layout <- function(n, ends) {
  if (n > 10000) {
    ccm_abort(
      sprintf("%s vertices are too many to lay out.", with_commas(n)),
      "Give their places as `layout`."
    )
  }
  tied <- sort(unique(ends))
  graph <- igraph::make_empty_graph(length(tied), directed = FALSE)
  graph <- igraph::simplify(igraph::add_edges(graph, match(ends, tied)))
  # Distances along paths spread out a small graph best.
  lay_out <- if (n <= 300) igraph::layout_with_kk else igraph::layout_with_fr
  xy <- matrix(0, n, 2)
  if (length(tied) > 0) {
    found <- keeping_r_seed({
      set_r_seed(1)
      lay_out(graph)
    })
    xy[tied, ] <- c(in_unit_range(found[, 1]), in_unit_range(found[, 2]))
  }
  k <- seq_len(n - length(tied)) - 1
  across <- max(12, ceiling(2 * sqrt(length(k))))
  xy[setdiff(seq_len(n), tied), ] <- c(
    k %% across / (across - 1), -0.1 - k %/% across / across
  )
  xy
}

#' @param x Double vector.
#' @return The same, stretched to run from 0 to 1.
#' @noRd
in_unit_range <- function(x) {
  (x - finite_range(x)[1]) / diff(finite_range(x))
}

#' @param labels Any object: the user's argument.
#' @param ids Character: the vertices.
#' @param usual Logical: those that are labeled unless the user says otherwise.
#' @return Character: a label for each of `usual`, perhaps empty.
#' @noRd
drawn_labels <- function(labels, ids, usual) {
  if (!is.null(labels)) {
    check_flag(labels, "labels")
    usual[] <- labels
  }
  ifelse(usual, shorten_all(ids, 14), "")
}

#' @inheritParams vertex_places
#' @return Numeric matrix, with a row for each of `ids` in turn.
#' @noRd
check_layout <- function(layout, ids) {
  if (is.matrix(layout) && is.numeric(layout) && ncol(layout) == 2) {
    at <- if (is.null(rownames(layout))) {
      seq_len(nrow(layout))
    } else {
      match(ids, as_utf8(rownames(layout)))
    }
    if (length(at) == length(ids) && all(is.finite(layout[at, ]))) {
      return(layout[at, , drop = FALSE])
    }
  }
  refuse_argument(layout, "layout", sprintf(
    "a matrix of two columns, with a place for each of the %s",
    counted(length(ids), "vertex", "vertices")
  ))
}

#' @param panel String.
#' @param places Complex vector, from `vertex_places()`.
#' @param ends Integer matrix: the two ends of each tie.
#' @param vertices Data frame: the `key`, `size` and `label` of each vertex.
#' @param ties Character: the key of each tie.
#' @param faint Logical: ties that are drawn thin, and leave the rest thicker.
#' @return Data frame of marks. The larger vertices lie on top.
#' @noRd
network_marks <- function(panel, places, ends, vertices, ties = "tie",
                          faint = logical(nrow(ends))) {
  from <- places[ends[, 1]]
  to <- places[ends[, 2]]
  vertices$place <- places
  vertices <- vertices[!is.na(places), ]
  vertices <- vertices[order(vertices$size), ]
  named <- vertices[nzchar(vertices$label), ]
  beside <- label_places(named$place, named$label, vertices$place)
  rbind(
    new_marks(
      "guide", panel, ties, Re(from), Im(from), Re(to), Im(to),
      size = ifelse(faint, 0.3, min(1.5, max(0.25, sqrt(100 / sum(!faint)))))
    ),
    new_marks(
      "point", panel, vertices$key, Re(vertices$place), Im(vertices$place),
      size = vertices$size * min(1.2, max(0.3, sqrt(80 / nrow(vertices))))
    ),
    new_marks(
      "text", panel, "observed", Re(beside), Im(beside),
      label = named$label, size = min(1, max(0.55, sqrt(25 / nrow(named))))
    )
  )
}

#' Put each label on the side of its vertex where there is most room
#'
#' @param places,others Complex vectors: the labeled vertices, and all of them.
#' @param labels Character.
#' @return Complex vector: the middle of each label.
#' @noRd
label_places <- function(places, labels, others) {
  for (k in seq_along(places)) {
    half <- 0.013 * nchar(labels[k])
    tries <- places[k] + c(0.06i, -0.06i, half + 0.04, -half - 0.04)
    # A label near the edge moves inward.
    tries <- pmin(pmax(Re(tries), half - 0.07), 1.07 - half) + Im(tries) * 1i
    room <- vapply(tries, function(at) {
      gap <- others - at
      min(pmax(abs(Re(gap)) - half, abs(Im(gap)) - 0.02))
    }, 0)
    places[k] <- tries[which.max(room)]
    others <- c(others, places[k] + c(-half, 0, half))
  }
  places
}

#' @param color Factor: the groups.
#' @param col `NULL`, or the user's colors.
#' @return List of each vertex's `key`, and the `keys`.
#' @noRd
group_keys <- function(color, col) {
  groups <- levels(color)
  n <- length(groups)
  colors <- chosen_colors(col, groups, rep_len(model_palette[c(1, 3:6, 2)], n))
  # The space keeps a group apart from the plain keys, whatever its name.
  key <- paste0(shorten_all(groups, 24), " ")
  list(key = key[color], keys = new_keys(
    key, colors, rep_len(point_shapes, n),
    listed = n > 1 && n <= 12
  ))
}

#' @param null A `ccm_null`.
#' @return Character: its vertices' ids, or else their positions.
#' @noRd
ids_or_positions <- function(null) {
  ids <- vertex_ids(null)
  if (is.null(ids)) as.character(seq_along(null$color)) else ids
}

#' @param null Any object.
#' @param seed,col,layout As in [plot.ccm_null()].
#' @return A figure.
#' @noRd
null_figure <- function(null, seed = NULL, col = NULL, layout = NULL) {
  null <- check_null(null)
  ends_of <- function(edges) cbind(edges[, "from"], edges[, "to"])
  observed <- ends_of(null$edges)
  places <- vertex_places(layout, ids_or_positions(null), observed)
  groups <- group_keys(null$color, col)
  vertices <- data.frame(key = groups$key, size = 1, label = "")
  drawn <- stats::simulate(null, seed = seed, as = "edgelist")[[1]]
  title <- paste("Random, under", quoted(null$model))
  new_figure(
    rbind(
      network_marks("Observed", places, observed, vertices),
      network_marks(title, places, ends_of(drawn), vertices)
    ),
    rbind(groups$keys, plain_keys()), no_axis(), no_axis(),
    legend = null[["color_label"]]
  )
}
