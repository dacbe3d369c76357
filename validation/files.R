# Checks that each reference network reads from its files as published, and
# gives the graph and colors of the data folder's own loader.
#
#   Rscript validation/files.R [data folder]

library(ccmtest)

folder <- c(commandArgs(trailingOnly = TRUE), "../shared/data")[1]
loader <- new.env()
sys.source(file.path(folder, "load.R"), loader)

#' @param files Character: the edge file and perhaps the vertex file.
#' @param color String: the vertex attribute that holds the colors.
#' @param ... Arguments for `read_network()`.
#' @return List of the above.
case <- function(files, color = "color", ...) {
  list(files = files, color = color, options = list(...))
}

cases <- list(
  citeseer = case(c("citeseer.tsv", "citeseer_labels.tsv")),
  brexit = case(c("brexit.tsv", "brexit_labels.tsv")),
  twitter_pol = case(c("twitter_pol.tsv.gz", "twitter_pol_labels.tsv")),
  phy_citations = case(c("phy_citations.tsv.gz", "phy_citations_labels.tsv")),
  polbooks = case("polbooks.gml", "value"),
  polblogs_directed = case("polblogs.gml", "value"),
  polblogs = case("polblogs.gml", "value", directed = FALSE),
  workplace = case(
    c("workplace_contacts.dat", "workplace_departments.txt"),
    from = 2, to = 3
  ),
  ontariopol = case(
    c("ontariopol_edgelist.csv", "ontariopol_vertices.csv"), "party"
  )
)

#' @param graph An igraph.
#' @param color String: the vertex attribute that holds the colors.
#' @param by_name Flag: identify vertices by name, or else by position?
#' @return List: the direction, and the sorted vertices and edges as text, with
#'   each edge repeated by its weight.
canonical <- function(graph, color, by_name) {
  ids <- seq_len(igraph::vcount(graph))
  if (by_name) ids <- igraph::vertex_attr(graph, "name")
  ends <- igraph::as_edgelist(graph, names = FALSE)
  from <- ids[ends[, 1]]
  to <- ids[ends[, 2]]
  directed <- igraph::is_directed(graph)
  edges <- paste(from, to)
  if (!directed) edges <- paste(pmin(from, to), pmax(from, to))
  weight <- igraph::edge_attr(graph)[["weight"]]
  if (!is.null(weight)) edges <- rep(edges, weight)
  colors <- paste(ids, igraph::vertex_attr(graph, color))
  list(directed, sort(colors, method = "radix"), sort(edges, method = "radix"))
}

#' @param name String: a name in `cases`.
#' @return Flag: do the two readings agree, with no warning?
agrees <- function(name) {
  this <- cases[[name]]
  paths <- as.list(file.path(folder, this$files))
  graph <- tryCatch(
    suppressMessages(do.call(ccmtest::read_network, c(paths, this$options))),
    error = identity, warning = identity
  )
  if (inherits(graph, "condition")) {
    cat(sprintf("%-18s FAILED    %s\n", name, conditionMessage(graph)))
    return(FALSE)
  }
  reference <- suppressWarnings(loader$load_reference(name, folder))
  by_name <- igraph::is_named(reference)
  same <- identical(
    canonical(graph, this$color, by_name),
    canonical(reference, "group", by_name)
  )
  cat(sprintf(
    "%-18s %-9s %6d vertices %7d edges\n", name,
    if (same) "same" else "DIFFERENT",
    igraph::vcount(graph), igraph::ecount(graph)
  ))
  same
}

results <- vapply(names(cases), agrees, NA)
covered <- c("README.md", "load.R", unlist(lapply(cases, `[[`, "files")))
unread <- setdiff(list.files(folder), covered)
cat(sprintf("%s is in no case\n", unread), sep = "")
quit(status = as.integer(!all(results) || length(unread) > 0))
