#' Brokerage roles
#'
#' `"brokerage"` counts the paths \eqn{a \to b \to c}{a -> b -> c} that have no
#' arc from \eqn{a} to \eqn{c}, by the role that the colors give the broker
#' \eqn{b}. A count above its null mean says that the role is more common than
#' the model explains. The five equal the totals `raw.gli` of
#' `sna::brokerage()`.
#'
#' | role | colors of a, b, c | in sna |
#' |---|---|---|
#' | `coordinator` | A, A, A | `w_I` |
#' | `itinerant` | A, B, A | `w_O` |
#' | `representative` | A, A, B | `b_IO` |
#' | `gatekeeper` | A, B, B | `b_OI` |
#' | `liaison` | A, B, C | `b_O` |
#'
#' An undirected edge is an arc each way, so each path then counts twice, and
#' representatives equal gatekeepers. Loops are ignored, and an arc counts once
#' however often or in however many layers it occurs.
#'
#' Only `"values"` fixes all five. With two colors there is no liaison.
#'
#' @section Parameters for `ccm_stat()`:
#' * `by_vertex = FALSE`: `TRUE` gives one count for each vertex, of the paths
#'   that it brokers. These are sna's `raw.nli`.
#' * `role = NULL`: with `by_vertex`, the roles to count, such as `"gatekeeper"`
#'   or `c("gatekeeper", "representative")`. `NULL` adds up all five, and that
#'   sum does not depend on the colors.
#' @references Gould, R. V. and Fernandez, R. M. (1989). Structures of
#'   mediation: A formal approach to brokerage in transaction networks.
#'   *Sociological Methodology*, 19, 89-126.
#' @name stat_brokerage
#' @seealso [ccm_stat()] lists the built-in statistics.
#' @concept built-in statistics
#' @examples
#' ccm_test(karate_club(), "brokerage", "faction", seed = 1)
#'
#' gatekeeping <- ccm_stat("brokerage", by_vertex = TRUE, role = "gatekeeper")
#' gatekeeping(karate_club(), "faction")
NULL

#' @param by_vertex Flag.
#' @param role `NULL` or a character vector.
#' @return A built-in.
#' @noRd
stat_brokerage <- function(by_vertex = FALSE, role = NULL) {
  roles <- c(
    "coordinator", "itinerant", "representative", "gatekeeper", "liaison"
  )
  counted <- roles
  if (!is.null(role)) {
    counted <- check_choice(role, "role", roles, several = TRUE)
    if (!isTRUE(by_vertex)) {
      ccm_abort(
        "`role` needs `by_vertex = TRUE`.",
        "Without it, each role has a value of its own."
      )
    }
  }
  new_builtin(
    "groups", "open two-step paths by role, or by broker", "color",
    list(roles = match(counted, roles)),
    function(net, parameters) new_shape("profile", roles),
    pair_once = TRUE, by_vertex = by_vertex
  )
}
