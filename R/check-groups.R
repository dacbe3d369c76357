# Groups that may not be the ones that were meant.

#' @inherit network_checks return
#' @noRd
group_checks <- function() {
  # The test of each looks at `color`, `given` and `by` in turn. What it finds
  # comes with the `arg` in which it found it.
  each_group <- function(test, args = c("color", "given", "by")) {
    function(record) {
      for (arg in intersect(args, names(record[["groups"]]))) {
        found <- test(record$groups[[arg]], record, arg)
        if (length(found) > 0) {
          return(list(arg = arg, found = found))
        }
      }
    }
  }
  list(
    new_check(
      "vertex_order", "warning", each_group(doubtful_order),
      function(x, record) {
        sprintf(
          "`%s` has no names, so it is taken in the order of the vertices: %s. %s",
          x$arg, first_few(record$ids), x$found
        )
      },
      function(x, record) {
        c(
          "Name each value by its vertex, as in `setNames(x, ids)`.",
          "If they are in that order, use `setNames(x, igraph::V(g)$name)`."
        )
      }
    ),
    new_check(
      "unused_ids", "message",
      each_group(function(group, record, arg) {
        if (!record$ordered && is.null(record[["listed"]])) group$unused
      }, c("color", "given")),
      function(x, record) {
        sprintf("`%s` lists %s, which no edge has, so they are left out.", x$arg, first_few(x$found, 3))
      },
      "To keep them as isolates, give `read_network()` a file of `vertices`."
    ),
    new_check(
      "alike_groups", "warning", alike_groups,
      function(alike, record) {
        sprintf("The groups %s differ only by case, spaces or notation.", first_few(alike, 6))
      },
      "They count as different groups. If they are one, spell them alike."
    ),
    new_check(
      "group_called_na", "warning",
      each_group(function(group, ...) intersect("NA", unlist(lapply(group$parts, levels)))),
      "One color is the text \"NA\", and it counts as a group.",
      "If it means missing, set it to `NA`. If not, give it a longer name."
    ),
    new_check(
      "missing_groups", "error", each_group(function(group, ...) which(is.na(group$values))),
      function(x, record) {
        sprintf(
          "%s no %s: %s.", counted(length(x$found), "vertex has", "vertices have"),
          if (x$arg == "color") "color" else sprintf("group in `%s`", x$arg),
          first_few(vertex_labels(record, x$found))
        )
      },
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
      function(x, record) {
        sprintf(
          "`%s` holds detected communities. If they were found in this graph, %s",
          x$arg, "the test is circular: they fit it better than any random graph."
        )
      },
      paste(
        "To split each draw afresh, leave them out, use `model = \"cm\"` and",
        "detect them in the statistic:",
        "`function(g) igraph::modularity(igraph::cluster_walktrap(g))`."
      ),
      first = "test"
    ),
    new_check(
      "continuous_groups", "warning",
      each_group(function(group, ...) {
        sizes <- tabulate(group$values, nlevels(group$values))
        sizes <- sizes[levels(group$values) != other_mode]
        if (sum(sizes) >= 10 && length(sizes) > sum(sizes) / 2) sizes
      }, c("color", "given")),
      function(x, record) {
        sprintf(
          "`%s` has %s distinct values on %s vertices, %s", x$arg,
          with_commas(length(x$found)), with_commas(sum(x$found)),
          if (x$arg == "given" || record$keeps_color) {
            "so the null model can barely move."
          } else {
            "and each is a group of its own, in no order."
          }
        )
      },
      "If it is a number such as age, test \"assortativity\", or `cut()` it into a few groups.",
      first = "test"
    )
  )
}

#' @param group List, from `read_groups()`.
#' @inheritParams read_groups
#' @return String or `NULL`: why a vector without names may be in another order
#'   than the vertices. One that is a vertex attribute is in theirs.
#' @noRd
doubtful_order <- function(group, record, arg) {
  x <- group$columns[[1]]
  if (group$way != "order" || any(vapply(record$vertex_values, identical, NA, x))) {
    return(NULL)
  }
  ids <- record$ids[!is.na(group$at)]
  numbers <- if (all(has_pattern(ids, "^[0-9]+$"))) as.double(ids)
  if (length(numbers) > 0 && !is.unsorted(numbers)) {
    return(NULL)
  }
  if (!record$ordered && is.null(record[["listed"]])) {
    "The file gave them no order."
  } else if (length(numbers) > 0 && all(sort(numbers) - seq_along(ids) == min(numbers) - 1, min(numbers) <= 1)) {
    "Their names look like positions, but are in another order."
  }
}

#' @inheritParams keep_edges
#' @return Character or `NULL`: labels of groups that look like accidents of
#'   typing. In a file, any attribute of text may become the groups.
#' @noRd
alike_groups <- function(record) {
  parts <- unlist(lapply(record[["groups"]], `[[`, "parts"), FALSE)
  labels <- lapply(parts, levels)
  if (record$form == "file") labels <- Filter(is.character, record$vertex_values)
  some(unlist(use.names = FALSE, lapply(labels, function(x) {
    x <- sort(unique(x[validUTF8(x)]), method = "radix")
    trimmed <- trim_cells(x)
    x[trimmed %in% c(trimmed[duplicated(trimmed)], alike_labels(trimmed))]
  })))
}
