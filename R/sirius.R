# What the Sirius methods need from R: checks, the user's target, and theta.

#' @param null A `ccm_null`.
#' @param control A `ccm_control`.
#' @return `NULL`, or an error if the method cannot sample this null model.
#' @noRd
check_method_fits <- function(null, control) {
  if (control$method == "sweep") {
    return()
  }
  problem <- if (null$labeling == "stub") {
    "does not sample under stub labeling"
  } else if (null$space != "multigraph" &&
    (null$directed || null$model == "jcm")) {
    sprintf(
      "cannot reach every %s graph in the %s space",
      if (null$directed) "directed" else "\"jcm\"", null$space
    )
  }
  if (!is.null(problem)) {
    ccm_abort(
      sprintf("`method = \"%s\"` %s.", control$method, problem),
      "Use the default, `method = \"sweep\"`, which serves every null model."
    )
  }
  check_single_edges(null, "a Sirius method")
  if (!is.null(control$log_weight)) {
    edges <- null$edges
    edges <- edges[rep(seq_len(nrow(edges)), edges[, 3]), 1:2, drop = FALSE]
    if (guard_log_weight(control$log_weight, null$directed)(edges) == -Inf) {
      abort_statistic("`log_weight` gives the observed graph probability 0.")
    }
  }
}

#' Wrap the user's target for C
#'
#' Edges are sorted first, so that the weight is a function of the graph and
#' not of how the sampler happens to hold it.
#'
#' @param log_weight Function or `NULL`.
#' @param directed Flag.
#' @return `NULL`, or a function from a two-column integer matrix to a number
#'   below `Inf`.
#' @noRd
guard_log_weight <- function(log_weight, directed) {
  if (is.null(log_weight)) {
    return(NULL)
  }
  function(edges) {
    from <- if (directed) edges[, 1] else pmin.int(edges[, 1], edges[, 2])
    to <- edges[, 1] + edges[, 2] - from
    edges <- cbind(from, to)[order(from, to, method = "radix"), , drop = FALSE]
    value <- withCallingHandlers(log_weight(edges), error = function(error) {
      abort_statistic("`log_weight` failed.", parent = error)
    })
    if (!is_number(value) && !identical(as.vector(value), -Inf)) {
      abort_statistic(
        sprintf(
          "`log_weight` returned %s.",
          if (identical(value, NaN)) "NaN" else describe(value)
        ),
        "It must return one finite number, or -Inf to forbid a graph."
      )
    }
    as.double(value)
  }
}

#' Might a chain that is not lazy be periodic?
#'
#' It is not if some swap can leave the graph as it is, or if two edges can be
#' rejoined in both ways (Theorem 2 of the paper).
#'
#' @param null A `ccm_null`.
#' @return Flag.
#' @noRd
is_periodic <- function(null) {
  if (null$model != "ccm") {
    return(null$directed && all(tally(null, "degrees")$ends <= 1))
  }
  degrees <- tally(null, "colored_degrees")
  if (null$directed) {
    return(all(degrees$ends <= 1))
  }
  joint <- tally(null, "joint_colors")
  across <- as.integer(null$color)[degrees$row] != degrees$column
  all(joint$ends[joint$row == joint$column] <= 2, degrees$ends[across] <= 1)
}

#' The chance that a swap of two random edges stays within the end classes
#'
#' @param null A `ccm_null`.
#' @return Number; `NA` with fewer than two edges.
#' @noRd
swap_theta <- function(null) {
  m <- edge_total(null)
  if (m < 2) {
    return(NA_real_)
  }
  if (null$model == "cm") {
    return(1)
  }
  # Count ordered pairs of edges, an undirected edge read in both directions.
  joint <- tally(null, "joint_colors")
  joint <- joint[!joint$incoming, ]
  readings <- if (null$directed) 1 else 2
  same_edge <- readings * m +
    if (null$directed) 0 else sum(joint$ends[joint$row == joint$column])
  agreeing <- function(ends) sum(ends^2) - same_edge
  pairs <- agreeing(joint$ends)
  if (null$model == "jcm") {
    pairs <- agreeing(rowsum(joint$ends, joint$row)) +
      agreeing(rowsum(joint$ends, joint$column)) - pairs
  }
  pairs / (readings^2 * m * (m - 1))
}
