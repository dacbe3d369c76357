#' Errors, warnings and messages
#'
#' Every error from ccmtest has class `ccmtest_error`, every warning
#' `ccmtest_warning` and every message `ccmtest_message`, so that a script can
#' catch or silence them. Three errors have a second class:
#'
#' * `ccmtest_limit_error`: the input is past one of the [ccmtest-limits].
#' * `ccmtest_statistic_error`: your statistic or `log_weight` failed, or
#'   returned something unusable.
#' * `ccmtest_internal_error`: a draw failed the check of its margins. This is
#'   a fault in the package; no result is returned.
#'
#' A warning or message that bears on the answer is also kept with the null
#' model or the result, as `notes`, and is printed with it even if you silenced
#' it. Warnings from your own statistic are not kept.
#'
#' @name ccmtest-conditions
#' @examples
#' tryCatch(
#'   ccm_null(igraph::make_ring(5), color = "party"),
#'   ccmtest_error = conditionMessage
#' )
NULL

#' Signal a condition
#'
#' The text is never interpolated, so it may hold the user's ids and names.
#'
#' @param problem String: what is wrong, or what happened.
#' @param ... Strings: hints, one bullet each. `NULL`s are skipped.
#' @param class Character or `NULL`: classes besides the package's own.
#' @param parent Condition or `NULL`: the error that caused this one.
#' @param id String: the check that raises it, if one does.
#' @return `ccm_abort()` never returns; the others give `NULL`, invisibly.
#' @noRd
ccm_abort <- function(problem, ..., class = NULL, parent = NULL) {
  rlang::abort(
    with_hints(problem, ...),
    class = c(class, "ccmtest_error"), parent = parent, call = user_call()
  )
}

#' @rdname ccm_abort
#' @noRd
ccm_warn <- function(problem, ..., id = "") {
  rlang::warn(
    with_hints(problem, ...),
    class = "ccmtest_warning", note = c(problem, ...), id = id
  )
}

#' @rdname ccm_abort
#' @noRd
ccm_inform <- function(problem, ..., id = "") {
  rlang::inform(
    with_hints(problem, ...),
    class = "ccmtest_message", note = c(problem, ...), id = id
  )
}

#' @param problem,... Strings, as in `ccm_abort()`.
#' @return Character vector, named as rlang names its bullets.
#' @noRd
with_hints <- function(problem, ...) {
  hints <- as.character(c(...))
  c(problem, stats::setNames(hints, rep("i", length(hints))))
}

#' @return Call or `NULL`: the outermost call into this package.
#' @noRd
user_call <- function() {
  home <- environment(user_call)
  for (frame in seq_len(sys.nframe())) {
    if (identical(environment(sys.function(frame)), home)) {
      return(sys.call(frame))
    }
  }
}

#' @param ... Passed to `ccm_abort()`.
#' @return Never returns.
#' @noRd
abort_statistic <- function(...) {
  ccm_abort(..., class = "ccmtest_statistic_error")
}

#' Say where an error of the package arose, and keep its classes
#'
#' @param label String, such as `'network "a"'`, or `NULL` to add nothing.
#' @param code An expression, evaluated lazily.
#' @return Its value.
#' @noRd
in_network <- function(label, code) {
  if (is.null(label)) {
    return(code)
  }
  withCallingHandlers(code, ccmtest_error = function(error) {
    error$message[1] <- paste0("In ", label, ": ", error$message[1])
    stop(error)
  })
}
