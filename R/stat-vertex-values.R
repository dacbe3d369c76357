# A number on each vertex, as a parameter of a built-in.

#' @param x Any object: the user's `x`.
#' @return `x` as `NULL`, a string or a vector. A data frame of id and number
#'   becomes a vector named by id.
#' @noRd
check_vertex_values <- function(x) {
  if (is.data.frame(x) && length(x) == 2) {
    x <- stats::setNames(x[[2]], id_text(x[[1]], "The ids in `x`"))
  }
  if (!(is.null(x) || rlang::is_string(x) || are_numbers(x))) {
    refuse_argument(x, "x", paste(
      "the name of a vertex attribute, numbers named by id, or a data frame of",
      "id and number"
    ))
  }
  x
}

#' @param x Any object.
#' @return Flag: is it a vector of numbers or logicals?
#' @noRd
are_numbers <- function(x) {
  (is.numeric(x) || is.logical(x)) && NCOL(x) == 1
}

#' @param net A network.
#' @return Double vector: the number that each color's name is. `NULL` unless
#'   they all are numbers.
#' @noRd
color_numbers <- function(net) {
  numbers <- suppressWarnings(as.double(levels(net$color)))
  if (!isTRUE(net[["colorless"]]) && all(is.finite(numbers))) numbers
}

#' @param x From `check_vertex_values()`.
#' @param net A network.
#' @return Double vector: each vertex's number, all finite.
#' @noRd
vertex_values <- function(x, net) {
  values <- if (is.null(x)) {
    values_of_colors(net)
  } else if (is.character(x)) {
    values_of_attribute(x, net)
  } else {
    values_by_id(x, net)
  }
  values <- replace(as.double(values), is.na(values), NA)
  lacking <- which(!is.finite(values))
  if (length(lacking) > 0) {
    ids <- vertex_ids(net)
    ccm_abort(
      sprintf(
        "`x` has no finite number for %s: %s.",
        counted(length(lacking), "vertex", "vertices"),
        first_few(if (is.null(ids)) lacking else ids[lacking])
      ),
      "Fill them in, or remove those vertices from the network."
    )
  }
  values
}

#' @inheritParams vertex_values
#' @return Double vector.
#' @noRd
values_of_colors <- function(net) {
  numbers <- color_numbers(net)
  if (is.null(numbers)) {
    ccm_abort(
      "This statistic needs a number for each vertex.",
      "Give it as `x` in `ccm_stat()`, such as `x = \"age\"`.",
      "For groups that are not numbers, use \"color_assortativity\"."
    )
  }
  numbers[net$color]
}

#' @param name String: a vertex attribute.
#' @inheritParams vertex_values
#' @return Numeric or logical vector.
#' @noRd
values_of_attribute <- function(name, net) {
  attributes <- net$vertex_attributes
  at <- match(as_utf8(name), as_utf8(rlang::names2(attributes)))
  values <- if (!is.na(at)) attributes[[at]]
  if (!are_numbers(values)) {
    others <- names(Filter(are_numbers, attributes))
    ccm_abort(
      sprintf("The vertices have no numeric attribute %s.", quoted(name)),
      if (length(others) > 0) sprintf("`x` may be %s.", first_few(others, 10)),
      "`x` may also be numbers named by id, or a data frame of id and number."
    )
  }
  values
}

#' Ids are matched if there are any, since an edge table has no vertex order
#'
#' @param x Numeric or logical vector.
#' @inheritParams vertex_values
#' @return Its value for each vertex, or `NA`.
#' @noRd
values_by_id <- function(x, net) {
  ids <- vertex_ids(net)
  if (is.null(ids) && is.null(names(x)) && length(x) == length(net$color)) {
    return(x)
  }
  if (is.null(ids) || is.null(names(x))) {
    ccm_abort(
      "It is not clear which number in `x` belongs to which vertex.",
      if (is.null(ids)) {
        "The vertices have no ids, so give one number for each, without names."
      } else {
        "Name the numbers by id."
      },
      "Or give the name of a vertex attribute."
    )
  }
  keys <- as_utf8(names(x))
  shared <- intersect(c(ids[duplicated(ids)], keys[duplicated(keys)]), ids)
  if (length(shared) > 0) {
    ccm_abort(
      sprintf("`x` goes by id, but %s is there twice.", first_few(shared, 1)),
      "Give each vertex an id of its own, and each id one number."
    )
  }
  x[match_ids(ids, keys)]
}

#' A built-in that asks whether tied vertices have like numbers
#'
#' It must not depend on their origin or unit, since C gets them centered and
#' scaled.
#'
#' @param meaning String.
#' @param x,weight Any objects: the user's parameters.
#' @param parameters Named list: its other parameters, checked.
#' @param ... Passed to `new_builtin()`.
#' @return A built-in.
#' @noRd
likeness_builtin <- function(meaning, x, weight, parameters = list(), ...) {
  x <- check_vertex_values(x)
  force(parameters)
  new_builtin("numbers", meaning, "numbers", function(net) {
    values <- vertex_values(x, net)
    values <- values / 2 - mean(values / 2)
    c(parameters, list(x = values / max(abs(values), .Machine$double.xmin)))
  }, weight = new_weight(weight), follows_from = if (is.null(x)) "mixing", ...)
}
