#' @param null A `ccm_null`.
#' @return Named list: what a printout says of the network, its space and its
#'   constraints. Those that do not apply are absent, as all are in format 1.
#' @noRd
network_facts <- function(null) {
  mode <- null[["mode"]]
  constraints <- list(
    colorless = null[["colorless"]],
    color_label = null[["color_label"]],
    given = if (!is.null(null[["given"]])) nlevels(null$given),
    given_label = null[["given_label"]],
    modes = if (!is.null(mode)) c(sum(!mode), sum(mode)),
    layer = null[["layer"]]$name,
    layers = if (!is.null(null[["layer"]])) length(null$layer$values),
    keep_mutual = if (isTRUE(null[["keep_mutual"]])) TRUE,
    carried = names(null[["carried"]]), symmetrize = null[["symmetrize"]]
  )
  c(
    list(
      vertices = length(null$color), edges = edge_total(null),
      colors = nlevels(null$color) - isTRUE(null[["color_covers_one_mode"]])
    ),
    null[c("directed", "multiplicity", "dropped")],
    null[c("space", "space_was_chosen", "labeling")],
    constraints[lengths(constraints) > 0]
  )
}
