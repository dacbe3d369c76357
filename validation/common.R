# What the checks on real networks share. Each script is run from the project's
# root, with the data folder and the reference folder as its first arguments.
library(ccmtest)
options(cli.progress_show_after = Inf, width = 120)

arguments <- commandArgs(trailingOnly = TRUE)
quick <- "quick" %in% arguments
paper_networks <- c("citeseer", "brexit", "twitter_pol", "phy_citations")
networks <- utils::read.csv("validation/networks.csv")

#' @param ... Strings: the parts of a path, from the data folder's parent.
#' @return Character vector of paths.
shared_path <- function(...) {
  file.path(dirname(normalizePath(arguments[1], mustWork = FALSE)), ...)
}

#' @param name String: a name in `networks.csv`.
#' @return Character vector: the path of its edges, and of its vertices if they
#'   have a file. It is an error if one is absent or has the wrong checksum.
network_files <- function(name) {
  row <- networks[networks$name == name, ]
  if (nrow(row) != 1) stop("validation/networks.csv does not list ", name, ".")
  folder <- if (row$folder == "data") arguments[1] else shared_path(row$folder)
  files <- c(row$edges, row$vertices)
  paths <- file.path(folder, files)[nzchar(files)]
  sums <- c(row$edges_sha256, row$vertices_sha256)[nzchar(files)]
  source <- sprintf(" It is from %s: see validation/README.md.", row$repository)
  for (k in seq_along(paths)) {
    if (!file.exists(paths[k])) stop(paths[k], " is absent.", source)
    if (cli::hash_file_sha256(paths[k]) != sums[k]) {
      stop(paths[k], " does not have the listed checksum.", source)
    }
  }
  paths
}

#' @param name String: a network of the data folder. It is undirected unless
#'   `_directed` follows the name, and `_simple` after that simplifies it.
#' @return An igraph whose vertex attribute `group` is the color.
network <- local({
  loaders <- source("validation/loaders.R", new.env())$value
  loaded <- new.env()
  load <- function(name) {
    listed <- sub("(_directed)?(_simple)?$", "", name)
    files <- network_files(listed)
    if (is.null(loaders[[listed]])) {
      stop(listed, " has no loader: read its `network_files()`.")
    }
    g <- loaders[[listed]](files)
    if (grepl("_directed", name)) {
      stopifnot(igraph::is_directed(g))
    } else if (igraph::is_directed(g)) {
      ends <- t(igraph::as_edgelist(g, names = FALSE))
      g <- igraph::set_vertex_attr(
        igraph::make_graph(ends, igraph::vcount(g), directed = FALSE),
        "group", value = igraph::vertex_attr(g, "group")
      )
    }
    if (endsWith(name, "_simple")) igraph::simplify(g) else g
  }
  function(name) rlang::env_cache(loaded, name, load(name))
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

# A right null mean is this many errors off about once in 100,000 comparisons.
most_errors <- 4.5

#' The standard error of a null mean less its reference
#'
#' Ours counts for at most 1.3 times that of independent draws, so that chains
#' which are too short cannot widen their own tolerance.
#'
#' @param table Data frame: rows of a result's own table.
#' @param nsim Number of draws.
#' @param se Double vector: the standard errors of the references.
#' @return Double vector.
joint_error <- function(table, nsim, se) {
  sqrt(pmin(table$mean_error, 1.3 * table$null_sd / sqrt(nsim))^2 + se^2)
}

#' Compare a null distribution with its reference, on one seed or on five
#'
#' On every seed the mean must be within `most_errors`, and the sd within 15%.
#' That is about 7 of its standard errors with 999 draws, and 5 with the 499 of
#' a quick run.
#'
#' @param rows Data frame of references, with `observed`, `mean`, `sd` and `se`.
#' @param test Function of `nsim` and `seed` that returns rows of a result's own
#'   table, in the order of `rows`.
#' @param nsim Number of draws.
#' @return Data frame of the worst `off_in_sd`, `off_in_errors` and `sd_ratio`,
#'   and `ok`.
compare_nulls <- function(rows, test, nsim = if (quick) 499 else 999) {
  found <- lapply(if (quick) 1 else 1:5, function(seed) test(nsim, seed))
  stopifnot(vapply(found, nrow, 0) == nrow(rows))
  worst <- function(error) {
    errors <- do.call(cbind, lapply(found, error))
    apply(errors, 1, function(x) x[order(-abs(x), na.last = FALSE)[1]])
  }
  off_in_sd <- worst(function(x) (x$null_mean - rows$mean) / rows$sd)
  off_in_errors <- worst(function(x) {
    (x$null_mean - rows$mean) / joint_error(x, nsim, rows$se)
  })
  sd_ratio <- 1 + worst(function(x) x$null_sd / rows$sd - 1)
  # The references have seven significant digits.
  same <- abs(worst(function(x) x$observed - rows$observed)) <=
    ifelse(rows$observed %% 1 == 0, 1, pmax(1, abs(rows$observed))) * 1e-6
  ok <- abs(off_in_errors) <= most_errors & abs(sd_ratio - 1) <= 0.15 & same
  data.frame(
    off_in_sd = round(off_in_sd, 3), off_in_errors = round(off_in_errors, 1),
    sd_ratio, ok = ok %in% TRUE
  )
}

#' End a script, with an error unless every check holds
#'
#' @param tables List of data frames, each with the flag `ok`.
#' @return Never returns.
conclude <- function(tables) {
  flags <- lapply(tables, `[[`, "ok")
  stopifnot(length(flags) > 0, lengths(flags) > 0)
  ok <- unlist(flags) %in% TRUE
  cat(sprintf("\n%d of %d checks hold.\n", sum(ok), length(ok)))
  quit(status = as.integer(!all(ok)))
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
scores_on_giant <- function(g, color) {
  # The sides are those of the whole graph, whichever color the cut favors.
  color <- color == names(which.max(table(color)))
  parts <- igraph::components(g)
  kept <- parts$membership == which.max(parts$csize)
  giant <- igraph::simplify(igraph::induced_subgraph(g, which(kept)))
  c(rwc = rwc_score(giant, color[kept]), dsp = dsp_score(giant, color[kept]))
}
