#' Build a graph from counts of contacts by group
#'
#' A survey often records only how many contacts each respondent has in each
#' group: a colored degree matrix. `is_realizable_cdm()` tells whether any
#' undirected graph has that matrix, and `graph_from_cdm()` builds one.
#'
#' The graph is one fixed, highly ordered solution, not a typical one. To draw
#' typical ones, pass it to [ccm_null()] with the same `space`, and
#' [simulate()][simulate.ccm_null].
#'
#' @param cdm A numeric matrix, `Matrix` or data frame of counts, with a row for
#'   each vertex and a column for each color. Columns are matched to colors by
#'   name; without names, they follow the factor levels or the sorted colors.
#' @param color Each vertex's own color: a vector in row order, a vector named
#'   by row name, or a data frame of row name and color.
#' @param space String: `"simple"`, `"loopless"` or `"multigraph"`, as in
#'   [ccm_null()].
#' @return `is_realizable_cdm()`: `TRUE`, or `FALSE` with a string in the
#'   attribute `reason`.
#'
#'   `graph_from_cdm()`: an undirected igraph with the vertex attribute `color`,
#'   and `name` if `cdm` has row names. It is an error if there is none.
#' @examples
#' contacts <- cbind(staff = c(1, 1, 1, 2), student = c(2, 1, 1, 1))
#' role <- c("staff", "staff", "student", "student")
#' is_realizable_cdm(contacts, role)
#' graph <- graph_from_cdm(contacts, role)
#' colored_degree_matrix(graph, "color")
#'
#' contacts[1, "student"] <- 1
#' is_realizable_cdm(contacts, role)
#' @export
is_realizable_cdm <- function(cdm, color, space = "simple") {
  net <- realize(cdm, color, space)
  if (is.character(net)) structure(FALSE, reason = net) else TRUE
}

#' @rdname is_realizable_cdm
#' @export
graph_from_cdm <- function(cdm, color, space = "simple") {
  net <- realize(cdm, color, space)
  if (is.character(net)) {
    ccm_abort(
      sprintf("No %s has this matrix.", space_words[[space]][["one"]]), net
    )
  }
  check_limit(edge_total(net), "edges", "edges")
  graph_maker(net)(net$edges)
}

#' @param cdm,color,space As in [graph_from_cdm()].
#' @return A network, or a string that says why there is none.
#' @noRd
realize <- function(cdm, color, space) {
  space <- check_choice(space, "space", space_names)
  check_given(cdm, "cdm")
  check_color_given(color)
  cdm <- check_cdm(cdm)
  attributes <- list()
  attributes$name <- rownames(cdm)
  record <- new_record(
    NULL, NULL, rownames(cdm), nrow(cdm),
    vertex_values = attributes
  )
  found <- locate_groups(record, color)
  color <- groups_at(found$columns[[1]], found$at)
  values <- found$columns[[1]]
  if (anyNA(color)) {
    ccm_abort(
      sprintf("Row %s of `cdm` has no color.", first_few(which(is.na(color)))),
      "Fill in the colors, or remove those rows."
    )
  }
  groups <- column_colors(cdm, values, color)
  cells <- matrix_cells(cdm)
  own <- match(levels(color), groups)[color][cells$row]

  # A block is a pair of colors. Its first side has the lower of the two.
  low <- pmin(own, cells$column)
  high <- pmax(own, cells$column)
  key <- (low - 1) * as.double(length(groups)) + high
  block <- match(key, unique(key))
  side <- 2L * block - (own == low)
  n_sides <- 2L * max(0L, block)
  sums <- vapply(split(cells$value, factor(side, seq_len(n_sides))), sum, 0)
  blocks <- data.frame(
    low = groups[low[!duplicated(key)]], high = groups[high[!duplicated(key)]],
    low_ends = sums[seq_len(n_sides) %% 2 == 1],
    high_ends = sums[seq_len(n_sides) %% 2 == 0], row.names = NULL
  )
  unbalanced <- which(blocks$low != blocks$high &
    blocks$low_ends != blocks$high_ends)
  sorted <- order(side)
  edges <- if (length(unbalanced) > 0) {
    unbalanced[1]
  } else {
    .Call(C_realize, list(
      n = nrow(cdm), space = match(space, space_names),
      vertex = cells$row[sorted], degree = cells$value[sorted],
      sizes = tabulate(side, n_sides)
    ))
  }
  if (!is.matrix(edges)) {
    return(why_unrealizable(blocks[edges, ], space))
  }
  list(
    edges = edges, color = color, directed = FALSE, multiplicity = NULL,
    vertex_attributes = c(attributes, list(color = as.character(color)))
  )
}

#' @param cdm Any object.
#' @return Base matrix or `Matrix` of counts.
#' @noRd
check_cdm <- function(cdm) {
  if (is.data.frame(cdm)) {
    other <- !vapply(cdm, is.numeric, NA) | name_key(names(cdm)) == "id"
    if (any(other)) {
      ccm_abort(
        sprintf(
          "Column %s of `cdm` is not counts.", first_few(names(cdm)[other])
        ),
        "Keep one column for each color. Ids go in the row names."
      )
    }
    cdm <- as.matrix(cdm)
  }
  if (!inherits(cdm, "Matrix") && !(is.matrix(cdm) && is.numeric(cdm))) {
    refuse_argument(cdm, "cdm", "a matrix or data frame of numbers only")
  }
  check_size(nrow(cdm), 0)
  cells <- matrix_cells(cdm)
  bad <- not_counts(cells$value)
  if (length(bad) > 0) {
    ccm_abort(sprintf(
      "`cdm` must hold whole numbers of 0 or more, but has %s in row %s.",
      first_few(cells$value[bad]), first_few(unique(cells$row[bad]))
    ))
  }
  check_limit(sum(cells$value) / 2, "total_count", "edges in all")
  cdm
}

#' @param cdm Matrix or `Matrix`.
#' @param values Vector: the colors as the user gave them.
#' @param color Factor: the same, converted.
#' @return Character vector: the color of each column.
#' @noRd
column_colors <- function(cdm, values, color) {
  groups <- colnames(cdm)
  if (is.null(groups)) groups <- implied_columns(ncol(cdm), values, color)
  groups <- as_utf8(groups)
  if (length(groups) != ncol(cdm) || anyNA(groups) || anyDuplicated(groups) ||
    !all(levels(color) %in% groups)) {
    ccm_abort(
      "`cdm` must have one column for each color.",
      sprintf("Name its columns %s.", first_few(levels(color), 10))
    )
  }
  groups
}

#' @param n Number of columns, which have no names.
#' @inheritParams column_colors
#' @return Character vector: the colors in order, or none if that is unclear.
#' @noRd
implied_columns <- function(n, values, color) {
  groups <- levels(if (nlevels(values) == n) values else color)
  # "a" comes before "B" in most locales, and after it in some.
  by_letter <- order(fold_case(groups), method = "radix")
  if (is.character(values) && is.unsorted(by_letter)) character() else groups
}

#' @param block One-row data frame: two colors, and the ends that each has.
#' @param space String.
#' @return String.
#' @noRd
why_unrealizable <- function(block, space) {
  low <- quoted(block$low)
  high <- quoted(block$high)
  within <- block$low == block$high
  if (!within && block$low_ends != block$high_ends) {
    sprintf(
      "Group %s counts %s in %s, but %s counts %s in %s. These must be equal.",
      low, counted(block$low_ends, "neighbor"), high, high,
      with_commas(block$high_ends), low
    )
  } else if (within && block$low_ends %% 2 == 1) {
    sprintf(
      "The counts within %s add up to %s, an odd number, but %s",
      low, with_commas(block$low_ends), "each edge adds 2."
    )
  } else {
    sprintf(
      "The counts %s cannot be met without %s.",
      if (within) paste("within", low) else paste("between", low, "and", high),
      if (space == "simple") "repeated edges or loops" else "loops"
    )
  }
}
