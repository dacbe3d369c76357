# Edges that count as ordinary ties, although their values say otherwise.

#' @inherit network_checks return
#' @noRd
value_checks <- function() {
  list(
    new_check(
      "coded_entries", "warning", ~ subject[["codes"]],
      ~ sprintf(
        "The matrix has %s of %s, read as %s.",
        counted(found$ties, "entry", "entries"), in_words(found$values, "or"),
        if (is.null(found$dropped)) "weights" else "no tie"
      ),
      ~ c(
        use_hint("If they mean no tie or no answer", na = found$values),
        if (11 %in% found$values) {
          "RSiena's 11 is a required tie: first replace it with 1."
        },
        "If they are real values, use `na = \"\"`."
      )
    ),
    new_check(
      "open_weights", "error", open_weights,
      ~ sprintf("The edges have a \"%s\". Say what it means.", names(found)),
      ~ weight_advice(subject, names(found)),
      first = "measure"
    ),
    new_check(
      "zero_weights", "message",
      ~ Filter(function(x) 0 %in% weight_numbers(x), open_weights(subject)),
      ~ sprintf(
        "The weight is 0 in %s.", counted(sum(found[[1]] %in% 0), "edge")
      ),
      ~ use_hint("If that means no tie", tie = names(found)),
      unless = "two_modes"
    ),
    new_check(
      "zero_ties", "warning", zero_columns,
      ~ sprintf(
        "%s of the %s a %s of 0, yet each counts as a tie.",
        with_commas(found[[1]]),
        counted(length(subject$from), "edge has", "edges have"),
        quoted(names(found)[1])
      ),
      ~ c(
        use_hint("If that means no tie", tie = names(found)[1]),
        if (length(found) > 1) {
          paste(
            first_few(names(found)[-1]),
            "may hold the ties instead. Several in `tie` become layers."
          )
        },
        if (!is.null(subject$columns) && !is_weight_name(names(found)[1])) {
          "If those rows are ties too, use `layout = \"edges\"`."
        }
      ),
      unless = c("two_modes", "zero_weights"), settled_by = "tie"
    ),
    new_check(
      "negative_ties", "message",
      function(record) {
        values <- unused_values(record)
        weights <- lapply(values[is_weight_name(names(values))], weight_numbers)
        Filter(function(x) any(x < 0, na.rm = TRUE), weights)
      },
      ~ paste(
        counted(sum(found[[1]] < 0, na.rm = TRUE), "edge has", "edges have"),
        "a negative weight, yet each counts as an ordinary tie."
      ),
      ~ sign_advice(subject, found[[1]], names(found)[1]),
      first = "measure", settled_by = "layer"
    ),
    new_check(
      "pooled_kinds", "message", pooled_kinds,
      ~ sprintf(
        "The edges differ in %s (%s), yet all count as one kind of tie.",
        quoted(names(found)),
        first_few(sort(unique(found[[1]]), method = "radix"))
      ),
      ~ c(
        one_kind_advice(found[[1]], names(found), subject$form),
        if (!is_told(subject, "layer")) {
          use_hint("To keep them apart", layer = names(found))
        }
      ),
      first = "test"
    ),
    new_check(
      "continuous_layers", "warning",
      function(record) {
        sizes <- c(length(unique(record[["layer"]])), length(record$from))
        if (sizes[2] >= 10 && sizes[1] > sizes[2] / 2) with_commas(sizes)
      },
      ~ paste(
        "`layer` has", found[1], "distinct values on", found[2],
        "edges, so the null model can barely move."
      ),
      ~ use_hint("If it is a measurement", carry = subject$told$layer)
    ),
    new_check(
      "loops_everywhere", "message", loops_everywhere,
      "Every vertex has a loop, and each loop counts as an edge.",
      ~ c(
        "If they are the diagonal of a matrix, clear it: `diag(x) <- 0`.",
        switch(subject$form,
          table = "In a table, remove the rows whose two ends are the same.",
          igraph = "Or use `igraph::simplify(g, remove.multiple = FALSE)`."
        )
      ),
      unless = "two_modes", first = "measure"
    )
  )
}

#' @inheritParams symmetrized
#' @return `NULL`, or a named list of a weight whose meaning has not been told.
#' @noRd
open_weights <- function(record) {
  names <- names(record$edge_values)
  used <- names %in% c(record$told$named, record[["counts_name"]])
  open <- which(is_weight_name(names) & !used)
  if (length(open) > 0 && is.null(record$told$multiplicity)) {
    record$edge_values[open[1]]
  }
}

#' @inheritParams symmetrized
#' @return `NULL`, or a named vector: the number of zeros in each column where
#'   they may mean no tie, by its name or since the table lists most pairs.
#' @noRd
zero_columns <- function(record) {
  values <- if (is.null(record[["counts_name"]])) zero_values(record)
  if (length(values) == 0) {
    return(NULL)
  }
  keys <- name_key(names(values))
  zeros <- vapply(values, function(x) sum(x %in% 0), 0)
  binary <- vapply(values, function(x) all(is.na(x) | x %in% 0:1), NA)
  lone <- isFALSE(record$told$multiplicity) &
    sum(vapply(record$edge_values, is.numeric, NA)) == 1
  doubted <- keys %in% weight_names | lone
  if (!is_told(record, "layout")) {
    doubted <- doubted | binary & is_tie_name(keys) |
      keys %in% c("value", "tie", "edge", "link", "sign", "strength")
    many <- any(zeros > length(record$from) / 20)
    if (many && share_of_pairs(record) >= 0.8) {
      doubted <- doubted | binary | !any(binary)
    }
  }
  zeros[doubted][order(!is_tie_name(keys[doubted]))]
}

#' @inheritParams keep_edges
#' @return Flag: has every vertex with a tie a loop too?
#' @noRd
loops_everywhere <- function(record) {
  loop <- record$from == record$to
  looped <- tabulate(record$from[loop], record$n) > 0
  sum(looped) > 2 && !all(loop) && all(looped[record$from], looped[record$to])
}

#' @param values Vector: an edge attribute.
#' @param name String: its name.
#' @return Flag: does its name say that it holds kinds, and has it several? A
#'   name such as `tie` or `type` says so only of text.
#' @noRd
holds_kinds <- function(values, name) {
  words <- c("tie", "relation", "type", "kind", "network")
  is.atomic(values) && sum(!is.na(unique(values))) > 1 &&
    (name_key(name) %in% c("layer", "sign") ||
      name_key(name) %in% words && is_text_column(values))
}

#' @inheritParams keep_edges
#' @return Named list: the first unused edge value, if any, that holds kinds by
#'   its name, or is a few words that tell apart the repeated edges of a pair.
#' @noRd
pooled_kinds <- function(record) {
  values <- unused_values(record)
  tells_apart <- function(x) {
    few <- is.atomic(x) && is_text_column(utils::head(x, 1000)) &&
      length(unique(x)) %in% 2:10
    layer <- record[["layer"]]
    pair <- if (few) pair_numbers(record$from, record$to, TRUE, layer)
    anyDuplicated(pair) && !anyDuplicated(pair + max(pair) * (match(x, x) - 1))
  }
  named <- unlist(Map(holds_kinds, values, names(values)))
  found <- if (any(named)) values[named] else Filter(tells_apart, values)
  utils::head(found, 1)
}

#' @inheritParams holds_kinds
#' @return Flag: does it hold both positive and negative numbers?
#' @noRd
has_both_signs <- function(values) {
  x <- weight_numbers(values)
  any(x < 0, na.rm = TRUE) && any(x > 0, na.rm = TRUE)
}

#' @inheritParams holds_kinds
#' @param forms Character: the forms of input to give code for.
#' @return String: how to keep the positive ties, or else those of one kind.
#' @noRd
one_kind_advice <- function(values, name, forms) {
  first <- values[!is.na(values)][1]
  test <- if (has_both_signs(values)) {
    "> 0"
  } else {
    paste("%in%", if (is.numeric(first)) number_text(first) else quoted(first))
  }
  name <- quoted(name)
  code <- c(
    igraph = sprintf(
      "`igraph::delete_edges(x, which(!igraph::edge_attr(x, %s) %s))`",
      name, test
    ),
    table = sprintf("`x[x[[%s]] %s, ]`", name, test),
    matrix = sprintf("`x * (x %s)`", test),
    statnet = "use `network::delete.edges()` on the others",
    list = "remove the others from the table"
  )[forms]
  if (length(forms) > 1) code <- sprintf("%s (%s)", code, forms)
  sprintf("To test one kind, keep only its edges: %s.", in_words(code, "or"))
}
