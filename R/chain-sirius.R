# Which null models the Sirius methods serve, and when they must be lazy.

#' @param null A `ccm_null`.
#' @param control A `ccm_control`.
#' @return `NULL`, or an error if the method cannot sample this null model.
#' @noRd
check_method_fits <- function(null, control) {
  if (control$method == "sweep") {
    return()
  }
  check_null_fits_sirius(null, control$method)
  own_color <- model_record(null$model)$class_colors == "own"
  problem <- if (null$labeling == "stub") {
    "does not sample under stub labeling"
  } else if (null$space != "multigraph" && (null$directed || own_color)) {
    sprintf(
      "cannot reach every %s graph in the %s space",
      if (null$directed) "directed" else quoted(null$model), null$space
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

#' Might a chain that is not lazy be periodic?
#'
#' It is not if some swap can leave the graph as it is, or if two edges can be
#' rejoined in both ways (Theorem 2 of the paper).
#'
#' @param null A `ccm_null`.
#' @return Flag.
#' @noRd
is_periodic <- function(null) {
  null$color <- factor(block_groups(null))
  degrees <- count_ends(null, "colored_degrees")
  if (null$directed) {
    return(all(degrees$ends <= 1))
  }
  joint <- count_ends(null, "joint_colors")
  across <- as.integer(null$color)[degrees$row] != degrees$column
  all(joint$ends[joint$row == joint$column] <= 2, degrees$ends[across] <= 1)
}
