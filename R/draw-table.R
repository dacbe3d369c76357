# The table of draws: a row for each draw, and a column for each value. It can
# take most of a machine's memory, so it is made once, filled in by C, and read
# one column at a time.

#' Give each job the table that its values go to
#'
#' @param jobs List of jobs. One with `joins = TRUE` takes the next columns of
#'   the table of the job before it. Any other begins a table, with columns for
#'   its own values or, if it has `columns` (character), one for each of those.
#' @param n Number of draws.
#' @return `jobs`, each with `table` (double matrix) and `before` (integer: the
#'   columns of earlier jobs).
#' @noRd
new_tables <- function(jobs, n) {
  for (k in seq_along(jobs)) {
    job <- jobs[[k]]
    width <- sum(lengths(lapply(job$statistics, `[[`, "columns")))
    if (!isTRUE(job[["joins"]])) {
      labels <- job[["columns"]]
      table <- matrix(
        NA_real_, n, max(width, length(labels)),
        dimnames = if (!is.null(labels)) list(NULL, labels)
      )
      before <- 0L
    }
    jobs[[k]] <- c(job, list(table = table, before = before))
    before <- before + width
  }
  jobs
}

#' @param parts List: a job's table for each range of draws, or `NULL`s.
#' @return The table of all its draws, or `NULL`.
#' @noRd
stack_tables <- function(parts) {
  if (length(parts) == 1 || is.null(parts[[1]])) {
    return(parts[[1]])
  }
  table <- do.call(rbind, parts)
  # `rbind()` gives a table without columns a list of empty names.
  dimnames(table) <- dimnames(parts[[1]])
  table
}

#' Write into a table in place, where R would copy it
#'
#' @param table Double matrix, from `new_tables()`.
#' @param columns Integer vector.
#' @param values Double matrix: a column for each of those.
#' @return `NULL`.
#' @noRd
fill_columns <- function(table, columns, values) {
  .Call(C_fill_columns, list(table = table, columns = columns, values = values))
}

#' A reader of a table's columns that keeps R's garbage in bounds
#'
#' Left alone, R lets garbage grow to half of all that is in use.
#'
#' @param table Double matrix.
#' @return Function from a position to that column, without names.
#' @noRd
column_reader <- function(table) {
  # Work on a column leaves about 50 more of its size behind.
  every <- max(ncol(table) / 500, 1e5 / nrow(table))
  n_read <- 0
  function(k) {
    n_read <<- n_read + 1
    if (n_read > every && length(table) > 1e7) {
      gc(FALSE, full = FALSE)
      n_read <<- 0
    }
    c(table[, k], use.names = FALSE)
  }
}

#' Give our own error, with advice, where R cannot allocate
#'
#' @param code An expression, evaluated lazily.
#' @param ... Strings: what the user can do.
#' @return Its value.
#' @noRd
with_memory_advice <- function(code, ...) {
  withCallingHandlers(code, simpleError = function(error) {
    # R gives these errors no class, and translates them.
    templates <- gettext(domain = "R", c(
      "cannot allocate vector of size %0.1f Gb",
      "cannot allocate memory block of size %0.1f Gb",
      "vector memory exhausted (limit reached?)",
      "vector memory limit of %0.1f %s reached, see mem.maxVSize()"
    ))
    if (any(startsWith(conditionMessage(error), sub("%.*", "", templates)))) {
      abort_memory(..., parent = error)
    }
  })
}
