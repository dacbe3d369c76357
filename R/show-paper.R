# A report in a document: `knitr::kable(x)`, and a bare result in a chunk.

#' Is `as.data.frame()` being called by `kable()`, with no choice of columns?
#'
#' `kable()` is not generic, and only calls `as.data.frame()`. A call that gives
#' digits, names or alignments was written for that data frame's own columns.
#'
#' @param frame Integer: the number of the calling frame.
#' @return Flag.
#' @noRd
is_plain_kable <- function(frame) {
  frame > 0 && isNamespaceLoaded("knitr") &&
    identical(sys.function(frame), knitr::kable) &&
    eval(
      quote(missing(digits) && missing(col.names) && missing(align)),
      sys.frame(frame)
    )
}

#' The table for such a call, which also gets a caption if it is in Markdown and
#' has none
#'
#' @param report A report.
#' @inheritParams is_plain_kable
#' @return Data frame, from `paper_table()`.
#' @noRd
kable_table <- function(report, frame) {
  call <- sys.frame(frame)
  if (is.null(call$caption) && any(call$format %in% c("pipe", "simple"))) {
    call$caption <- escape_markdown(paste(collapse = " ", c(
      sprintf(
        "Test of %s, %s.", report$subject,
        sides_words(report$result$alternative)
      ),
      caption_words(report$result),
      if (report$wanted < report$size) {
        paste0(top_words(report, report$wanted), ".")
      }
    )))
  }
  paper_table(report, report$wanted)
}

#' @param report A report.
#' @param n Number of statistics or pairs.
#' @return Data frame for `kable()`, with the text of the printed table.
#' @noRd
paper_table <- function(report, n) {
  table <- report$table(n, FALSE)
  columns <- append(table$columns, list(groups = table[["groups"]]), 2)
  columns <- Filter(Negate(is.null), columns)
  p <- names(columns) %in% c("p", "adjusted p")
  columns[p] <- lapply(columns[p], function(text) {
    even_p_text(as.double(chartr(getOption("OutDec"), ".", text)))
  })
  numbers <- !names(columns) %in% name_columns
  # `kable()` sets a column to the right only if it is numeric.
  columns[numbers] <- lapply(columns[numbers], function(text) {
    structure(seq_along(text), text = text, class = "ccm_number_text")
  })
  names(columns) <- sub("^(.)(?=.)", "\\U\\1", names(columns), perl = TRUE)
  list2DF(columns)
}

#' @param p Double vector.
#' @return Character vector, all to the same three or more decimals: enough that
#'   none is rounded to 0, or down to 0.05.
#' @noRd
even_p_text <- function(p) {
  close <- any(p > 0.05 & p < 0.051, na.rm = TRUE)
  decimals <- max(3 + close, -floor(log10(p)), na.rm = TRUE)
  trimws(formatC(p, format = "f", digits = decimals))
}

#' @export
format.ccm_number_text <- function(x, ...) {
  attr(x, "text")
}

#' @param report A report.
#' @return Markdown, as knitr takes it from `knit_print()`.
#' @noRd
knit_report <- function(report) {
  n <- min(40, report$wanted)
  table <- paper_table(report, n)
  names <- vapply(table, is.character, NA)
  table[names] <- lapply(table[names], escape_markdown)
  paragraphs <- function(...) paste0(escape_markdown(c(...)), "\n")
  knitr::asis_output(paste(collapse = "\n", c(
    "\n", paragraphs(question_words(report$result, report$subject, FALSE)),
    if (report$size > 0) knitr::kable(table, "pipe"), "",
    paragraphs(
      table_foot(report, NULL, n), report$finding[2], note_items(report$notes)
    )
  )))
}

#' @param text Character vector, in which backticks enclose code.
#' @return The same, with nothing else that Markdown would take for markup.
#' @noRd
escape_markdown <- function(text) {
  markup <- "`[^`]*`(*SKIP)(*FAIL)|([][\\\\*_$<>#@~^`])"
  gsub(markup, "\\\\\\1", text, perl = TRUE)
}

#' @return Flag: is knitr writing Markdown, and not LaTeX or HTML?
#' @noRd
knits_markdown <- function() {
  identical(knitr::opts_knit$get("out.format"), "markdown")
}

#' @exportS3Method knitr::knit_print
knit_print.ccm_test <- function(x, ...) { # nolint: object_name.
  if (knits_markdown()) knit_report(test_report(check_result(x))) else print(x)
}

#' @exportS3Method knitr::knit_print
knit_print.ccm_pairs <- function(x, ...) { # nolint: object_name.
  if (knits_markdown()) knit_report(pairs_report(check_pairs(x))) else print(x)
}
