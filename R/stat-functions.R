# The user's functions: running them, and checking what they give.

#' Call a user's function on a graph, and name both in any error
#'
#' @param statistic A statistic that is called in R.
#' @param graph A graph, in the form that it takes.
#' @param color Factor.
#' @param where String: which graph this is. It is evaluated only for an error.
#' @param hints Function from the error that it raised to a character vector.
#' @return Double vector or array, with the labels that it had.
#' @noRd
evaluate <- function(statistic, graph, color, where,
                     hints = function(error) NULL) {
  compute <- statistic$compute
  value <- tryCatch(
    if (statistic$wants_color) {
      compute(graph, color = color)
    } else {
      compute(graph)
    },
    error = function(error) {
      abort_statistic(
        sprintf(
          "The statistic %s failed on %s.", quoted(statistic$label), where
        ),
        hints(error),
        parent = error
      )
    }
  )
  numbers <- as_numbers(value)
  if (length(numbers) == 0) {
    abort_statistic(
      sprintf(
        "The statistic %s returned %s on %s.",
        quoted(statistic$label), describe(value), where
      ),
      "It must return one or more numbers. From a list, pick the element.",
      hints(NULL)
    )
  }
  numbers
}

#' @param value Any object: what a function returned.
#' @return Double vector or array, or `NULL` if it holds no numbers. A list
#'   stands for its element `statistic`, as in vegan and in R's own tests.
#' @noRd
as_numbers <- function(value) {
  if (is.list(value)) value <- .subset2(value, "statistic")
  if (isS4(value) && methods::is(value, "Matrix")) value <- as.matrix(value)
  if (!is.numeric(value) && !is.logical(value)) {
    return(NULL)
  }
  if (is_grid(value)) {
    return(array(as.double(value), dim(value), dimnames(value)))
  }
  stats::setNames(as.double(value), names(value))
}

#' @param value A vector or array.
#' @return Flag: has it rows and columns? One line without labels, as `%*%`
#'   gives, is only a vector.
#' @noRd
is_grid <- function(value) {
  length(dim(value)) > 1 &&
    (sum(dim(value) > 1) > 1 || length(unlist(dimnames(value))) > 0)
}

#' Prepare to call the user's functions on draws
#'
#' @param statistics List of observed statistics, of either kind.
#' @param null A `ccm_null`.
#' @return `NULL` if none is called in R. Otherwise a function of a draw's edge
#'   list, a seed for R's generator and the draw's number, which gives the
#'   values of `statistic_columns(statistics, in_r = TRUE)`.
#' @noRd
statistics_caller <- function(statistics, null) {
  functions <- Filter(is_in_r, statistics)
  if (length(functions) == 0) {
    return(NULL)
  }
  as_graph <- graph_maker(null, functions[[1]]$as)
  function(edges, seed, draw) {
    graph <- as_graph(edges)
    set_r_seed(seed)
    delayedAssign(
      "where", sprintf("draw %.0f under %s", draw, quoted(null$model))
    )
    unlist(use.names = FALSE, lapply(functions, function(statistic) {
      # Its own warnings, one for each draw, would bury the note on the cause.
      run <- if (is.null(statistic[["unseen"]])) identity else suppressWarnings
      value <- run(evaluate(statistic, graph, null$color, where))
      check_same_form(statistic, value, where)
      listed_values(value, statistic$symmetric)
    }))
  }
}

#' @param value Double vector or array.
#' @param symmetric Flag: is it a matrix whose cells are listed once?
#' @return Double vector, in the order of its shape.
#' @noRd
listed_values <- function(value, symmetric) {
  if (symmetric) t(value)[lower.tri(value, diag = TRUE)] else as.vector(value)
}

#' What must stay the same in a function's value from graph to graph
#'
#' @param value Double vector or array.
#' @return List of `size` (its length or dimensions) and `names` (list: its
#'   names or dimnames, if it has any and more than one value).
#' @noRd
form_of <- function(value) {
  if (length(value) == 1) {
    return(list(size = 1L))
  }
  if (is.null(dim(value))) {
    return(list(size = length(value), names = names(value)))
  }
  list(size = dim(value), names = unname(dimnames(value)))
}

#' @param statistic An observed statistic that is a function.
#' @param value Double vector or array: what it returned on a draw.
#' @inheritParams evaluate
#' @return `NULL`, or an error if it does not match the observed value.
#' @noRd
check_same_form <- function(statistic, value, where) {
  form <- form_of(value)
  expected <- statistic$form
  if (!identical(form$size, expected$size)) {
    size <- function(x) paste(with_commas(x$size), collapse = " by ")
    abort_statistic(
      sprintf(
        "The statistic %s returned %s %s on %s, but %s on the observed graph.",
        quoted(statistic$label), size(form),
        if (length(value) == 1) "value" else "values", where, size(expected)
      ),
      "It must return the same number of values for every graph.",
      "For `table()`, use factors with fixed levels."
    )
  }
  named <- !is.null(form$names) && !is.null(expected$names)
  if (named && !identical(form$names, expected$names)) {
    abort_statistic(
      sprintf(
        "The statistic %s returned other names on %s than on the data.",
        quoted(statistic$label), where
      ),
      "Return them in a fixed order, or `unname()` them to compare by place."
    )
  }
  if (statistic$symmetric && !is_mirrored(value)) abort_asymmetric(statistic)
}

#' @param statistic An observed statistic whose cells are listed once.
#' @return Never returns. `with_needed_cells()` handles the error.
#' @noRd
abort_asymmetric <- function(statistic) {
  rlang::abort(
    sprintf(
      "The statistic %s is a symmetric matrix on some graphs only.",
      quoted(statistic$label)
    ),
    class = c("ccmtest_asymmetric", "ccmtest_error"), index = statistic$index
  )
}

#' @param networks List with, for each network, its observed statistics.
#' @return `NULL`, or the error of `abort_asymmetric()` if a matrix is symmetric
#'   in only some of them.
#' @noRd
check_same_cells <- function(networks) {
  for (k in which(vapply(networks[[1]], is_in_r, TRUE))) {
    each <- lapply(networks, `[[`, k)
    # A matrix of one cell is the same either way.
    each <- Filter(function(one) length(one$columns) > 1, each)
    if (length(unique(lapply(each, `[[`, "symmetric"))) > 1) {
      abort_asymmetric(each[[1]])
    }
  }
}

#' Run a test, and again if a matrix proves not to be symmetric
#'
#' A matrix lists each cell once only if it is symmetric on the observed graph
#' and on every draw. That rule treats them all alike, and loses no cell.
#'
#' @param statistics List, from `as_statistics()`.
#' @param test Function of such a list, which observes them and makes draws.
#' @return What `test` returns.
#' @noRd
with_needed_cells <- function(statistics, test) {
  tryCatch(test(statistics), ccmtest_asymmetric = function(error) {
    statistics[[error$index]]$symmetric <- FALSE
    with_needed_cells(statistics, test)
  })
}
