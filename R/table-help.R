#' How a table is read
#'
#' A table has one of five layouts, be it a file or a data frame. Edges, and a
#' matrix with the same ids along its top and its side, are recognized. For any
#' other, an error or a warning shows the arguments to give, to [read_network()]
#' or to any function that takes a `graph`.
#'
#' @section Edges:
#' With `layout = "edges"`, each row is an edge. The ends are the columns `from`
#' and `to`, `source` and `target`, `ego` and `alter`, or `sender` and
#' `receiver`, in any case and position, or else the first two. Ids are labels,
#' never positions, and only their spaces are ignored. Repeated edges and loops
#' are kept. Gephi's column `Type` gives the direction. With `"multilayer"`, a
#' row is a `layer`, two ends and perhaps a `weight`.
#'
#' A table with a row for every pair is read like a matrix if its one column
#' with zeros is called a weight or a tie (`friend`, `advice_tie`), or is named
#' in `tie`: 0 is no tie, and pairs listed both ways are arcs unless they all
#' agree. `layout = "edges"` keeps every row.
#'
#' @section Matrices:
#' With `layout = "matrix"`, entries run from row to column. With `"incidence"`,
#' rows and columns are two modes, such as people and events. Those without
#' labels are numbered from 1. Columns of text become vertex attributes. Entries
#' are numbers, `TRUE` and `FALSE`, or `x`; [read_network()] keeps them as
#' `weight` unless all are 1. One on the diagonal is the weight of a loop, not
#' halved.
#'
#' | what is missing | how it is read |
#' |---|---|
#' | blank cells, in a table with no 0 | no edge |
#' | the diagonal | no loops |
#' | one triangle | the other triangle, undirected |
#' | a whole row, as for a non-respondent | no arcs from it, with a note |
#' | other cells | an error, or with their code in `na` no edge and a note |
#'
#' Entries such as 9, 10, 11 or 99 among far smaller ones get a warning, since
#' they may be codes. Among only 0 and 1, they are not taken for counts.
#'
#' @section Nominations:
#' With `layout = "nominations"`, each row is a respondent and those they named,
#' as in a survey or an adjacency list. Each nomination is an arc. Without a
#' header, the respondent comes first. With one, the nominees are in numbered
#' columns, such as `friend1` to `friend5`, or in those that `to` names; the
#' other columns become vertex attributes. A cell may hold several, as in
#' `Ann; Bo`.
#'
#' A nominee with no row is a vertex with no attributes. Self-nominations and
#' repeats are kept. With `directed = FALSE`, a list in which every nomination
#' is returned gives one edge for each pair.
#'
#' @param layout `NULL`, `"edges"`, `"multilayer"`, `"matrix"`, `"incidence"` or
#'   `"nominations"`: how a table is arranged. See [ccmtest-layouts].
#' @param from,to Names, positions or `NULL`: the columns that hold the ends of
#'   each edge. For nominations, `from` is the respondent and `to` may be
#'   several columns, or a named list of them, which gives the edge attribute
#'   `layer`. For a matrix, `from` labels the rows and `to` holds the entries.
#' @param within String, number or `NULL`: the column of groups, such as classes
#'   or villages, in each of which the ids start again. Vertices are then named
#'   `group:id`. It applies to edges and nominations, and to their vertex file.
#' @param diagonal `NULL` or a flag: does half a matrix that has no labels
#'   include its diagonal? Its shape cannot tell, so `NULL` takes it to, with a
#'   warning.
#' @param tie Character or `NULL`: the column, such as `"weight"`, in which 0
#'   means that a row is no edge. Several give the edge attribute `layer`.
#' @param na Character, numeric or `NULL`: codes for no answer, with `""` for an
#'   empty cell. A nominee, end, entry or weight with such a code makes no edge.
#'   In a table's vertex attributes a code becomes `NA`, unless it is 0 among
#'   numbers or lies next to the others, as 9 does among grades 9 to 12.
#' @name ccmtest-layouts
#' @examples
#' # A survey, in which 0 stands for no one.
#' survey <- read.csv(text = "id,sex,pal1,pal2\n1,F,2,3\n2,M,1,0\n3,F,0,0")
#' ccm_null(survey, "sex", layout = "nominations", na = 0)
NULL
