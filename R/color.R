#' @param color The argument of that name, perhaps missing.
#' @return `NULL`, or an error.
#' @noRd
check_color_given <- function(color) {
  if (missing(color) || is.null(color)) {
    ccm_abort(
      "`color` is missing or NULL. Say which group each vertex is in.",
      "Give the name of a vertex attribute, such as `color = \"party\"`.",
      "Or give a vector of groups, or a data frame of id and group."
    )
  }
}

#' @param color As in [ccm_null()].
#' @return Flag: does it give colors by vertex id?
#' @noRd
is_keyed <- function(color) {
  is.data.frame(color) || (is.atomic(color) && !is.null(names(color)))
}

#' @param input An input.
#' @param color As in [ccm_null()], or `NULL` for one color.
#' @return Vector: each vertex's color as the user gave it, or `NA`.
#' @noRd
color_values <- function(input, color) {
  if (is.null(color)) {
    return(rep("all", input$n))
  }
  if (is_keyed(color)) {
    return(colors_by_id(input, color))
  }
  if (rlang::is_string(color)) {
    available <- as_utf8(as.character(names(input$vertex_attributes)))
    found <- match(as_utf8(color), available)
    if (!is.na(found)) {
      return(input$vertex_attributes[[found]])
    }
    if (input$n != 1) {
      ccm_abort(
        sprintf("The graph has no vertex attribute %s.", quoted(color)),
        if (length(available) > 0) {
          sprintf("`color` may be %s.", first_few(available, 10))
        },
        "`color` may also be a vector with a value for each vertex."
      )
    }
  }
  if (is.atomic(color) && length(color) != input$n) {
    ccm_abort(
      sprintf(
        "`color` has %s but the graph has %s.", counted(length(color), "value"),
        counted(input$n, "vertex", "vertices")
      ),
      "Give one for each vertex."
    )
  }
  color
}

#' @param input An input. Without ids, its vertices go by their positions.
#' @param color Data frame or named vector.
#' @return Vector: each vertex's color, or `NA`.
#' @noRd
colors_by_id <- function(input, color) {
  ids <- vertex_ids(input)
  if (is.null(ids)) ids <- as.character(seq_len(input$n))
  if (is.atomic(color) && identical(names(color), ids)) {
    return(color)
  }
  table <- color_table(color)
  found <- match_ids(ids, table$ids)
  if (input$n > 0 && all(is.na(found))) {
    ccm_abort(
      "No id in `color` is a vertex of the graph.",
      sprintf("The vertices are %s.", first_few(ids, 3)),
      sprintf("`color` has %s.", first_few(table$ids, 3)),
      "If the colors are in vertex order, give them as a vector without names."
    )
  }
  pick_colors(table$values, found)
}

#' @param color Data frame or named vector.
#' @return List of `ids` (character, each once), `values` (their colors) and
#'   `label` (string: a name for the vertex attribute).
#' @noRd
color_table <- function(color) {
  columns <- if (is.data.frame(color)) {
    as.list(color)[color_columns(names(color))]
  } else {
    list(id = names(color), color = unname(color))
  }
  ids <- id_text(columns[[1]], "The ids in `color`")
  if (anyNA(ids)) {
    ccm_abort(
      sprintf("`color` has no id in row %s.", first_few(which(is.na(ids)))),
      "Fill in the ids, or remove those rows."
    )
  }
  values <- columns[[2]]
  if (anyDuplicated(ids)) {
    codes <- as.integer(addNA(as_color_factor(values)))
    torn <- unique(ids[codes != codes[match(ids, ids)]])
    if (length(torn) > 0) {
      ccm_abort(
        sprintf("`color` gives more than one color to %s.", first_few(torn)),
        "Keep one row for each vertex."
      )
    }
    values <- pick_colors(values, !duplicated(ids))
    ids <- unique(ids)
  }
  label <- names(columns)[2]
  if (label %in% c("name", "", NA)) label <- "color"
  list(ids = ids, values = values, label = label)
}

#' @param names Character: the column names of a data frame of colors.
#' @return Integer vector: the column of ids, and that of colors.
#' @noRd
color_columns <- function(names) {
  lower <- name_key(names)
  id <- c(stats::na.omit(match(c("id", "name"), lower)), 1L)[1]
  others <- seq_along(names)[-id]
  if (length(others) > 1) others <- others[lower[others] == "color"]
  if (length(others) != 1) {
    ccm_abort(
      sprintf(
        "`color` has %s, so it is unclear which are the ids and the colors.",
        counted(length(names), "column")
      ),
      "Give just those two, such as `people[c(\"id\", \"party\")]`."
    )
  }
  c(id, others)
}

#' Subset colors without losing the labels of a survey column
#'
#' @param values Vector of colors.
#' @param at Integer or logical index.
#' @return Vector.
#' @noRd
pick_colors <- function(values, at) {
  if (is.null(attr(values, "labels"))) {
    return(values[at])
  }
  as_color_factor(values)[at]
}

#' @param values Vector of colors, of any atomic type.
#' @return Factor with no unused levels, `NA` for a missing or blank color, and
#'   an order that does not depend on the locale.
#' @noRd
as_color_factor <- function(values) {
  types <- c("logical", "integer", "double", "character")
  if (!typeof(values) %in% types || NCOL(values) != 1) {
    refuse_argument(
      values, "color",
      "a vertex attribute's name, a vector of groups or a data frame"
    )
  }
  if (!is.null(attr(values, "labels"))) {
    values <- survey_factor(values)
  }
  if (!is.factor(values)) {
    if (is.object(values) || is.character(values)) {
      values <- id_text(values, "The colors")
    }
    distinct <- sort(unique(as.vector(values)), method = "radix")
    values <- structure(
      match(values, distinct),
      levels = if (is.numeric(distinct)) number_text(distinct) else distinct
    )
  }
  labels <- as_utf8(as.character(attr(values, "levels")))
  codes <- as.integer(values)
  used <- tabulate(codes, length(labels)) > 0 &
    grepl("[^ \t]", labels, useBytes = TRUE)
  levels <- unique(labels[used])
  structure(match(labels, levels)[codes], levels = levels, class = "factor")
}

#' @param x Vector with value labels, as haven reads from SPSS or Stata.
#' @return Factor that shows the labels, with `NA` for declared missing values.
#' @noRd
survey_factor <- function(x) {
  codes <- as.vector(unclass(x))
  range <- attr(x, "na_range")
  codes[codes %in% attr(x, "na_values")] <- NA
  if (!is.null(range)) codes[codes >= range[1] & codes <= range[2]] <- NA
  result <- as_color_factor(codes)
  labels <- attr(x, "labels")
  found <- match(levels(result), id_text(unname(labels), "The value labels"))
  shown <- ifelse(is.na(found), levels(result), names(labels)[found])
  if (!anyDuplicated(shown) && all(nzchar(shown))) levels(result) <- shown
  result
}

#' @param input An input.
#' @param missing Logical: which vertices have no color.
#' @return Never returns.
#' @noRd
abort_missing_colors <- function(input, missing) {
  ids <- vertex_ids(input)
  ccm_abort(
    sprintf(
      "%s no color: %s.", counted(sum(missing), "vertex has", "vertices have"),
      first_few(if (is.null(ids)) which(missing) else ids[missing])
    ),
    paste(
      "Fill them in, or use `na_color = \"drop\"` to leave them out,",
      "or `na_color = \"keep\"` to make them a group of their own."
    )
  )
}
