# What R and the C core must agree on. C knows each choice by its position.
model_names <- c("ccm", "jcm", "cm")
space_names <- c("simple", "loopless", "multigraph")
method_names <- c("sweep", "sirius", "sirius_b")
outcome_names <- c("out_of_space", "non_changing", "accepted", "rejected")
tally_names <- c("colored_degrees", "joint_colors", "degrees")
builtin_names <- c("degree_assortativity", "same_color_share", "rwc", "dsp")
measure_names <- c(
  "degree_assortativity", "distinct_pairs", "squared_counts", "loops", "overlap"
)

#' Describe a network to C
#'
#' Colors are numbered as they first appear, so that no draw depends on how
#' they are spelled or sorted.
#'
#' @param net A network (see `as_network()`).
#' @param ... Further named arguments of the entry point.
#' @return Named list.
#' @noRd
graph_args <- function(net, ...) {
  codes <- as.integer(net$color)
  list(
    ...,
    edges = net$edges, color = match(codes, unique(codes)),
    directed = net$directed
  )
}

#' Describe a chain to C
#'
#' @param null A `ccm_null`.
#' @param control A `ccm_control`, with `threads` settled.
#' @param ... Further named arguments of the entry point.
#' @return Named list.
#' @noRd
chain_args <- function(null, control, ...) {
  graph_args(
    null, ...,
    model = match(null$model, model_names),
    space = match(null$space, space_names),
    stubs = null$labeling == "stub",
    method = match(control$method, method_names),
    lazy = control$lazy,
    log_weight = guard_log_weight(control$log_weight, null$directed),
    threads = control$threads,
    # Set by tests only, to take small graphs down the paths of large ones.
    tiny_tuning = isTRUE(control$tiny_tuning)
  )
}

#' @param from,to Integer vectors: vertex positions, in any order.
#' @param count Integer vector, or `NULL` for one edge each.
#' @param n Number of vertices.
#' @param directed Flag.
#' @return An edge list: an integer matrix with columns `from`, `to` and
#'   `count`, a sorted row for each distinct pair, and `from <= to` if
#'   undirected.
#' @noRd
edge_list <- function(from, to, count, n, directed) {
  .Call(C_canonical, list(
    from = from, to = to, count = count, n = n, directed = directed
  ))
}

#' Raise an error on behalf of C
#'
#' @param kind String: `"damaged"`, `"memory"` or `"internal"`.
#' @param detail String: the element at fault, if it is damaged.
#' @return Never returns.
#' @noRd
abort_from_c <- function(kind, detail) {
  switch(kind,
    damaged = abort_damaged(detail),
    memory = ccm_abort(
      "There is not enough memory.",
      "Each thread holds a copy of the graph: try `ccm_control(threads = 1)`."
    ),
    ccm_abort(
      "Internal error: a random graph left the margins or space of its model.",
      "This is a fault in ccmtest. Please report it, with the call and seed.",
      class = "ccmtest_internal_error"
    )
  )
}
