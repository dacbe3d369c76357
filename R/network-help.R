#' How a network and its groups are read
#'
#' Every function that takes a `graph` reads it in the same way, with the
#' arguments below. Where the input could mean two things, you get an error or a
#' note that names the argument that settles it. To read a file, use
#' [read_network()].
#'
#' @section Forms of input:
#' * A **data frame** or a **matrix** is read as its file would be: see
#'   [ccmtest-layouts]. An edge table has no order of vertices. It takes that of
#'   `color` and `given`, so an id that appears only there is an isolate; other
#'   ids follow by number, or by text. The entries of a matrix are counts.
#' * A **`table()` or `xtabs()`** of two ends is an adjacency matrix if its rows
#'   and columns have the same ids. If not, it is read as the edge table that it
#'   counts.
#' * An edge list from `network::as.edgelist()` keeps its vertices, their names,
#'   its direction and its modes.
#' * Groups given by id are matched to the vertex attribute `name`. Without one,
#'   they are matched to `id`, and failing that to positions from 1.
#'
#' @section Values on edges:
#' An edge attribute or column called `weight`, `count`, `Freq` or `n` is never
#' ignored silently. Say what it is:
#'
#' | the values are | use | random graphs |
#' |---|---|---|
#' | counts of events | `multiplicity = "weight"` | move each event on its own |
#' | kinds or signs | `layer = "weight"` | keep the margins of each kind |
#' | strengths, ratings, dates | `carry = "weight"` | deal them out afresh |
#' | of no interest | `multiplicity = FALSE` | lack them |
#'
#' Do not rescale strengths to make counts of them: the unit would then decide
#' the p-value. Only as a count does 0 mean no edge; otherwise name the column
#' in `tie`. The entries of a matrix have no name, so there any name will do. A
#' column that seems to hold kinds of tie gets a note until it is the `layer`.
#'
#' @section Forms of output:
#' Random graphs keep the order, names and attributes of the vertices, and the
#' attributes of the graph. Of the edge attributes they have only those named in
#' `multiplicity`, `layer` and `carry`. Two-mode graphs have a logical `type`;
#' if yours was not logical, it is kept as `type_label`. The argument `as` of
#' [ccm_test()] and [simulate()][simulate.ccm_null] chooses the form:
#'
#' * `"igraph"` and `"network"` have parallel edges or, with `multiplicity`, one
#'   edge for each pair in a layer. A `network` allows the loops and repeated
#'   edges that the space allows. In a two-mode one, the vertices of the first
#'   mode are moved to the front.
#' * `"matrix"` is dense, has the ids as dimnames, and if two-mode is the first
#'   mode by the second. A cell holds the pair's count, or else its one numeric
#'   layer or carried value. What would not fit is an error: text, a value of 0,
#'   two values for a pair, or arcs both ways between modes.
#' * `"edgelist"` is an integer matrix of vertex positions with columns `from`,
#'   `to` and `count`: a sorted row for each distinct pair, with `from <= to` if
#'   undirected. With `layer` or `carry` it is a data frame that has those
#'   columns too, and a row for each pair in each layer.
#'
#' @param graph An igraph (so a tidygraph too), a `network`, an edge table (a
#'   data frame or two-column matrix), or an adjacency or two-mode matrix, dense
#'   or `Matrix`. See [ccmtest-input].
#' @param color The group of each vertex: a string that names a vertex
#'   attribute, or several for their combinations; a vector in vertex order; a
#'   vector named by vertex id; a data frame of id and color; or a `communities`
#'   object. An edge table needs a form with ids. In a two-mode network it may
#'   cover one mode only (the first, unless the ids, the length or the missing
#'   values say otherwise), and the other mode is then one group.
#' @param given `NULL`, or groups in any form that `color` takes. Every model
#'   then keeps its margins within each two of these groups, so that ties stay
#'   inside their village or grade. Statistics see `color`, not these.
#' @param directed `NULL` or a flag. `NULL` follows the source: a table is
#'   undirected unless it says otherwise, and a matrix is directed unless it is
#'   symmetric up to rounding. `FALSE` drops direction and keeps every edge, so
#'   a mutual pair has two. Among arcs, `TRUE` makes each undirected edge two
#'   arcs.
#' @param symmetrize `NULL`, `"either"`, `"both"` or `"sum"`: make one
#'   undirected tie where either arc, or both, exist. Of two counts it takes the
#'   larger, the smaller or the sum. A table's rows are its arcs; layers are
#'   taken one by one.
#' @param two_mode `NULL` or a flag. `NULL` follows the source: a bipartite
#'   `network` or file, or a graph in which every edge joins the two values of
#'   the vertex attribute `type`. `TRUE` reads a matrix as rows by columns, and
#'   a table's two ends as different vertices even where their ids coincide.
#'   `FALSE` ignores `type`. The first mode is the rows, the first column or
#'   `type == FALSE`. Of another `type`, it is the lower number or level, or the
#'   text that the first vertex has.
#' @param multiplicity `NULL`, a string or `FALSE`. A string names an edge
#'   attribute or column of whole-number counts; random graphs then have one
#'   edge for each pair, with its count in that attribute, in place of parallel
#'   edges. `FALSE` ignores weights.
#' @param layer `NULL` or a string: the edge attribute or column that gives each
#'   edge's kind, such as friendship or advice, or its sign. Random graphs have
#'   that attribute, of the same type.
#' @param carry `NULL` or character: edge attributes or columns, of any type,
#'   whose rows are dealt out among the edges of each random graph. The graph
#'   must have no repeated edges within a layer.
#' @param na_color String: what to do with vertices whose `color`, `given` or
#'   `by` is missing. `"stop"`, `"drop"` them with their edges, or `"keep"`
#'   them as a group of their own.
#' @name ccmtest-input
#' @examples
#' visits <- rbind(Ana = c(1, 1, 0), Bo = c(0, 1, 1), Cy = c(1, 0, 1))
#' colnames(visits) <- c("choir", "chess", "pool")
#' joint_color_matrix(visits, c("young", "young", "old"), two_mode = TRUE)
#'
#' named <- data.frame(from = c("Ana", "Bo", "Bo"), to = c("Bo", "Ana", "Cy"))
#' age <- c(Ana = "young", Bo = "young", Cy = "old")
#' colored_degree_matrix(named, age, symmetrize = "either")
#' colored_degree_matrix(named, age, symmetrize = "both")
NULL
