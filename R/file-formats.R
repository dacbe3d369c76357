#' The formats, in the order in which they are tried
#'
#' A *format* is a list, made in `file-format-<name>.R`:
#'
#' * `name`: string, as messages show it;
#' * `opening`: a pattern for the start of the text. A binary format has
#'   `detect` in its place, a function from a file's `bytes` and `name` to a
#'   flag;
#' * `read`: function from a file to `new_record()`, `new_grid()` or
#'   `new_partitions()`. It reads `file$text`, or else `file$bytes`;
#' * `missing_from`, if it has one: the least matrix entry that means missing;
#' * `diagonal_hint`, likewise: how a file says that it leaves the diagonal out.
#'
#' @return List of formats. Any text may be a table, so that comes last.
#' @noRd
file_formats <- function() {
  formats <- list(
    workbook_format, stata_format, spss_format, graphml_format(), gexf_format(),
    json_format, matrix_market_format, dl_format, gml_format, pajek_format
  )
  c(formats, unread_formats(), list(delimited_format))
}

#' Files that are recognized only to say what they are
#'
#' Without these, text would pass for a table and the rest would be "binary".
#'
#' @return List of formats, whose `read` refuses the file.
#' @noRd
unread_formats <- function() {
  unread <- function(name, opening = NULL, hint = resave_hint, detect = NULL) {
    read <- function(file) refuse(file, paste("it is", name), hint)
    list(name = name, opening = opening, detect = detect, read = read)
  }
  packed <- "BZh[1-9]1AY&SY|\\xfd7zXZ\\x7f|7z\\xbc\\xaf'|Rar!\\x1a"
  # Where bzip2 or xz hides the bytes, the file's name tells what they are.
  binary <- function(name, start, hint, named = "(*F)", hidden = packed) {
    unread(name, NULL, hint, function(file) {
      begins_with_bytes(file$bytes, start) ||
        begins_with_bytes(file$bytes, hidden) && has_pattern(file$name, named)
    })
  }
  list(
    binary(
      "an R object", "[XB]\n[^\n\r -~]{4}|A\r?\n[23]\r?\n[0-9]{6}\r?\n",
      "Load it with `readRDS()`, and pass it as `graph`.", "(?i)\\.rds$"
    ),
    binary(
      "an R workspace", "RD[XAB][23]\r?\n",
      "Run `load()` on it, and pass its network as `graph`.", "(?i)\\.rda(ta)?$"
    ),
    binary(
      "one of UCINET's binary files", "(*F)",
      "In UCINET, export the data as DL.", "(?i)\\.##[hd]$", hidden = ""
    ),
    binary(
      "a tar, bzip2, xz, 7z or rar archive",
      paste0(packed, "|.{257}ustar[\\x7f ]"),
      "Only gzip and zip are unpacked, so unpack it first."
    ),
    unread(
      "XML or HTML, but not GraphML or GEXF",
      "(?i)\\A\\s*+<(\\?xml|!doctype|html)"
    ),
    unread("Graphviz", "\\A\\s*+(strict\\s+)?(di)?graph\\b[^\n,;]*\\{"),
    unread("an edge list with Python dictionaries", "(?m)^\\S++ \\S++ \\{'"),
    unread(
      "GDF", "(?im)^[ \t\"]*+(node|edge)def ?>",
      "Open it in Gephi, and export it as GEXF or GraphML."
    )
  )
}

#' Tell a file's format from its content
#'
#' @param file List, from `unpack_file()`.
#' @return List: `file` with its `format`. Unless that is binary, `text` takes
#'   the place of `bytes`.
#' @noRd
with_format <- function(file) {
  formats <- file_formats()
  binary <- vapply(formats, function(x) is.null(x$opening), NA)
  file$format <- Find(function(x) x$detect(file), formats[binary])
  if (!is.null(file$format)) {
    return(file)
  }
  decoded <- decode_bytes(file$bytes, file)
  if (!has_pattern(decoded$text, "\\S")) refuse(file, "it is empty")
  file$bytes <- NULL
  file$text <- decoded$text
  file$opening <- replace_pattern(substr(file$text, 1, 1e5), "\\xc2\\xa0", " ")
  file$said <- c(file$said, decoded$said)
  opens <- function(format) has_pattern(file$opening, format$opening)
  file$format <- Find(opens, formats[!binary])
  file
}

#' @param file List, from `input_file()`.
#' @return List: what its format reads from it.
#' @noRd
read_file <- function(file) {
  content <- file$format$read(file)
  mention(file, file$said)
  content
}

#' Pair each path with its share of the options
#'
#' @param edges,vertices As in `read_network()`.
#' @param options Named list: the arguments that take a value for each file.
#' @return List with `edges` and perhaps `vertices`, from `input_file()`.
#' @noRd
input_files <- function(edges, vertices, options) {
  for (name in names(Filter(Negate(is.null), options))) {
    x <- options[[name]]
    plain <- is.atomic(x) & !is.object(x) & length(x) %in% 1:2
    if (!plain) refuse_argument(x, name, "one value, or one for each file")
    lapply(x[!is.na(x)], check_option, name)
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
  if (is.data.frame(path)) {
    ccm_abort(
      sprintf("`%s` must be the path of a file, not a data frame.", role),
      "A table of edges needs no reader. Give it to the test as `graph`.",
      "Give the groups by id, as in `color = people[c(\"id\", \"party\")]`."
    )
  }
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
