#' What the null models hold fixed
#'
#' `colored_degree_matrix()` counts each vertex's neighbors of each color, which
#' the model `"ccm"` keeps. `joint_color_matrix()` counts the edges between each
#' two colors, which `"jcm"` keeps too. `same_cdm()` tells whether two graphs
#' have the same colored degree matrix.
#'
#' Repeated edges count each time. An undirected loop adds 2 to its vertex's
#' colored degree, and 1 to the joint color matrix.
#'
#' @inheritParams same_color_share
#' @param mode String, for directed graphs: count the colors of the vertices
#'   that a vertex points to (`"out"`), of those that point to it (`"in"`), or
#'   both (`"all"`).
#' @param sparse Flag: return a sparse `Matrix`?
#' @param other A second graph, in any form that `graph` may take. Its vertices
#'   are matched by id if both graphs have ids, and by position if not. It takes
#'   the colors of `graph`, unless it has the attribute that `color` names.
#' @return `colored_degree_matrix()`: a numeric matrix with a row for each
#'   vertex and a column for each color.
#'
#'   `joint_color_matrix()`: a numeric matrix with a row and a column for each
#'   color. It is symmetric if the graph is undirected; if not, edges run from
#'   the row's color to the column's.
#'
#'   `same_cdm()`: `TRUE` or `FALSE`. Directed graphs must agree in both
#'   directions.
#' @examples
#' club <- karate_club()
#' head(colored_degree_matrix(club, "faction"))
#' joint_color_matrix(club, "faction")
#'
#' draw <- simulate(ccm_null(club, "faction"), seed = 1)[[1]]
#' same_cdm(club, draw, "faction")
#' @export
colored_degree_matrix <- function(graph, color, ...,
                                  mode = c("all", "out", "in"),
                                  sparse = FALSE) {
  mode <- check_choice(mode, "mode", c("all", "out", "in"))
  check_flag(sparse, "sparse")
  net <- network_from(graph, color, ...)
  cells <- tally(net, "colored_degrees")
  if (net$directed && mode != "all") {
    cells <- cells[cells$incoming == (mode == "in"), ]
  }
  cell_matrix(cells, length(net$color), vertex_ids(net), net$color, sparse)
}

#' @rdname colored_degree_matrix
#' @export
joint_color_matrix <- function(graph, color, ..., sparse = FALSE) {
  check_flag(sparse, "sparse")
  net <- network_from(graph, color, ...)
  cells <- tally(net, "joint_colors")
  cells <- cells[!cells$incoming, ]
  if (!net$directed) {
    cells$ends <- cells$ends / (1 + (cells$row == cells$column))
  }
  cell_matrix(cells, nlevels(net$color), levels(net$color), net$color, sparse)
}

#' @rdname colored_degree_matrix
#' @export
same_cdm <- function(graph, other, color, ...) {
  options <- check_dots(list(...), network_options)
  check_given(graph, "graph")
  check_given(other, "other")
  check_color_given(color)
  read <- function(x, color) {
    read_input(x, color, options[["directed"]], options[["multiplicity"]])
  }
  first <- read(graph, color)
  values <- as_color_factor(color_values(first, color))
  ids <- vertex_ids(first)
  keys <- if (is.null(ids)) seq_len(first$n) else ids
  second <- read(other, stats::setNames(values, keys))
  second <- reorder_vertices(second, ids, first$n)
  if (is.null(second) || first$directed != second$directed) {
    return(FALSE)
  }
  if (rlang::is_string(color) && color %in% names(second$vertex_attributes)) {
    own <- as_color_factor(second$vertex_attributes[[color]])
    if (!identical(as.character(own), as.character(values))) {
      return(FALSE)
    }
  }
  na_color <- if (is.null(options[["na_color"]])) "stop" else options$na_color
  same_margins(
    finish_network(first, values, na_color),
    finish_network(second, values, na_color)$edges
  )
}

#' @param input An input.
#' @param ids Character vector or `NULL`: the ids of another graph.
#' @param n Number: that graph's vertices.
#' @return The input with its vertices in that order, or `NULL` if they differ.
#' @noRd
reorder_vertices <- function(input, ids, n) {
  own <- vertex_ids(input)
  if (input$n != n) {
    return(NULL)
  }
  if (is.null(ids) || is.null(own) || identical(ids, own)) {
    return(input)
  }
  position <- match_ids(own, ids)
  if (anyNA(position) || anyDuplicated(position)) {
    return(NULL)
  }
  input$from <- position[input$from]
  input$to <- position[input$to]
  input$vertex_attributes <- lapply(
    input$vertex_attributes, pick_colors, order(position)
  )
  input
}

#' The check that every draw passes
#'
#' @param net A network.
#' @param other An edge list on the same vertices.
#' @param model,space Strings.
#' @return Flag: is `other` in the space, with the margins of `net`?
#' @noRd
same_margins <- function(net, other, model = "ccm", space = "multigraph") {
  .Call(C_same_margins, graph_args(
    net,
    other = other, model = match(model, model_names),
    space = match(space, space_names)
  ))
}

#' Count the ends of edges
#'
#' @param net A network.
#' @param kind String: one of `tally_names`.
#' @return Data frame with a row for each cell that is not 0: `row` (a vertex or
#'   color), `column` (the other end's color), `ends`, and `incoming` (flag: are
#'   these the heads of arcs?).
#' @noRd
tally <- function(net, kind) {
  args <- graph_args(net, kind = match(kind, tally_names))
  args$color <- as.integer(net$color)
  cells <- .Call(C_tally, args)
  n_rows <- length(if (kind == "joint_colors") levels(net$color) else net$color)
  incoming <- cells[, 1] > n_rows
  data.frame(
    row = cells[, 1] - n_rows * incoming, column = cells[, 2],
    ends = cells[, 3], incoming = incoming
  )
}

#' @param cells Data frame, from `tally()`. Repeated cells are added up.
#' @param n_rows Number.
#' @param row_names Character vector or `NULL`.
#' @param color Factor: its levels are the columns.
#' @param sparse Flag.
#' @return Double matrix, or `dgCMatrix`.
#' @noRd
cell_matrix <- function(cells, n_rows, row_names, color, sparse) {
  dims <- c(n_rows, nlevels(color))
  dimnames <- list(row_names, levels(color))
  if (sparse) {
    return(Matrix::sparseMatrix(
      cells$row, cells$column,
      x = cells$ends, dims = dims, dimnames = dimnames
    ))
  }
  check_limit(prod(dims), "dense_cells", "cells", "Use `sparse = TRUE`.")
  result <- matrix(0, dims[1], dims[2], dimnames = dimnames)
  for (side in split(cells, cells$incoming)) {
    at <- cbind(side$row, side$column)
    result[at] <- result[at] + side$ends
  }
  result
}
