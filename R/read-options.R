separators <- c("\t", ",", ";", "|", " ")

#' Pair each path with its share of the options
#'
#' @param edges,vertices As in `read_network()`.
#' @param options Named list: the arguments that take a value for each file.
#' @return List with `edges` and perhaps `vertices`, from `input_file()`.
#' @noRd
input_files <- function(edges, vertices, options) {
  check_file_options(options)
  first <- input_file(edges, "edges", options)
  if (is.null(vertices) && has_vertex_sheet(first, options$sheet)) {
    vertices <- edges
  }
  first$paired <- !is.null(vertices)
  files <- list(edges = first)
  if (first$paired) files$vertices <- input_file(vertices, "vertices", options)
  if (!is.null(options$sheet) && all(is.na(lapply(files, workbook_format)))) {
    refuse_file(first, "`sheet` applies only to workbooks")
  }
  files
}

#' @param path String: where the file is.
#' @param role String: `"edges"` or `"vertices"`.
#' @inheritParams input_files
#' @return List: `path`, `role`, `paired` (are there two files?), and one value
#'   of each option, which is `NA` if the user left it open.
#' @noRd
input_file <- function(path, role, options) {
  if (!rlang::is_string(path)) {
    refuse_argument(path, role, "the path of a file")
  }
  file <- lapply(options, function(x) {
    if (is.null(x)) NA else x[[if (role == "edges") 1 else length(x)]]
  })
  file <- c(file, list(path = path, role = role, paired = TRUE))
  if (!file.exists(path)) {
    refuse_file(
      file, "there is no such file",
      paste0("The working directory is ", quoted(as_utf8(getwd())), ".")
    )
  }
  if (dir.exists(path)) refuse_file(file, "it is a folder")
  file
}

#' @inheritParams input_files
#' @return `NULL`, invisibly, or an error.
#' @noRd
check_file_options <- function(options) {
  checks <- list(
    header = check_flag,
    encoding = check_encoding,
    sheet = check_name_or_position,
    skip = function(x, name) check_whole(x, name, lowest = 0),
    sep = function(x, name) check_choice(x, name, separators),
    dec = function(x, name) check_choice(x, name, c(".", ","))
  )
  for (name in names(Filter(Negate(is.null), options))) {
    x <- options[[name]]
    if (!is.atomic(x) || is.object(x) || !length(x) %in% 1:2) {
      refuse_argument(x, name, "one value, or one for each file")
    }
    lapply(x[!is.na(x)], checks[[name]], name)
  }
}

#' @param choices List: the arguments `from`, `to` and `id`.
#' @return `NULL`, invisibly, or an error.
#' @noRd
check_column_choices <- function(choices) {
  if (is.null(choices$from) != is.null(choices$to)) {
    ccm_abort("Give both `from` and `to`, or neither.")
  }
  for (name in names(Filter(Negate(is.null), choices))) {
    check_name_or_position(choices[[name]], name)
  }
}

#' @inheritParams check_flag
#' @return `NULL`, invisibly, or an error.
#' @noRd
check_name_or_position <- function(x, name) {
  if (!rlang::is_string(x) && !(is_number(x) && x >= 1 && x == trunc(x))) {
    refuse_argument(x, name, "a name or a position")
  }
}

#' @inheritParams check_flag
#' @return `NULL`, invisibly, or an error.
#' @noRd
check_encoding <- function(x, name) {
  tryCatch(iconv("", x, "UTF-8"), error = function(e) {
    refuse_argument(x, name, "an encoding that `iconvlist()` lists")
  })
  invisible()
}

#' @param file List, from `input_file()`.
#' @param cause String: a clause that says what is wrong.
#' @param ... Hints and other arguments for `ccm_abort()`.
#' @return Never returns.
#' @noRd
refuse_file <- function(file, cause, ...) {
  ccm_abort(sprintf("Cannot read %s: %s.", file_label(file), cause), ...)
}

#' @inheritParams refuse_file
#' @return String, such as `the edges in "ties.csv"`.
#' @noRd
file_label <- function(file) {
  paste("the", file$role, "in", quoted(as_utf8(file$path)))
}

#' Spell out an option so that it applies to one file only
#'
#' @inheritParams refuse_file
#' @param name String: the argument.
#' @param value Atomic scalar: its value.
#' @return String: code in backticks, such as `header = c(NA, TRUE)`.
#' @noRd
file_option <- function(file, name, value) {
  value <- if (is.character(value)) encodeString(value, quote = "\"") else value
  form <- if (file$role == "edges") "c(%s, NA)" else "c(NA, %s)"
  sprintf("`%s = %s`", name, if (file$paired) sprintf(form, value) else value)
}

#' Turn another package's errors and warnings into an error about the file
#'
#' @param code Any expression.
#' @inheritParams refuse_file
#' @return The value of `code`.
#' @noRd
or_refuse <- function(code, file, cause) {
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
    refuse_file(file, cause, trimws(detail))
  }
  value
}

#' @param rows Integer: row numbers, at least one.
#' @return String, such as `row 3` or `rows 3 and 8`.
#' @noRd
which_rows <- function(rows) {
  paste(if (length(rows) == 1) "row" else "rows", first_few(rows))
}
