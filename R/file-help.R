#' File formats
#'
#' [read_network()] tells a file's format from its content. Its own page covers
#' delimited text and workbooks, and this page the rest.
#'
#' In every format, ids stay as typed, a value that is left out is `NA`, and
#' repeated edges and loops are kept. Several relations become the edge
#' attribute `layer`, and two modes the logical vertex attribute `type`. If a
#' vertex or edge has several values of one attribute, they are joined by `|`,
#' with a warning. Among numbers, `NAN` is missing and `+INF` is infinite.
#' Attributes of the graph as a whole are not read.
#'
#' Where a format offers several ways to name vertices, the first that tells
#' them all apart is used, or the one that the `vertices` file lists. The others
#' stay as attributes.
#'
#' | format | vertices are named by | direction | needs |
#' |---|---|---|---|
#' | GraphML | `name`, `id` | as stated | |
#' | GEXF | `name`, `label`, `id` | as stated; `mutual` is undirected | |
#' | GML | `name`, `label`, `id` | as stated, or else undirected | |
#' | node-link JSON | `id`, `key`, `name`, `label` | as stated | jsonlite |
#' | Pajek | label, number | `*Arcs` and a one-mode `*Matrix` are directed | |
#' | UCINET DL | label, number | directed unless symmetric | |
#' | Matrix Market | number | directed unless symmetric | |
#' | Stata, SPSS | as in any table | as in any table | haven |
#'
#' @section GraphML and GEXF:
#' No external entity or DTD is ever loaded, and a file whose `DOCTYPE` declares
#' entities is refused. Colors, sizes and positions for drawing are skipped, but
#' yEd's labels are kept as `label`.
#'
#' A node inside another has that one's id as its `parent`. In GraphML a node
#' that holds others, such as a group in yEd, is a vertex only if an edge ends
#' at it. Hyperedges and files with several graphs are refused.
#'
#' In GEXF an edge's `kind` is its layer, and an edge with no weight has 1. A
#' dynamic graph is read as one graph of all its times, with a note; weights
#' that change are listed in `weights`. With `directed = TRUE`, a `mutual` edge
#' is an arc each way.
#'
#' @section GML:
#' Entities such as `&amp;`, `&#233;` and `&eacute;` are written out. Lists
#' inside a node or edge, such as `graphics`, are skipped.
#'
#' @section Node-link JSON:
#' This is what NetworkX and D3 use: an array `nodes`, and an array `links` or
#' `edges` with `source` and `target`. These are ids or, if they are numbers and
#' the nodes' ids are not, positions from 0. A member `b` of an inner object `a`
#' becomes the attribute `a.b`, and an array's values are joined by `|`.
#'
#' @section Pajek:
#' Edges may be `*Arcs`, `*Edges`, `*Arcslist`, `*Edgeslist` or a `*Matrix`,
#' whose rows may be wrapped. Numbered relations are layers, and so are the
#' networks of a project if they have the same vertices. Drawing parameters get
#' the names that igraph gives them, so `ic` is `color`. Letters written as
#' `&#268;` are decoded.
#'
#' Each partition or vector in a project (`.paj`) becomes a vertex attribute
#' under its own name. Give a partition in a file of its own (`.clu`, `.vec`) as
#' `vertices`: it goes by position and is called `color`. Pajek's codes 9999998,
#' 9999999, 999999998 and 999999999 are missing values.
#'
#' @section UCINET DL:
#' `FULLMATRIX`, `LOWERHALF`, `UPPERHALF`, `EDGELIST1`, `EDGELIST2`,
#' `NODELIST1`, `NODELIST1B` and `NODELIST2` are read, with labels listed or
#' embedded, and with or without the diagonal. The matrices of a file with `NM`
#' above 1 are layers; in a list, a line with only `!` separates them. Labels
#' that differ only in case are one vertex, spelled as it first appears, unless
#' the header lists or counts them apart. Data in another file (`DATAFILE`) are
#' not followed.
#'
#' @section Matrix Market:
#' Coordinates and arrays of real numbers, integers or a pattern are read,
#' whether general, symmetric or skew-symmetric.
#'
#' @section Matrices in DL and Matrix Market:
#' Even a list describes a matrix, from row to column. The graph is undirected
#' if every matrix is symmetric, unless `directed = TRUE`. Entries become
#' `weight` unless all are 0 or 1. A missing entry (`NA`, `.`, a code in `na`,
#' or in DL `1E37` and above) is no edge, with a note. There are two modes if
#' the matrix is not square, if its rows and columns share no label, or if
#' `two_mode = TRUE`.
#'
#' @section Stata and SPSS:
#' A `.dta`, `.sav` or `.zsav` file is a table of edges or of vertices. Value
#' labels take the place of their codes, and values that the file marks as
#' missing are `NA`. Weights keep their codes, and so do the ends of edges
#' unless both have labels. Labeled ids in a vertex table are kept both ways,
#' as `id` and `id_label`, so that the edges may use either.
#'
#' @section Archives:
#' Any file may be gzipped, or be the only file in a zip archive apart from a
#' readme or a license. What is unpacked counts against the limit of 2 GB in
#' [ccmtest-limits], and nothing is written outside [tempdir()].
#'
#' A network saved by [saveRDS()] needs no reader: load it with [readRDS()].
#'
#' @name ccmtest-formats
#' @examples
#' path <- tempfile(fileext = ".dl")
#' writeLines(c(
#'   "dl n = 3, nm = 2", "labels: Ann, Bo, Cy", "matrix labels: advice, friend",
#'   "data:", "0 1 0", "0 0 1", "0 0 0", "0 1 1", "1 0 0", "0 0 0"
#' ), path)
#' igraph::as_data_frame(read_network(path))
#'
#' unlink(path)
NULL
