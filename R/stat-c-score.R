#' The C-score
#'
#' Do species avoid each other? Two that occupy \eqn{r_1} and \eqn{r_2} sites
#' and share \eqn{s} form \eqn{(r_1 - s) (r_2 - s)} checkerboards. `"c_score"`
#' is the mean over all pairs. It is at least 0, and has no fixed top: above the
#' null mean is segregation, and below it aggregation. It is `NA` if there is no
#' pair.
#'
#' It needs a two-mode network, whose rows are the first mode and whose columns
#' are the second. Direction is ignored, a pair counts once however many edges
#' or layers join it, and isolates count among the pairs.
#'
#' The models `"labels"` and `"values"` fix it.
#'
#' @section Parameters for `ccm_stat()`:
#' * `among = "columns"`: where the species are. The default gives the `C.score`
#'   of `vegan::nestedchecker()`, for sites by species. For species by sites use
#'   `"rows"`. The checkerboards are the same either way, so this changes the
#'   scale and not the p-value.
#' @references Stone, L. and Roberts, A. (1990). The checkerboard score and
#'   species distributions. *Oecologia*, 85, 74-79.
#' @name stat_c_score
#' @seealso [ccm_stat()] lists the built-in statistics.
#' @concept built-in statistics
#' @examples
#' set.seed(1) # Simulated: 15 sites by 10 species.
#' present <- matrix(rbinom(150, 1, outer(15:1 / 15, 10:1 / 10)), 15)
#' ccm_test(present, "c_score", model = "cm", two_mode = TRUE, seed = 1)
NULL

#' @param among String.
#' @return A built-in.
#' @noRd
stat_c_score <- function(among = "columns") {
  among <- check_choice(among, "among", c("columns", "rows"))
  new_builtin(
    "two-mode", "mean checkerboards for a pair of columns", "two_mode",
    function(net) list(pairs = pairs_in_modes(net)[[among]]),
    pair_once = TRUE, depends_on = c("mutual_ties", "isolates")
  )
}
