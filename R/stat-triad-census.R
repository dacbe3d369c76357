#' The triad census
#'
#' `"triad_census"` counts the sets of three vertices of each of 16 kinds, in
#' the order of `igraph::triad_census()` and `sna::triad.census()`. A name gives
#' the numbers of mutual, one-way and empty pairs. Read the z-scores as a
#' profile: much `030T` and little `030C` is hierarchy, and much `300` with
#' little `201` is cliques. It needs a directed graph; for an undirected one,
#' [`"triangles"`][stat_triangles] says as much.
#'
#' | triad | arcs | triad | arcs |
#' |---|---|---|---|
#' | `003` | none | `030T` | `a->b->c, a->c` |
#' | `012` | `a->b` | `030C` | `a->b->c->a` |
#' | `102` | `a<->b` | `201` | `a<->b<->c` |
#' | `021D` | `a<-b->c` | `120D` | `a<-b->c, a<->c` |
#' | `021U` | `a->b<-c` | `120U` | `a->b<-c, a<->c` |
#' | `021C` | `a->b->c` | `120C` | `a->b->c, a<->c` |
#' | `111D` | `a<->b<-c` | `210` | `a->b<->c, a<->c` |
#' | `111U` | `a<->b->c` | `300` | all six |
#'
#' Loops are ignored, and an arc counts once however often or in however many
#' layers it occurs. Past about 80,000 vertices `003` is so large that close
#' counts tie, so do not rely on its test.
#'
#' The models `"labels"` and `"values"` fix it. Under the others, reciprocity
#' alone moves nearly every count: use `keep_mutual = TRUE` to ask about triads
#' beyond it.
#'
#' @references Davis, J. A. and Leinhardt, S. (1972). The structure of positive
#'   interpersonal relations in small groups. In J. Berger (ed.), *Sociological
#'   Theories in Progress*, volume 2, 218-251. Houghton Mifflin.
#' @name stat_triad_census
#' @seealso [ccm_stat()] lists the built-in statistics.
#' @concept built-in statistics
#' @examples
#' set.seed(1) # A simulated network.
#' g <- igraph::sample_gnp(40, 0.1, directed = TRUE)
#' ccm_stat("triad_census")(g)
NULL

#' @return A built-in.
#' @noRd
stat_triad_census <- function() {
  new_builtin(
    "closure", "triads of each of the 16 kinds", "directed",
    shape = function(net, parameters) {
      new_shape("profile", c(
        "003", "012", "102", "021D", "021U", "021C", "111D", "111U",
        "030T", "030C", "201", "120D", "120U", "120C", "210", "300"
      ))
    },
    pair_once = TRUE, depends_on = c("mutual_ties", "isolates")
  )
}
