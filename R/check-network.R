# The one list of checks on a network, and those on how a table was read.

#' Run the checks on a network, after every option has been applied
#'
#' Besides the fields of `new_check()`, each may have `settled_by`: the options
#' that make it moot if any is told; and `first`: the first use that runs it.
#'
#' @param record List: a record, from `settle_values()`.
#' @param use String: `"read"` for `read_network()`, `"measure"` for a score, or
#'   `"test"` for a null model. Each runs the checks of those before it too.
#' @return `NULL`, invisibly, or an error.
#' @noRd
check_network <- function(record, use) {
  uses <- c("read", "measure", "test")
  checks <- Filter(x = network_checks(), function(check) {
    match(c(check[["first"]], "read")[1], uses) <= match(use, uses) &&
      !is_told(record, check[["settled_by"]])
  })
  run_checks(checks, record, record[["shown"]])
}

#' @return List of checks, in the order in which they speak.
#' @noRd
network_checks <- function() {
  c(table_checks(), direction_checks(), value_checks(), group_checks())
}

#' @inherit network_checks return
#' @noRd
table_checks <- function() {
  list(
    new_check(
      "two_modes", "message", two_mode_sign,
      function(sign, record) paste0(sign, ", but the network is read as one-mode."),
      two_mode_advice,
      settled_by = "two_mode"
    ),
    new_check(
      "assumed_ends", "message",
      function(record) {
        unused <- names(unused_values(record))
        if (!is.null(record[["assumed"]]) && length(unused) > 0) unused
      },
      function(unused, record) {
        ends <- ifelse(is.na(record$columns), c("V1", "V2"), record$columns)
        sprintf(
          "Taking the columns %s as the ends of each edge, and ignoring %s.",
          first_few(ends), first_few(unused)
        )
      },
      function(unused, record) {
        c(record$assumed, paste(
          "To choose, give the ends as `from` and `to`, and counts as",
          "`multiplicity`."
        ))
      },
      unless = "two_modes", settled_by = c("layout", "from")
    ),
    new_check(
      "alike_ids", "warning",
      function(record) {
        typed <- record$form == "file" || is.character(record[["id_like"]]) ||
          record$form == "igraph" && !record$ordered
        if (typed && is.null(record[["listed"]])) some(alike_labels(record$ids))
      },
      function(alike, record) {
        sprintf("The ids %s differ only by case, spaces or notation.", first_few(sort(alike, method = "radix"), 6))
      },
      "They count as separate vertices until you spell them alike."
    )
  )
}

#' @param x Vector or list.
#' @return `x`, or `NULL` if it is empty, as the test of a check would have it.
#' @noRd
some <- function(x) {
  if (length(x) > 0) x
}

#' @inheritParams keep_edges
#' @return String or `NULL`: what suggests that a one-mode network has two.
#' @noRd
two_mode_sign <- function(record) {
  if (!is.null(record$mode)) {
    return(NULL)
  }
  share <- mode_attributes(record)$share
  if (any(share >= 0.9)) {
    return(paste(
      if (max(share) == 1) "Every" else "Nearly every",
      "edge joins the two values of", quoted(names(which.max(share)))
    ))
  }
  if (!is.null(record$columns)) two_columns_sign(record)
}

#' @inherit two_mode_sign
#' @noRd
two_columns_sign <- function(record) {
  degrees <- lapply(record[c("from", "to")], tabulate, record$n)
  sizes <- vapply(degrees, function(degree) sum(degree > 0), 0)
  # A star or a few separate edges have no id in both columns by chance.
  if (any(sizes < 2, all(unlist(degrees) < 2))) {
    return(NULL)
  }
  if (!any(degrees$from > 0 & degrees$to > 0)) {
    return("No id appears in both columns of the table")
  }
  # Names such as `person` and `board` are no pair, as `i` and `j` are.
  words <- name_stem(record$columns)
  unnamed <- nrow(named_ends(record$columns)) == 0
  apart <- isTRUE(all(unnamed, nchar(words) > 2, words[1] != words[2]))
  unequal <- any(
    min(sizes) < 0.8 * max(sizes) - 1,
    unnamed & min(sizes) > 2 & max(sizes) >= 1.25 * min(sizes),
    apart & (sizes[1] != sizes[2] | any(record$from == record$to))
  )
  counts_up <- function(degree) all(record$ids[degree > 0] %in% seq_len(sum(degree > 0)))
  if (unequal && counts_up(degrees$from) && counts_up(degrees$to)) {
    paste("The ends are numbered from 1 to", in_words(with_commas(sizes), "and to"))
  }
}

#' @param sign String, from `two_mode_sign()`.
#' @inheritParams keep_edges
#' @return Character: hints. The first keeps a table's one column of counts.
#' @noRd
two_mode_advice <- function(sign, record) {
  values <- unused_values(record)
  x <- if (length(values) == 1 && !is_told(record, "multiplicity")) {
    weight_numbers(values[[1]])
  }
  times <- has_pattern(name_key(names(values)), "year|time|date|wave|id$")
  counts <- if (!is.null(x) && !times && length(not_counts(x)) == 0) names(values)
  c(
    paste0(
      "If there are two kinds of vertex",
      sprintf(", and %s counts their ties", quoted(counts)), ", use ",
      as_arguments(two_mode = TRUE, multiplicity = counts), "."
    ),
    "If any two vertices could be tied, use `two_mode = FALSE`."
  )
}
