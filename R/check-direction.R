# Edges whose direction may not be what was meant.

#' @inherit network_checks return
#' @noRd
direction_checks <- function() {
  arcs <- "If the rows are arcs, use `directed = TRUE`."
  either <- "If each pair is one tie, test with `symmetrize = \"either\"`."
  list(
    new_check(
      "both_ways", "message", doubled_pairs,
      ~ paste(
        found$subject, "listed in both directions,",
        if (found$twice) {
          "so each of those edges counts double."
        } else {
          "but the network is read as undirected."
        }
      ),
      ~ c(
        if (!found$chosen) arcs, if (found$twice) either,
        "To add up both directions, test with `symmetrize = \"sum\"`."
      ),
      unless = "two_modes", settled_by = "symmetrize"
    ),
    new_check(
      "stored_twice", "message",
      ~ is_undirected(subject) && is_stored_twice(subject),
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
      ~ is.null(c(subject$arcs, subject$mode)) &&
        any(name_key(subject$columns[1]) %in% c("sender", "origin")),
      ~ paste(
        "The names", first_few(subject$columns), "suggest a direction, but the",
        "network is read as undirected."
      ),
      c(arcs, "If not, use `directed = FALSE`."),
      unless = c("two_modes", "both_ways"),
      settled_by = c("directed", "symmetrize")
    ),
    new_check(
      "one_triangle", "message",
      function(record) {
        square <- record$matrix & record$directed & is.null(record$mode)
        sides <- if (square) tabulate(sign(record$to - record$from) + 2, 3)[-2]
        square && min(sides) == 0 && max(sides) >= 6
      },
      "All ties lie in one triangle of the matrix, and were read as arcs.",
      c(
        "If it is half of a symmetric matrix, use `directed = FALSE`.",
        "If the ties are arcs, use `directed = TRUE`."
      ),
      settled_by = "directed"
    ),
    new_check(
      "lost_events", "message", ~ subject[["lost"]],
      ~ sprintf(
        "Of each pair's two counts only one is kept, so %s become %s.",
        counted(found[1], "edge"), with_commas(found[2])
      ),
      "To keep every event, use `symmetrize = \"sum\"`."
    )
  )
}

#' @inheritParams symmetrized
#' @return `NULL`, or a list of the `subject` of a sentence on the pairs, and
#'   the flags `twice` (they look like one tie listed twice, and not like
#'   events) and `chosen` (the user or the source said that they are no arcs).
#' @noRd
doubled_pairs <- function(record) {
  if (record$directed || all(record$from <= record$to)) {
    return(NULL)
  }
  ways <- count_both_ways(record)
  if (ways$both == 0) {
    return(NULL)
  }
  chosen <- is_told(record, "directed") | is_undirected(record)
  timed <- has_pattern(name_key(names(unused_values(record))), "time|date")
  twice <- (ways$single | ways$mirrored) & !any(timed)
  subject <- counted(ways$both, "pair is", "pairs are")
  if (ways$both == ways$pairs) subject <- "Every pair is"
  # Among events that repeat anyway, a few in each order say nothing.
  many <- !chosen & ways$both >= ways$pairs / 20
  if (twice || many) list(subject = subject, twice = twice, chosen = chosen)
}

#' @inheritParams symmetrized
#' @return Flag: has it arcs, and is every one returned?
#' @noRd
all_mutual <- function(record) {
  sends <- function(ends) tabulate(ends, record$n) > 0
  possible <- record$directed && identical(sends(record$from), sends(record$to))
  ways <- if (possible) count_both_ways(record)
  possible && ways$both > 0 && ways$both == ways$pairs
}
