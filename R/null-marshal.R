# Networks and null models, as C takes them.

#' Describe a network to C
#'
#' @param net A network (see `as_network()`).
#' @param ... Further named arguments of the entry point.
#' @return Named list.
#' @noRd
graph_args <- function(net, ...) {
  list(
    ...,
    edges = net$edges, color = number_groups(net$color),
    directed = net$directed
  )
}

#' Describe a null model to C
#'
#' @param null A `ccm_null`.
#' @param ... Further named arguments of the entry point.
#' @return Named list.
#' @noRd
null_args <- function(null, ...) {
  args <- graph_args(null, ...)
  given <- number_groups(null[["given"]], null[["mode"]])
  c(args, list(
    model = null$model, stub_labeling = null$labeling == "stub",
    space = match(layer_space(null$space), space_names),
    given = if (is.null(given)) rep(1L, length(args$color)) else given,
    given_color =
      if (is.null(given)) args$color else number_groups(given, args$color),
    constraints = c(
      character(), if (isTRUE(null[["keep_mutual"]])) "keep_mutual",
      if (null$space == "simple") "exclusive_layers"
    )
  ))
}

#' Number groups as they first appear
#'
#' No draw then depends on how they are spelled or sorted.
#'
#' @param first,second Factors, logical or integer vectors, or `NULL`.
#' @return Integer vector: each vertex's combination of the two, or `NULL`.
#' @noRd
number_groups <- function(first, second = NULL) {
  if (is.null(first)) {
    return(if (!is.null(second)) number_groups(second))
  }
  codes <- as.integer(first)
  if (!is.null(second)) {
    codes <- data.table::frankv(
      list(codes, as.integer(second)), ties.method = "dense"
    )
  }
  match(codes, unique(codes))
}

#' @param null A `ccm_null`.
#' @return Integer vector: each vertex's group. A block joins two of these.
#' @noRd
block_groups <- function(null) {
  by_color <- model_record(null$model)$class_colors == "both"
  null_args(null)[[if (by_color) "given_color" else "given"]]
}
