# The list of built-in statistics, and the user's handle on one.

#' @return Named list: the function that defines each built-in.
#' @noRd
builtins <- function() {
  list(
    modularity = stat_modularity,
    color_assortativity = stat_color_assortativity,
    ei_index = stat_ei_index,
    coleman = stat_coleman,
    mixing_matrix = stat_mixing_matrix,
    color_triangles = stat_color_triangles,
    brokerage = stat_brokerage,
    same_color_share = stat_same_color_share,
    assortativity = stat_assortativity,
    moran = stat_moran,
    geary = stat_geary,
    betweenness = stat_betweenness,
    constraint = stat_constraint,
    triangles = stat_triangles,
    transitivity = stat_transitivity,
    local_clustering = stat_local_clustering,
    four_cycles = stat_four_cycles,
    reciprocity = stat_reciprocity,
    triad_census = stat_triad_census,
    components = stat_components,
    largest_component = stat_largest_component,
    mean_distance = stat_mean_distance,
    max_core = stat_max_core,
    rich_club = stat_rich_club,
    degree_assortativity = stat_degree_assortativity,
    centralization = stat_centralization,
    isolates = stat_isolates,
    c_score = stat_c_score,
    nodf = stat_nodf,
    balance = stat_balance,
    rwc = stat_rwc,
    dsp = stat_dsp
  )
}

#' Built-in statistics
#'
#' Built-in statistics run in C, inside the sampler's threads, and build no
#' graph object. Give [ccm_test()] the name of one for its defaults, or
#' `ccm_stat(name, ...)` to set its parameters. `ccm_stats()` lists them.
#'
#' Each has a help page, such as `?stat_modularity`, that says what it means,
#' which models fix it, and what it does with direction, loops, repeated edges
#' and layers. One that has no meaning for a graph refuses it. They are
#' `r toString(sprintf("[%1$s][stat_%1$s]", names(builtins())))`.
#'
#' @section Weights:
#' A built-in reads no edge attribute unless you tell it to. One that has the
#' parameter `weight` takes the name of values that the null model carries, as
#' in `ccm_test(g, ccm_stat("modularity", weight = "hours"), "team", model =
#' "cm", carry = "hours")`. Weights are numbers of at least 0. The model
#' `"values"` does not fix a weighted statistic: it asks whether the heavy ties
#' lie elsewhere than chance would put them. Counts that `multiplicity` names
#' are repeated edges, and need no `weight`.
#'
#' @section A value for each vertex:
#' With `by_vertex = TRUE`, where a built-in has that parameter, the values are
#' named by id, and `p_adjusted` allows for testing them all. The model
#' `"labels"` does not fix them. A function of yours that returns as many
#' numbers as there are vertices, without names, is labeled by id too, unless
#' they stay in place when the vertices are put in reverse order.
#'
#' @section Ratios:
#' The `ratio` of a result is `NA` for an index that can be negative or has no
#' true zero, such as `"modularity"`, and for a function of yours that is
#' negative on any graph.
#'
#' @section Labels in a result:
#' A statistic with one value is labeled by its name. One with several uses
#' their names, such as `030T`; in a call with other statistics its own name
#' goes in front, as in `triad_census.030T`. A name that you give it in a list
#' takes the place of its own. If a call has one built-in twice, the labels show
#' the parameters.
#'
#' @param name String: a name from `ccm_stats()`.
#' @param ... The statistic's parameters, by name.
#' @return `ccm_stat()`: a function of class `ccm_stat`. Besides going to
#'   [ccm_test()], it can be called as `f(graph, color, ...)`, with the graph,
#'   colors and ways of reading them that [ccm_null()] takes. `color` may be
#'   left out if the statistic does not need it. It returns a number, a named
#'   vector or a matrix, with `NA` where a value is undefined.
#'
#'   `ccm_stats()`: a data frame with a row for each built-in, and the character
#'   columns `name`, `about`, `needs`, `parameters` and `meaning`. It prints
#'   by topic; `as.data.frame()` shows every column.
#' @concept built-in statistics
#' @examples
#' ccm_stats()
#'
#' club <- karate_club()
#' controversy <- ccm_stat("rwc", influencers = 3)
#' controversy(club, "faction")
#' ccm_test(club, controversy, "faction", nsim = 199, seed = 1)
#' @export
ccm_stat <- function(name, ...) {
  check_given(name, "name")
  if (is.function(name)) {
    ccm_abort(
      "`ccm_stat()` takes the name of a built-in, not a function.",
      "Give a function of your own straight to `ccm_test()`."
    )
  }
  if (!rlang::is_string(name, names(builtins()))) {
    ccm_abort(
      sprintf("There is no built-in statistic %s.", describe(name)),
      builtin_hints(name)
    )
  }
  allowed <- names(formals(builtins()[[name]]))
  arguments <- check_dots(list(...), allowed)
  find_builtin(name, arguments)
  stat_function(name, arguments)
}

#' @param name String: a built-in.
#' @param arguments Named list: the user's parameters.
#' @return A `ccm_stat`. It holds only these two, so it is safe to save.
#' @noRd
stat_function <- function(name, arguments) {
  # Errors show the outermost call of a function that lives in the namespace.
  measuring <- rlang::new_function(
    formals(function(graph, color, ...) NULL),
    bquote(measure_graph(.(name), .(arguments), graph, color, ...)),
    environment(stat_function)
  )
  structure(
    measuring,
    class = c("ccm_stat", "function"), name = name, arguments = arguments
  )
}

#' What a `ccm_stat` calls. Saved ones know it by this name.
#'
#' @inheritParams stat_function
#' @param graph,color,... As in [same_color_share()]; `color` may be missing.
#' @return A number, a named vector or a matrix.
#' @noRd
measure_graph <- function(name, arguments, graph, color, ...) {
  builtin <- find_builtin(name, arguments)
  check_given(graph, "graph")
  has_layer <- igraph::is_igraph(graph) &&
    any(builtin$layer %in% igraph::edge_attr_names(graph))
  told <- inherits(graph, "ccm_null") || "carry" %in% ...names()
  weight <- builtin$weight$name
  net <- if (has_layer && !told && !"layer" %in% ...names()) {
    network_from(graph, color, ..., layer = builtin$layer, needs_color = FALSE)
  } else if (!is.null(weight) && !told) {
    network_from(graph, color, ..., carry = weight, needs_color = FALSE)
  } else {
    network_from(graph, color, ..., needs_color = FALSE)
  }
  measure(name, builtin, net)
}

#' @inheritParams stat_function
#' @return A built-in.
#' @noRd
find_builtin <- function(name, arguments = list()) {
  do.call(builtins()[[name]], arguments, quote = TRUE)
}

#' @param name Any object: what the user gave for a built-in's name.
#' @return Character vector: hints for an error.
#' @noRd
builtin_hints <- function(name) {
  known <- names(builtins())
  if (identical(name, "homophily")) {
    measures <- Filter(function(define) define()$homophily != 0, builtins())
    return(sprintf("Homophily is measured by %s.", first_few(names(measures))))
  }
  near <- if (rlang::is_string(name)) {
    known[utils::adist(name, known, ignore.case = TRUE) <= nchar(known) / 3]
  }
  c(
    sprintf("Did you mean %s?", quoted(utils::head(near, 1))),
    "`ccm_stats()` lists the names of the built-ins."
  )
}

#' @rdname ccm_stat
#' @export
ccm_stats <- function() {
  all <- unname(lapply(builtins(), function(define) {
    c(define(), list(arguments = names(formals(define))))
  }))
  column <- function(field) vapply(all, function(x) toString(x[[field]]), "")
  table <- data.frame(
    name = names(builtins()), about = column("about"), needs = column("needs"),
    parameters = column("arguments"), meaning = column("meaning")
  )
  structure(table, class = c("ccm_stats", "data.frame"))
}

#' @export
`[.ccm_stats` <- function(x, ...) {
  as.data.frame(x)[...]
}

#' @export
print.ccm_stats <- function(x, ...) {
  # The user may have changed the table.
  if (!identical(x, ccm_stats())) {
    return(NextMethod())
  }
  takes <- function(parameter, mark) {
    ifelse(grepl(sprintf("\\b%s\\b", parameter), x$parameters), mark, " ")
  }
  lines <- paste(
    format(c("", paste0("  ", x$name))), format(c("meaning", x$meaning)),
    format(c("needs", x$needs)),
    c("", paste0(takes("weight", "w"), takes("by_vertex", "v")))
  )
  topics <- split(lines[-1], factor(x$about, unique(x$about)))
  writeLines(trimws(
    c(lines[1], unlist(Map(c, names(topics), topics))), "right"
  ))
  write_paragraphs("", paste(
    "w: takes `weight`. v: takes `by_vertex`. Each has a help page, such as",
    "?stat_modularity, with all of its parameters."
  ))
  invisible(x)
}

#' @param arguments Named list.
#' @return String: them as they would be typed in a call.
#' @noRd
arguments_text <- function(arguments) {
  values <- vapply(arguments, deparse1, "", control = NULL)
  values[nchar(values) > 60] <- "..."
  toString(sprintf("%s = %s", names(arguments), values))
}

#' @export
print.ccm_stat <- function(x, ...) {
  name <- attr(x, "name")
  arguments <- as.list(formals(builtins()[[name]]))
  arguments[names(attr(x, "arguments"))] <- attr(x, "arguments")
  write_paragraphs(
    sprintf(
      "Built-in statistic %s: %s.", quoted(name), find_builtin(name)$meaning
    ),
    if (length(arguments) > 0) paste("Parameters:", arguments_text(arguments))
  )
  invisible(x)
}
