# Statistics on the observed graph, which settles their labels and shapes.

#' Evaluate statistics on the observed graph
#'
#' @param statistics List, from `as_statistics()`.
#' @param null A `ccm_null`.
#' @param seed Number.
#' @param as String: the form that functions take.
#' @param network Number: the index of this network among many.
#' @param models Character: all the models that they will be tested under.
#' @return List of `observed` (named double), `statistics` and `shapes`. Each
#'   statistic now has `columns` (integer: its positions in `observed`), the
#'   `kind` of its shape, and what draws need to compute it. Each shape also has
#'   `label` and `columns`, and its `cells` are positions in `observed`.
#' @noRd
observe <- function(statistics, null, seed, as = "igraph", network = 0,
                    models = null$model) {
  in_r <- vapply(statistics, is_in_r, TRUE)
  null$models <- models
  seen <- vector("list", length(statistics))
  seen[!in_r] <- observe_builtins(statistics[!in_r], null)
  if (any(in_r)) {
    graph <- graph_maker(null, as)(null$edges)
    stream <- stream_args(list(seed = seed, network = network), "observed")
    set_r_seed(r_seeds(stream, 1))
    seen[in_r] <- lapply(statistics[in_r], observe_function, graph, null, as)
    seen[in_r] <- lapply(seen[in_r], label_by_vertex, null)
  }

  observed <- numeric()
  shapes <- list()
  for (k in seq_along(seen)) {
    one <- seen[[k]]
    columns <- length(observed) + seq_along(one$values)
    statistics[[k]] <- c(
      one$statistic, list(index = k, columns = columns, kind = one$shape$kind)
    )
    shapes[[k]] <- placed_shape(one$shape, one$statistic$label, columns)
    labels <- value_labels(one$statistic, one$shape)
    observed <- c(observed, stats::setNames(one$values, labels))
  }
  if (length(observed) == 0) {
    ccm_abort("The network has no vertex, so there is no value to test.")
  }
  names(observed) <- make.unique(names(observed), sep = "_")
  statistics <- mark_unseen(statistics, null)
  list(observed = observed, statistics = statistics, shapes = shapes)
}

#' @param statistics List of statistics that are built-ins.
#' @param net A network.
#' @return List with, for each, a list of `statistic`, `shape` and `values`.
#' @noRd
observe_builtins <- function(statistics, net) {
  ready <- lapply(statistics, function(one) {
    prepare_builtin(one$compute, record_of(one), net)
  })
  requests <- lapply(ready, `[[`, "request")
  values <- if (length(requests) > 0) builtin_values(requests, net)
  owner <- rep(seq_along(requests), vapply(requests, `[[`, 0L, "size"))
  lapply(seq_along(statistics), function(k) {
    list(
      statistic = c(statistics[[k]], list(request = requests[[k]])),
      shape = ready[[k]]$shape, values = values[owner == k]
    )
  })
}

#' @param statistic A statistic that is a function.
#' @param graph The observed graph, in the form that it takes.
#' @inheritParams observe
#' @return List of `statistic`, `shape` and `values`.
#' @noRd
observe_function <- function(statistic, graph, null, as) {
  value <- evaluate(
    statistic, graph, null$color, "the observed graph",
    function(error) failure_hints(error, null, as)
  )
  statistic$as <- as
  statistic$form <- form_of(value)
  statistic$symmetric <- !isFALSE(statistic[["symmetric"]]) &&
    length(value) > 1 && is_mirrored(value)
  list(
    statistic = statistic, values = listed_values(value, statistic$symmetric),
    shape = shape_of(value, statistic$symmetric, null)
  )
}

#' Label a function's values by id, if they have no names and are one a vertex
#'
#' A triad census of 16 vertices has as many values too, as has a list of
#' eigenvalues. But those stay in place when the vertices are put in reverse.
#'
#' @param seen List, from `observe_function()`.
#' @param net A network.
#' @return `seen`, perhaps with another shape. R's generator has been seeded.
#' @noRd
label_by_vertex <- function(seen, net) {
  n <- length(net$color)
  as <- seen$statistic$as
  # These forms put the first mode first, whatever the order of the vertices.
  reordered <- as %in% c("matrix", "network") && is.unsorted(net[["mode"]])
  if (n < 2 || reordered || !identical(seen$shape$names, character(n))) {
    return(seen)
  }
  reversed <- net
  reversed$edges[, 1:2] <- n + 1L - net$edges[, if (net$directed) 1:2 else 2:1]
  reversed$color <- rev(net$color)
  reversed$mode <- rev(net[["mode"]])
  reversed$vertex_attributes[] <- lapply(net$vertex_attributes, rev)
  again <- trial_value(
    seen$statistic, graph_maker(reversed, as)(reversed$edges), reversed$color
  )
  if (!same_values(again, seen$values) || same_values(again, rev(again))) {
    seen$shape <- vertex_shape(net)
  }
  seen
}

#' @param error The error that a function raised on the observed graph, or
#'   `NULL` if it returned no numbers.
#' @inheritParams observe
#' @return Character vector: what may help.
#' @noRd
failure_hints <- function(error, null, as) {
  others <- setdiff(graph_forms, as)
  left <- null[["edge_attributes_left"]]
  c(
    if (!inherits(error, "ccmtest_error")) {
      sprintf(
        "It got the graph as %s. If it takes another form, set `as` to %s.",
        quoted(as), in_words(quoted(others), "or")
      )
    },
    if (length(left) > 0) {
      sprintf(
        "If it reads %s, name that edge attribute in `carry` or `layer`.",
        in_words(quoted(utils::head(left, 5)), "or")
      )
    }
  )
}

#' @param statistic A statistic.
#' @param shape Its shape.
#' @return Character vector: a label for each value.
#' @noRd
value_labels <- function(statistic, shape) {
  given <- shape$names
  label <- statistic$label
  if (shape$kind == "scalar") {
    return(if (nzchar(given) && !statistic$in_list) given else label)
  }
  ifelse(
    nzchar(given), paste0(if (statistic$in_list) paste0(label, "."), given),
    paste0(label, "[", seq_along(given), "]")
  )
}

#' Record where a statistic's values lie among those of the whole test
#'
#' @param shape A shape.
#' @param label String: its statistic's label.
#' @param columns Integer: the positions of its values among all.
#' @return The shape as a result keeps it, with a name for every value.
#' @noRd
placed_shape <- function(shape, label, columns) {
  unnamed <- which(!nzchar(shape$names))
  shape$names[unnamed] <- if (shape$kind == "scalar") label else unnamed
  if (shape$kind == "matrix") shape$cells[] <- columns[c(shape$cells)]
  c(list(label = label, columns = columns), shape)
}

#' @param statistics List of observed statistics, or `NULL`.
#' @param in_r Flag: those that are called in R, or those computed in C?
#' @return Integer vector: the positions of their values among all.
#' @noRd
statistic_columns <- function(statistics, in_r) {
  some <- Filter(function(one) is_in_r(one) == in_r, statistics)
  as.integer(unlist(lapply(some, `[[`, "columns")))
}

#' @param statistics List of observed statistics of either kind, or `NULL`.
#' @param net A network.
#' @return Named list that asks C for the values of
#'   `statistic_columns(statistics, in_r = FALSE)`.
#' @noRd
statistic_args <- function(statistics, net) {
  in_c <- Filter(Negate(is_in_r), statistics)
  request_args(lapply(in_c, `[[`, "request"), net)
}
