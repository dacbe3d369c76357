# Checks that published and invented tables give their known graphs, at the
# first call or after following one piece of the reader's own advice.
#
#   Rscript validation/check-tables.R DATA REFERENCE
source("validation/common.R")
helpers <- new.env()
sys.source("tests/testthat/helper-read.R", helpers)

real <- function(...) shared_path("files", "real", c(...))

#' @param files Character: the paths of the edges and perhaps the vertices.
#' @param sizes Numeric: the vertices, or those of each of two modes.
#' @param edges Number of edges.
#' @param directed Flag.
#' @param advised Flag: is the first advice to be followed?
#' @param also Function from the graph to a flag: what else must hold.
#' @return List of the above.
case <- function(files, sizes, edges, directed = FALSE, advised = FALSE,
                 also = function(g) TRUE) {
  as.list(environment())
}

#' @param pattern String: a regular expression.
#' @return Function: does a graph carry such a note?
noted <- function(pattern) {
  function(g) any(grepl(pattern, igraph::graph_attr(g, "ccmtest_notes")))
}

#' @param name String.
#' @return Function: does a graph have that vertex attribute?
having <- function(name) {
  function(g) name %in% igraph::vertex_attr_names(g)
}

#' @param counts Named numeric vector: how many edges have each weight.
#' @return Function: does a graph have those weights?
weighted <- function(counts) {
  function(g) isTRUE(all.equal(c(table(igraph::E(g)$weight)), counts))
}

#' @param g An igraph of the villages.
#' @return Number: the distinct arcs between two respondents of one status.
alike_in_villages <- function(g) {
  ends <- igraph::as_edgelist(igraph::simplify(g), names = FALSE)
  adopted <- igraph::V(g)$adopted
  sum(adopted[ends[, 1]] == adopted[ends[, 2]], na.rm = TRUE)
}

small <- function(...) shared_path("files", "small", c(...))
school <- function(x) real(paste0("HighSchool2013_", c(x, "metadata.txt")))
class555 <- function(x) real(paste0("class555_", c(x, "attributedata.csv")))
krackhardt <- real("krackhardt_advice.csv", "krackhardt_attributes.csv")
cases <- list(
  case(small("out.konect_bip"), c(4, 3), 6),
  case(small("out.konect_asym"), 4, 5, TRUE),
  case(small("snap-directed.txt"), 4, 5, TRUE),
  case(small("partly-reciprocal.csv"), 4, 6, also = noted("^2 pairs")),
  case(small("dyads-all-pairs.csv"), 3, 3, TRUE),
  case(small("dyads-zero-weight.txt"), 5, 4, advised = TRUE),
  case(small("first-row-spaces.txt"), 5, 6),
  case(small("nbsp.csv"), 3, 3),
  case(small("signed.csv"), 4, 5, also = weighted(c(`-1` = 2, `1` = 3))),
  case(small("incidence-unlabelled.txt"), c(6, 4), 10, advised = TRUE),
  case(small("incidence.csv"), c(4, 3), 6, advised = TRUE),
  case(small("incidence-write-table.txt"), c(4, 3), 6, advised = TRUE),
  case(small("matrix-unlabelled.dat"), 4, 5, TRUE, advised = TRUE),
  case(small("matrix-header-only.csv"), 4, 5, TRUE, advised = TRUE),
  case(small("matrix-unlabelled-tabs.txt"), 4, 3, advised = TRUE),
  case(small("matrix-nonrespondent.csv"), 3, 3, TRUE, also = noted("1 row is")),
  case(small("matrix-plus-attributes.csv"), 3, 3, TRUE, also = having("Team")),
  case(small("nominations.csv"), 4, 6, TRUE, advised = TRUE, having("sex")),
  case(small("adjacency-list.txt"), 4, 7, TRUE, advised = TRUE),
  case(small("unnamed-edges.tsv", "unnamed-nodes.tsv"), 3, 3),
  case(small("nodexl.xlsx"), 3, 3, also = having("team")),
  case(real("out.moreno_crime_crime"), c(829, 551), 1476),
  case(
    real("out.moreno_sampson_sampson"), 18, 188, TRUE,
    also = weighted(c(`-1` = 75, `0` = 17, `1` = 96))
  ),
  case(real("ceos_and_clubs.2sm"), c(26, 15), 98),
  case(krackhardt, 21, 190, TRUE),
  case(class555("matrix.csv"), 24, 77, TRUE, advised = TRUE),
  case(class555("adjacency_list.csv"), 24, 77, TRUE, advised = TRUE),
  case(
    real("sorority_matrix_wmissingdata.csv"), 72, 157, TRUE,
    also = noted("14 rows")
  ),
  case(school("facebook_known_pairs.csv.gz"), 329, 1437, advised = TRUE),
  case(
    school("friendship_network.csv.gz"), 329, 668, TRUE,
    advised = TRUE, also = function(g) sum(igraph::which_mutual(g)) == 524
  ),
  case(
    real("s50-network1.dat"), 50, 117, TRUE,
    advised = TRUE, also = function(g) {
      sum(igraph::E(g)$weight == 1) == 112 && noted("5 entries")(g)
    }
  ),
  case(
    real(paste0("Dataset2-Media-User-Example-", c("EDGES", "NODES"), ".csv")),
    c(10, 20), 31,
    advised = TRUE
  ),
  case(network_files("finches"), c(13, 17), 122, advised = TRUE),
  case(network_files("senate"), c(110, 3874), 26392, advised = TRUE),
  case(network_files("lawyers"), 71, 1467, TRUE, advised = TRUE),
  case(
    network_files("villages"), 1283, 2963, TRUE,
    advised = TRUE, also = function(g) alike_in_villages(g) == 1755
  )
)

#' @param this List, from `case()`.
#' @return One-row data frame.
check_case <- function(this) {
  found <- do.call(helpers$reading, as.list(this$files))
  advice <- if (this$advised) helpers$advised_arguments(found$said)
  if (this$advised) found <- do.call(helpers$reading, c(this$files, advice))
  g <- if (is.null(found$graph)) igraph::make_empty_graph() else found$graph
  type <- igraph::vertex_attr(g, "type")
  sizes <- if (is.null(type)) igraph::vcount(g) else c(sum(!type), sum(type))
  shape <- as.double(c(sizes, igraph::ecount(g), igraph::is_directed(g)))
  data.frame(
    file = basename(this$files[1]), vertices = paste(sizes, collapse = " + "),
    edges = igraph::ecount(g), advice = toString(names(advice)),
    ok = identical(shape, c(this$sizes, this$edges, this$directed)) &&
      this$also(g)
  )
}

checked <- stack_rows(cases, check_case)
show_table("Tables", checked)
conclude(list(checked))
