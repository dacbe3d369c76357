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
mention <- function(source, ...) {
  line <- source[["mentions"]]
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

#' @inheritParams use_hint
#' @inheritParams file_option
#' @return String: a hint to use that option in that case. `NULL` for an object.
#' @noRd
file_hint <- function(case, source, name, value) {
  if (is_file(source)) {
    paste0(case, ", use ", file_option(source, name, value), ".")
  }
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

#' @param case String: the start of a sentence, such as `"If they are arcs"`.
#' @inheritParams as_arguments
#' @return String: a hint to use those arguments in that case.
#' @noRd
use_hint <- function(case, ...) {
  paste0(case, ", use ", as_arguments(...), ".")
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

#' @inheritParams refuse
#' @return Never returns.
#' @noRd
refuse_no_rows <- function(source) {
  refuse(source, "it is empty, apart from any header or skipped rows")
}

edges_hint <- "If the first two columns are ends, use `layout = \"edges\"`."

#' @param rows Integer vector: row numbers in the source.
#' @param ids Character vector: the ids in those rows.
#' @inheritParams refuse
#' @return `NULL`, with a warning if there are any such rows.
#' @noRd
warn_stray <- function(rows, ids, source) {
  if (length(rows) > 0) {
    where <- sprintf("%s (%s)", which_rows(rows), first_few(ids))
    ccm_warn(
      sprintf("Among the %s, %s may not be data.", source$role, where),
      "It was read as data. If it is a heading, a note or a total, remove it.",
      id = "stray_rows"
    )
  }
}

#' Refuse ids that repeat, or that a spreadsheet has rounded and may have merged
#'
#' @param ids Character vector or `NULL`.
#' @inheritParams refuse
#' @param once Flag: must each come only once?
#' @return `NULL`, invisibly, or an error.
#' @noRd
check_ids <- function(ids, source, once = is_file(source)) {
  rounded <- ids[has_pattern(ids, "^[0-9]([.,][0-9]+)?[eE]\\+[1-9][0-9]$")]
  if (length(rounded) > 0 && is_file(source)) {
    refuse(
      source, paste("the ids", first_few(rounded), "look like rounded numbers"),
      "Export the original data again, with the ids stored as text."
    )
  }
  if (once && anyDuplicated(ids)) {
    again <- first_few(unique(ids[duplicated(ids)]))
    refuse(source, paste("it lists", again, "repeatedly"), "Give each one row.")
  }
}

#' @param ids Character vector: a column of ids.
#' @param rows Integer vector: their rows in the source.
#' @inheritParams refuse
#' @return `NULL`, invisibly, or an error.
#' @noRd
check_ids_present <- function(ids, rows, source, ...) {
  if (anyNA(ids)) {
    arg <- if (source$role == "edges") "`from`." else "`id`."
    refuse(
      source, paste("the id is empty in", which_rows(rows[is.na(ids)])), ...,
      paste("Complete or remove such rows, or name the column of ids with", arg)
    )
  }
}

#' @param n Number of rows or cells that had no answer.
#' @param what String: which of the two.
#' @return `NULL`, with a message if there were any.
#' @noRd
note_unanswered <- function(n, what) {
  if (n > 0) {
    text <- paste0("There is no answer in ", counted(n, what))
    ccm_inform(paste0(text, ", read as no tie."), id = "unanswered")
  }
}

#' @param row,column Integer vectors.
#' @return String that locates the first few such cells.
#' @noRd
cell_words <- function(row, column) {
  shown <- utils::head(seq_along(row), 5)
  paste("cell", in_words(sprintf("[%d, %d]", row[shown], column[shown])))
}

#' @inheritParams refuse
#' @return `NULL`, after asking whether a table that may not list edges does.
#' @noRd
doubt_edges <- function(source, cause) {
  refuse_or_warn(source, "layout", cause, source$advice(), edges_hint)
}

#' @inheritParams refuse
#' @return String, or `NULL` for an object: a hint for too few columns.
#' @noRd
sep_hint <- function(source) {
  if (is_file(source)) "If the columns ran together, name their `sep`."
}

#' @param arg String: an argument.
#' @param choices Character: the names that it could have been given.
#' @return String, or `NULL` if there are none: a hint.
#' @noRd
choices_hint <- function(arg, choices) {
  if (length(choices) > 0) {
    sprintf("`%s` may be %s.", arg, first_few(choices, 10))
  }
}
