#' @param net A network.
#' @param keep_mutual Flag. If so, an arc and its reverse are one pair.
#' @return String: the narrowest space that holds it.
#' @noRd
narrowest_space <- function(net, keep_mutual) {
  found <- .Call(C_space, graph_args(net, either_way = keep_mutual))
  if (found[1] == 1 && !found[2]) "multiplex" else space_names[found[1]]
}

#' @inheritParams narrowest_space
#' @param space String: the user's choice.
#' @return String: a space that holds the graph.
#' @noRd
choose_space <- function(net, space, keep_mutual) {
  narrowest <- narrowest_space(net, keep_mutual)
  if (keep_mutual) check_mutual_fits(net, space, narrowest)
  if (space == "auto") {
    return(narrowest)
  }
  if (space == "multiplex" && is.null(net[["layer"]])) {
    ccm_abort(
      "The multiplex space is for a graph with layers, but this one has none.",
      "Name the edge attribute that holds each edge's kind in `layer`.",
      "Or use `space = \"simple\"`."
    )
  }
  if (match(space, null_spaces) < match(narrowest, null_spaces)) {
    ccm_abort(
      sprintf(
        "The graph has %s, which `space = \"%s\"` does not allow.",
        beyond_simple[[narrowest]], space
      ),
      paste0(
        sprintf("Use `space = \"%s\"`", narrowest),
        if (is.null(net[["layer"]])) {
          ", or remove them with `igraph::simplify()`"
        },
        "."
      )
    )
  }
  space
}

beyond_simple <- c(
  multiplex = "pairs that are tied in several layers",
  loopless = "repeated edges", multigraph = "loops"
)

#' @inheritParams choose_space
#' @param narrowest String: the narrowest space that holds the network.
#' @return `NULL`, or an error if `keep_mutual` has no meaning for it.
#' @noRd
check_mutual_fits <- function(net, space, narrowest) {
  if (!net$directed) {
    ccm_abort(
      "`keep_mutual` is for directed graphs, but this one is undirected.",
      "Leave it out. If the rows of a table are arcs, use `directed = TRUE`."
    )
  }
  if (!narrowest %in% single_spaces) {
    ccm_abort(
      sprintf(
        "`keep_mutual` has no meaning for a graph with %s.",
        beyond_simple[[narrowest]]
      ),
      "If repeated arcs are ties of different kinds, name those in `layer`.",
      "If not, remove the loops and repeats with `igraph::simplify()`."
    )
  }
  if (!space %in% c("auto", single_spaces)) {
    ccm_abort(
      sprintf("`keep_mutual` has no meaning in the %s space.", space),
      "Leave `space` out."
    )
  }
}
