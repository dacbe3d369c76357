# Edges that count as ordinary ties, although their values say otherwise.

#' @inherit network_checks return
#' @noRd
value_checks <- function() {
  list(
    new_check(
      "coded_entries", "warning", function(record) record[["codes"]],
      function(codes, record) {
        sprintf(
          "The matrix has %s of %s, read as %s.", counted(codes$ties, "entry", "entries"),
          in_words(codes$values, "or"), if (is.null(codes$dropped)) "weights" else "no tie"
        )
      },
      function(codes, record) {
        c(
          sprintf("If they are codes for no tie or no answer, use %s.", as_arguments(na = codes$values)),
          "RSiena's 11 is a required tie: first replace it with 1."[11 %in% codes$values],
          "If they are real values, use `na = \"\"`."
        )
      }
    ),
    new_check(
      "open_weights", "error", open_weights,
      function(weight, record) {
        sprintf("The edges have a %s. Say what it means.", quoted(names(weight)))
      },
      function(weight, record) weight_advice(record, weight[[1]], names(weight)),
      first = "measure"
    ),
    new_check(
      "zero_weights", "message",
      function(record) if (0 %in% weight_numbers(open_weights(record)[[1]])) open_weights(record),
      function(weight, record) {
        sprintf("The weight is 0 in %s.", counted(sum(weight[[1]] %in% 0), "edge"))
      },
      function(weight, record) {
        sprintf("If that means no tie, use %s.", as_arguments(tie = names(weight)))
      },
      unless = "two_modes"
    ),
    new_check(
      "zero_ties", "warning", zero_columns,
      function(zeros, record) {
        sprintf(
          "%s of the %s a %s of 0, yet each counts as a tie.", with_commas(zeros[[1]]),
          counted(length(record$from), "edge has", "edges have"), quoted(names(zeros)[1])
        )
      },
      function(zeros, record) {
        c(
          sprintf("If that means no tie, use %s.", as_arguments(tie = names(zeros)[1])),
          sprintf(
            "%s may hold the ties instead. Several in `tie` become layers.",
            first_few(names(zeros)[-1])
          )[length(zeros) > 1],
          "If those rows are ties too, use `layout = \"edges\"`."[!is.null(record$columns) && !name_key(names(zeros)[1]) %in% weight_names]
        )
      },
      unless = c("two_modes", "zero_weights"), settled_by = "tie"
    ),
    new_check(
      "negative_ties", "message",
      function(record) {
        values <- unused_values(record)
        weights <- lapply(values[name_key(names(values)) %in% weight_names], weight_numbers)
        some(Filter(function(x) any(x < 0, na.rm = TRUE), weights))
      },
      function(weights, record) {
        sprintf(
          "%s a negative weight, yet each counts as an ordinary tie.",
          counted(sum(weights[[1]] < 0, na.rm = TRUE), "edge has", "edges have")
        )
      },
      function(weights, record) sign_advice(record, weights[[1]], names(weights)[1]),
      first = "measure", settled_by = "layer"
    ),
    new_check(
      "pooled_kinds", "message",
      function(record) {
        values <- unused_values(record)
        some(values[as.logical(Map(holds_kinds, values, names(values)))])
      },
      function(kinds, record) {
        sprintf(
          "The edges differ in %s (%s), yet all count as one kind of tie.",
          quoted(names(kinds)[1]), first_few(sort(unique(kinds[[1]]), method = "radix"), 3)
        )
      },
      function(kinds, record) {
        c(
          one_kind_advice(kinds[[1]], names(kinds)[1], record$form),
          sprintf("To keep them apart, use %s.", as_arguments(layer = names(kinds)[1]))[!is_told(record, "layer")]
        )
      },
      first = "test"
    ),
    new_check(
      "continuous_layers", "warning",
      function(record) {
        sizes <- c(length(unique(record[["layer"]])), length(record$from))
        if (sizes[2] >= 10 && sizes[1] > sizes[2] / 2) with_commas(sizes)
      },
      function(sizes, record) {
        sprintf(
          "`layer` has %s distinct values on %s edges, so the null model can barely move.",
          sizes[1], sizes[2]
        )
      },
      function(sizes, record) {
        sprintf("If it is a measurement, use %s.", as_arguments(carry = record$told$layer))
      }
    ),
    new_check(
      "loops_everywhere", "message", loops_everywhere,
      "Every vertex has a loop, and each loop counts as an edge.",
      function(found, record) {
        c(
          "If they are the diagonal of a matrix, clear it: `diag(x) <- 0`.",
          switch(record$form,
            table = "In a table, remove the rows whose two ends are the same.",
            igraph = "Or use `igraph::simplify(g, remove.multiple = FALSE)`."
          )
        )
      },
      unless = "two_modes", first = "measure"
    )
  )
}

#' @inheritParams symmetrized
#' @return `NULL`, or a named list of a weight whose meaning has not been told.
#' @noRd
open_weights <- function(record) {
  names <- setdiff(names(record$edge_values), c(record$told$named, record[["counted"]]))
  names <- names[name_key(names) %in% weight_names]
  if (length(names) > 0 && is.null(record$told$multiplicity)) record$edge_values[names[1]]
}

#' @inheritParams symmetrized
#' @return `NULL`, or a named vector: the number of zeros in each column where
#'   they may mean no tie, by its name or since the table lists most pairs.
#' @noRd
zero_columns <- function(record) {
  values <- if (is.null(record[["counted"]])) zero_values(record)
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
    doubted <- doubted | binary & is_tie_name(keys) | keys %in% c("value", "tie", "edge", "link", "sign", "strength")
    if (any(zeros > length(record$from) / 20) && share_of_pairs(record) >= 0.8) {
      doubted <- doubted | binary | !any(binary)
    }
  }
  some(zeros[doubted][order(!is_tie_name(keys[doubted]))])
}

#' @inheritParams keep_edges
#' @return `TRUE` if every vertex with a tie also has a loop, or else `NULL`.
#' @noRd
loops_everywhere <- function(record) {
  loop <- record$from == record$to
  looped <- tabulate(record$from[loop], record$n) > 0
  if (sum(looped) > 2 && !all(loop) && all(looped[record$from], looped[record$to])) TRUE
}

#' @param values Vector: an edge attribute.
#' @param name String: its name.
#' @return Flag: does its name say that it holds kinds, and has it several?
#' @noRd
holds_kinds <- function(values, name) {
  name_key(name) %in% c("layer", "sign") && is.atomic(values) &&
    sum(!is.na(unique(values))) > 1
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
