# One null model, cut into one for each group of its vertices.

#' @param null A `ccm_null` that the user passed as `graph`.
#' @param by As in [ccm_test()].
#' @return Factor: each vertex's group.
#' @noRd
by_groups <- function(null, by) {
  values <- null$vertex_attributes
  record <- attributes_record(
    null$edges[0, , drop = FALSE], length(null$color), values,
    mode = null[["mode"]], form = "igraph"
  )
  record[c("told", "directed")] <- list(check_options(list(by = by)), FALSE)
  finish_network(record, "test")$by
}

#' Cut a null model into one for each group
#'
#' Where the groups cover one of two modes, each part has all of the other, as
#' if the rows of a matrix had been split.
#'
#' @param null A `ccm_null`.
#' @param group Factor: each vertex's group.
#' @return List of `ccm_null` objects, named by group, with a message that
#'   counts the ties between groups.
#' @noRd
split_null <- function(null, group) {
  edges <- null$edges
  shared <- which(group == other_mode)
  group <- droplevels(replace(group, shared, NA))
  ends <- lapply(c("from", "to"), function(end) as.integer(group)[edges[, end]])
  home <- group[edges[, "from"]]
  home[is.na(home)] <- group[edges[is.na(home), "to"]]
  home[which(ends[[1]] != ends[[2]])] <- NA
  ccm_inform(
    sprintf(
      "`by` makes %s, and cuts %s of the %s%s.",
      counted(nlevels(group), "network"),
      with_commas(sum(edges[is.na(home), "count"])),
      counted(edge_total(null), "tie"), dropped_words(null$dropped)
    ),
    if (anyNA(home)) "To keep ties between the groups, use `given` instead.",
    id = "by"
  )
  null$dropped <- 0L
  Map(
    null_part, lapply(split(seq_along(group), group), function(own) {
      sort(c(own, shared))
    }),
    split(seq_along(home), home), list(null)
  )
}

#' A statnet `network` has the vertices of its first mode first
#'
#' The whole null model is put in that order, so that a statistic's colors, and
#' its values for each vertex, fit the graph that it gets.
#'
#' @param null A `ccm_null`.
#' @param as String: the form of its draws.
#' @return A `ccm_null`. If it had no ids, its old positions are its ids.
#' @noRd
with_modes_in_order <- function(null, as) {
  if (as != "network" || !is.unsorted(null[["mode"]])) {
    return(null)
  }
  members <- order(null$mode)
  if (is.null(vertex_ids(null))) {
    null$vertex_attributes$name <- as.character(seq_along(members))
  }
  ends <- lapply(1:2, function(k) match(null$edges[, k], members))
  layer <- if (!is.null(null[["layer"]])) null$edges[, "layer"]
  pair <- pair_numbers(ends[[1]], ends[[2]], null$directed, layer)
  null_part(members, order(pair), null)
}

#' @param members,rows Integer vectors: some vertices, and the rows of the edge
#'   list among them, in an order that leaves it sorted.
#' @param null A `ccm_null`.
#' @return A `ccm_null` of those alone.
#' @noRd
null_part <- function(members, rows, null) {
  change <- function(field, f, ...) {
    if (!is.null(null[[field]])) null[[field]] <<- f(null[[field]], ...)
  }
  # Values that draws lack have one for each parallel edge of the user's graph.
  change("edge_values_left", function(values) {
    copies <- if (is.null(null$multiplicity)) null$edges[, "count"] else 1L
    copies <- rep_len(copies, nrow(null$edges))
    starts <- cumsum(copies) - copies + 1L
    keep_each(values, sequence(copies[rows], starts[rows]))
  })
  edges <- null$edges[rows, , drop = FALSE]
  ends <- list(match(edges[, "from"], members), match(edges[, "to"], members))
  if (!null$directed) ends <- list(do.call(pmin, ends), do.call(pmax, ends))
  edges[, c("from", "to")] <- unlist(ends)
  if (!is.null(null[["layer"]])) {
    used <- sort(unique(edges[, "layer"]))
    edges[, "layer"] <- match(edges[, "layer"], used)
    null$layer$values <- null$layer$values[used]
  }
  if (!is.null(null[["carried"]])) edges[, "carried"] <- seq_along(rows)
  null$edges <- edges
  change("carried", lapply, `[`, rows)
  change("vertex_attributes", lapply, `[`, members)
  change("color", `[`, members, drop = TRUE)
  change("given", `[`, members, drop = TRUE)
  change("mode", `[`, members)
  if (!null$space_was_chosen) {
    null$space <- narrowest_space(null, null$keep_mutual)
  }
  null
}
