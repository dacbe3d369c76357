# What the checks on real networks share. Each script is run from the project's
# root, with the data folder and the reference folder as its first arguments.
library(ccmtest)
options(cli.progress_show_after = Inf, width = 120)

arguments <- commandArgs(trailingOnly = TRUE)
paper_networks <- c("citeseer", "brexit", "twitter_pol", "phy_citations")

#' @param name String: a network that the data folder's `load.R` knows.
#' @return An igraph whose vertex attribute `group` is the color.
network <- local({
  loaded <- new.env()
  function(name) {
    source(file.path(arguments[1], "load.R"), loaded)
    rlang::env_cache(loaded, name, loaded$load_reference(name, arguments[1]))
  }
})

#' @param file String: a CSV file in the reference folder.
#' @return Data frame.
reference <- function(file) {
  utils::read.csv(file.path(arguments[2], file))
}

#' @param items Vector or list.
#' @param make_rows Function from one item to a data frame.
#' @return Data frame: all the rows.
stack_rows <- function(items, make_rows) {
  rows <- do.call(rbind, unname(lapply(items, make_rows)))
  rownames(rows) <- NULL
  rows
}

#' @param title String.
#' @param table Data frame.
#' @return `table`, invisibly.
show_table <- function(title, table) {
  force(table)
  cat("\n", title, "\n\n", sep = "")
  print(table, digits = 3, row.names = FALSE)
}

#' @param code An expression, evaluated lazily.
#' @return Number: the seconds that it took.
seconds <- function(code) {
  start <- Sys.time()
  force(code)
  as.double(Sys.time() - start, units = "secs")
}

#' Both scores on the simplified largest component of a graph
#'
#' @param g An igraph.
#' @param color Factor.
#' @return Named double vector.
scores_on_core <- function(g, color) {
  # The sides are those of the whole graph, whichever color the cut favors.
  color <- color == names(which.max(table(color)))
  parts <- igraph::components(g)
  kept <- parts$membership == which.max(parts$csize)
  core <- igraph::simplify(igraph::induced_subgraph(g, which(kept)))
  c(rwc = rwc_score(core, color[kept]), dsp = dsp_score(core, color[kept]))
}
