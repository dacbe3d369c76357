# Notes: the package's warnings and messages, kept with what they bear on.

#' @param id String: the check that found it, or `""`.
#' @param severity String: `"message"`, `"warning"`, `"error"`, or `"recalled"`
#'   for a note that the user has been shown before.
#' @param parts Character: the problem, then its hints.
#' @return List: a note.
#' @noRd
new_note <- function(id, severity, parts) {
  list(id = id, severity = severity, parts = parts)
}

#' @param note List, from `new_note()`.
#' @return `NULL`, invisibly, or an error.
#' @noRd
raise_note <- function(note) {
  problem <- note$parts[1]
  hints <- note$parts[-1]
  switch(note$severity,
    error = ccm_abort(problem, hints),
    warning = ccm_warn(problem, hints, id = note$id),
    message = ccm_inform(problem, hints, id = note$id),
    recalled = recall_note(problem, hints, id = note$id)
  )
}

#' Keep the package's warnings and messages, and let them through
#'
#' @param code An expression, evaluated lazily.
#' @return List of its `value`, and `notes`: a string for each condition, named
#'   by the id of its check.
#' @noRd
collect_notes <- function(code) {
  notes <- character()
  keep <- function(condition) {
    text <- paste(condition$note, collapse = " ")
    notes <<- c(notes, stats::setNames(text, condition$id))
  }
  value <- withCallingHandlers(
    code,
    ccmtest_warning = keep, ccmtest_message = keep, ccmtest_recalled = keep
  )
  list(value = value, notes = join_notes(notes))
}

#' @param ... Character vectors of notes, named by id.
#' @return Character: each note once, with its id.
#' @noRd
join_notes <- function(...) {
  notes <- c(character(), ...)
  notes[!duplicated(notes)]
}

#' Hand `collect_notes()` a note that the user has been shown before
#'
#' @inheritParams ccm_warn
#' @return `NULL`, invisibly.
#' @noRd
recall_note <- function(problem, ..., id = "") {
  rlang::signal(problem, "ccmtest_recalled", note = c(problem, ...), id = id)
  invisible()
}

#' Keep the package's notes back, to be signaled later or never
#'
#' @inheritParams collect_notes
#' @return List of its `value`, and `held`: a list of notes.
#' @noRd
hold_notes <- function(code) {
  held <- list()
  hold <- function(severity) {
    function(condition) {
      note <- new_note(condition$id, severity, condition$note)
      held[[length(held) + 1]] <<- note
      rlang::cnd_muffle(condition)
    }
  }
  value <- withCallingHandlers(
    code,
    ccmtest_warning = hold("warning"), ccmtest_message = hold("message"),
    ccmtest_recalled = hold("recalled")
  )
  list(value = value, held = held[!duplicated(lapply(held, note_text))])
}

#' @inheritParams raise_note
#' @return String.
#' @noRd
note_text <- function(note) {
  paste(note$parts, collapse = " ")
}

#' Signal the notes of many networks, once for each sort of note
#'
#' Notes are of one sort if they differ only in their numbers and quoted names.
#'
#' @param held List, named by network: the `held` of `hold_notes()` for each.
#' @return `NULL`, invisibly.
#' @noRd
release_notes <- function(held) {
  owners <- rep(names(held), lengths(held))
  notes <- unlist(held, recursive = FALSE, use.names = FALSE)
  texts <- vapply(notes, note_text, "")
  problems <- vapply(notes, function(note) note$parts[1], "")
  # Plurals and the lengths of lists vary with the numbers.
  varying <- "\"[^\"]*\"|\\b(and|more)\\b|s\\b|[^a-z]"
  sorts <- gsub(varying, "", problems, perl = TRUE, useBytes = TRUE)
  # Two notes on one network are two facts, however alike.
  repeats <- stats::ave(seq_along(sorts), paste(owners, sorts), FUN = seq_along)
  sorts <- paste(sorts, repeats)
  for (alike in split(seq_along(notes), match(sorts, sorts))) {
    same <- texts[alike] == texts[alike[1]]
    first <- notes[[alike[1]]]
    where <- function(some) networks_phrase(owners[alike[some]], length(held))
    first$parts <- c(
      sprintf("In %s: %s", where(same), first$parts[1]), first$parts[-1],
      if (!all(same)) sprintf("Likewise in %s.", where(!same))
    )
    raise_note(first)
  }
}

#' @param some Character: names of networks.
#' @param total Number of networks in all.
#' @return String, such as `'networks "a" and "b"'`.
#' @noRd
networks_phrase <- function(some, total = Inf) {
  if (length(some) == 1) {
    paste("network", quoted(some))
  } else if (length(some) == total) {
    "every network"
  } else {
    paste("networks", first_few(some))
  }
}
