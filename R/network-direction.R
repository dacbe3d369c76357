# Whether edges are arcs, and how two arcs become one tie.

#' What is told beats what the source declares, and a table is undirected
#'
#' @inheritParams settle_modes
#' @return The record, with the flag `directed`.
#' @noRd
settle_direction <- function(record, source) {
  if (record$fold && !isTRUE(source$directed)) record <- fold_mutual(record)
  arcs <- record$arcs
  record$directed <- c(source$directed, length(arcs) > 0 & all(arcs))[1]
  mixed <- any(arcs) & !all(arcs)
  if (mixed && is.null(source$directed)) {
    refuse_or_warn(
      source, "mixed_direction", "it mixes directed and undirected edges",
      "Use `directed = FALSE` to drop direction.",
      "Use `directed = TRUE` to make each undirected edge two directed ones."
    )
  }
  if (!record$directed || all(arcs)) {
    return(record)
  }
  if (any(arcs, record$mutual)) {
    # Each undirected edge gets its return arc, after all the others.
    back <- which(!arcs & record$from != record$to)
    added <- length(record$from) + seq_along(back)
    record <- keep_edges(record, c(seq_along(record$from), back))
    return(replace(turn_edges(record, added), "arcs", TRUE))
  }
  cause <- "its edges are undirected, but `directed` is TRUE"
  hint <- "Leave `directed` out, or make the source declare a direction."
  if (record$form != "table") refuse(source, cause, hint)
  refuse_or_warn(source, "declared_undirected", cause, hint)
  record
}

#' @inheritParams keep_edges
#' @return The record. If each arc is returned with the same values, up to
#'   rounding, it has one undirected edge for the two.
#' @noRd
fold_mutual <- function(record) {
  weight <- as.double(weight_numbers(record$edge_values[["weight"]]))
  rounding <- 1e-12 * max(0, abs(weight[is.finite(weight)]))
  inexact <- is.finite(weight) & weight != trunc(weight)
  values <- unname(Filter(is.atomic, record$edge_values))
  sorted <- function(ends) do.call(order, c(ends, values, method = "radix"))
  forth <- sorted(list(record$from, record$to))
  back <- sorted(list(record$to, record$from))
  agrees <- function(x, name) {
    if (name != "weight" || !any(inexact)) {
      return(identical(x[forth], x[back]))
    }
    slack <- rounding * (inexact[forth] | inexact[back])
    all(is.na(x[forth]) == is.na(x[back])) &
      !any(abs(x[forth] - x[back]) > slack, na.rm = TRUE)
  }
  if (identical(record$from[forth], record$to[back]) &&
    identical(record$to[forth], record$from[back]) &&
    all(unlist(Map(agrees, record$edge_values, names(record$edge_values))))) {
    record <- keep_edges(record, record$from <= record$to)
    return(replace(record, c("arcs", "mutual"), list(FALSE, TRUE)))
  }
  # Rounding can also leave a trace opposite a 0.
  trace <- inexact & abs(weight) <= rounding
  solid <- if (any(trace)) fold_mutual(keep_edges(record, !trace))
  if (isTRUE(solid$mutual)) solid else record
}

#' @param record List: a record, from `settle_values()`.
#' @param rule String: `"either"`, `"both"` or `"sum"`.
#' @return The record, with one undirected edge for each tie.
#' @noRd
symmetrized <- function(record, rule) {
  record$directed <- FALSE
  pair <- pair_numbers(record$from, record$to, FALSE, record[["layer"]])
  loop <- record$from == record$to
  forward <- record$from < record$to
  if (is_undirected(record) && rule != "sum") {
    if (!anyDuplicated(pair[!loop])) {
      return(record)
    }
    if (is_stored_twice(record)) {
      forward <- !duplicated(pair)
    } else if (count_both_ways(record)$both == 0) {
      ccm_abort(
        "`symmetrize` joins arcs, but these repeated edges have no direction.",
        "If they were arcs, build or read the graph with `directed = TRUE`.",
        "To keep one edge for each pair, use `igraph::simplify()` instead."
      )
    }
  }
  first <- match(seq_len(max(0, pair)), pair)
  check_same_carried(record, first[pair])
  count <- edge_counts(record)
  ways <- rowsum(count * cbind(forward | loop, !forward | loop), pair)
  joined <- switch(rule,
    either = pmax(ways[, 1], ways[, 2]),
    both = pmin(ways[, 1], ways[, 2]),
    sum = rowSums(ways) / (1 + loop[first])
  )
  if (sum(count) > 0 && sum(joined) == 0) {
    ccm_abort(
      "With `symmetrize = \"both\"` no edge is left, since no tie is returned.",
      "If each is listed once, use `symmetrize = \"either\"`, or leave it out."
    )
  }
  uneven <- any(ways > 1) & any(ways[, 1] != ways[, 2])
  totals <- c(sum(count), sum(joined))
  if (uneven && totals[2] < totals[1]) record$lost <- totals
  record <- keep_edges(record, first[joined > 0])
  replace(record, "count", list(as.integer(joined[joined > 0])))
}

#' @inheritParams symmetrized
#' @return Flag: has it ties between two vertices, each as exactly two edges?
#' @noRd
is_stored_twice <- function(record) {
  n <- record$n
  if (any((tabulate(record$from, n) + tabulate(record$to, n)) %% 2 == 1)) {
    return(FALSE)
  }
  ties <- edge_list(record$from, record$to, NULL, n, FALSE, record[["layer"]])
  copies <- ties[ties[, 1] != ties[, 2], 3]
  length(copies) > 0 && all(copies == 2)
}

#' @inheritParams symmetrized
#' @return List of `both` and `pairs` (numbers: the pairs of two vertices with
#'   an edge each way, and with any), and the flags `single` (no arc is
#'   repeated) and `mirrored` (each has as many edges as its reverse).
#' @noRd
count_both_ways <- function(record) {
  listed <- function(from, to, directed = TRUE) {
    count <- record[["count"]]
    edge_list(from, to, count, record$n, directed, record[["layer"]])
  }
  arcs <- listed(record$from, record$to)
  ties <- listed(record$from, record$to, FALSE)
  both <- nrow(arcs) - nrow(ties)
  pairs <- sum(ties[, 1] != ties[, 2])
  list(
    both = both, pairs = pairs, single = all(arcs[, 3] == 1),
    mirrored = both == pairs && identical(arcs, listed(record$to, record$from))
  )
}

#' @inheritParams symmetrized
#' @param partner Integer vector: for each edge, the first of its pair.
#' @return `NULL`, or an error if a tie would have two carried values.
#' @noRd
check_same_carried <- function(record, partner) {
  for (name in intersect(record$told$carry, names(record$edge_values))) {
    codes <- match(record$edge_values[[name]], record$edge_values[[name]])
    if (any(codes != codes[partner])) {
      ccm_abort(
        sprintf(
          "`symmetrize` makes one tie of two arcs, but their %s differs: %s.",
          quoted(name), pairs_in_words(record, codes != codes[partner])
        ),
        "Give both arcs one value first, such as their mean."
      )
    }
  }
}
