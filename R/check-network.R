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
  later <- switch(use, read = c("measure", "test"), measure = "test")
  moot <- c(later, told_options(record))
  checks <- network_checks()
  applies <- function(check) !any(c(check$first, check$settled_by) %in% moot)
  shown <- record[["reader"]]$shown
  run_checks(checks[vapply(checks, applies, NA)], record, shown)
}

#' @return List of checks, named by id, in the order in which they speak.
#' @noRd
network_checks <- function() {
  if (is.null(made_once$checks)) {
    all <- c(table_checks(), direction_checks(), value_checks(), group_checks())
    made_once$checks <- stats::setNames(all, vapply(all, `[[`, "", "id"))
  }
  made_once$checks
}

#' @inherit network_checks return
#' @noRd
table_checks <- function() {
  list(
    new_check(
      "two_modes", "message", two_mode_sign,
      ~ paste0(found, ", but the network is read as one-mode."),
      ~ two_mode_advice(subject),
      settled_by = "two_mode"
    ),
    new_check(
      "assumed_ends", "message",
      ~ if (!is.null(subject[["assumed"]])) names(unused_values(subject)),
      ~ sprintf(
        "Taking the columns %s as the ends of each edge, and ignoring %s.",
        first_few(data.table::fcoalesce(subject$columns, c("V1", "V2"))),
        first_few(found)
      ),
      ~ c(subject$assumed, paste(
        "To choose, give the ends as `from` and `to`, and counts as",
        "`multiplicity`."
      )),
      unless = "two_modes", settled_by = c("layout", "from")
    ),
    new_check(
      "alike_ids", "warning",
      function(record) {
        # Text that was typed into a table, with no list to check it against.
        typed <- record$form == "file" | is.character(record[["id_like"]]) |
          record$form == "igraph" & !record$ordered
        if (typed && is.null(record[["listed"]])) alike_labels(record$ids)
      },
      ~ sprintf(
        "The ids %s differ only by case, spaces or notation.",
        first_few(sort(found, method = "radix"), 6)
      ),
      "They count as separate vertices until you spell them alike."
    )
  )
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
  if (min(sizes) < 2 || max(degrees$from, degrees$to) < 2) {
    return(NULL)
  }
  if (!any(degrees$from > 0 & degrees$to > 0)) {
    return("No id appears in both columns of the table")
  }
  counts_up <- function(degree, n) all(record$ids[degree > 0] %in% seq_len(n))
  if (!counts_up(degrees$from, sizes[1]) || !counts_up(degrees$to, sizes[2])) {
    return(NULL)
  }
  # The less the names of the columns are a pair, the less proof it takes.
  # `person` and `board` are no pair, as `i` and `j` are.
  words <- name_stem(record$columns)
  unpaired <- nrow(named_ends(record$columns)) == 0
  apart <- unpaired & isTRUE(all(nchar(words) > 2) & words[1] != words[2])
  unequal <- min(sizes) < 0.8 * max(sizes) - 1 |
    unpaired & min(sizes) > 2 & max(sizes) >= 1.25 * min(sizes) |
    apart & (sizes[1] != sizes[2] | any(record$from == record$to))
  if (unequal) {
    last <- with_commas(sizes)
    sprintf("The ends are numbered from 1 to %s and to %s", last[1], last[2])
  }
}

#' @inheritParams keep_edges
#' @return Character: hints. The first keeps a table's one column of counts.
#' @noRd
two_mode_advice <- function(record) {
  values <- unused_values(record)
  lone <- length(values) == 1 && !is_told(record, "multiplicity") &&
    !has_pattern(name_key(names(values)), "year|time|date|wave|id$")
  x <- if (lone) weight_numbers(values[[1]])
  counts <- if (!is.null(x) && length(not_counts(x)) == 0) names(values)
  case <- "If there are two kinds of vertex"
  if (!is.null(counts)) {
    case <- sprintf("%s, and %s counts their ties", case, quoted(counts))
  }
  c(
    use_hint(case, two_mode = TRUE, multiplicity = counts),
    "If any two vertices could be tied, use `two_mode = FALSE`."
  )
}
