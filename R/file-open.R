#' Pair each path with its share of the options
#'
#' @param edges,vertices As in `read_network()`.
#' @param options Named list: the arguments that take a value for each file.
#' @return List with `edges` and perhaps `vertices`, from `input_file()`.
#' @noRd
input_files <- function(edges, vertices, options) {
  checks <- list(
    header = check_flag,
    sheet = check_name_or_position,
    skip = function(x, name) check_whole(x, name, lowest = 0),
    sep = function(x, name) check_choice(x, name, separators),
    dec = function(x, name) check_choice(x, name, c(".", ",")),
    encoding = function(x, name) {
      tryCatch(iconv("", x, "UTF-8"), error = function(e) {
        refuse_argument(x, name, "an encoding that `iconvlist()` lists")
      })
    }
  )
  for (name in names(Filter(Negate(is.null), options))) {
    check_per_file(options[[name]], name, checks[[name]])
  }
  first <- input_file(edges, "edges", options, !is.null(vertices))
  if (is.null(vertices) && has_vertex_sheet(first, options$sheet)) {
    vertices <- edges
  }
  first$paired <- !is.null(vertices)
  files <- list(edges = first)
  if (first$paired) files$vertices <- input_file(vertices, "vertices", options)
  formats <- vapply(files, function(file) file$format$name, "")
  if (!is.null(options$sheet) && !"workbook" %in% formats) {
    refuse(first, "`sheet` applies only to workbooks")
  }
  files
}

#' @param path String: where the file is.
#' @param role String: `"edges"` or `"vertices"`.
#' @param paired Flag: are there two files?
#' @inheritParams input_files
#' @return List: `path`, `role`, `paired`, one value of each option, which is
#'   `NA` if the user left it open, and what `with_format()` adds.
#' @noRd
input_file <- function(path, role, options, paired = TRUE) {
  if (!rlang::is_string(path)) {
    refuse_argument(path, role, "the path of a file")
  }
  file <- lapply(options, function(x) {
    if (is.null(x)) NA else x[[if (role == "edges") 1 else length(x)]]
  })
  file <- c(file, list(path = path, role = role, paired = paired))
  if (!file.exists(path)) {
    refuse(
      file, "there is no such file",
      paste0("The working directory is ", quoted(as_utf8(getwd())), ".")
    )
  }
  if (dir.exists(path)) refuse(file, "it is a folder")
  with_format(unpack_file(file))
}

#' @inheritParams check_flag
#' @param check Function, like `check_flag()`: the check of one value.
#' @return List of the values that are given, or an error.
#' @noRd
check_per_file <- function(x, name, check) {
  if (!is.atomic(x) || is.object(x) || !length(x) %in% 1:2) {
    refuse_argument(x, name, "one value, or one for each file")
  }
  lapply(x[!is.na(x)], check, name)
}

#' @inheritParams check_flag
#' @return `x`.
#' @noRd
check_name_or_position <- function(x, name) {
  if (!rlang::is_string(x) && !(is_number(x) && x >= 1 && x == trunc(x))) {
    refuse_argument(x, name, "a name or a position")
  }
  x
}
