# Checks that set the observed graph beside a few draws, for a gap between them
# that the user is not asking about. `statistic_checks()` describes the subject.

#' Find the strongest model whose draw differs from the data in some way
#'
#' @param subject List.
#' @param bears_on Function from statistics to the labels of those that the gap
#'   would bear on, or `NULL`.
#' @param measure Function from an edge list to numbers.
#' @param is_gap Function from those numbers, observed and drawn, to a flag.
#' @return `NULL`, or a list of `model`, `labels`, `observed` and `drawn`.
#' @noRd
find_gap <- function(subject, bears_on, measure, is_gap) {
  models <- vapply(subject$nulls, `[[`, "", "model")
  delayedAssign("observed", measure(subject$null$edges))
  for (k in match(union(rev(nested_models(models)), models), models)) {
    labels <- bears_on(subject$varied[[k]])
    drawn <- if (!is.null(labels)) {
      typical_value(measure, subject$nulls[[k]], subject$drawn[[k]])
    }
    if (!is.null(drawn) && is_gap(observed, drawn)) {
      return(list(
        model = models[k], labels = labels, observed = observed, drawn = drawn
      ))
    }
  }
}

#' In a small network one draw is too noisy: a note would depend on the seed
#'
#' @inheritParams find_gap
#' @param null A `ccm_null`.
#' @param drawn An edge list: one of the test's own draws.
#' @return Numbers: the mean measure of up to 20 short draws that no seed of the
#'   user's affects, or in a large network that of `drawn`.
#' @noRd
typical_value <- function(measure, null, drawn) {
  n <- min(20, 1e5 %/% max(1, edge_total(null)))
  if (n < 2) {
    return(measure(drawn))
  }
  control <- ccm_control(sweeps = 10, threads = 1)
  plan <- hold_notes(plan_chains(null, control, seed = 1))$value
  Reduce(`+`, lapply(make_draws(plan, n)$graphs, measure)) / n
}

#' A model that breaks up most mutual ties
#'
#' @return A check.
#' @noRd
mutual_ties_check <- function() {
  new_check(
    "mutual_ties", "message",
    test = function(subject) {
      null <- subject$null
      if (null$directed && !isTRUE(null[["keep_mutual"]])) {
        # Are a third of the arcs returned?
        many <- 2 * mutual_pairs(null$edges) > nrow(null$edges) / 3
        causes <- c("mutual_ties", if (many) "many_mutual_ties")
        find_gap(
          subject, function(varied) depending_on(varied, causes), mutual_pairs,
          # Half as many again, and far beyond the noise of a count.
          function(observed, drawn) {
            observed - drawn > max(drawn / 2, 3 * sqrt(drawn + 1))
          }
        )
      }
    },
    message = function(gap, subject) {
      sprintf(
        "The network has %s, but a random graph under %s has about %s.",
        counted(gap$observed, "mutual pair"), quoted(gap$model),
        with_commas(gap$drawn)
      )
    },
    fix = function(gap, subject) {
      c(
        sprintf("That alone can make %s look unusual.", first_few(gap$labels)),
        paste0(
          "To ask what lies beyond reciprocity, use `keep_mutual = TRUE`",
          if (!subject$null$space %in% single_spaces) {
            ", on the graph without its loops and repeated arcs"
          },
          "."
        )
      )
    }
  )
}

#' @param edges A directed edge list.
#' @return Number: the pairs that are tied both ways, in each layer.
#' @noRd
mutual_pairs <- function(edges) {
  layer <- if ("layer" %in% colnames(edges)) edges[, "layer"]
  sum(duplicated(pair_numbers(edges[, 1], edges[, 2], FALSE, layer)))
}

#' Stub labeling on counts that pile up more than independent events would
#'
#' The null variance of a sum over edges grows with the sum of the squared
#' counts. If draws have less than half of it, their statistics vary far too
#' little. A small planted group, as in `simulated_retweets`, stays below that.
#'
#' @return A check.
#' @noRd
stub_labeling_check <- function() {
  new_check(
    "stub_labeling", "warning",
    test = function(subject) {
      if (subject$null$labeling == "stub") {
        find_gap(
          subject, labels_where,
          function(edges) {
            k <- as.double(edges[, 3])
            c(pairs = length(k), repeats = sum(k - 1), squares = sum(k^2))
          },
          function(observed, drawn) {
            noise <- sqrt(min((observed + drawn)[c("pairs", "repeats")]))
            observed[["squares"]] > 2 * drawn[["squares"]] &&
              drawn[["pairs"]] - observed[["pairs"]] > 3 * noise
          }
        )
      }
    },
    message = function(gap, subject) {
      sprintf(
        paste(
          "Edges repeat far more than stub labeling assumes: the network has",
          "%s, but a random graph under %s has about %s."
        ),
        counted(gap$observed[["pairs"]], "tied pair"), quoted(gap$model),
        with_commas(gap$drawn[["pairs"]])
      )
    },
    fix = c(
      "It takes edges for independent events, so p may be far too small.",
      "Use the default, `labeling = \"vertex\"`, or `model = \"labels\"`.",
      paste(
        "Or keep each pair's count whole: name the counts in `carry`, and as",
        "the statistic's `weight`."
      )
    )
  )
}
