#' Centralization
#'
#' Does the network turn on a few vertices? `"centralization"` is Freeman's
#' index: how far all vertices fall short of the most central one, as a share of
#' how far they do in a star. It is 0 when all are equally central and 1 for a
#' star, and `NA` for too few vertices. It equals `sna::centralization()`, and
#' `igraph::centr_degree(loops = FALSE)` or `igraph::centr_betw()`.
#'
#' Loops are ignored. Degree counts repeated edges each time and adds up layers,
#' so it can then pass 1. Every vertex counts, isolates included, and the star
#' takes no account of modes.
#'
#' The models `"labels"` and `"values"` fix it. That of degree follows from the
#' degrees unless draws have loops, so test it under `"edges"`.
#'
#' @section Parameters for `ccm_stat()`:
#' * `of = "degree"`: or `"betweenness"`, as in [stat_betweenness].
#' * `mode = "all"`: which degree, in a directed graph. Or `"in"` or `"out"`.
#' @name stat_centralization
#' @seealso [ccm_stat()] lists the built-in statistics.
#' @concept built-in statistics
#' @examples
#' ccm_test(karate_club(), "centralization", model = "edges", seed = 1)
#' ccm_stat("centralization", of = "betweenness")(karate_club())
NULL

#' @param of,mode Strings.
#' @return A built-in.
#' @noRd
stat_centralization <- function(of = "degree", mode = "all") {
  paths <- check_choice(of, "of", c("degree", "betweenness")) == "betweenness"
  mode <- check_choice(mode, "mode", c("all", "in", "out"))
  if (paths && mode != "all") {
    ccm_abort("`mode` chooses a degree. Leave it out for betweenness.")
  }
  new_builtin(
    "degrees", "lead of the most central vertex over all",
    parameters = list(
      betweenness = paths, out = mode != "in", `in` = mode != "out"
    ),
    pair_once = paths, depends_on = c("mutual_ties", "isolates"),
    follows_from = c(if (!paths) "degrees", "pattern")
  )
}
