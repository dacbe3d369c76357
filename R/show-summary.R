#' The details of a test, and a paragraph for a methods section
#'
#' Gives what [print()][print.ccm_test] leaves out: the central 95% of each null
#' distribution, the Monte Carlo (MC) standard errors of the null mean and of
#' the p-value, and a paragraph on the method that you can paste into a paper.
#' The errors say how far another seed would move those numbers: see
#' [ccmtest-p-values]. The finding and the notes are in the printout alone.
#'
#' @section What each model accounts for:
#' Each of `"edges"`, `"cm"`, `"jcm"` and `"ccm"` keeps all that the one before
#' it keeps. With two or more of them, the *gap* is the observed value minus the
#' null mean of the weakest. A stronger model's *share* is how far its null mean
#' has moved across that gap: 0 if not at all, and 1 if all the way. Shares are
#' cumulative, so they do not add up to 1. One below 0 means that the model
#' widens the gap, and one above 1 that it overshoots. A gap within two null sds
#' could be chance, and gets no shares. For many networks, the gaps are added up
#' first. Shares describe null means; they are not causal effects.
#'
#' @section How much networks differ:
#' Of the networks in each combined test, the summary counts those above their
#' null mean and those with an adjusted p of at most 0.05, and gives the range
#' of their z. It also gives the I-squared of a meta-analysis: the share of the
#' variation in observed minus null mean that is beyond what the null sds would
#' give. That suits a statistic with one scale, such as a share or an index; the
#' excess in a count differs with a network's size alone.
#'
#' @param object A `ccm_test`, from [ccm_test()].
#' @param ... Must be empty.
#' @return A list of class `summary.ccm_test`, whose `print()` takes `n`, the
#'   most statistics to show (20). It has:
#'
#'   * `table`: the data frame of [as.data.frame.ccm_test()].
#'   * `methods`: the paragraph, as a string.
#'   * `explained`: with nested models, a data frame of `statistic`, `model`,
#'     `baseline` (the weakest model), `share` and `share_se` (its MC error).
#'   * `networks`: with many networks, a data frame of `statistic`, `model`,
#'     `networks`, `above`, `significant`, `z_min`, `z_median`, `z_max` and
#'     `i_squared`.
#'   * `notes`: character, the warnings and messages that bear on the answer.
#'   * `result`: `object` itself.
#' @examples
#' result <- ccm_test(karate_club(), "rwc", "faction",
#'   model = c("cm", "jcm", "ccm"), nsim = 199, seed = 1
#' )
#' summary(result)
#' @export
summary.ccm_test <- function(object, ...) {
  check_dots(list(...))
  result <- check_result(object)
  structure(
    list(
      table = as.data.frame(result), methods = methods_paragraph(result),
      explained = explained_shares(result), networks = network_spread(result),
      notes = result$notes, result = result
    ),
    class = "summary.ccm_test"
  )
}

#' @export
print.summary.ccm_test <- function(x, ..., n = 20) {
  result <- check_result(x$result)
  if (!identical(n, Inf)) check_whole(n, "n")
  rows <- rows_to_show(result, n)
  labels <- unique(rows$statistic)
  size <- max(test_index(result$table))
  writeLines(c(
    text_lines("Ranges of the null, and Monte Carlo (MC) standard errors:"),
    table_lines(c(label_columns(result, rows), error_columns(result, rows))),
    text_lines(if (n < size) {
      sprintf(
        "For the other %s, print the summary with n = Inf.",
        with_commas(size - n)
      )
    }),
    spread_lines(result, x[["networks"]], labels),
    share_lines(result, x[["explained"]], labels),
    method_lines(result, x$methods)
  ))
  invisible(x)
}

#' @param result A `ccm_test`.
#' @param rows Data frame: some of its table.
#' @return Named list of character vectors.
#' @noRd
error_columns <- function(result, rows) {
  own <- !is_combined(rows)
  errors <- mc_errors(rows, result)
  range <- value_columns(rows, c("null_lower", "null_upper"))
  c(
    value_columns(rows, "observed"),
    if (any(own)) {
      list(
        `central 95%` = ifelse(own, paste(range[[1]], "to", range[[2]]), ""),
        `se of mean` = ifelse(own, p_text(errors$mean, 2), "")
      )
    },
    list(p = p_text(rows$p_value), `se of p` = p_text(errors$p, 2))
  )
}

#' The end of every summary
#'
#' @param result A `ccm_test` or `ccm_pairs`.
#' @param methods String: its paragraph for a methods section.
#' @param more Character: further sentences on its errors.
#' @return Character: lines.
#' @noRd
method_lines <- function(result, methods, more = NULL) {
  chains <- result$chains[!is.na(result$chains$accepted), ]
  accepted <- vapply(split(chains$accepted, chains$model), mean, 0)
  accepted <- accepted[unique(chains$model)]
  notes <- length(notes_to_show(result))
  text_lines(
    "", paste(collapse = " ", c(
      sprintf(
        "The smallest attainable p is %s.", p_text(pair_p_value(0, result))
      ),
      more,
      if (has_one_hub(result)) {
        "The errors are lower bounds, since all draws began at one graph."
      },
      if (length(accepted) > 0) {
        sprintf("Moves accepted: %s.", toString(
          paste(percent_text(accepted), "under", quoted(names(accepted)))
        ))
      }
    )),
    if (length(unique(each_fact(result, "space"))) > 1) {
      "The networks differ in their space. To give them one, use `space`."
    } else {
      space_note(facts_of(result)[[1]])
    },
    if (notes > 0) {
      sprintf(
        "Read these numbers with the %s that print() shows for the result.",
        counted(notes, "note")
      )
    },
    "", "For a methods section:", "", methods
  )
}

#' @param result A `ccm_test`.
#' @param spread Data frame or `NULL`, from `network_spread()`.
#' @param labels Character: the statistics to show, in order.
#' @return Character: lines.
#' @noRd
spread_lines <- function(result, spread, labels) {
  if (is.null(spread)) {
    return(NULL)
  }
  spread <- spread[order(match(spread$statistic, labels), na.last = NA), ]
  c(
    text_lines("", "How much the networks differ:"),
    table_lines(c(label_columns(result, spread), list(
      networks = with_commas(spread$networks),
      `z > 0` = with_commas(spread$above),
      `stand out` = with_commas(spread$significant),
      `range of z` = paste(z_text(spread$z_min), "to", z_text(spread$z_max)),
      `I-squared` = percent_text(spread$i_squared)
    ))),
    text_lines(paste(
      "I-squared is the share of their variation in observed minus null mean",
      "that is beyond chance."
    ))
  )
}

#' @inheritParams spread_lines
#' @param explained Data frame or `NULL`, from `explained_shares()`.
#' @return Character: lines.
#' @noRd
share_lines <- function(result, explained, labels) {
  if (is.null(explained)) {
    return(NULL)
  }
  shown <- explained[order(match(explained$statistic, labels), na.last = NA), ]
  known <- shown[!is.na(shown$share), ]
  baseline <- quoted(explained$baseline[1])
  cells <- sprintf("%s (%.1f)", percent_text(known$share), 100 * known$share_se)
  noise <- pmax(2 * known$share_se, 0.005)
  c("", if (nrow(known) > 0) {
    c(
      text_lines(sprintf(
        "Share of the gap from %s to the observed value%s that each model %s",
        baseline, if (has_many(result)) ", over all networks," else "",
        "accounts for (MC se in points):"
      )),
      table_lines(c(
        list(statistic = unique(known$statistic)),
        split(cells, factor(known$model, unique(known$model)))
      ))
    )
  }, text_lines(
    if (any(known$share < -noise)) "Below 0%, the model widens the gap.",
    if (any(known$share > 1 + noise)) "Above 100%, the model overshoots.",
    if (anyNA(shown$share)) {
      sprintf(
        "For %s, the gap from %s is undefined or within two null sds, %s",
        first_few(unique(shown$statistic[is.na(shown$share)])), baseline,
        "so there is nothing for a stronger model to account for."
      )
    }
  ))
}
