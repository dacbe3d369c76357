# Phrases that the models' descriptions share. Each takes `network_facts()`.

#' @param facts List, from `network_facts()`.
#' @param toward String or `NULL`: what ties are counted by, after "each".
#' @return String: a clause that says which degrees are kept.
#' @noRd
degree_words <- function(facts, toward = given_words(facts)) {
  paste0(
    "every vertex keeps its ",
    if (isTRUE(facts[["keep_mutual"]])) {
      "numbers of mutual, one-way outgoing and one-way incoming ties"
    } else if (facts$directed) {
      "numbers of outgoing and incoming ties"
    } else {
      "number of ties"
    },
    sprintf(" %s each %s", if (facts$directed) "with" else "to", toward),
    layer_words(facts)
  )
}

#' @inheritParams degree_words
#' @return String, such as `"grade" group`, or `NULL` if none are given.
#' @noRd
given_words <- function(facts) {
  if (!is.null(facts[["given"]])) {
    label <- facts[["given_label"]]
    paste(if (is.null(label)) "given" else quoted(label), "group")
  }
}

#' @inheritParams degree_words
#' @return String, such as ` in each layer of "sign"`, or none.
#' @noRd
layer_words <- function(facts) {
  sprintf(" in each layer of %s", quoted(facts[["layer"]]))
}

#' @inheritParams degree_words
#' @param name,source Strings: a model's name, and where it is from.
#' @return String. The papers have undirected multigraphs and no constraints.
#' @noRd
cited_words <- function(facts, name, source) {
  published <- !facts$directed && facts$space == "multigraph" &&
    facts$labeling == "vertex" && !is_constrained(facts)
  sprintf("%s (%s%s)", name, if (published) "" else "adapted from ", source)
}

#' @inheritParams degree_words
#' @return Flag: does any constraint apply?
#' @noRd
is_constrained <- function(facts) {
  isTRUE(facts[["keep_mutual"]]) ||
    any(c("given", "modes", "layer", "carried") %in% names(facts))
}
