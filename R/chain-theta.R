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
  group <- block_groups(null)
  pairs <- if (model_record(null$model)$class_colors == "own") {
    colored <- null_args(null)$given_color
    agreeing_pairs(null, colored, group) +
      agreeing_pairs(null, group, colored) -
      agreeing_pairs(null, colored, colored)
  } else {
    agreeing_pairs(null, group, group)
  }
  pairs / (m * (m - 1) * if (null$directed) 1 else 4)
}

#' Count ordered pairs of distinct edges whose labels agree at both ends
#'
#' An undirected edge is read in both directions.
#'
#' @param null A `ccm_null`.
#' @param near,far Integer vectors: each vertex's label as the first end of an
#'   edge, and as the second.
#' @return Number.
#' @noRd
agreeing_pairs <- function(null, near, far) {
  from <- null$edges[, "from"]
  to <- null$edges[, "to"]
  count <- as.double(null$edges[, "count"])
  if (null$directed) {
    class <- list(near[from], far[to])
    with_itself <- sum(count)
  } else {
    class <- list(near[c(from, to)], far[c(to, from)])
    mirrored <- near[from] == near[to] & far[from] == far[to]
    with_itself <- 2 * sum(count * (1 + mirrored))
    count <- c(count, count)
  }
  class <- data.table::frankv(class, ties.method = "dense")
  sum(rowsum(count, class)^2) - with_itself
}
