#' Nestedness (NODF)
#'
#' Are the poorer sites subsets of the richer ones? Two vertices of one mode
#' score the percentage of the poorer one's neighbors that the richer one has
#' too, or 0 if they have equally many. `"nodf"` is the mean over such pairs,
#' from 0 to 100 (perfectly nested), and `NA` if there is no pair. It equals the
#' `NODF` of `vegan::nestednodf()`.
#'
#' It needs a two-mode network, whose rows are the first mode and whose columns
#' are the second. Direction is ignored, a pair counts once however many edges
#' or layers join it, and isolates count among the pairs.
#'
#' The models `"labels"` and `"values"` fix it. Much of it follows from the
#' degrees, so `"cm"` is a far harder test than `"edges"`.
#'
#' @section Parameters for `ccm_stat()`:
#' * `among = "both"`: which pairs count. `"rows"` and `"columns"` give vegan's
#'   `N.rows` and `N.columns`.
#' @references Almeida-Neto, M., Guimaraes, P., Guimaraes, P. R., Loyola, R. D.
#'   and Ulrich, W. (2008). A consistent metric for nestedness analysis in
#'   ecological systems: Reconciling concept and measurement. *Oikos*, 117,
#'   1227-1239.
#' @name stat_nodf
#' @seealso [ccm_stat()] lists the built-in statistics.
#' @concept built-in statistics
#' @examples
#' set.seed(1) # Simulated: 15 sites by 10 species.
#' present <- matrix(rbinom(150, 1, outer(15:1 / 15, 10:1 / 10)), 15)
#' ccm_test(present, "nodf", model = "cm", two_mode = TRUE, seed = 1)
NULL

#' @param among String.
#' @return A built-in.
#' @noRd
stat_nodf <- function(among = "both") {
  among <- check_choice(among, "among", c("both", "rows", "columns"))
  counts <- c(among != "columns", among != "rows")
  new_builtin(
    "two-mode", "nestedness, from 0 to 100", "two_mode", function(net) {
      list(modes = sum(which(counts)), pairs = sum(pairs_in_modes(net)[counts]))
    },
    pair_once = TRUE, depends_on = c("mutual_ties", "isolates")
  )
}
