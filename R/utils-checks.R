# A check looks for one way in which a call may answer another question than the
# user's. What it finds is a note.

#' Define a check
#'
#' In place of a function, a formula may use `subject` and `found` by name.
#'
#' @param id String: its name, which its notes keep.
#' @param severity String: `"message"`, `"warning"` or `"error"`.
#' @param test Function of the subject (a network, say) that returns `FALSE` or
#'   something empty if all is well, and otherwise what it found, in any form.
#' @param message,fix Functions of what was found and of the subject, or their
#'   values: a string that says what is wrong, and strings that say what to do.
#' @param unless Character: earlier checks, after whose note this one is moot.
#' @param ... Further fields, by which a list of checks may be filtered.
#' @return List: the check.
#' @noRd
new_check <- function(id, severity, test, message, fix, unless = NULL, ...) {
  as_function <- function(x, ...) {
    if (!inherits(x, "formula")) {
      return(x)
    }
    rlang::new_function(rlang::pairlist2(...), x[[2]], environment(x))
  }
  list(
    id = id, severity = severity, test = as_function(test, subject = NULL),
    message = as_function(message, found = NULL, subject = NULL),
    fix = as_function(fix, found = NULL, subject = NULL), unless = unless, ...
  )
}

#' Run checks, and raise a note for each that finds something
#'
#' @param checks List, each from `new_check()`.
#' @param subject Any object: what their tests take.
#' @param shown Character: notes that the user has seen, which are only kept.
#' @return `NULL`, invisibly, or an error.
#' @noRd
run_checks <- function(checks, subject, shown = NULL) {
  raised <- character()
  for (check in checks) {
    found <- if (!any(check$unless %in% raised)) check$test(subject)
    if (length(found) == 0 || isFALSE(found)) next
    words <- lapply(check[c("message", "fix")], function(part) {
      if (is.function(part)) part(found, subject) else part
    })
    note <- new_note(check$id, check$severity, unlist(words, FALSE, FALSE))
    if (note_text(note) %in% shown) note$severity <- "recalled"
    raise_note(note)
    raised <- c(raised, check$id)
  }
  invisible()
}
