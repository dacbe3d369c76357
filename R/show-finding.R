# The one sentence that says what a test found. A large p-value does not show
# that a model is right, so a model only ever "may explain" a statistic.

#' @param result A `ccm_test`.
#' @param most Number of groups of statistics to name.
#' @return String.
#' @noRd
finding_words <- function(result, most = 2) {
  rows <- main_rows(result)
  rows <- rows[order(extremeness(rows)), ]
  rows$side <- side_of(rows, result$alternative)
  rows$tested <- !is.na(rows$p_value) & !rows$fixed
  rows$homophily <- rows$side * homophily_of(result, rows)
  several <- anyDuplicated(rows$model) > 0
  shape <- result$shapes[[1]]
  within <- several && length(result$shapes) == 1 && shape$label != "statistic"
  rows$name <- rows$statistic
  if (within && !anyDuplicated(shape$names)) {
    labels <- main_rows(result)$statistic[shape$columns]
    rows$name <- shape$names[match(rows$statistic, labels)]
  }
  rows$name <- shorten_all(rows$name, 32)
  if (several) rows$name <- quoted(rows$name)
  p_name <- if (is_adjusted(result, rows)) "adjusted p" else "p"
  found <- if (any(rows$side != 0)) {
    outstanding_words(result, rows, p_name, most)
  } else {
    ordinary_words(rows, result$alternative, p_name)
  }
  sentence <- toString(c(
    if (has_many(result)) "over the networks",
    sprintf("allowing for %s", given_label_of(result)),
    if (within) paste("in", shorten_all(shape$label, 32)), found
  ))
  # A statistic's own name keeps its case.
  if (!startsWith(sentence, rows$name[1])) {
    substr(sentence, 1, 1) <- toupper(substr(sentence, 1, 1))
  }
  paste0(sentence, single_network_words(result), ".")
}

#' @inheritParams finding_words
#' @param rows Data frame: some of the rows that answer the question.
#' @return Numeric vector: 1 where a higher value means more homophily, -1 where
#'   it means less, and otherwise 0.
#' @noRd
homophily_of <- function(result, rows) {
  labels <- unique(main_rows(result)$statistic)
  signs <- numeric(length(labels))
  for (shape in result$shapes) {
    signs[shape$columns] <- c(shape[["homophily"]], 0)[1]
  }
  signs[match(rows$statistic, labels)]
}

#' What to say when nothing stands out
#'
#' @param rows Data frame: the rows that answer the question, the most extreme
#'   first, with a `name`, a `side` from `side_of()`, `tested` (logical) and
#'   `homophily`: 1 or -1 where it stands out as more or less of that.
#' @param alternative String.
#' @param p_name String: what to call the adjusted p-value.
#' @return String: a clause.
#' @noRd
ordinary_words <- function(rows, alternative, p_name) {
  tested <- rows[rows$tested, ]
  if (nrow(tested) == 0) {
    return(sprintf(
      "nothing could be tested under %s: every value is fixed or undefined",
      models_words(rows$model, "or")
    ))
  }
  names <- unique(tested$name)
  some <- length(names) < length(unique(rows$name))
  sprintf(
    "%s clearly %s than expected under %s (%s%s = %s)",
    if (length(names) == 1) {
      paste(names, "is not")
    } else {
      paste0(
        "none of the ", with_commas(length(names)), " values",
        if (some) " that could be tested", " is"
      )
    },
    switch(alternative, greater = "higher", less = "lower", "higher or lower"),
    models_words(tested$model, "or"), if (nrow(tested) > 1) "smallest " else "",
    p_name, p_text(min(tested$p_adjusted))
  )
}

#' What to say when something stands out
#'
#' Statistics go together if the same model is the last under which they stand
#' out. The groups that last longest are named, and the rest are counted.
#'
#' @inheritParams ordinary_words
#' @inheritParams finding_words
#' @return String: clauses.
#' @noRd
outstanding_words <- function(result, rows, p_name, most) {
  models <- strongest_last(models_of(result))
  names <- unique(rows$name[rows$side != 0])
  by_model <- function(values) {
    kept <- rows$name %in% names
    tapply(values[kept], list(
      factor(rows$name[kept], names), factor(rows$model[kept], models)
    ), identity)
  }
  sides <- by_model(rows$side)
  last <- max.col(sides != 0, "last")
  homophily <- by_model(rows$homophily)[cbind(seq_along(names), last)]
  # What becomes of each under the model after that.
  fates <- ifelse(rows$tested, "ordinary", ifelse(rows$fixed, "fixed", "NA"))
  fate <- cbind(by_model(fates), "none")[cbind(seq_along(names), last + 1)]
  key <- paste(last, fate)
  groups <- split(seq_along(names), factor(key, unique(key)))
  groups <- utils::head(groups, most)
  level <- if (nrow(rows) == 1) {
    sprintf(" (%s = %s)", p_name, p_text(rows$p_adjusted))
  } else {
    sprintf(" (%s at most 0.05)", p_name)
  }
  clauses <- Map(function(at, level) {
    paste0(
      sides_clause(sides[at, , drop = FALSE], last[at[1]]), level,
      meaning_clause(unique(homophily[at]), color_label_of(result)),
      fate_clause(fate[at[1]], models[last[at[1]] + 1], length(at))
    )
  }, groups, c(level, "")[seq_along(groups)])
  rest <- last[-unlist(groups)]
  paste(collapse = "; ", c(clauses, if (length(rest) > 0) {
    paste(
      counted(length(rest), "more stands", "more stand"), "out under",
      models_words(models[sort(rest)], "or")
    )
  }))
}

#' @param sides Integer matrix, from `side_of()`: statistics by models.
#' @param last Integer: a column in which they all stand out.
#' @return String: which are higher and which lower, and under which models.
#' @noRd
sides_clause <- function(sides, last) {
  side <- sides[, last]
  alike <- colSums(sides != side) == 0
  named <- function(sign, word) {
    names <- rownames(sides)[side == sign]
    if (length(names) > 4) {
      names <- c(names[1:3], paste(with_commas(length(names) - 3), "more"))
    }
    if (length(names) > 0) {
      paste(in_words(names), if (length(names) == 1) "is" else "are", word)
    }
  }
  paste(
    in_words(c(named(1, "higher"), named(-1, "lower"))), "than expected under",
    if (all(alike) && length(alike) > 1) {
      "every model"
    } else {
      models_words(colnames(sides)[alike], "and")
    }
  )
}

#' @param homophily Numeric vector: the distinct values of some statistics.
#' @param label String or none, from `color_label_of()`.
#' @return String or `NULL`: a clause, if they all mean the same.
#' @noRd
meaning_clause <- function(homophily, label) {
  if (length(homophily) == 1 && homophily != 0) {
    paste0(
      ", meaning ", if (homophily > 0) "more" else "less", " homophily",
      sprintf(" on %s", label)
    )
  }
}

#' @param fate String: what becomes of some statistics under the next model.
#' @param model String: that model.
#' @param n Number of statistics.
#' @return String: a clause, or nothing if there is no next model.
#' @noRd
fate_clause <- function(fate, model, n) {
  them <- if (n == 1) "it" else "them"
  switch(fate,
    none = "",
    ordinary = sprintf(
      ", but not clearly under %s, which may explain %s", quoted(model), them
    ),
    fixed = sprintf(", but never varied under %s", quoted(model)),
    `NA` = sprintf(", but could not be tested under %s", quoted(model))
  )
}

#' @param models Character, perhaps with repeats.
#' @param last String: the word before the last one.
#' @return String, such as `"cm" and "ccm"`.
#' @noRd
models_words <- function(models, last) {
  in_words(quoted(strongest_last(unique(models))), last)
}

#' @inheritParams finding_words
#' @return String or `NULL`: a clause on the networks that stand out on their
#'   own, under the strongest model.
#' @noRd
single_network_words <- function(result) {
  if (!has_many(result)) {
    return(NULL)
  }
  models <- strongest_last(models_of(result))
  model <- models[length(models)]
  rows <- network_rows(result)
  found <- unique(rows$network[rows$model == model & stands_out(rows)])
  if (length(found) > 0) {
    sprintf(
      "; %s of the %s %s%s", with_commas(length(found)),
      counted(length(result$networks), "network"),
      if (length(found) == 1) "stands out alone" else "stand out alone",
      if (length(models) > 1) paste(" under", quoted(model)) else ""
    )
  }
}
