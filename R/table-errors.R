# What is said while a *source* is read. A source is a list of the options that
# the user told (see `check_options()`) and, for a file, of what `input_file()`
# adds. One with no `path` stands for an object in memory.

#' @param source List: a source.
#' @param cause String: a clause that says what is wrong.
#' @param ... Hints and other arguments for `ccm_abort()`.
#' @return Never returns.
#' @noRd
refuse <- function(source, cause, ...) {
  ccm_abort(sprintf("Cannot read %s: %s.", source_label(source), cause), ...)
}

#' Ask a question that stops a file, but only warns of an object
#'
#' Released scripts have read such objects, and they must go on running.
#'
#' @inheritParams refuse
#' @param id String: the note's id.
#' @return `NULL`, invisibly, or an error.
#' @noRd
refuse_or_warn <- function(source, id, cause, ...) {
  if (is_file(source)) refuse(source, cause, ...)
  ccm_warn(paste0("In `graph`, ", cause, "."), ..., id = id)
}

#' @inheritParams refuse
#' @return Flag.
#' @noRd
is_file <- function(source) {
  !is.null(source[["path"]])
}

#' @inheritParams refuse
#' @return String, such as `the edges in "ties.csv"`.
#' @noRd
source_label <- function(source) {
  if (!is_file(source)) {
    return("`graph`")
  }
  paste("the", source$role, "in", quoted(as_utf8(source$path)))
}

#' Add to the line in which `read_network()` says what it read
#'
#' @inheritParams refuse
#' @param ... Strings: clauses, evaluated only if there is such a line.
#' @return `NULL`, invisibly.
#' @noRd
report <- function(source, ...) {
  line <- source[["report"]]
  if (!is.null(line)) line$clauses <- c(line$clauses, ...)
  invisible()
}

#' Spell out an option so that it applies to one of two files only
#'
#' @inheritParams refuse
#' @param name String: the argument.
#' @param value Atomic scalar: its value.
#' @return String: code in backticks, such as `header = c(NA, TRUE)`.
#' @noRd
file_option <- function(source, name, value) {
  value <- if (is.character(value)) encodeString(value, quote = "\"") else value
  form <- if (source$role == "edges") "c(%s, NA)" else "c(NA, %s)"
  if (source$paired) value <- sprintf(form, value)
  sprintf("`%s = %s`", name, value)
}

#' @param ... Named vectors, or named lists of them. `NULL`s are skipped.
#' @return String: code in backticks, such as `to = 3:5, na = "0"`.
#' @noRd
as_arguments <- function(...) {
  named <- function(x) {
    plain <- has_pattern(names(x), "^[a-z]\\w*$")
    names <- ifelse(plain, names(x), quoted(names(x)))
    toString(paste(names, "=", lapply(x, code)))
  }
  code <- function(x) {
    if (is.list(x)) {
      return(paste0("list(", named(x), ")"))
    }
    if (is.numeric(x) && length(x) > 1 && all(diff(x) == 1)) {
      return(paste(number_text(range(x)), collapse = ":"))
    }
    if (is.character(x)) x <- encodeString(x, quote = "\"")
    if (is.numeric(x)) x <- number_text(x)
    if (length(x) == 1) x else paste0("c(", toString(x), ")")
  }
  paste0("`", named(Filter(length, list(...))), "`")
}

#' Turn another package's errors and warnings into an error about the file
#'
#' @param code Any expression.
#' @inheritParams refuse
#' @return The value of `code`.
#' @noRd
or_refuse <- function(code, source, cause) {
  # Leaving fread() or igraph at a warning would skip their cleanup.
  fault <- NULL
  value <- tryCatch(
    withCallingHandlers(code, warning = function(w) {
      fault <<- w
      invokeRestart("muffleWarning")
    }),
    error = function(e) fault <<- e
  )
  if (!is.null(fault)) {
    detail <- iconv(conditionMessage(fault), "UTF-8", "UTF-8", sub = "?")
    refuse(source, cause, trimws(detail))
  }
  value
}

#' Try a reading, to see whether it is worth advising
#'
#' @inheritParams or_refuse
#' @return Its value, or `NULL` if it is refused. Its notes are dropped.
#' @noRd
try_reading <- function(code) {
  tryCatch(hold_notes(code)$value, ccmtest_error = function(e) NULL)
}

#' @param rows Integer: row numbers, at least one.
#' @return String, such as `row 3` or `rows 3 and 8`.
#' @noRd
which_rows <- function(rows) {
  paste(if (length(rows) == 1) "row" else "rows", first_few(rows))
}
