# What a printout says was asked, and what a reader must know to trust the
# answer. `result` is a `ccm_test` or a `ccm_pairs`.

#' @param result A `ccm_test` or `ccm_pairs`.
#' @param subject String: what was tested.
#' @param brief Flag: leave it to `summary()` to say what each model keeps?
#' @return Character: the paragraphs above the table.
#' @noRd
question_words <- function(result, subject, brief) {
  many <- has_many(result)
  c(
    sprintf(
      "Test of %s: %s, against %s%s.", subject,
      sides_words(result$alternative), counted(result$nsim, "random graph"),
      if (many) " for each network" else ""
    ),
    paste0(if (many) "Data: " else "Network: ", data_words(result), "."),
    if (brief) brief_hypothesis(result) else whole_hypothesis(result)
  )
}

#' @inheritParams question_words
#' @return Character: paragraphs, with what each model keeps.
#' @noRd
whole_hypothesis <- function(result) {
  each <- lapply(
    facts_of(result), hypothesis_words, models_of(result),
    result$chains$weighted[1]
  )
  if (!has_many(result)) {
    return(each[[1]])
  }
  unlist(for_alike(each, function(words, who) {
    c(sprintf("For %s, on its own:", who), words)
  }))
}

#' @inheritParams question_words
#' @return String: the space, and the models and constraints by name alone.
#' @noRd
brief_hypothesis <- function(result) {
  spaces <- unique(vapply(
    facts_of(result), space_phrase, "", result$chains$weighted[1]
  ))
  if (length(spaces) > 1) {
    spaces <- sprintf(
      "from its own space (%s)",
      in_words(unique(each_fact(result, "space")), "or")
    )
  }
  models <- models_of(result)
  arguments <- c(
    given = "`given`", keep_mutual = "`keep_mutual`", layer = "`layer`",
    carried = "`carry`"
  )
  facts <- unlist(lapply(facts_of(result), names))
  used <- arguments[names(arguments) %in% facts]
  paste0(
    "Null hypothesis: ", if (has_many(result)) "each" else "it", " was drawn ",
    spaces, " under ", in_words(quoted(models)),
    if (length(models) > 1) " in turn",
    if (length(used) > 0) paste(", with", in_words(used)),
    "; summary() says what is kept."
  )
}

#' @inheritParams question_words
#' @return String, such as `"3 networks of 20 to 30 vertices, with ..."`.
#' @noRd
data_words <- function(result) {
  if (!has_many(result)) {
    return(network_words(result$network))
  }
  each <- function(name) each_fact(result, name)
  direction <- unique(c("undirected ", "directed ")[each("directed") + 1])
  paste0(
    counted(length(result$networks), "network"), " of ",
    range_words(each("vertices"), "vertex", "vertices"), ", with ",
    counted(
      sum(each("edges")), paste0(if (length(direction) == 1) direction, "edge")
    ),
    " in all", sprintf(", grouped by %s", color_label_of(result)),
    dropped_words(sum(each("dropped")))
  )
}

#' @inheritParams question_words
#' @return String, or none if the colors have no one name: that name, in quotes.
#' @noRd
color_label_of <- function(result) {
  labels <- unique(each_fact(result, "color_label"))
  if (length(labels) == 1) quoted(shorten_all(labels, 32)) else character()
}

#' @inheritParams question_words
#' @return String, or `NULL` if no groups are given: what they are called.
#' @noRd
given_label_of <- function(result) {
  labels <- unique(each_fact(result, "given_label"))
  if (length(labels) == 1) {
    quoted(shorten_all(labels, 32))
  } else if (length(each_fact(result, "given")) > 0) {
    "the given groups"
  }
}

#' What a figure or table must say to stand on its own
#'
#' @inheritParams question_words
#' @return String: the null, the groups and the number of draws.
#' @noRd
caption_words <- function(result) {
  kept <- c(
    given_label_of(result),
    if (any(each_fact(result, "keep_mutual"))) "mutual ties"
  )
  paste0(
    "Null: ", in_words(quoted(models_of(result))),
    if (length(kept) > 0) paste(", allowing for", in_words(kept)),
    sprintf("; groups by %s", color_label_of(result)), "; ",
    counted(result$nsim, "random graph"), "."
  )
}

#' Describe once the networks that have the same description
#'
#' @param words List, named by network, of character vectors.
#' @param describe Function of one such vector, and a phrase for its networks.
#' @return List: its values, the commonest first.
#' @noRd
for_alike <- function(words, describe) {
  distinct <- unique(words)
  groups <- split(names(words), match(words, distinct))
  lapply(order(-lengths(groups)), function(k) {
    who <- groups[[k]]
    describe(distinct[[k]], paste0(
      if (length(groups) > 1 && length(who) > 1) "each of ",
      networks_phrase(who, length(words))
    ))
  })
}

#' @inheritParams question_words
#' @return Character: its notes, and those that follow from its settings.
#' @noRd
notes_to_show <- function(result) {
  c(
    if (inherits(result, "ccm_test")) too_few_draws_words(result),
    result$notes,
    if (any(result$chains$basis %in% c("user", "paper"))) {
      paste(
        "No pilot checked the length of the chains, so null means may be off.",
        "The p-values are valid; ccm_diagnose() checks a length."
      )
    },
    if (has_many(result)) {
      paste(
        "The combined test assumes independent networks. Two waves or two",
        "relations among the same people are not: read their own rows instead."
      )
    },
    if (inherits(result, "ccm_test")) {
      sprintf(
        paste(
          "Counts are in the edge attribute \"%s\", and a function that",
          "ignores it sees only which pairs are tied. A model need not keep",
          "their number."
        ),
        unique(each_fact(result, "multiplicity"))
      )
    }
  )
}

#' @param result A `ccm_test`.
#' @return String, or `NULL` if something could stand out.
#' @noRd
too_few_draws_words <- function(result) {
  rows <- main_rows(result)
  n_tests <- max(rowsum(1 - is.na(rows$p_value), rows$model))
  needed <- draws_needed(n_tests, result$adjust, result$alternative)
  if (result$nsim < needed) {
    sprintf(
      "No %s can reach 0.05 with `nsim` below %s.",
      if (is_adjusted(result, rows)) "adjusted p" else "p", with_commas(needed)
    )
  }
}
