# A null model in plain words. `facts` is from `network_facts()`.

space_words <- list(
  simple = c(
    one = "simple graph", many = "simple graphs",
    allows = "no loops, no repeated edges"
  ),
  multiplex = c(
    one = "multiplex graph", many = "multiplex graphs",
    allows = "no loops, each pair at most once in each layer"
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

#' @param model String.
#' @param facts List, from `network_facts()`.
#' @return String: the model's name and source.
#' @noRd
model_words <- function(model, facts) {
  model_record(model)$title(facts)
}

#' @inheritParams model_words
#' @return String: a clause that says what the model holds fixed.
#' @noRd
kept_words <- function(model, facts) {
  record <- model_record(model)
  paste0(record$keeps(facts), carried_words(record, facts))
}

#' @param record List: a model's record.
#' @param facts List, from `network_facts()`.
#' @return String or `NULL`: what becomes of carried values.
#' @noRd
carried_words <- function(record, facts) {
  if (is.null(facts[["carried"]])) {
    return(NULL)
  }
  values <- paste("; the values of", in_words(quoted(facts$carried)))
  if (record$values_stay) {
    return(paste(values, "stay on their ties"))
  }
  apart <- c(
    if (!is.null(facts[["layer"]])) "each layer",
    if (record$uses_color) "each pair of groups",
    sprintf("each pair of %ss", given_words(facts)),
    if (isTRUE(facts[["keep_mutual"]])) "mutual ties"
  )
  paste0(
    values, " are dealt out at random among the ties",
    if (length(apart) > 0) paste(", separately for", in_words(apart)),
    ", which keeps their distribution but not each vertex's total"
  )
}

#' @param facts List, from `network_facts()`.
#' @return String, such as `"34 vertices in 2 groups, 78 undirected edges"`.
#' @noRd
network_words <- function(facts) {
  modes <- facts[["modes"]]
  ties <- if (facts$directed) "directed edge" else "undirected edge"
  paste0(
    counted(facts$vertices, "vertex", "vertices"),
    if (!is.null(modes)) {
      sprintf(" of two modes (%s)", in_words(with_commas(modes)))
    },
    groups_words(facts), ", ", counted(facts$edges, ties),
    if (!is.null(facts[["layers"]])) {
      paste(" in", counted(facts$layers, "layer"))
    },
    sprintf(
      " (a tie %s)",
      c(
        either = "where either arc exists", both = "where both arcs exist",
        sum = "for each arc"
      )[facts[["symmetrize"]]]
    ),
    dropped_words(facts$dropped)
  )
}

#' @inheritParams network_words
#' @return String, such as ` in 2 "gender" groups and 3 "office" groups`.
#' @noRd
groups_words <- function(facts) {
  label <- quoted(facts[["color_label"]])
  groups <- c(
    if (is.null(facts[["colorless"]])) {
      counted(facts$colors, paste(c(label, "group"), collapse = " "))
    },
    if (!is.null(facts[["given"]])) counted(facts$given, given_words(facts))
  )
  if (length(groups) > 0) paste(" in", in_words(groups)) else ""
}

#' @inheritParams network_words
#' @param weighted Flag: did `log_weight` set the target?
#' @return String: the graphs that draws come from, and how they are weighted.
#' @noRd
space_phrase <- function(facts, weighted = FALSE) {
  words <- space_words[[facts$space]]
  if (facts$space == "simple" && !is.null(facts[["layer"]])) {
    words[["allows"]] <- "no loops, each pair in at most one layer"
  }
  sprintf(
    "%s from the %s%s (%s)",
    if (weighted) {
      "with the weights of `log_weight`"
    } else if (facts$labeling == "stub") {
      "by pairing edge ends at random (stub labeling)"
    } else {
      "uniformly"
    },
    if (is.null(facts[["modes"]])) "" else "two-mode ",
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
    if (facts$space != "multigraph" && !is_constrained(facts)) {
      "For the space of Pellegrina (2026), use space = \"multigraph\"."
    }
  )
  if (length(notes) > 0) paste(notes, collapse = " ")
}

#' @param facts List, from `network_facts()`.
#' @param models Character.
#' @param weighted Flag: did `log_weight` set the target?
#' @return Character: the paragraphs of the null hypothesis. Those that start
#'   with a dash are the items of a list.
#' @noRd
hypothesis_words <- function(facts, models, weighted = FALSE) {
  kept <- vapply(models, kept_words, "", facts)
  kept <- sprintf("%s (\"%s\").", kept, models)
  drawn <- sprintf(
    "Null hypothesis: it was drawn %s in which", space_phrase(facts, weighted)
  )
  if (length(models) == 1) {
    return(paste(drawn, kept))
  }
  c(paste0(drawn, ", in turn:"), paste("-", kept))
}
