# The paragraph for a paper's methods section.

#' @param result A `ccm_test` or `ccm_pairs`.
#' @return String.
#' @noRd
methods_paragraph <- function(result) {
  paste(collapse = " ", c(
    comparison_sentences(result), sampler_sentences(result$chains),
    inference_sentences(result),
    sprintf(
      "We used the R package ccmtest, version %s, with seed %s.",
      result$package_version, number_text(result$seed)
    )
  ))
}

#' @inheritParams methods_paragraph
#' @return Character: what was compared with what.
#' @noRd
comparison_sentences <- function(result) {
  models <- models_of(result)
  nulls <- lapply(facts_of(result), function(facts) {
    each <- vapply(models, FUN.VALUE = "", function(model) {
      sprintf(
        "the %s, in which %s", model_words(model, facts),
        kept_words(model, facts)
      )
    })
    sprintf(
      "%s from %s%s. Within those limits, graphs were drawn %s.",
      counted(result$nsim, "random graph"),
      if (length(models) > 1) "each of: " else "", paste(each, collapse = "; "),
      space_phrase(facts, result$chains$weighted[1])
    )
  })
  compared <- function(null, who) sprintf("We compared %s with %s", who, null)
  if (has_many(result)) {
    c(
      sprintf("We studied %s.", data_words(result)),
      unlist(for_alike(nulls, compared))
    )
  } else {
    compared(
      nulls[[1]], sprintf("the network (%s)", data_words(result))
    )
  }
}

#' @param chains Data frame: a result's `chains`.
#' @return Character: how the graphs were drawn.
#' @noRd
sampler_sentences <- function(chains) {
  kinds <- chain_kinds(chains)
  direct <- vapply(kinds, function(chain) chain$basis[1] == "direct", NA)
  lengths <- paste0(
    vapply(kinds, chain_words, ""),
    if (length(kinds) > 1) sprintf(" (%s)", names(kinds))
  )
  method <- chains$method[1]
  c(
    if (!all(direct)) {
      sprintf(
        "We ran the %s sampler (%s), with chains of %s.",
        method_titles[[method]],
        if (method == "sweep") {
          "an extension of Diaconis and Howes 2025"
        } else {
          "Pellegrina 2026"
        },
        paste(lengths[!direct], collapse = "; ")
      )
    },
    if (any(direct)) {
      sprintf(
        "Draws that need no chain (%s) were exact and independent.",
        paste(names(kinds)[direct], collapse = "; ")
      )
    }
  )
}

#' @inheritParams methods_paragraph
#' @return Character: how the p-values were made.
#' @noRd
inference_sentences <- function(result) {
  c(
    sprintf(
      "P-values are %s and %s.", sides_words(result$alternative),
      validity_words(result)
    ),
    if (is_adjusted(result)) {
      sprintf("Adjusted ones use %s.", adjust_words(result$adjust))
    },
    if (has_many(result)) {
      paste(
        "To combine the networks, we standardized each one's observed and",
        "random values alike and added them draw by draw, leaving out any in",
        "which the statistic was constant or undefined. This assumes that the",
        "networks are independent."
      )
    }
  )
}

#' @inheritParams methods_paragraph
#' @return String: a clause on why the p-values are valid.
#' @noRd
validity_words <- function(result) {
  trees <- result$chains[which(result$chains$hub_length > 0), ]
  if (has_one_hub(result)) {
    "follow the parallel method of Besag and Clifford (1989)"
  } else if (nrow(trees) > 0) {
    paste(
      "follow Besag and Clifford (1989), in the tree form of Howes",
      "(arXiv:2310.04924): the chains started from",
      paste0(range_words(trees$hubs, "intermediate graph"), ", each"),
      length_words(replace(trees, "length", trees["hub_length"])),
      "from a common root"
    )
  } else {
    "count the observed graph among the draws"
  }
}

#' @inheritParams methods_paragraph
#' @return Flag: did all its chains start from one graph, as they did in earlier
#'   releases?
#' @noRd
has_one_hub <- function(result) {
  chains <- result$chains[result$chains$basis != "direct", ]
  nrow(chains) > 0 && all(chains$hubs == 1)
}
