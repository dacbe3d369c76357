# Groups that may not be the ones that were meant.

#' @inherit network_checks return
#' @noRd
group_checks <- function() {
  list(
    new_check(
      "vertex_order", "warning", each_group(doubtful_order),
      ~ sprintf(
        "`%s` has no names, so it follows the order of the vertices: %s. %s",
        found$arg, first_few(subject$ids), found$what
      ),
      c(
        "Name each value by its vertex, as in `setNames(x, ids)`.",
        "If they are in that order, use `setNames(x, igraph::V(g)$name)`."
      )
    ),
    new_check(
      "unused_ids", "message",
      each_group(by = FALSE, function(group, record, arg) {
        if (!record$ordered && is.null(record[["listed"]])) group$unused
      }),
      ~ sprintf(
        "`%s` lists %s, which no edge has, so they are left out.",
        found$arg, first_few(found$what, 3)
      ),
      "To keep them as isolates, give `read_network()` a file of `vertices`."
    ),
    new_check(
      "alike_groups", "warning", alike_groups,
      ~ sprintf(
        "The groups %s differ only by case, spaces or notation.",
        first_few(found, 6)
      ),
      "They count as different groups. If they are one, spell them alike."
    ),
    new_check(
      "group_called_na", "warning",
      ~ "NA" %in% unlist(group_levels(subject)),
      "One color is the text \"NA\", and it counts as a group.",
      "If it means missing, set it to `NA`. If not, give it a longer name."
    ),
    new_check(
      "missing_groups", "error",
      each_group(function(group, ...) which(is.na(group$values))),
      ~ sprintf(
        "%s no %s: %s.",
        counted(length(found$what), "vertex has", "vertices have"),
        switch(found$arg, color = "color", sprintf("group in `%s`", found$arg)),
        first_few(vertex_labels(subject, found$what))
      ),
      paste(
        "Fill them in, or use `na_color = \"drop\"` to leave them out,",
        "or `na_color = \"keep\"` to make them a group of their own."
      )
    ),
    new_check(
      "detected_groups", "warning",
      each_group(function(group, record, arg) {
        sources <- c(list(record$told[[arg]]), group$columns)
        which(vapply(sources, inherits, NA, c("communities", "membership")))
      }),
      ~ paste0(
        "`", found$arg, "` holds detected communities. If they were found in ",
        "this graph, the test is circular: they fit it better than any random ",
        "graph."
      ),
      paste(
        "To split each draw afresh, leave them out, use `model = \"cm\"` and",
        "detect them in the statistic:",
        "`function(g) igraph::modularity(igraph::cluster_walktrap(g))`."
      ),
      first = "test"
    ),
    new_check(
      "continuous_groups", "warning",
      each_group(by = FALSE, function(group, ...) {
        sizes <- tabulate(group$values, nlevels(group$values))
        sizes <- sizes[levels(group$values) != other_mode]
        if (sum(sizes) >= 10 && length(sizes) > sum(sizes) / 2) sizes
      }),
      ~ sprintf(
        "`%s` has %s distinct values on %s vertices, %s", found$arg,
        with_commas(length(found$what)), with_commas(sum(found$what)),
        if (found$arg == "given" || isTRUE(subject$told$keeps_color)) {
          "so the null model can barely move."
        } else {
          "and each is a group of its own, in no order."
        }
      ),
      paste(
        "If it is a number such as age, test \"assortativity\", or `cut()` it",
        "into a few groups."
      ),
      first = "test"
    )
  )
}

#' Make a test that looks at `color`, `given` and `by` in turn
#'
#' @param test Function of a list from `read_groups()`, the record and the
#'   argument's name, which returns nothing or what it found.
#' @param by Flag: does it apply to `by`?
#' @return Function of a record: it gives the first `arg`, and `what` it found.
#' @noRd
each_group <- function(test, by = TRUE) {
  function(record) {
    for (arg in names(record[["groups"]])) {
      what <- if (by || arg != "by") test(record$groups[[arg]], record, arg)
      if (length(what) > 0) {
        return(list(arg = arg, what = what))
      }
    }
  }
}

#' @param group List, from `read_groups()`.
#' @inheritParams read_groups
#' @return String or `NULL`: why a vector without names may be in another order
#'   than the vertices. One that is a vertex attribute is in theirs.
#' @noRd
doubtful_order <- function(group, record, arg) {
  same <- function(x) identical(x, group$columns[[1]])
  if (group$way != "order" || any(vapply(record$vertex_values, same, NA))) {
    return(NULL)
  }
  ids <- record$ids[!is.na(group$at)]
  numbers <- if (all(has_pattern(ids, "^[0-9]+$"))) as.double(ids)
  positions <- any(numbers <= 1) & all(diff(sort(numbers)) == 1)
  if (length(numbers) > 0 && !is.unsorted(numbers)) {
    NULL
  } else if (!record$ordered && is.null(record[["listed"]])) {
    "The file gave them no order."
  } else if (positions) {
    "Their names look like positions, but are in another order."
  }
}

#' @inheritParams keep_edges
#' @return Character or `NULL`: labels of groups that look like accidents of
#'   typing. In a file, any attribute of text may become the groups.
#' @noRd
alike_groups <- function(record) {
  labels <- group_levels(record)
  if (record$form == "file") {
    labels <- Filter(is.character, record$vertex_values)
  }
  unlist(use.names = FALSE, lapply(labels, function(x) {
    x <- sort(unique(x[validUTF8(x)]), method = "radix")
    trimmed <- trim_cells(x)
    x[trimmed %in% c(trimmed[duplicated(trimmed)], alike_labels(trimmed))]
  }))
}

#' @inheritParams keep_edges
#' @return List of character vectors: the labels in each column of its groups.
#' @noRd
group_levels <- function(record) {
  lapply(unlist(lapply(record[["groups"]], `[[`, "parts"), FALSE), levels)
}
