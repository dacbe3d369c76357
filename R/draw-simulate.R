#' Draw random graphs from a null model
#'
#' Each graph ends a chain of its own that starts from the observed one, so the
#' draws are independent. Every draw is checked against the margins and the
#' space. For p-values use [ccm_test()], which arranges its chains so that they
#' are valid at any length, and keeps no graphs in memory.
#'
#' @param object A `ccm_null`, from [ccm_null()].
#' @param nsim Whole number: how many graphs.
#' @param seed `NULL` or a whole number. `NULL` takes one from R's generator, so
#'   `set.seed()` works. A given seed leaves R's generator as it was.
#' @param ... Must be empty.
#' @param control A `ccm_control`, from [ccm_control()].
#' @param as String: `"igraph"`, `"network"` (statnet's), `"matrix"` or
#'   `"edgelist"`.
#' @return A list of `nsim` graphs, each just as a statistic would get it from
#'   [ccm_test()]. A two-mode `"matrix"` is rows by columns. An `"edgelist"` is
#'   an integer matrix of vertex positions with columns `from`, `to` and
#'   `count`: a sorted row for each distinct pair, with `from <= to` if the
#'   graph is undirected. With `layer` or `carry` it is a data frame that has
#'   those columns too.
#' @examples
#' club <- karate_club()
#' draws <- simulate(ccm_null(club, "faction"), nsim = 3, seed = 1)
#' sapply(draws, igraph::transitivity)
#' same_cdm(club, draws[[1]], "faction")
#' @importFrom stats simulate
#' @export
simulate.ccm_null <- function(
    object, nsim = 1, seed = NULL, ..., control = ccm_control(),
    as = c("igraph", "network", "matrix", "edgelist")) {
  check_dots(list(...))
  null <- check_null(object)
  nsim <- check_whole(nsim, "nsim", highest = limits$null_values)
  # A script may pass on the default of version 0.1.0.
  if (identical(as, c("igraph", "edgelist"))) as <- "igraph"
  control <- check_control(control)
  as <- check_choice(as, "as", graph_forms)
  null <- with_modes_in_order(null, as)
  convert <- graph_maker(null, as)
  seed <- settle_seed(seed)
  keeping_r_seed({
    check_method_fits(null, control)
    plan <- plan_chains(null, control, seed)
    graphs <- make_draws(plan, nsim)$graphs
    if (plan$basis == "frozen") note_if_stuck(plan, moved = FALSE)
    lapply(graphs, convert)
  })
}

#' @export
stats::simulate
