#' Read a network from files
#'
#' Reads a table or a graph file, with an optional table of vertices, and says
#' in one line what it read. Check that line. Where a file could mean two
#' things, an error or a note names the argument that settles it. Notes stay
#' with the graph, in its attribute `ccmtest_notes`, and are printed with a
#' result until you follow their advice, here or in the test.
#'
#' @section Formats:
#' The content decides the format, whatever the file's extension. Tables are
#' read as data frames are: see [ccmtest-layouts].
#'
#' * **Delimited text**, separated by commas, semicolons, tabs, bars or spaces.
#'   It holds up to 2 GB of text. Blank rows, titles above the table and `#` or
#'   `%` comments are skipped, and cells are trimmed. A heading such as KONECT's
#'   `% asym` or `# directed, weighted` is understood, and `% bip` is two modes.
#' * **Excel workbooks**, with the readxl package. Sheets named `edges` and
#'   `vertices` (or `links`, `ties`, `nodes`) are found by name. A NodeXL
#'   workbook gives its direction and the columns that it uses.
#' * **Graph files, Stata and SPSS tables, gzip and zip**: see
#'   [ccmtest-formats].
#'
#' Ids stay as typed, so `007` and `7` are two vertices. A third column of
#' numbers in a file with no header is the `weight`. Other columns are
#' attributes, called `V4` and so on if they have no name. One becomes numeric
#' only if no label is lost, so one with `007`, or with both `1.0` and `1.00`,
#' stays text. The letters `NA` are missing among numbers, and are a label among
#' text.
#'
#' @section Vertices:
#' The vertex file lists each vertex once and sets their order. Those with no
#' edges are isolates. Its columns become vertex attributes; without a header,
#' the second is named `color`. Beside a matrix whose rows are only numbered, a
#' table that does not list those numbers is matched by position. Without that
#' file, the vertices of an edge list come as they appear, so give groups by id.
#'
#' A two-mode graph has the logical vertex attribute `type`. If the modes share
#' ids, those of the second get a prefix, as in `bill:1` or `column:1`. The
#' vertex file may list both modes or one.
#'
#' @inheritParams ccmtest-layouts
#' @inheritParams ccmtest-input
#' @param edges String: the path of the edge list, matrix or graph file.
#' @param vertices String or `NULL`: the path of the vertex table.
#' @param ... Must be empty.
#' @param header Logical or `NULL`: does the first row name the columns?
#' @param encoding Character or `NULL`: the encoding, from [iconvlist()]. `NULL`
#'   recognizes UTF-8, UTF-16 and Windows-1252.
#' @param id String, number or `NULL`: the name or position of the column of
#'   ids in the vertex table. `NULL` finds the one that lists the edges' ends.
#' @param sheet Character, numeric or `NULL`: the name or position of the sheet.
#'   With two sheets and no `vertices`, both come from the one workbook.
#' @param skip Numeric or `NULL`: how many rows lie above the table and its
#'   header. If given, no other row is taken for a title or a comment.
#' @param sep Character or `NULL`: the separator, one of `","`, `";"`, `"\t"`,
#'   `"|"` and `" "`. The last stands for any run of spaces and tabs.
#' @param dec Character or `NULL`: the decimal mark of weights, `"."` or `","`.
#'
#' @details
#' `header`, `encoding`, `sheet`, `skip`, `sep` and `dec` take one value for
#' both files, or two: first for the edges, then for the vertices. `NULL` or
#' `NA` leaves the choice to the reader, as in `header = c(FALSE, NA)`.
#'
#' @return An igraph, with the ids as the character vertex attribute `name`.
#'   Until you change its vertices or edges, it also remembers what the file
#'   said, so `directed`, `two_mode`, `tie` and `na` may as well be given to the
#'   test. A name in `multiplicity` outlasts such changes, as the graph
#'   attribute `ccmtest_multiplicity`.
#' @export
#' @examples
#' edges <- tempfile(fileext = ".csv")
#' people <- tempfile(fileext = ".csv")
#' writeLines(c("ego,alter", "007,7", "7,12", "12,007"), edges)
#' writeLines(c("id,party", "7,left", "007,right", "12,left", "3,left"), people)
#'
#' g <- read_network(edges, people)
#' igraph::as_data_frame(g, "vertices")
#'
#' unlink(c(edges, people))
read_network <- function(edges, vertices = NULL, ..., directed = NULL,
                         from = NULL, to = NULL, header = NULL,
                         encoding = NULL, id = NULL, sheet = NULL,
                         skip = NULL, sep = NULL, dec = NULL, layout = NULL,
                         two_mode = NULL, na = NULL, tie = NULL,
                         within = NULL, diagonal = NULL, multiplicity = NULL) {
  check_dots(list(...))
  told <- check_options(mget(c(
    "directed", "two_mode", "multiplicity", "id", "tie", "na", table_options
  )))
  per_file <- mget(c("header", "encoding", "sheet", "skip", "sep", "dec"))
  files <- input_files(edges, vertices, per_file)
  if (!is.null(id) && is.null(files$vertices)) {
    ccm_abort("`id` names a column of the vertex file, but there is none.")
  }
  line <- new.env()
  read <- hold_notes(read_files(lapply(files, c, told, mentions = line), told))
  graph <- record_as_igraph(read$value, read$held)
  report_reading(graph, read$value, line$clauses)
  warns <- vapply(read$held, `[[`, "", "severity") == "warning"
  lapply(read$held[order(warns)], raise_note)
  graph
}

#' @param files List of sources: `edges` and perhaps `vertices`.
#' @inheritParams check_options
#' @return List: a record, from `settle_record()`, that has been checked.
#' @noRd
read_files <- function(files, told) {
  table <- if (!is.null(files$vertices)) read_vertex_file(files$vertices)
  # What the vertex table lists helps to tell an edge from a header.
  files$edges["listed"] <- list(unlist(table$cells, use.names = FALSE))
  record <- settle_record(read_edge_file(files$edges), files$edges)
  record <- prefix_second_mode(record, files$edges)
  if (!is.null(table)) record <- add_vertex_file(record, table, files$vertices)
  if (isFALSE(told$two_mode)) record["mode"] <- list(NULL)
  if (record$matrix && all(record$edge_values[["weight"]] == 1)) {
    record$edge_values$weight <- NULL
    told[c("multiplicity", "named")] <- list(NULL, character())
  }
  record$form <- "file"
  check_network(settle_values(record, told), "read")
  replace(record, "told", list(told))
}

#' @inheritParams refuse
#' @return List, from `tidy_grid()` or `new_partitions()`.
#' @noRd
read_vertex_file <- function(source) {
  # The layout is that of the edges.
  source["layout"] <- list(NULL)
  content <- read_file(source)
  if (inherits(content, "ccm_record")) {
    refuse(source, paste("it is", source$format$name, "and not a table"))
  }
  if (inherits(content, "ccm_grid")) tidy_grid(content, source) else content
}

#' @inheritParams refuse
#' @return List: a record.
#' @noRd
read_edge_file <- function(source) {
  content <- read_file(source)
  if (inherits(content, "ccm_grid")) {
    return(read_declared_table(tidy_grid(content, source), source))
  }
  if (inherits(content, "ccm_partitions")) {
    refuse(
      source, "it holds values for vertices, and no edges",
      "Give it as `vertices`, beside the file of edges."
    )
  }
  # With two files, these options may be meant for the vertex table.
  options <- if (!source$paired) source[c("header", "skip", "sep")]
  options <- c(Filter(Negate(is.na), options), source[table_options])
  check_no_table(options, source)
  content
}

#' Say in one line what was read
#'
#' @param graph An igraph.
#' @param record List: its record.
#' @param clauses Character, from `mention()`.
#' @return `NULL`, invisibly.
#' @noRd
report_reading <- function(graph, record, clauses) {
  vertices <- counted(record$n, "vertex", "vertices")
  if (!is.null(record$mode)) {
    sizes <- with_commas(c(sum(!record$mode), sum(record$mode)))
    vertices <- sprintf("%s + %s vertices in two modes", sizes[1], sizes[2])
  }
  kind <- if (record$directed) "directed edge" else "undirected edge"
  values <- igraph::vertex_attr(graph)
  edge_names <- igraph::edge_attr_names(graph)
  kept <- list(edge = edge_names, vertex = names(values)[-1])
  kept <- vapply(kept[lengths(kept) > 0], first_few, "")
  # R writes NA for a missing value, and atlases for North America.
  labeled <- vapply(values, function(x) is.character(x) && "NA" %in% x, NA)
  ccm_inform(paste0(paste(collapse = "; ", c(
    paste("Read", vertices, "and", counted(length(record$from), kind)), clauses,
    sprintf(
      "the text NA in %s kept as a label, not as missing",
      quoted(names(values)[labeled])
    ),
    sprintf("%s attributes %s", names(kept), kept)
  )), "."))
}

#' @param grid List, from `tidy_grid()`.
#' @inheritParams refuse
#' @return List: a record. What is declared fills in for what is not told.
#' @noRd
read_declared_table <- function(grid, source) {
  declared <- read_preamble(grid$preamble)
  if (has_pattern(source$name, "(?i)\\.2sm$")) declared$layout <- "incidence"
  directed <- declared[["directed"]]
  # An undirected table of arcs is a contradiction that the user must settle.
  declared$directed <- if (isTRUE(directed)) TRUE
  for (name in c("layout", "two_mode", "directed", "weighted")) {
    if (is.null(source[[name]])) source[name] <- list(declared[[name]])
  }
  record <- read_table(grid, source)
  if (is.null(record$arcs) && !is.null(directed)) {
    record$arcs <- directed | isTRUE(source$directed)
  }
  if (isTRUE(directed)) record$fold <- isFALSE(source$directed)
  if (isTRUE(declared[["edges"]] > length(record$from))) {
    ccm_warn(id = "truncated", sprintf(
      "The file's heading counts %s, but it holds %s. It may be truncated.",
      counted(declared$edges, "edge"), with_commas(length(record$from))
    ))
  }
  add_numbered_isolates(record, if (!source$paired) declared[["sizes"]])
}

#' @inheritParams keep_edges
#' @param sizes Double vector or `NULL`: how many vertices each end ranges over.
#' @return The record, with the vertices up to those numbers that no edge names.
#' @noRd
add_numbered_isolates <- function(record, sizes) {
  # A count out of all proportion to the edges is no reason to fill the memory.
  if (is.null(sizes) || max(sizes) > 1e4 + 100 * length(record$from)) {
    return(record)
  }
  two_mode <- !is.null(record$mode)
  numbers <- lapply(if (two_mode) sizes else max(sizes), seq_len)
  named <- if (two_mode) split(record$ids, record$mode) else list(record$ids)
  if (length(unlist(Map(setdiff, named, numbers))) > 0) {
    return(record)
  }
  added <- Map(setdiff, lapply(numbers, as.character), named)
  record$ids <- c(record$ids, unlist(added))
  if (two_mode) record$mode <- c(record$mode, rep(1:2, lengths(added)) == 2)
  replace(record, "n", length(record$ids))
}
