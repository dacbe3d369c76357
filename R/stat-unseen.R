# Functions that read something of the user's graph that draws do not have.

#' Find each function whose value needs an attribute that draws lack
#'
#' It runs on the observed graph with and without those attributes. The edges,
#' their order and R's seed are the same, so nothing else can make a difference.
#'
#' @param statistics List of observed statistics.
#' @param null A `ccm_null`.
#' @return `statistics`. Each such function now has `unseen`: its first value
#'   that differs, without and with the attributes, or nothing if it fails or
#'   has another length. R's generator has been seeded.
#' @noRd
mark_unseen <- function(statistics, null) {
  functions <- Filter(is_in_r, statistics)
  own <- if (length(functions) > 0) own_graph(null, functions[[1]]$as)
  if (is.null(own)) {
    return(statistics)
  }
  bare <- graph_maker(null, functions[[1]]$as)(null$edges)
  for (k in which(vapply(statistics, is_in_r, NA))) {
    statistic <- statistics[[k]]
    tested <- trial_value(statistic, bare, null$color)
    full <- trial_value(statistic, own, null$color)
    # A function with a state or a generator of its own differs from itself.
    if (!same_values(tested, full) &&
      same_values(tested, trial_value(statistic, bare, null$color))) {
      at <- if (length(tested) == length(full)) differing(tested, full)[1]
      statistics[[k]]$unseen <- c(numeric(), tested[at], full[at])
    }
  }
  statistics
}

#' Call a function on a graph that is neither the observed one nor a draw
#'
#' @inheritParams evaluate
#' @return Double vector, or `NULL` if the function fails. It has said what it
#'   has to say on the observed graph, so here it is kept quiet.
#' @noRd
trial_value <- function(statistic, graph, color) {
  set_r_seed(1)
  tryCatch(
    suppressMessages(suppressWarnings(
      listed_values(
        evaluate(statistic, graph, color, "a trial"), statistic$symmetric
      )
    )),
    ccmtest_statistic_error = function(error) NULL
  )
}

#' @param x,y Double vectors or `NULL`.
#' @return Flag: are they equal, up to rounding?
#' @noRd
same_values <- function(x, y) {
  length(x) == length(y) && length(differing(x, y)) == 0
}

#' @param x,y Double vectors of one length.
#' @return Integer vector: where they differ by more than rounding.
#' @noRd
differing <- function(x, y) {
  close <- x == y | abs(x - y) < 1e-9 * pmin(abs(x), abs(y))
  which(is.na(x) != is.na(y) | !close)
}

#' @return A check.
#' @noRd
unseen_attribute_check <- function() {
  new_check(
    "unseen_attribute", "warning",
    test = function(subject) {
      found <- Filter(function(one) !is.null(one$unseen), subject$statistics)
      if (length(found) > 0) found
    },
    message = function(found, subject) {
      sprintf(
        "The statistic %s reads an attribute that random graphs do not have.",
        quoted(found[[1]]$label)
      )
    },
    fix = function(found, subject) {
      values <- vapply(found[[1]]$unseen, format, "")
      others <- labels_where(found[-1])
      left <- subject$null[["edge_attributes_left"]]
      relabeled <- "type_label" %in% names(subject$null$vertex_attributes)
      c(
        if (length(values) > 0) {
          sprintf(
            "It is %s on your own graph, but %s as tested.",
            values[2], values[1]
          )
        },
        if (length(others) > 0) sprintf("Likewise for %s.", first_few(others)),
        if (length(left) > 0) {
          c(
            sprintf("Of the edge attributes, draws lack %s.", first_few(left)),
            "Name the one it reads in `carry` or, for kinds of tie, in `layer`."
          )
        },
        if (!is.null(subject$null[["mode"]]) && relabeled) {
          "Draws have a logical `type`, and your own values in `type_label`."
        }
      )
    }
  )
}
