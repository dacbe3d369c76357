# A report: what is said of a result, on the console and in a document alike.

screen_lines <- 24

#' @param result A `ccm_test` or `ccm_pairs`.
#' @param subject String: what was tested.
#' @param finding Two strings: what was found, in brief and in full.
#' @param size Number of statistics or pairs in all.
#' @param table Function of how many of those to show, and of a flag: may it
#'   save room by giving each only one row? It returns a list of `columns`, for
#'   `table_lines()`, `foot` (sentences on how to read them) and, for pairs,
#'   their `groups`, for which only a paper has room.
#' @param what String: what those are, in the plural.
#' @param wanted Number: how many of them a paper would list.
#' @return A report: a list of these, and `notes`.
#' @noRd
new_report <- function(result, subject, finding, size, table, what,
                       wanted = size) {
  list(
    result = result, subject = subject, finding = finding, size = size,
    table = table, what = what, wanted = wanted, notes = notes_to_show(result)
  )
}

#' @param report A report.
#' @param n Any object: the argument of [print.ccm_test()].
#' @param fit Flag: must it fit a screen?
#' @return `NULL`, invisibly.
#' @noRd
write_report <- function(report, n, fit) {
  if (fit) {
    return(writeLines(fit_screen(report, n)))
  }
  if (!identical(n, Inf)) check_whole(n, "n")
  text <- report_text(report, FALSE, report$notes)
  writeLines(c(text$above, report_table(report, n, FALSE), text$below))
}

#' @inheritParams write_report
#' @param brief Flag, as in `question_words()`.
#' @param notes Character: those to show.
#' @param groups 1 for the brief finding, which names one group of statistics,
#'   or 2 for the full one.
#' @return List of the lines `above` and `below` the table.
#' @noRd
report_text <- function(report, brief, notes, groups = 2) {
  list(
    above = text_lines(
      question_words(report$result, report$subject, brief),
      if (report$size > 0) ""
    ),
    below = text_lines("", report$finding[groups], note_items(notes))
  )
}

#' @inheritParams write_report
#' @param n Number of statistics or pairs to show.
#' @param compact Flag: may each have only one row?
#' @return Character: the lines of the table, and of its foot.
#' @noRd
report_table <- function(report, n, compact) {
  if (report$size == 0) {
    return(NULL)
  }
  table <- report$table(n, compact)
  c(table_lines(table$columns, 8), text_lines(table_foot(report, table, n)))
}

#' @inheritParams report_table
#' @param table List: what the report's `table` gave.
#' @return String or `NULL`: how to read it, and what it leaves out.
#' @noRd
table_foot <- function(report, table, n) {
  foot <- c(table$foot, if (n < report$size) {
    paste0(top_words(report, n), "; as.data.frame() has all.")
  })
  if (length(foot) > 0) paste(foot, collapse = " ")
}

#' @inheritParams report_table
#' @return String, such as `"The top 10 of 71 vertices"`.
#' @noRd
top_words <- function(report, n) {
  paste("The top", with_commas(n), "of", with_commas(report$size), report$what)
}

#' The fullest printout that fits a screen
#'
#' The table takes the room that the text leaves. If that is too little, the
#' notes lose their advice, then the hypothesis its details, then the table all
#' but one row, then the finding its second part. Only then are the last notes
#' counted instead of shown.
#'
#' @inheritParams write_report
#' @return Character: lines.
#' @noRd
fit_screen <- function(report, n) {
  notes <- report$notes
  short <- short_notes(notes, length(notes))
  tries <- c(
    list(
      list(brief = FALSE, notes = notes, groups = 2, rows = 5),
      list(brief = FALSE, notes = short, groups = 2, rows = 5),
      list(brief = TRUE, notes = notes, groups = 2, rows = 5),
      list(brief = TRUE, notes = short, groups = 2, rows = 1)
    ),
    lapply(min(length(notes), screen_lines / 2):0, function(most) {
      list(brief = TRUE, notes = short_notes(notes, most), groups = 1, rows = 1)
    })
  )
  for (try in tries) {
    text <- report_text(report, try$brief, try$notes, try$groups)
    table <- largest_table(report, n, screen_lines - sum(lengths(text)))
    if (!is.null(table) && table$n >= min(try$rows, report$size)) {
      return(c(text$above, table$lines, text$below))
    }
  }
  # Nothing fits so narrow a console, so nothing is gained by leaving notes out.
  text <- report_text(report, TRUE, short)
  c(text$above, report_table(report, 5, TRUE), text$below)
}

#' @inheritParams write_report
#' @param room Number of lines.
#' @return List of the `lines` of the largest table that fits, and the number
#'   `n` of statistics or pairs in it; or `NULL` if none fits.
#' @noRd
largest_table <- function(report, n, room) {
  n <- min(n, report$size, room - 1)
  compact <- n < report$size
  while (n >= min(1, report$size)) {
    lines <- report_table(report, n, compact)
    if (length(lines) <= room) {
      return(list(lines = lines, n = n))
    }
    if (compact) n <- n - (length(lines) - room)
    compact <- TRUE
  }
  NULL
}

#' @param notes Character, perhaps named by check.
#' @param most Number of them to show. One from each check goes before a second.
#' @return Character: their first sentences, and where the rest is.
#' @noRd
short_notes <- function(notes, most) {
  # A full stop inside quotes is part of a name.
  first <- sub(
    "^((?:\"[^\"]*\"|[^\"])*?[.?]) [A-Z`\"].*", "\\1", notes, perl = TRUE
  )
  left <- length(notes) - most
  if (left == 0 && identical(first, notes)) {
    return(notes)
  }
  again <- duplicated(rlang::names2(notes), incomparables = "")
  c(first[sort(utils::head(order(again), most))], if (left > 0) {
    sprintf(
      "print(x, n = 5) shows %s, and all in full.", counted(left, "more note")
    )
  } else {
    "print(x, n = 5) shows the notes in full."
  })
}
