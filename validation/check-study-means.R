# The constrained nulls and the models without a chain, against the means and
# sds of other samplers on data from published studies.
source("validation/common.R")

lawyer_files <- network_files("lawyers")
ties <- utils::read.csv(lawyer_files[1])
lawyers <- function(ties) {
  igraph::graph_from_data_frame(
    ties, vertices = utils::read.csv(lawyer_files[2])
  )
}
senate_files <- network_files("senate")
party <- utils::read.csv(senate_files[2])
graphs <- list(
  `lawyers' friendship` = lawyers(ties[ties$tie == "friendship", 1:2]),
  lawyers = lawyers(ties),
  tribes = utils::read.csv(network_files("tribes")),
  finches = as.matrix(utils::read.table(network_files("finches"))),
  senate = utils::read.csv(senate_files[1])
)

#' @param x Double matrix: the first mode by the second.
#' @return Double vector: the neighbors that each two rows share.
shared <- function(x) {
  both <- as.matrix(Matrix::tcrossprod(Matrix::Matrix(x, sparse = TRUE)))
  both[upper.tri(both)]
}

# Each is the arguments of ccm_test() that compute a statistic of the reference.
statistics <- list(
  triads = list(statistic = "triad_census"),
  transitivity = list(statistic = "transitivity"),
  balance = list(statistic = "balance"),
  `ties within a gender` = list(
    as = "edgelist",
    statistic = function(x, color) sum(color[x[, 1]] == color[x[, 2]])
  ),
  `arcs in both layers` = list(as = "edgelist", statistic = function(x) {
    sum(duplicated(x$from * 1000 + x$to))
  }),
  `mean squared shared islands` = list(
    as = "matrix", statistic = function(x) mean(shared(x)^2)
  ),
  `sd of shared bills over pairs` = list(
    as = "matrix", statistic = function(x) stats::sd(shared(x))
  )
)

#' @param null String, such as `"cm color=office keep_mutual"`.
#' @return Named list: those arguments of `ccm_test()`.
null_arguments <- function(null) {
  words <- strsplit(strsplit(paste0("model=", null), " ")[[1]], "=")
  values <- lapply(words, function(x) if (length(x) > 1) x[2] else TRUE)
  stats::setNames(values, vapply(words, `[`, "", 1))
}

#' @param rows Data frame: the rows of the reference for one network and null.
#' @return Data frame, with the flag `ok`.
check_study <- function(rows) {
  arguments <- c(
    list(graphs[[rows$network[1]]]), null_arguments(rows$null[1]),
    statistics[[sub("^triads .*", "triads", rows$statistic[1])]]
  )
  if (rows$network[1] == "senate") arguments$color <- party
  sweeps <- NULL
  found <- compare_nulls(rows, function(nsim, seed) {
    result <- do.call(ccm_test, c(arguments, nsim = nsim, seed = seed))
    sweeps <<- max(sweeps, result$chains$length)
    table <- result$table
    if (nrow(table) == 1) {
      return(table)
    }
    label <- sub("^triad_census.", "", table$statistic)
    table[match(sub("triads ", "", rows$statistic), label), ]
  })
  data.frame(rows[c("network", "null", "statistic")], sweeps, found)
}

means <- reference("study_means.csv")
if (quick) means <- means[means$network != "senate", ]
conclude(list(show_table("Null means of studies", stack_rows(
  split(means, means[c("network", "null")], drop = TRUE, lex.order = TRUE),
  function(rows) suppressMessages(check_study(rows))
))))
