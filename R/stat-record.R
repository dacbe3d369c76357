# What a built-in statistic is, and how C is asked for it.

#' Define a built-in statistic
#'
#' Each has a function `stat_<name>()` in a file of its own. Its arguments are
#' the statistic's parameters: it checks them, and returns this.
#'
#' @param about String: the topic that [ccm_stats()] lists it under.
#' @param meaning String: what the number is, in a few words.
#' @param needs Character: names in `builtin_needs`, or `"numbers"`, which
#'   `vertex_values()` checks.
#' @param parameters Named list of numeric or logical vectors, for C. Or a
#'   function that makes one from a network, and may refuse that network.
#' @param shape Function of a network and those parameters, giving a shape.
#'   Neither may depend on what differs between the observed graph and a draw.
#' @param layer String or `NULL`: an edge attribute that it reads as the layer
#'   when it is called on an igraph, unless the call names another.
#' @param pair_once Flag: does it count a pair once, however many edges join it?
#' @param true_zero Flag: does 0 mean none of it, and is it never negative? Only
#'   then has the ratio to its null mean a meaning.
#' @param by_vertex Flag: is it to have a value for each vertex? Then `shape` is
#'   not used.
#' @param weight `NULL`, or the weights that it is to read: see `new_weight()`.
#' @param depends_on Character: what can make it look unusual though the user
#'   did not ask about it: `"isolates"`; `"mutual_ties"`, or
#'   `"many_mutual_ties"` if a few do no harm; or `"categories"`, if it may be
#'   taken to measure numbers.
#' @param follows_from Character: what fixes it, if a null model keeps that. See
#'   `kept_things()`.
#' @param homophily Number: 1 if a higher value means more ties within groups,
#'   -1 if a lower one does, or else 0. Printouts then say so in words.
#' @return A built-in: a list of these.
#' @noRd
new_builtin <- function(about, meaning, needs = character(),
                        parameters = list(),
                        shape = function(net, parameters) new_shape(),
                        layer = NULL, pair_once = FALSE, true_zero = TRUE,
                        by_vertex = FALSE, weight = NULL,
                        depends_on = "mutual_ties",
                        follows_from = if (!"color" %in% needs) "pattern",
                        homophily = 0) {
  check_flag(by_vertex, "by_vertex")
  # Vertices trade places within a pattern, and values move among the ties.
  follows_from <- c(
    setdiff(follows_from, if (by_vertex) "pattern"),
    if (is.null(weight) && !"signs" %in% needs) "ties"
  )
  as.list(environment())
}

builtin_needs <- list(
  color = list(
    met = function(net) !isTRUE(net[["colorless"]]) && nlevels(net$color) > 0,
    what = "groups", hint = "Give `color`: the group of each vertex."
  ),
  directed = list(
    met = function(net) net$directed,
    what = "a directed graph",
    hint = c(
      "If the edges have a direction, read them with `directed = TRUE`.",
      "`ccm_stats()` shows what each statistic needs."
    )
  ),
  two_mode = list(
    met = function(net) !is.null(net[["mode"]]),
    what = "a two-mode network",
    hint = "If it is one, such as species by sites, give `two_mode = TRUE`."
  ),
  signs = list(
    met = function(net) !is.null(c(net[["layer"]], net[["carried"]])),
    what = "edges with signs",
    hint = "Name the edge attribute that holds them in `layer` or `carry`."
  )
)

#' How many pairs of vertices are there within each mode?
#'
#' @param net A two-mode network.
#' @return Named double vector: the number of pairs of `rows` and of `columns`.
#' @noRd
pairs_in_modes <- function(net) {
  choose(c(rows = sum(!net[["mode"]]), columns = sum(net[["mode"]])), 2)
}

#' Fit a built-in to a network, or refuse the network
#'
#' @param name String: the name of its record in C.
#' @param builtin A built-in.
#' @param net A network.
#' @return List of `request` (named list, for C) and `shape`.
#' @noRd
prepare_builtin <- function(name, builtin, net) {
  for (need in builtin_needs[setdiff(builtin$needs, "numbers")]) {
    if (!need$met(net)) {
      ccm_abort(
        sprintf("The statistic %s needs %s.", quoted(name), need$what),
        need$hint
      )
    }
  }
  parameters <- builtin$parameters
  if (is.function(parameters)) parameters <- parameters(net)
  parameters$weight <- weight_values(builtin$weight, name, net)
  shape <- if (builtin$by_vertex) {
    vertex_shape(net)
  } else {
    builtin$shape(net, parameters)
  }
  shape[c("true_zero", "homophily")] <- builtin[c("true_zero", "homophily")]
  list(shape = shape, request = list(
    name = name, size = length(shape$names), by_vertex = builtin$by_vertex,
    parameters = lapply(parameters, as.double)
  ))
}

#' @param requests List of requests, from `prepare_builtin()`.
#' @param net A network.
#' @return Named list, for C. It goes with `graph_args()`, whose colors are
#'   numbered for the sampler.
#' @noRd
request_args <- function(requests, net) {
  list(
    statistics = requests,
    levels = as.integer(net$color), n_levels = nlevels(net$color),
    vertex_modes = if (!is.null(net[["mode"]])) net[["mode"]] + 1L
  )
}

#' @inheritParams request_args
#' @return Double vector: all of their values, `NA` where one is undefined.
#' @noRd
builtin_values <- function(requests, net) {
  slow <- nrow(net$edges) > 1e4 &&
    "dsp" %in% vapply(requests, `[[`, "", "name")
  progress <- if (slow) progress_bar("DSP", length(net$color))
  values <- .Call(C_statistics, c(
    request_args(requests, net), graph_args(net, progress = progress)
  ))
  replace(values, is.na(values), NA)
}

#' A built-in's value on one network
#'
#' @inheritParams prepare_builtin
#' @return A number, a named vector or a matrix.
#' @noRd
measure <- function(name, builtin, net) {
  force(builtin)
  ready <- prepare_builtin(name, builtin, net)
  in_shape(builtin_values(list(ready$request), net), ready$shape)
}
