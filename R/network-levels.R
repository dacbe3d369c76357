# From the colors as the user wrote them to a factor.

#' @param at Integer vector: positions in `values`, or `NA`.
#' @inheritParams as_color_factor
#' @return Factor of those colors.
#' @noRd
groups_at <- function(values, at, arg = "color") {
  as_color_factor(as_color_factor(values, arg)[at])
}

#' @param values Vector of colors, of any atomic type.
#' @param arg String: the argument that gave them.
#' @return Factor with no unused levels, `NA` for a missing or blank color, and
#'   an order that does not depend on the locale.
#' @noRd
as_color_factor <- function(values, arg = "color") {
  types <- c("logical", "integer", "double", "character")
  if (!typeof(values) %in% types || NCOL(values) != 1) {
    refuse_argument(
      values, arg,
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
  result <- as_color_factor(survey_codes(x))
  labels <- attr(x, "labels")
  found <- match(levels(result), id_text(unname(labels), "The value labels"))
  shown <- ifelse(is.na(found), levels(result), names(labels)[found])
  if (!anyDuplicated(shown) && all(nzchar(shown))) levels(result) <- shown
  result
}

#' @param values Factor.
#' @param label String: a new level.
#' @param at Logical vector: the values that take it.
#' @return Factor.
#' @noRd
fill_group <- function(values, label, at = is.na(values)) {
  if (any(at)) {
    levels(values) <- make.unique(c(levels(values), label))
    values[at] <- levels(values)[nlevels(values)]
  }
  values
}

#' @param first,second Factors.
#' @return Factor of the combinations that occur, such as `"girl/7"`.
#' @noRd
combine_groups <- function(first, second) {
  key <- (as.integer(first) - 1) * nlevels(second) + as.integer(second)
  distinct <- sort(unique(key))
  at <- match(distinct, key)
  labels <- make.unique(paste(first[at], second[at], sep = "/"))
  structure(match(key, distinct), levels = labels, class = "factor")
}
