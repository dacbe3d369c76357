# Advice on how to give a statistic its arguments.

#' Refuse arguments of a test that were meant for its statistic
#'
#' @param statistics List, from `as_statistics()`.
#' @param dots List: the test's `...` as the user wrote them, not evaluated.
#' @param allowed Character: the names that the test takes there.
#' @return `NULL`, or an error that shows how to pass them on.
#' @noRd
refuse_statistic_arguments <- function(statistics, dots, allowed) {
  stray <- dots[!rlang::names2(dots) %in% c(allowed, "", "color", "colour")]
  for (one in statistics) {
    in_r <- is_in_r(one)
    define <- if (in_r) args(one$compute) else builtins()[[one$compute]]
    takes <- if (is.function(define)) names(formals(define))
    own <- stray[names(stray) %in% takes]
    if (length(own) == 0) next
    code <- if (in_r) {
      sprintf("function(g) %s(g, %s)", one$code, arguments_text(own))
    } else {
      builtin_code(one, own)
    }
    ccm_abort(
      sprintf(
        "The argument `%s` belongs to the statistic, and is not passed on.",
        names(own)[1]
      ),
      sprintf("Give `%s` as the statistic.", code)
    )
  }
}

#' @param statistic A statistic that is a built-in.
#' @param more Named list: further parameters.
#' @return String: the call of `ccm_stat()` that has those too.
#' @noRd
builtin_code <- function(statistic, more) {
  arguments <- statistic$arguments
  arguments[names(more)] <- more
  sprintf(
    "ccm_stat(%s, %s)", quoted(statistic$compute), arguments_text(arguments)
  )
}
