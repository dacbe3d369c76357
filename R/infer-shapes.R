# The values of many networks, matched by their labels.

vertex_names_hint <-
  "Give the vertices ids, as the attribute `name`, to be matched by those."

#' One order for the items of several sequences
#'
#' @param sequences List of vectors, each without repeats.
#' @return Vector: every item once, in an order that agrees with all of them if
#'   there is one, and otherwise as they first appear.
#' @noRd
merged_order <- function(sequences) {
  sequences <- unique(sequences)
  items <- unique(unlist(sequences, use.names = FALSE))
  if (length(sequences) == 1) {
    return(items)
  }
  steps <- unlist(lapply(sequences, function(sequence) {
    at <- match(sequence, items)
    rbind(at[-length(at)], at[-1])
  }))
  follows <- igraph::make_empty_graph(length(items), directed = TRUE)
  follows <- igraph::add_edges(follows, steps)
  if (!igraph::is_dag(follows)) {
    return(items)
  }
  items[as.integer(igraph::topo_sort(follows))]
}

#' Match each statistic's values across networks, by their labels
#'
#' @param seen List: what `observe()` gave for each network.
#' @return List of `observed` (each network's named values), `labels`
#'   (character: all their names, once each) and `shapes`, whose positions are
#'   in `labels`.
#' @noRd
merge_shapes <- function(seen) {
  observed <- lapply(seen, `[[`, "observed")
  all_labels <- character()
  merged <- list()
  for (k in seq_along(seen[[1]]$shapes)) {
    shapes <- lapply(seen, function(one) one$shapes[[k]])
    kind <- unique(vapply(shapes, `[[`, "", "kind"))
    if (identical(kind, "scalar")) observed <- name_alike(observed, shapes)
    own <- lapply(observed, names)
    named <- Map(function(shape, labels) labels[shape$columns], shapes, own)
    check_matchable(shapes, named)
    labels <- merged_order(named)
    gather <- function(field) {
      values <- unlist(lapply(shapes, `[[`, field), use.names = FALSE)
      values[match(labels, unlist(named, use.names = FALSE))]
    }
    shape <- shapes[[1]]
    if (length(kind) > 1) shape <- list(label = shape$label, kind = "vector")
    if (shape$kind == "curve") {
      labels <- labels[order(gather("x"))]
      shape$x <- gather("x")
    }
    shape$names <- gather("names")
    all_labels <- union(all_labels, labels)
    shape$columns <- match(labels, all_labels)
    if (shape$kind == "matrix" && length(seen) > 1) {
      shape <- merge_cells(shape, shapes, lapply(own, match, all_labels))
    }
    merged[[k]] <- shape
  }
  list(observed = observed, labels = all_labels, shapes = merged)
}

#' A single number is one statistic, whatever name it has in each network
#'
#' `sort(igraph::degree(g))[1]` is named for some vertex.
#'
#' @param observed List: each network's named values.
#' @param shapes List: in each, the shape of a statistic that is one number.
#' @return `observed`, with that number named for its statistic if the names
#'   differ.
#' @noRd
name_alike <- function(observed, shapes) {
  at <- lapply(shapes, `[[`, "columns")
  if (length(unique(Map(function(x, k) names(x)[k], observed, at))) == 1) {
    return(observed)
  }
  Map(function(x, k) {
    stats::setNames(x, replace(names(x), k, shapes[[1]]$label))
  }, observed, at)
}

#' @param shape The merged shape of a matrix, but for its cells.
#' @param shapes List: its shape in each network.
#' @param positions List: where each network's values are among all labels.
#' @return `shape`, with `dimnames` and `cells`. A cell that no network has is
#'   `NA`.
#' @noRd
merge_cells <- function(shape, shapes, positions) {
  shape$dimnames[] <- lapply(1:2, function(side) {
    merged_order(lapply(shapes, function(one) one$dimnames[[side]]))
  })
  size <- lengths(shape$dimnames)
  shape$cells <- matrix(NA_integer_, size[1], size[2])
  for (k in seq_along(shapes)) {
    at <- Map(match, shapes[[k]]$dimnames, shape$dimnames)
    shape$cells[at[[1]], at[[2]]] <- positions[[k]][shapes[[k]]$cells]
  }
  shape
}

#' @param shapes List, named by network: one statistic's shape in each.
#' @param named List: the labels of its values in each.
#' @return `NULL`, or an error if they could be matched only by place, and
#'   differ in number.
#' @noRd
check_matchable <- function(shapes, named) {
  other <- match(TRUE, lengths(named) != length(named[[1]]))
  label <- shapes[[1]]$label
  if (!is.na(other) && paste0(label, "[1]") %in% unlist(named)) {
    abort_statistic(
      sprintf(
        "The statistic %s returned %s on network %s, but %s on network %s.",
        quoted(label), counted(length(named[[1]]), "value"),
        quoted(names(named)[1]), with_commas(length(named[[other]])),
        quoted(names(named)[other])
      ),
      if (shapes[[1]]$kind == "vertex") {
        vertex_names_hint
      } else {
        "Name the values, so that they can be matched across networks."
      },
      "Or return one number for each network, such as their mean."
    )
  }
}
