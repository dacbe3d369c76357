#' Read a network from files
#'
#' Reads a table of edges, a matrix, a table of nominations or a graph file,
#' with an optional table of vertices, and says in one line what it read. Check
#' that line. Where a file could mean two things, an error or a note names the
#' argument that settles it. Notes that bear on a test stay with the graph, in
#' its attribute `ccmtest_notes`, and are printed with the result.
#'
#' @section Formats:
#' The content decides the format, whatever the file's extension.
#'
#' * **Delimited text**, separated by commas, semicolons, tabs, bars or spaces.
#'   It holds up to 2 GB of text. Blank rows, titles above the table and `#` or
#'   `%` comments are skipped, and cells are trimmed.
#' * **Excel workbooks**, with the readxl package. Sheets named `edges` and
#'   `vertices` (or `links`, `ties`, `nodes`) are found by name. A NodeXL
#'   workbook gives its direction and the columns that it uses.
#' * **Graph files, Stata and SPSS tables, gzip and zip**: see
#'   [ccmtest-formats].
#'
#' A table has one of four layouts. Edges, and a matrix with the same ids along
#' its top and its side, are recognized. For any other, give `layout`.
#'
#' @section Edges:
#' With `layout = "edges"`, each row is an edge. The ends are the columns `from`
#' and `to`, `source` and `target`, `ego` and `alter`, or `sender` and
#' `receiver`, in any case and position. Without a header they are the first
#' two columns. Ids are text and stay as typed, so `007` and `7` are two
#' vertices; only the kind of a space is ignored. Repeated edges and loops are
#' kept.
#'
#' A column `weight`, or a third column of numbers in a file with no header,
#' becomes the edge attribute `weight`. Tell [ccm_test()] what it means with
#' `multiplicity`, `layer` or `carry`. Other columns become edge attributes,
#' called `V4`, `V5` and so on if they have no name.
#'
#' Gephi's column `Type` gives the direction. So does a heading such as KONECT's
#' `% asym` or SNAP's `# Directed graph`, and `% bip` gives two modes.
#'
#' A table with a row for every pair, and one column of 0 and 1 or of weights,
#' is read like a matrix: a 0 is no tie, and pairs listed both ways are directed
#' unless they all agree. `tie` names that column in any table, and
#' `layout = "edges"` keeps every row.
#'
#' @section Matrices:
#' With `layout = "matrix"`, entries run from row to column. With
#' `layout = "incidence"`, rows and columns are two modes, such as people and
#' events. Rows, columns, both or neither may have labels; those without are
#' numbered from 1. Columns of text become vertex attributes. If some columns of
#' numbers are attributes too, give the matrix's own columns in `to`.
#'
#' Entries become `weight` unless all are 0 or 1, `TRUE` or `FALSE`, or `x`. An
#' entry on the diagonal is the weight of one loop, and is not halved.
#'
#' | what is missing | how it is read |
#' |---|---|
#' | blank cells, in a matrix with no 0 | no edge |
#' | the diagonal | no loops |
#' | one triangle | the other triangle, undirected |
#' | a whole row, as for a non-respondent | no arcs from it, with a note |
#' | other cells | no edge, with a note, if `na` lists their code |
#'
#' @section Nominations:
#' With `layout = "nominations"`, each row is a respondent and those they named,
#' as in a survey or an adjacency list. Each nomination is an arc. Without a
#' header, the respondent comes first and the rest are nominees. With one, the
#' nominees are in numbered columns, such as `friend1` to `friend5`, or in those
#' that `to` names; the other columns become vertex attributes. A cell may hold
#' several nominees, as in `Ann; Bo`.
#'
#' A nominee with no row is a vertex with no attributes. Self-nominations and
#' repeats are kept. With `directed = FALSE`, a list in which every nomination
#' is returned gives one edge for each pair.
#'
#' @section Two modes:
#' A two-mode graph has the logical vertex attribute `type`, which is `FALSE`
#' for the rows, the respondents or the first ends. If the modes share ids,
#' those of the second get a prefix, as in `bill:1` or `column:1`. The vertex
#' table may list both modes or one.
#'
#' @section Vertices:
#' The vertex file lists each vertex once and sets their order. Those with no
#' edges are isolates. Its columns become vertex attributes; without a header,
#' the second is named `color`. Beside a matrix whose rows are only numbered, a
#' table that does not list those numbers is matched by position.
#'
#' A column becomes numeric only if no label is lost, so one with `007`, or with
#' both `1.0` and `1.00`, stays text. Empty cells are `NA`. The letters `NA` are
#' missing among numbers, and are a label among text.
#'
#' @param edges String: the path of the edge list, matrix or graph file.
#' @param vertices String or `NULL`: the path of the vertex table.
#' @param ... Must be empty.
#' @param directed `TRUE`, `FALSE` or `NULL`. `NULL` follows the file: an edge
#'   list is undirected unless it says otherwise, and a matrix is directed if it
#'   is not symmetric. `FALSE` drops direction and keeps every edge. If a file
#'   mixes directed and undirected edges, `TRUE` makes each undirected edge two.
#' @param from,to Names, positions or `NULL`: the columns that hold the ends of
#'   each edge. For nominations, `from` is the respondent and `to` may be
#'   several columns, or a named list of them, which gives the edge attribute
#'   `layer`. For a matrix, `from` labels the rows and `to` holds the entries.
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
#' @param layout `"edges"`, `"matrix"`, `"incidence"`, `"nominations"` or
#'   `NULL`: how the table in `edges` is arranged.
#' @param two_mode `TRUE`, `FALSE` or `NULL`. `TRUE` takes the two ends of an
#'   edge, or rows and columns, for different vertices even where their ids
#'   coincide. `NULL` follows the file.
#' @param na Character, numeric or `NULL`: codes for no answer, with `""` for an
#'   empty cell. A nominee, end, entry or weight with such a code makes no edge.
#'   In vertex attributes a code becomes `NA`, unless it is 0 among numbers
#'   or lies next to the others, as 9 does among grades 9 to 12.
#' @param tie Character or `NULL`: the column, such as `"weight"`, in which 0
#'   means that a row is no edge. Several give the edge attribute `layer`.
#' @param within String, number or `NULL`: the column of groups, such as classes
#'   or villages, in each of which the ids start again. Vertices are then named
#'   `group:id`. It applies to edges and nominations, and to their vertex table.
#'
#' @details
#' `header`, `encoding`, `sheet`, `skip`, `sep` and `dec` take one value for
#' both files, or two: first for the edges, then for the vertices. `NULL` or
#' `NA` leaves the choice to the reader, as in `header = c(FALSE, NA)`.
#'
#' @return An igraph, with the ids as the character vertex attribute `name`.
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
#' # A survey, in which 0 stands for no one.
#' writeLines(c("id,sex,pal1,pal2", "1,F,2,3", "2,M,1,0", "3,F,0,0"), edges)
#' read_network(edges, layout = "nominations", na = 0)
#'
#' # People by clubs.
#' writeLines(c(",Chess,Choir", "Ida,1,0", "Joe,1,1", "Kai,0,1"), edges)
#' read_network(edges, layout = "incidence")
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
  files <- input_files(
    edges, vertices, mget(c("header", "encoding", "sheet", "skip", "sep", "dec"))
  )
  if (!is.null(id) && is.null(files$vertices)) {
    ccm_abort("`id` names a column of the vertex file, but there is none.")
  }
  line <- new.env()
  read <- hold_notes(read_files(lapply(files, c, told, report = line), told))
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
    told["multiplicity"] <- list(NULL)
    told$named <- character()
  }
  record$form <- "file"
  check_network(settle_values(record, told), "read")
  replace(record, "told", list(told))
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
  check_no_table(c(Filter(Negate(is.na), options), source[table_options]), source)
  content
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

#' Say in one line what was read
#'
#' @param graph An igraph.
#' @param record List: its record.
#' @param clauses Character, from `report()`.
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
  kept <- list(edge = igraph::edge_attr_names(graph), vertex = names(values)[-1])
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
