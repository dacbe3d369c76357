# From the argument `statistic` to a list of labeled statistics.

#' @param statistic As in [ccm_test()].
#' @param expression Language: how the user wrote it.
#' @return List of statistics, each a list of `label` (string), `in_list` (flag:
#'   does the label go before the names of its values?) and `compute`. That is
#'   a function of a graph, with `wants_color` (flag) and `code` (string: what
#'   to call it in advice), or a built-in's name, with `arguments` (named list).
#' @noRd
as_statistics <- function(statistic, expression) {
  if (is.function(statistic)) {
    return(list(new_statistic(statistic, expression)))
  }
  if (!(is.list(statistic) || is.character(statistic)) || !length(statistic)) {
    refuse_statistic(statistic)
  }
  labels <- as_utf8(rlang::names2(statistic))
  written <- rlang::is_call(expression, c("list", "c")) &&
    length(expression) == length(statistic) + 1
  statistics <- lapply(seq_along(statistic), function(k) {
    one <- new_statistic(statistic[[k]], if (written) expression[[k + 1]])
    one$in_list <- nzchar(labels[k]) || length(statistic) > 1 || is_in_r(one)
    if (nzchar(labels[k])) one$label <- labels[k]
    one
  })
  tell_apart(statistics)
}

#' @param statistics List of statistics.
#' @return The same, with parameters in the labels of a built-in that is there
#'   more than once.
#' @noRd
tell_apart <- function(statistics) {
  labels <- vapply(statistics, `[[`, "", "label")
  for (k in which(labels %in% labels[duplicated(labels)])) {
    arguments <- statistics[[k]][["arguments"]]
    if (length(arguments) > 0) {
      statistics[[k]]$label <- sprintf(
        "%s(%s)", labels[k], arguments_text(arguments)
      )
    }
  }
  statistics
}

#' @param expression Language or `NULL`.
#' @return String: the name of the function that it refers to, if it has one.
#' @noRd
label_of <- function(expression) {
  if (rlang::is_call(expression, "::")) expression <- expression[[3]]
  if (is.symbol(expression)) as_utf8(as.character(expression)) else "statistic"
}

#' @param compute Any object: one statistic as the user gave it.
#' @param expression Language or `NULL`: how they wrote it.
#' @return A statistic.
#' @noRd
new_statistic <- function(compute, expression) {
  if (rlang::is_string(compute, names(builtins()))) {
    compute <- stat_function(unname(compute), list())
  }
  if (inherits(compute, "ccm_stat")) {
    name <- attr(compute, "name")
    return(list(
      label = name, in_list = FALSE, compute = name,
      arguments = attr(compute, "arguments")
    ))
  }
  if (!is.function(compute)) refuse_statistic(compute)
  named <- is.symbol(expression) || rlang::is_call(expression, "::")
  list(
    label = label_of(expression), in_list = FALSE, compute = compute,
    code = if (named) deparse1(expression) else "your_function",
    wants_color = rlang::is_closure(compute) &&
      "color" %in% names(formals(compute))
  )
}

#' @param statistic A statistic.
#' @return Flag: is it called in R, and not computed in C?
#' @noRd
is_in_r <- function(statistic) {
  is.function(statistic$compute)
}

#' @param statistic A statistic.
#' @return Its record: a built-in. Of a function, nothing is known but that it
#'   may depend on mutual ties.
#' @noRd
record_of <- function(statistic) {
  if (is_in_r(statistic)) {
    return(list(pair_once = FALSE, depends_on = "mutual_ties"))
  }
  find_builtin(statistic$compute, statistic$arguments)
}

#' @param statistics List of statistics, with the fields of their records.
#' @param test Function from one of them to a flag, or to `NULL` for no.
#' @return Character: the labels of those that pass, or `NULL` if none does.
#' @noRd
labels_where <- function(statistics, test = function(one) TRUE) {
  unlist(lapply(statistics, function(one) if (isTRUE(test(one))) one$label))
}

#' @inheritParams labels_where
#' @param causes Character: values of a record's `depends_on`.
#' @return Character or `NULL`, as from `labels_where()`.
#' @noRd
depending_on <- function(statistics, causes) {
  labels_where(statistics, function(one) any(causes %in% one$depends_on))
}

#' @param x Any object.
#' @return Never returns.
#' @noRd
refuse_statistic <- function(x) {
  ccm_abort(
    sprintf("`statistic` cannot be %s.", describe(x)),
    paste(
      "Give the name of a built-in, or a function of a graph, without calling",
      "it or quoting it, such as `igraph::diameter`."
    ),
    builtin_hints(x)
  )
}
