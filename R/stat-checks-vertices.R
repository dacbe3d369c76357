# Checks for vertices that a statistic takes otherwise than the user may mean.
# `statistic_checks()` describes their subject.

#' A number, such as age, that is taken for categories
#'
#' A few numbers are more likely to be codes for groups.
#'
#' @return A check.
#' @noRd
numbers_as_colors_check <- function() {
  new_check(
    "numbers_as_colors", "message",
    test = function(subject) {
      labels <- depending_on(subject$statistics, "categories")
      if (!is.null(labels) && length(color_numbers(subject$null)) >= 8) labels
    },
    message = function(labels, subject) {
      sprintf(
        "In %s, the numbers in `color` are %s categories, in no order.",
        first_few(labels), with_commas(nlevels(subject$null$color))
      )
    },
    fix = c(
      "For the correlation of the numbers, test \"assortativity\".",
      "If they are codes for groups, name them, as with `paste(\"g\", x)`."
    )
  )
}

#' A network of mostly isolates, as when only some people answered
#'
#' @return A check.
#' @noRd
isolates_check <- function() {
  new_check(
    "isolates", "message",
    test = function(subject) {
      ties_them <- Filter(function(null) {
        !model_keeps(null, "degrees") && !model_keeps(null, "ties")
      }, subject$nulls)
      found <- list(
        labels = depending_on(subject$statistics, "isolates"),
        models = vapply(ties_them, `[[`, "", "model")
      )
      if (all(lengths(found) == 0)) {
        return(NULL)
      }
      n <- length(subject$null$color)
      edges <- subject$null$edges
      ends <- edges[edges[, 1] != edges[, 2], 1:2]
      found$count <- sum(tabulate(ends, n) == 0)
      if (found$count > n / 2) found
    },
    message = function(found, subject) {
      models <- in_words(quoted(found$models))
      sprintf(
        "%s of the %s vertices are isolates, and %s.", with_commas(found$count),
        with_commas(length(subject$null$color)),
        paste(collapse = ", and ", c(
          if (!is.null(found$labels)) {
            paste("they count in", first_few(found$labels))
          },
          if (length(found$models) > 0) {
            sprintf("draws under %s give them ties", models)
          }
        ))
      )
    },
    fix = c(
      "If their ties are only unknown, that alone can decide the result.",
      paste(
        "Then remove them:",
        "`igraph::delete_vertices(x, igraph::degree(x, loops = FALSE) == 0)`.",
        "For an edge table, give `color` only for the ids in it."
      )
    )
  )
}

#' Values for vertices that have no ids, and no longer have their old numbers
#'
#' @return A check.
#' @noRd
renumbered_check <- function() {
  new_check(
    "renumbered", "warning",
    test = function(subject) {
      if (subject$null$dropped > 0 && is.null(vertex_ids(subject$null))) {
        labels_where(subject$statistics, function(one) one$kind == "vertex")
      }
    },
    message = function(labels, subject) {
      sprintf(
        "In %s, the vertices are numbered anew, without the %s dropped.",
        first_few(labels), with_commas(subject$null$dropped)
      )
    },
    fix = paste(
      "Give them ids first: `igraph::set_vertex_attr(x, \"name\",",
      "value = seq_len(igraph::vcount(x)))`."
    )
  )
}
