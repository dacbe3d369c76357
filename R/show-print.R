#' @export
print.ccm_null <- function(x, ...) {
  null <- check_null(x)
  facts <- network_facts(null)
  writeLines(text_lines(
    "Null model for a network with groups", "",
    sprintf("Network: %s.", network_words(facts)),
    hypothesis_words(facts, null$model), "", space_note(facts),
    note_items(null[["notes"]])
  ))
  invisible(x)
}

#' @export
print.ccm_control <- function(x, ...) {
  given <- Filter(Negate(is.null), unclass(check_control(x)))
  if (given$method == "sweep") given$lazy <- NULL
  shown <- vapply(given, function(value) {
    if (is.function(value)) "<function>" else describe(value)
  }, "")
  write_paragraphs("Sampler settings:")
  write_paragraphs(paste(names(shown), "=", shown), indent = 2)
  invisible(x)
}

#' Print a test
#'
#' Shows on one screen what was asked, a table of observed against null, one
#' sentence on what stands out, and the notes that bear on it.
#' [summary()][summary.ccm_test] adds the errors and the method.
#'
#' @section The finding:
#' A value *stands out* if its adjusted p-value is at most 0.05. With several
#' models, the sentence names those under which it does, and the next stronger
#' one, which *may explain* it. That is all that a large p-value can say: it
#' does not show that the model is right.
#'
#' @section One screen:
#' The printout has at most 24 lines of 80 characters. If the table is too long,
#' each model becomes a column of z, and only the top statistics are shown:
#' combined tests, then single numbers, then those that stand out under the
#' strongest model, by adjusted p, p and z. If the text is too long, each note
#' keeps its first sentence, and the hypothesis its space and the models' names.
#' The printout says what it left out. With `n`, only the table is cut.
#'
#' @section In a paper:
#' `knitr::kable(x)` gives the table, rounded, with plain headings and in
#' Markdown a caption. Of vertices or pairs it lists those that stand out, and
#' at least the top 10; of anything else, all. To choose rows, columns and
#' digits yourself, start from `as.data.frame(x)`, as `kable()` also does if you
#' give it `digits`, `col.names` or `align`. In R Markdown or Quarto, a bare
#' result gives that table, of at most 40 statistics, between the hypothesis and
#' the finding. Both work on a [ccm_pairs()] result.
#'
#' @param x A `ccm_test`, from [ccm_test()].
#' @param ... Ignored.
#' @param n Whole number or `Inf`: the most statistics to show. If it is given,
#'   the printout may run past one screen.
#' @return `x`, invisibly.
#' @examples
#' result <- ccm_test(karate_club(), "betweenness", "faction",
#'   nsim = 199, seed = 1
#' )
#' result
#' print(result, n = 3)
#' @export
print.ccm_test <- function(x, ..., n = 20) {
  write_report(test_report(check_result(x)), n, fit = missing(n))
  invisible(x)
}

#' @param result A `ccm_test`.
#' @return A report.
#' @noRd
test_report <- function(result) {
  labels <- unique(vapply(result$shapes, `[[`, "", "label"))
  subject <- if (length(labels) > 2) {
    counted(length(labels), "statistic")
  } else {
    in_words(sub("^statistic$", "a statistic", shorten_all(labels, 32)))
  }
  size <- max(test_index(result$table))
  of_vertices <- is_of_vertices(result)
  found <- length(unique(result$table$statistic[stands_out(result$table)]))
  new_report(
    result, subject, vapply(1:2, finding_words, "", result = result), size,
    function(n, compact) {
      rows <- rows_to_show(result, n, ranked = of_vertices)
      if (compact && length(models_of(result)) > 1) {
        compact_table(result, rows)
      } else {
        list(columns = c(
          label_columns(result, rows),
          number_columns(rows, is_adjusted(result))
        ))
      }
    },
    c("values", "vertices", "tests")[1 + of_vertices + 2 * has_many(result)],
    if (of_vertices) min(size, max(10, found)) else size
  )
}

#' @inheritParams test_report
#' @param rows Data frame: some of its table.
#' @return Named list: the columns that say which test each row is.
#' @noRd
label_columns <- function(result, rows) {
  model <- if (length(models_of(result)) > 1) rows$model
  if (is_of_vertices(result)) {
    at <- match(rows$statistic, result$table$statistic)
    return(list(vertex = result$shapes[[1]]$names[at], model = model))
  }
  alone <- has_many(result) && !anyDuplicated(main_rows(result)$model)
  list(
    network = rows[["network"]],
    statistic = if (!alone || is.null(rows[["network"]])) rows$statistic,
    model = model
  )
}

#' @inheritParams test_report
#' @return Flag: is it one statistic, for each vertex of one network?
#' @noRd
is_of_vertices <- function(result) {
  !has_many(result) && length(result$shapes) == 1 &&
    result$shapes[[1]]$kind == "vertex"
}

#' @param rows Data frame: rows of the table of a `ccm_test` or `ccm_pairs`.
#' @param adjusted Flag: show the adjusted p-values?
#' @return Named list of character vectors.
#' @noRd
number_columns <- function(rows, adjusted) {
  c(
    value_columns(rows, c("observed", "null_mean", "null_sd")),
    list(
      z = z_text(rows$z), p = p_text(rows$p_value),
      `adjusted p` = if (adjusted) p_text(rows$p_adjusted)
    )
  )
}

#' @inheritParams number_columns
#' @param names Character: columns on the statistic's own scale.
#' @return Named list of character vectors, empty if they would all be blank.
#' @noRd
value_columns <- function(rows, names) {
  if (nrow(rows) == 0 || !all(is_combined(rows))) {
    columns <- lapply(names, column_text, rows = rows)
    stats::setNames(columns, sub("_", " ", names))
  }
}

#' A table with a row for each statistic, and a column of z for each model
#'
#' @inheritParams label_columns
#' @return List of `columns` and `foot`.
#' @noRd
compact_table <- function(result, rows) {
  first <- rows[!duplicated(test_index(rows)), ]
  labels <- label_columns(result, first)
  z <- ifelse(rows$fixed, "fixed", z_text(rows$z))
  z <- paste0(z, ifelse(stands_out(rows), "*", " "))
  z <- split(z, factor(rows$model, models_of(result)))
  list(
    columns = c(
      labels[names(labels) != "model"], value_columns(first, "observed"),
      stats::setNames(z, paste0("z ", names(z), " "))
    ),
    foot = sprintf(
      "*: %s at most 0.05.", if (is_adjusted(result)) "adjusted p" else "p"
    )
  )
}
