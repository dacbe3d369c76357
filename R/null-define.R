#' Define a null model for a network with groups
#'
#' The null hypothesis is that the network was drawn uniformly from all graphs
#' that share its *margins* and lie in one *space*. A *model* and any
#' *constraints* say what the margins are. Draw from the result with
#' [simulate()][simulate.ccm_null], or pass it to [ccm_test()] or
#' [ccm_diagnose()]. `vignette("null-models")` helps you choose.
#'
#' @section Models:
#' | `model` | every random graph keeps |
#' |---|---|
#' | `"ccm"` | each vertex's number of neighbors of each color |
#' | `"jcm"` | degrees, and the number of edges between each two colors |
#' | `"cm"` | degrees |
#' | `"edges"` | the number of edges |
#' | `"labels"` | the pattern of ties; the vertices trade positions in it |
#' | `"values"` | every tie; only the values named in `carry` move |
#'
#' Each of the first three keeps all that the next keeps. Only the first two
#' need `color`, and the last three are drawn exactly, with no chain. In a
#' directed graph, outgoing and incoming edges are counted apart. In an
#' undirected one, a loop adds 2 to its vertex's degree.
#'
#' @section Constraints:
#' They combine with each other and with every model.
#'
#' | argument | what the model keeps is kept |
#' |---|---|
#' | `given` | within and between each two given groups |
#' | `two_mode` | between the two modes, so that draws stay two-mode |
#' | `layer` | for each kind of edge |
#' | `keep_mutual` | for mutual and for one-way ties |
#'
#' So `"cm"` with `given` keeps each vertex's ties to each given group, and
#' `"edges"` with `keep_mutual` keeps the dyad census (U|MAN). Under `"labels"`,
#' vertices trade positions within their given group and mode. That asks another
#' question than `"cm"`: only `"cm"` allows for groups that differ in degree.
#'
#' Layers are rewired each on its own. With two waves as layers, the null is two
#' unrelated graphs, and not "no change".
#'
#' The values named in `carry` are dealt out at random, a whole row at a time,
#' among the edges of each draw. They stay within their layer, their pair of
#' given groups, their pair of colors under `"jcm"` and `"ccm"`, and among
#' mutual or one-way ties if those are kept. That keeps their distribution, but
#' not each vertex's total. Under `"labels"` they stay on their edges.
#'
#' @section Spaces:
#' `"simple"` allows neither loops nor repeated edges, `"loopless"` allows
#' repeated edges, and `"multigraph"` allows both. The last is the model of
#' Pellegrina (2026). With layers, `"simple"` allows a pair in one layer only
#' (as friends or as enemies), and `"multiplex"` allows it once in each.
#' `keep_mutual` and `carry` need one of those two.
#'
#' The space can change the answer, and p-values are
#' guaranteed for a space chosen in advance. Choose it from how the data arose:
#' could a pair have been recorded twice, and could a vertex have been tied to
#' itself? `"auto"` takes the narrowest space that holds the observed graph.
#'
#' @inheritParams ccmtest-input
#' @inheritParams ccmtest-layouts
#' @param ... Must be empty.
#' @param model String: `"ccm"`, `"jcm"`, `"cm"`, `"edges"`, `"labels"` or
#'   `"values"`.
#' @param space String: `"auto"`, `"simple"`, `"multiplex"`, `"loopless"` or
#'   `"multigraph"`.
#' @param keep_mutual Flag, for a directed graph without loops or repeated arcs:
#'   keep mutual ties mutual, and one-way ties one-way? An arc and its reverse
#'   then count as one pair.
#' @param labeling String. `"vertex"` makes every graph equally likely. `"stub"`
#'   weights each by its number of pairings of edge ends, as if each interaction
#'   chose its partners afresh. Most counts, such as contacts, repeat far more
#'   than that, and then it rejects too often. In the simple space they agree.
#' @return A list of class `ccm_null`, safe to `saveRDS()`.
#' @seealso [ccmtest-input] for the forms that `graph` and `color` may take.
#' @references Pellegrina, L. (2026). Sampling random graphs from the Colored
#'   Configuration Model. *KDD '26*. \doi{10.1145/3770855.3817950}
#'
#'   Preti, G., Riondato, M., Gionis, A. and De Francisci Morales, G. (2025).
#'   Polaris: Sampling from the multigraph configuration model with prescribed
#'   color assortativity. *WSDM '25*. arXiv:2409.01363. This is `"jcm"`.
#' @examples
#' edges <- data.frame(
#'   from = c("Ana", "Ana", "Bo", "Cy", "Di"),
#'   to = c("Bo", "Di", "Eli", "Fay", "Eli")
#' )
#' party <- c(Ana = "L", Bo = "L", Cy = "L", Di = "R", Eli = "R", Fay = "R")
#' null <- ccm_null(edges, party)
#' null
#' simulate(null, seed = 1, as = "edgelist")
#'
#' edges$sign <- c(1, -1, -1, -1, 1)
#' ccm_null(edges, model = "cm", layer = "sign")
#' @export
ccm_null <- function(graph, color, ..., model = "ccm", space = "auto",
                     labeling = "vertex", directed = NULL, multiplicity = NULL,
                     na_color = "stop", given = NULL, two_mode = NULL,
                     keep_mutual = FALSE, layer = NULL, carry = NULL,
                     symmetrize = NULL, layout = NULL, from = NULL, to = NULL,
                     within = NULL, diagonal = NULL, tie = NULL, na = NULL) {
  check_dots(list(...))
  check_given(graph, "graph")
  models <- check_choice(model, "model", model_names())
  options <- mget(null_options)
  if (!missing(color)) options["color"] <- list(color)
  rlang::exec(make_nulls, graph, models = models, !!!options)[[1]]
}

null_options <- c("space", "labeling", "keep_mutual", network_options)

#' @param graph,color,space,labeling,keep_mutual As in [ccm_null()].
#' @param models Character: checked names of models.
#' @param ... The `network_options` and `by`, by name.
#' @return List with a `ccm_null` for each model.
#' @noRd
make_nulls <- function(graph, color, models, ..., space = "auto",
                       labeling = "vertex", keep_mutual = FALSE) {
  space <- check_choice(space, "space", c("auto", null_spaces))
  labeling <- check_choice(labeling, "labeling", c("vertex", "stub"))
  check_flag(keep_mutual, "keep_mutual")
  check_given(graph, "graph")
  uses_color <- any(vapply(models, function(id) {
    model_record(id)$uses_color
  }, NA))
  if (uses_color) check_color_given(color)
  if (missing(color)) color <- NULL

  read <- collect_notes(as_network(graph, color, ..., keeps_color = uses_color))
  net <- read$value
  null <- new_saved(c(net, list(
    space = choose_space(net, space, keep_mutual),
    space_was_chosen = space != "auto", labeling = labeling,
    keep_mutual = keep_mutual, notes = read$notes
  )), "ccm_null")
  if (labeling == "stub") check_single_edges(net, "stub labeling")
  lapply(models, with_model, null = null)
}

#' @param model String.
#' @param null A `ccm_null`, whose model need not be set.
#' @return The `ccm_null` under that model, if that has a meaning.
#' @noRd
with_model <- function(model, null) {
  null$model <- model
  model_record(model)$check(null)
  null
}

#' The null models that a call of `ccm_test()` or `ccm_diagnose()` asks for
#'
#' @param graph,color As in [ccm_test()]; either may be missing.
#' @param ... The function's dots.
#' @param models Character: checked names of models, or `NULL` if none given.
#' @return List of `ccm_null` objects.
#' @noRd
nulls_from <- function(graph, color, ..., models) {
  check_given(graph, "graph")
  if (!inherits(graph, "ccm_null")) {
    if (is.null(models)) models <- "ccm"
    return(make_nulls(graph, color, models, ...))
  }
  null <- reuse_null(graph, color, ...)
  lapply(if (is.null(models)) null$model else models, with_model, null)
}
