# The plain words in which printouts describe models, spaces and samplers.

space_words <- list(
  simple = c(
    one = "simple graph", many = "simple graphs",
    allows = "no loops, no repeated edges"
  ),
  loopless = c(
    one = "loopless multigraph", many = "loopless multigraphs",
    allows = "repeated edges allowed, no loops"
  ),
  multigraph = c(
    one = "multigraph", many = "multigraphs",
    allows = "loops and repeated edges allowed"
  )
)

method_titles <- c(sweep = "sweep", sirius = "Sirius", sirius_b = "Sirius-B")

#' @param model String.
#' @param facts List, from `network_facts()`.
#' @return String: the model's name and source.
#' @noRd
model_words <- function(model, facts) {
  published <- !facts$directed && facts$space == "multigraph" &&
    facts$labeling == "vertex"
  source <- if (published) "" else "adapted from "
  switch(model,
    ccm = sprintf("Colored Configuration Model (%sPellegrina 2026)", source),
    jcm = sprintf("joint color matrix model (%sPreti et al. 2025)", source),
    cm = "configuration model"
  )
}

#' @param model String.
#' @param directed Flag.
#' @return String: a clause that says what the model holds fixed.
#' @noRd
kept_words <- function(model, directed) {
  ties <- if (directed) "numbers of outgoing and incoming" else "number of"
  paste0("every vertex keeps its ", ties, " ties", switch(model,
    ccm = if (directed) " with each group" else " to each group",
    jcm = ", and every two groups keep the number of ties between them",
    cm = ""
  ))
}

#' @param facts List, from `network_facts()`.
#' @return String, such as `"34 vertices in 2 groups, 78 undirected edges"`.
#' @noRd
network_words <- function(facts) {
  sprintf(
    "%s in %s, %s%s", counted(facts$vertices, "vertex", "vertices"),
    counted(facts$colors, "group"),
    counted(
      facts$edges, if (facts$directed) "directed edge" else "undirected edge"
    ),
    if (facts$dropped > 0) {
      sprintf(
        ", after dropping %s with no group",
        counted(facts$dropped, "vertex", "vertices")
      )
    } else {
      ""
    }
  )
}

#' @inheritParams network_words
#' @param weighted Flag: did `log_weight` set the target?
#' @return String: the graphs that draws come from, and how they are weighted.
#' @noRd
space_phrase <- function(facts, weighted = FALSE) {
  words <- space_words[[facts$space]]
  sprintf(
    "%s from the %s (%s)",
    if (weighted) {
      "with the weights of `log_weight`"
    } else if (facts$labeling == "stub") {
      "by pairing edge ends at random (stub labeling)"
    } else {
      "uniformly"
    },
    words[["many"]], words[["allows"]]
  )
}

#' @inheritParams network_words
#' @return String or `NULL`: how the space came about, and how to get the
#'   paper's.
#' @noRd
space_note <- function(facts) {
  notes <- c(
    if (!facts$space_was_chosen) {
      sprintf("The %s space is the narrowest that holds the data.", facts$space)
    },
    if (facts$space != "multigraph") {
      "For the space of Pellegrina (2026), use space = \"multigraph\"."
    }
  )
  if (length(notes) > 0) paste(notes, collapse = " ")
}

#' @param chain One-row data frame, from `chain_facts()`.
#' @return String, such as `"64 sweeps"` or `"900 Sirius steps"`.
#' @noRd
length_words <- function(chain) {
  unit <- method_titles[[chain$method]]
  counted(chain$length, if (unit == "sweep") unit else paste(unit, "step"))
}

#' @inheritParams length_words
#' @return String: the length, and where it came from.
#' @noRd
chain_words <- function(chain) {
  paste0(length_words(chain), switch(chain$basis,
    pilot = ", chosen by a pilot run",
    cap = ", the cap of a pilot run whose chains did not meet",
    exact = ", which gives an exact draw",
    frozen = ", since nothing can move",
    user = ", set by the user",
    paper = ", m ln m for m edges"
  ))
}

#' Print paragraphs, wrapped to the console
#'
#' @param ... Strings, one paragraph each. `NULL`s are skipped.
#' @param indent Number of spaces before each.
#' @return `NULL`, invisibly.
#' @noRd
say <- function(..., indent = 0) {
  writeLines(strwrap(
    as.character(c(...)), min(80, getOption("width")),
    indent = indent, exdent = 2 * indent
  ))
}
