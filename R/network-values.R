# What the values on edges mean: counts, layers, carried values, or nothing.

#' @inheritParams keep_edges
#' @inheritParams check_options
#' @return The record with `told`, and with the fields for counts and layers.
#'   Edges of count 0 are gone.
#' @noRd
settle_values <- function(record, told) {
  record$told <- told
  names(record$edge_values) <- as_utf8(rlang::names2(record$edge_values))
  if (record$matrix && !is_told(record, "na")) {
    record$codes <- coded_weights(record$edge_values[["weight"]])
  }
  counts <- told$multiplicity
  if (record$form == "matrix") {
    record <- name_entries(record, told)
    if (length(c(counts, told$named)) == 0) counts <- "weight"
  }
  # `read_network()` leaves out entries that are all 1.
  lacking <- "weight" %in% told$named & is.null(record$edge_values[["weight"]])
  if (record$matrix && lacking) {
    record$edge_values$weight <- rep(1, length(record$from))
  }
  lapply(told$carry, edge_column, record = record, arg = "carry")
  if (is.character(counts)) {
    record$count <- check_counts(record, counts)
    record$counts_name <- counts
    if (any(record$count == 0)) record <- keep_edges(record, record$count > 0)
  }
  if (is.null(told$layer)) record else code_layers(record, told$layer)
}

#' The entries of a matrix have no name, so any that the user gives will do
#'
#' @inheritParams settle_values
#' @return The record, with its one edge value under that name. If the entries
#'   are to be counts by default, codes among 0 and 1 are no ties.
#' @noRd
name_entries <- function(record, told) {
  if (length(told$named) > 1) {
    ccm_abort(
      sprintf(
        "A matrix has one value for each edge, but the call names %s.",
        first_few(told$named)
      ),
      "Give one name, in just one of `multiplicity`, `layer` and `carry`.",
      "For several values, give a table of edges with a column for each."
    )
  }
  weight <- record$edge_values[[1]]
  names(record$edge_values) <- c(told$named, "weight")[1]
  codes <- record[["codes"]]$values
  by_default <- !is_told(record, c("multiplicity", "named"))
  if (length(codes) > 0 && by_default && all(weight %in% c(1, codes))) {
    record$codes$dropped <- TRUE
    return(keep_edges(record, weight == 1))
  }
  if (isFALSE(told$multiplicity)) keep_edges(record, !weight %in% 0) else record
}

#' @param weight Vector or `NULL`: the entries of a matrix that are not 0.
#' @return `NULL`, or a list of the `values` that look like codes, such as
#'   RSiena's 9 to 11 among far smaller entries, and how many `ties` have them.
#' @noRd
coded_weights <- function(weight) {
  values <- sort(unique(as.double(weight_numbers(weight))))
  codes <- values[values %in% c(9:11, 99, 999, 9999, -9, -99, -999, -9999)]
  others <- setdiff(values, codes)
  codes <- codes[abs(codes) > 4 * max(abs(others), 0)]
  if (length(others) > 0 && length(codes) > 0) {
    list(values = codes, ties = sum(weight %in% codes))
  }
}

#' @inheritParams keep_edges
#' @param name String: an edge attribute that the user named.
#' @param arg String: the argument that named it.
#' @return Vector or list: its values.
#' @noRd
edge_column <- function(record, name, arg) {
  available <- names(record$edge_values)
  found <- match(as_utf8(name), available)
  if (is.na(found)) {
    # igraph keeps no attributes for a graph with no edges.
    if (length(record$from) == 0) {
      return(logical())
    }
    none <- sprintf("The edges have none, so leave `%s` out.", arg)
    ccm_abort(
      sprintf("There is no edge attribute or column %s.", quoted(name)),
      c(choices_hint(arg, available), none)[1]
    )
  }
  if (!is_plain_column(record$edge_values[[found]])) {
    ccm_abort(
      sprintf("%s has several columns.", quoted(name)),
      sprintf("`%s` takes columns with one value for each edge.", arg)
    )
  }
  record$edge_values[[found]]
}

#' @inheritParams keep_edges
#' @param name String: the edge attribute that should hold counts.
#' @return Integer vector.
#' @noRd
check_counts <- function(record, name) {
  in_matrix <- record$form == "matrix"
  what <- if (in_matrix) "the matrix" else quoted(name)
  x <- weight_numbers(edge_column(record, name, "multiplicity"))
  if (is.null(x)) {
    ccm_abort(
      sprintf("The values of %s are not numbers, so not counts.", what),
      weight_advice(record, name)
    )
  }
  bad <- not_counts(x)
  if (length(bad) > 0) {
    short <- signif(x[bad], 4)
    columns <- record$to[bad] - sum(record$mode %in% FALSE)
    where <- paste("edge", first_few(bad))
    if (in_matrix) where <- cell_words(record$from[bad], columns)
    ccm_abort(
      sprintf(
        "As counts, %s must hold whole numbers of 0 or more, not %s at %s.",
        what, first_few(ifelse(short == trunc(short), x[bad], short)), where
      ),
      weight_advice(record, name),
      if (any(x < 0, na.rm = TRUE)) {
        "`multiplicity = FALSE` would take a negative tie for an ordinary one."
      }
    )
  }
  check_limit(sum(x), "total_count", "edges in all", "Count in larger units.")
  as.integer(x)
}

#' @param x Double vector.
#' @return Integer vector: where `x` is not a whole number of 0 or more.
#' @noRd
not_counts <- function(x) {
  which(!is.finite(x) | x < 0 | x != trunc(x))
}

#' The choices that would work for these weights
#'
#' Rescaling to counts is never one: the unit would decide the p-value.
#'
#' @inheritParams check_counts
#' @return Character: hints.
#' @noRd
weight_advice <- function(record, name) {
  x <- weight_numbers(record$edge_values[[name]])
  zeros <- sum(x == 0, na.rm = TRUE)
  signed <- any(x < 0, na.rm = TRUE)
  deal <- "To deal the values out among the ties"
  if (anyDuplicated(pair_numbers(record$from, record$to, record$directed))) {
    deal <- paste0(deal, ", combine each pair's edges into one, and then")
  }
  c(
    if (anyNA(x)) "Fill in the values that are NA, or remove those edges.",
    if (is.null(x)) {
      use_hint("If it gives the kind of each tie", layer = name)
    } else if (length(not_counts(x[!is.na(x)])) == 0) {
      use_hint("If it counts interactions", multiplicity = name)
    },
    if (signed) sign_advice(record, x, name),
    use_hint(deal, carry = name),
    if (!signed) {
      "To ignore it and count each edge once, use `multiplicity = FALSE`."
    },
    if (zeros > 0) {
      sprintf(
        "Except as a count, 0 is still a tie: to drop the %s of 0, add %s.",
        counted(zeros, "edge"), as_arguments(tie = name)
      )
    }
  )
}

#' @inheritParams check_counts
#' @param x Double vector: weights, some of them negative.
#' @return String: how to keep positive and negative ties apart.
#' @noRd
sign_advice <- function(record, x, name) {
  how <- if (length(unique(abs(x[x != 0 & !is.na(x)]))) == 1) {
    sprintf("use `layer = %s`.", quoted(name))
  } else if (record$form == "matrix") {
    "give `sign()` of the matrix, with `layer = \"sign\"`."
  } else {
    sprintf(
      "add its `sign()` as \"sign\", and use `layer = \"sign\", carry = %s`.",
      quoted(name)
    )
  }
  paste("To keep positive and negative ties apart,", how)
}

#' @inheritParams keep_edges
#' @param name String: the edge attribute that gives each edge's kind.
#' @return The record, with `layer` and `layer_values`.
#' @noRd
code_layers <- function(record, name) {
  x <- edge_column(record, name, "layer")
  if (!is.atomic(x) || is.complex(x) || is.raw(x)) {
    ccm_abort(
      sprintf("The layers in %s must be text or numbers.", quoted(name)),
      "Give each edge one plain value for its kind."
    )
  }
  numbers <- weight_numbers(x)
  text <- id_text(if (is.null(numbers)) x else numbers, "The layers")
  if (anyNA(text)) {
    ccm_abort(
      sprintf(
        "%s no %s: %s.", counted(sum(is.na(text)), "edge has", "edges have"),
        quoted(name), pairs_in_words(record, is.na(text))
      ),
      "Give every edge a layer, or remove those edges."
    )
  }
  first <- which(!duplicated(text))
  keys <- if (is.character(x)) text else if (is.null(numbers)) x else numbers
  first <- first[order(keys[first], method = "radix")]
  record$layer_values <- unname(x[first])
  replace(record, "layer", list(match(text, text[first])))
}
