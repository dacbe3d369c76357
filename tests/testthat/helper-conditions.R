#' @param code An expression.
#' @param pattern String: what the error must say, as a regular expression.
#' @return The error, invisibly.
#' @noRd
expect_refusal <- function(code, pattern) {
  error <- testthat::expect_error(code, class = "ccmtest_error")
  testthat::expect_match(gsub("\\s+", " ", conditionMessage(error)), pattern)
  invisible(error)
}

#' @inheritParams expect_refusal
#' @return The warning, invisibly.
#' @noRd
expect_caution <- function(code, pattern) {
  testthat::expect_warning(code, pattern, class = "ccmtest_warning")
}

quietly <- function(code) {
  withCallingHandlers(
    code,
    ccmtest_message = function(m) invokeRestart("muffleMessage"),
    ccmtest_warning = function(w) invokeRestart("muffleWarning")
  )
}
