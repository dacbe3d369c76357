# Rows that are not ties: those with a 0, or with a code for no answer.

#' Drop the rows that `na` and `tie` say are no ties
#'
#' A table with a row for every pair is the matrix that it spells out: its zeros
#' are no ties, and pairs listed both ways are arcs unless they all agree. A
#' column holds the ties only if the user or its name says so.
#'
#' @inheritParams settle_modes
#' @return The record, with only the edges that are ties.
#' @noRd
settle_ties <- function(record, source) {
  record <- drop_unanswered(record, is.na(record$from) | is.na(record$to))
  tie <- source$tie
  has_rows <- !is.null(record$columns)
  if (has_rows && is.null(c(tie, source$layout)) && record$form != "igraph") {
    tie <- named_tie_column(record, source)
  }
  if (is.null(tie)) {
    weight <- record$edge_values[["weight"]]
    return(drop_unanswered(record, is_code(weight, source$na)))
  }
  undeclared <- has_rows & is.null(record$arcs)
  if (undeclared && lists_each_pair(record)) {
    both_ways <- count_pairs(record, FALSE) < length(record$from)
    if (both_ways) record[c("arcs", "fold")] <- TRUE
  }
  keep_ties(record, tie, source)
}

#' @param unanswered Logical vector: for each edge, or empty.
#' @inheritParams keep_edges
#' @return The record without those edges, with a note if it had any.
#' @noRd
drop_unanswered <- function(record, unanswered) {
  note_unanswered(sum(unanswered), "row")
  if (any(unanswered)) keep_edges(record, !unanswered) else record
}

#' @param names Character vector: edge attributes.
#' @return Logical vector: does each name say that its column holds the ties?
#' @noRd
is_tie_name <- function(names) {
  words <- "ties?|tied|link|linked|edge|connected|present|value|friends?|advice"
  has_pattern(name_key(names), sprintf("(%s)$", words))
}

#' @inheritParams settle_modes
#' @return String or `NULL`: in a table of all pairs, the one column that has
#'   zeros and is called a weight or a tie.
#' @noRd
named_tie_column <- function(record, source) {
  names <- setdiff(names(record$edge_values), c(source$layer, source$carry))
  called <- names[name_key(names) == "weight" | is_tie_name(names)]
  values <- if (length(called) > 0) zero_values(record, source$na)
  values <- Filter(function(x) !all(x %in% 0), values)
  if (length(values) != 1 || !names(values) %in% called) {
    return(NULL)
  }
  # Only a weight may hold more than 0 and 1.
  x <- values[[1]]
  plain <- name_key(names(values)) == "weight" | all(x %in% c(0:1, NA))
  if (plain && !any(is.nan(x)) && lists_each_pair(record)) {
    mention(source, "a table of all pairs")
    names(values)
  }
}

#' @param x Any object: an edge attribute.
#' @inheritParams is_code
#' @return Double vector: its values, with 1 and 0 for words such as "yes" and
#'   "no", `NA` for no answer, and `NaN` for anything else.
#' @noRd
tie_values <- function(x, codes = NULL) {
  numbers <- weight_numbers(x)
  if (!is.null(numbers)) {
    return(replace(numbers, is_code(numbers, codes) | is.nan(numbers), NA))
  }
  if (!is.character(x) && !is.factor(x)) {
    return(rep(NaN, NROW(x)))
  }
  by_distinct(as.character(x), function(labels) {
    marks <- unname(entry_marks[name_key(labels)])
    typed <- data.table::fcoalesce(marks, labels)
    numbers <- as.double(ifelse(is_numeral(typed), typed, "NaN"))
    numbers[is_missing_cell(labels) | is_code(labels, c(codes, ""))] <- NA
    numbers
  })
}

#' @inheritParams keep_edges
#' @inheritParams is_code
#' @return Named list: the `tie_values()` of each edge attribute that has zeros
#'   and, judging by its first rows, few words.
#' @noRd
zero_values <- function(record, codes = NULL) {
  values <- lapply(record$edge_values, function(x) {
    words <- is.nan(tie_values(utils::head(x, 200), codes))
    if (isTRUE(mean(words) < 0.5)) tie_values(x, codes)
  })
  Filter(function(x) 0 %in% x, values)
}

#' @param tie Character: the edge attributes in which 0 is no tie. Several
#'   become the attribute `layer`.
#' @inheritParams settle_modes
#' @return The record, with an edge for each tie.
#' @noRd
keep_ties <- function(record, tie, source) {
  names <- as.character(names(record$edge_values))
  columns <- data.table::fcoalesce(
    match(tie, names), match(fold_case(tie), fold_case(names))
  )
  if (anyNA(columns)) {
    refuse(
      source, paste("it has no column", first_few(tie[is.na(columns)])),
      choices_hint("tie", names)
    )
  }
  typed <- record$edge_values[columns]
  value <- unlist(lapply(typed, tie_values, source$na), use.names = FALSE)
  if (any(is.nan(value))) {
    words <- unique(unlist(lapply(typed, cell_text))[is.nan(value)])
    refuse(
      source, paste("the ties", first_few(words), "are not numbers"),
      "Write 0 for no tie.", code_hint(words, source)
    )
  }
  m <- length(record$from)
  if (length(columns) > 1) {
    record$edge_values <- record$edge_values[-columns]
    record <- keep_edges(record, rep(seq_len(m), length(columns)))
    record$edge_values$layer <- rep(names(typed), each = m)
    if (!all(value %in% c(0, 1, NA))) record$edge_values$weight <- value
  } else {
    record$edge_values[[columns]] <- value
  }
  none <- value %in% 0
  mention(source, sprintf(
    "%s of 0 in %s read as no tie",
    counted(sum(none), "value"), first_few(names(typed))
  ))
  drop_unanswered(keep_edges(record, !none), is.na(value[!none]))
}

#' @inheritParams keep_edges
#' @return Flag: has it a row for each pair, and none twice?
#' @noRd
lists_each_pair <- function(record) {
  count_pairs(record) == length(record$from) && share_of_pairs(record) == 1
}

#' @inheritParams keep_edges
#' @return Number: the share of the pairs within connected parts (such as
#'   classrooms) that have a row, be they ordered or not. Loops do not count,
#'   nor do the pairs of those who did not answer. It is 0 if there are too few
#'   to tell.
#' @noRd
share_of_pairs <- function(record) {
  pair <- pair_numbers(record$from, record$to, TRUE)
  record <- keep_edges(record, !duplicated(pair))
  m <- length(record$from)
  if (m < 6) {
    return(0)
  }
  ends <- c(rbind(record$from, record$to))
  graph <- igraph::make_graph(ends, n = record$n, directed = FALSE)
  part <- igraph::components(graph)$membership
  count <- function(x) as.double(tabulate(part[x], max(part)))
  egos <- unique(record$from)
  alters <- unique(record$to)
  size <- count(seq_len(record$n))
  rows <- count(record$from[record$from != record$to])
  crossed <- count(egos) * count(alters) - count(intersect(egos, alters))
  # A lone edge is all the pairs of its two ends, and a star all of its ego's.
  if (sum(rows[size > 2]) < 6 || all(pmin(count(egos), count(alters)) < 2)) {
    return(0)
  }
  once <- count_pairs(record, directed = FALSE) == m
  sum(rows) / min(sum(crossed), if (once) sum(choose(size, 2)))
}
