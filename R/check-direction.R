# Edges whose direction may not be what was meant.

#' @inherit network_checks return
#' @noRd
direction_checks <- function() {
  arcs <- "If the rows are arcs, use `directed = TRUE`."
  either <- "If each pair is one tie, test with `symmetrize = \"either\"`."
  list(
    new_check(
      "both_ways", "message", doubled_pairs,
      function(ways, record) {
        subject <- counted(ways$both, "pair is", "pairs are")
        paste(
          if (ways$both == ways$pairs) "Every pair is" else subject,
          "listed in both directions,", if (ways$twice) {
            "so each of those edges counts double."
          } else {
            "but the network is read as undirected."
          }
        )
      },
      function(ways, record) {
        c(
          arcs[!ways$chosen], either[ways$twice],
          "To add up both directions, test with `symmetrize = \"sum\"`."
        )
      },
      unless = "two_modes", settled_by = "symmetrize"
    ),
    new_check(
      "stored_twice", "message",
      function(record) if (is_undirected(record) && is_stored_twice(record)) TRUE,
      "Every tie is stored twice, so each counts double.", either,
      unless = "both_ways", settled_by = "symmetrize"
    ),
    new_check(
      "all_mutual", "message", all_mutual,
      "Every arc is mutual, as if each undirected tie were stored both ways.",
      c(either, "If the arcs could have been one-way, use `directed = TRUE`."),
      settled_by = c("directed", "symmetrize")
    ),
    new_check(
      "direction_names", "message",
      function(record) {
        sends <- name_key(record$columns[1]) %in% c("sender", "origin")
        if (isTRUE(sends) && is.null(c(record$arcs, record$mode))) record$columns
      },
      function(names, record) {
        sprintf(
          "The names %s suggest a direction, but the network is read as undirected.",
          first_few(names)
        )
      },
      c(arcs, "If not, use `directed = FALSE`."),
      unless = c("two_modes", "both_ways"), settled_by = c("directed", "symmetrize")
    ),
    new_check(
      "one_triangle", "message",
      function(record) {
        way <- if (record$matrix && record$directed) sign(record$to - record$from)
        if (all(sum(way != 0) >= 6, abs(sum(way)) == sum(way != 0), is.null(record$mode))) TRUE
      },
      "All ties lie in one triangle of the matrix, and were read as arcs.",
      c(
        "If it is half of a symmetric matrix, use `directed = FALSE`.",
        "If the ties are arcs, use `directed = TRUE`."
      ),
      settled_by = "directed"
    ),
    new_check(
      "lost_events", "message", function(record) record[["lost"]],
      function(lost, record) {
        sprintf(
          "Of each pair's two counts only one is kept, so %s become %s.",
          counted(lost[1], "edge"), with_commas(lost[2])
        )
      },
      "To keep every event, use `symmetrize = \"sum\"`."
    )
  )
}

#' @inheritParams symmetrized
#' @return `NULL`, or the list of `count_both_ways()`, with the flags `twice` (the
#'   two directions look like one tie listed twice, and not like events) and
#'   `chosen` (the user or the source has said that edges are undirected).
#' @noRd
doubled_pairs <- function(record) {
  if (record$directed || all(record$from <= record$to)) {
    return(NULL)
  }
  ways <- count_both_ways(record)
  ways$chosen <- is_told(record, "directed") || is_undirected(record)
  ways$twice <- (ways$single || ways$mirrored) && !any(has_pattern(
    name_key(names(unused_values(record))), "time|date"
  ))
  # Among events that repeat anyway, a few in each order say nothing.
  many <- !ways$chosen & ways$both >= ways$pairs / 20
  if (ways$both > 0 && (ways$twice || many)) ways
}

#' @inheritParams symmetrized
#' @return `TRUE` if every arc is returned, or else `NULL`.
#' @noRd
all_mutual <- function(record) {
  sends <- function(ends) tabulate(ends, record$n) > 0
  if (record$directed && identical(sends(record$from), sends(record$to))) {
    ways <- count_both_ways(record)
    if (ways$both > 0 && ways$both == ways$pairs) TRUE
  }
}
