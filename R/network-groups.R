# From `color`, `given` or `by`, in any form, to a group for each vertex.

# The group of a whole mode that the groups do not cover.
other_mode <- "(other mode)"

#' @param color The argument of that name, perhaps missing.
#' @return `NULL`, or an error.
#' @noRd
check_color_given <- function(color) {
  if (missing(color) || is.null(color)) {
    ccm_abort(
      "`color` is missing or NULL. Say which group each vertex is in.",
      "Give the name of a vertex attribute, such as `color = \"party\"`.",
      "Or give a vector of groups, or a data frame of id and group.",
      "A test or null model needs no groups under `model = \"cm\"`."
    )
  }
}

#' @param groups `color`, `given` or `by`, as in [ccm_test()].
#' @param arg String: which of them it is.
#' @inheritParams keep_edges
#' @return List, from `locate_groups()`, with a factor of `parts` for each
#'   column, their combined `values` (`NA` where a vertex has no group), and
#'   `labels` (character: what it goes by).
#' @noRd
read_groups <- function(groups, arg, record) {
  found <- locate_groups(record, groups, arg)
  found$parts <- lapply(found$columns, groups_at, found$at, arg)
  found$values <- Reduce(combine_groups, lapply(found$parts, function(values) {
    covered <- unique(record$mode[!is.na(values)])
    if (length(covered) == 1) {
      values <- fill_group(values, other_mode, record$mode != covered)
    }
    keep <- identical(record$told$na_color, "keep")
    if (keep) fill_group(values, "(missing)") else values
  }))
  found$labels <- setdiff(names(found$columns), c("", NA))
  found
}

#' @inheritParams read_groups
#' @return List of `columns` (vectors as the user gave them, named if they have
#'   names), `at` (integer: each vertex's position in them, or `NA`), and `way`:
#'   `"attribute"`, `"order"` or `"id"`. By id, it has the ids that are
#'   `unused`.
#' @noRd
locate_groups <- function(record, groups, arg = "color") {
  groups <- plain_groups(groups)
  attributes <- named_attributes(record, groups, arg)
  same <- seq_len(record$n)
  if (length(attributes) > 0) {
    list(columns = attributes, at = same, way = "attribute")
  } else if (!is_keyed(groups)) {
    at <- positions_in_order(record, groups, arg)
    list(columns = list(groups), at = at, way = "order")
  } else if (is.atomic(groups) && identical(names(groups), record$ids)) {
    list(columns = list(unname(groups)), at = same, way = "id")
  } else {
    table <- group_table(groups, arg, record[["id_like"]])
    at <- positions_by_id(record, table, arg)
    unused <- table$ids[tabulate(at, length(table$ids)) == 0]
    list(columns = table$column, at = at, way = "id", unused = unused)
  }
}

#' @inheritParams read_groups
#' @return The same, with a `communities` object turned into its membership.
#' @noRd
plain_groups <- function(groups) {
  if (inherits(groups, "communities")) igraph::membership(groups) else groups
}

#' @inheritParams read_groups
#' @return Flag: does it give groups by vertex id?
#' @noRd
is_keyed <- function(groups) {
  groups <- plain_groups(groups)
  is.data.frame(groups) || (is.atomic(groups) && !is.null(names(groups)))
}

#' @inheritParams read_groups
#' @return Named list: the vertex attributes that `groups` names, if any.
#' @noRd
named_attributes <- function(record, groups, arg) {
  # With a string for each vertex, they are the groups themselves.
  one_each <- length(groups) == record$n
  if (!is.character(groups) || is_keyed(groups) || one_each && record$n != 1) {
    return(list())
  }
  available <- as_utf8(as.character(names(record$vertex_values)))
  found <- match(as_utf8(groups), available)
  if (!anyNA(found)) {
    return(record$vertex_values[unique(found)])
  }
  meant <- any(!is.na(found)) | length(groups) == 1 & !one_each
  if (meant && has_order(record)) {
    unknown <- first_few(groups[is.na(found)])
    ccm_abort(
      sprintf("The graph has no vertex attribute %s.", unknown),
      choices_hint(arg, available),
      sprintf("`%s` may also be a vector with a value for each vertex.", arg)
    )
  }
  list()
}

#' @inheritParams read_groups
#' @return Integer vector: each vertex's position in a vector that covers all
#'   vertices, or one mode.
#' @noRd
positions_in_order <- function(record, groups, arg) {
  if (!has_order(record)) {
    ccm_abort(
      paste0(
        "An edge table has no vertex order, so `", arg,
        "` must name the vertices."
      ),
      sprintf("Give ids and groups: `%s = people[c(\"id\", \"party\")]`.", arg),
      "Or give a vector named by vertex id.",
      if (arg == "by") {
        "If a column of edges says which network each is in, `split()` on it."
      }
    )
  }
  size <- if (is.atomic(groups)) length(groups) else record$n
  at <- places_by_size(record, size)
  if (is.null(at)) {
    ccm_abort(
      sprintf(
        "`%s` has %s but the graph has %s.", arg,
        counted(size, "value"), counted(record$n, "vertex", "vertices")
      ),
      "Give one for each vertex.",
      if (!is.null(record$mode)) {
        sprintf(
          "Or give %s for the first mode, or %s for the second.",
          with_commas(sum(!record$mode)), with_commas(sum(record$mode))
        )
      }
    )
  }
  at
}

#' @inheritParams read_groups
#' @param table List, from `group_table()`.
#' @return Integer vector: each vertex's position in it, or `NA`.
#' @noRd
positions_by_id <- function(record, table, arg) {
  if (is.null(record$ids)) record$ids <- ids_without_names(record, table, arg)
  found <- c(listed_places(record, table$ids, table$id_label))
  if (record$n > 0 && all(is.na(found))) {
    ccm_abort(
      sprintf("No id in `%s` is a vertex of the graph.", arg),
      sprintf("The vertices are %s.", first_few(record$ids, 3)),
      sprintf("`%s` has %s.", arg, first_few(table$ids, 3)),
      "If the groups are in vertex order, give them as a vector without names."
    )
  }
  shared <- unique(record$ids[duplicated(found, incomparables = NA)])
  if (length(shared) > 0) {
    ccm_abort(
      sprintf(
        "`%s` goes by id, but more than one vertex is called %s.", arg,
        first_few(shared)
      ),
      "Give each vertex an id of its own.",
      if (has_order(record)) "Or give a vector in vertex order, without names."
    )
  }
  found
}

#' What the ids of a table of groups refer to, if the vertices have no names
#'
#' @inheritParams positions_by_id
#' @return Character vector: a vertex attribute called like the table's column
#'   of ids, or `id`, or else the vertices' positions.
#' @noRd
ids_without_names <- function(record, table, arg) {
  attributes <- record$vertex_values
  found <- stats::na.omit(match(
    name_key(c(table$id_label, "id")), name_key(names(attributes))
  ))
  if (length(found) > 0) {
    return(id_text(attributes[[found[1]]], "The vertex ids"))
  }
  positions <- as.character(seq_len(record$n))
  foreign <- table$ids[is.na(match_ids(table$ids, positions))]
  if (length(foreign) > 0) {
    ccm_abort(
      sprintf(
        "`%s` has the id %s, but the graph's vertices have no ids.", arg,
        first_few(foreign, 3)
      ),
      "Give them a `name` attribute, or give the groups without names."
    )
  }
  positions
}

#' @inheritParams check_options
#' @inheritParams id_text
#' @return List: the `group_table()` of `color` and of `given`, if they go by
#'   id.
#' @noRd
group_tables <- function(told, like = NULL) {
  keyed <- Filter(is_keyed, told[c("color", "given")])
  Map(group_table, keyed, names(keyed), list(like))
}

#' @inheritParams read_groups
#' @inheritParams id_text
#' @return List of `ids` (character, each once), `column` (a list of their
#'   groups, named as in a data frame) and `id_label` (string).
#' @noRd
group_table <- function(groups, arg, like = NULL) {
  groups <- plain_groups(groups)
  columns <- if (is.data.frame(groups)) {
    as.list(groups)[group_columns(names(groups), arg)]
  } else {
    list(id = names(groups), unname(groups))
  }
  ids <- id_text(columns[[1]], sprintf("The ids in `%s`", arg), like)
  if (anyNA(ids)) {
    ccm_abort(
      sprintf("`%s` has no id in row %s.", arg, first_few(which(is.na(ids)))),
      "Fill in the ids, or remove those rows."
    )
  }
  if (anyDuplicated(ids)) {
    values <- as_color_factor(columns[[2]], arg)
    codes <- as.integer(addNA(values))
    torn <- unique(ids[codes != codes[match(ids, ids)]])
    if (length(torn) > 0) {
      ccm_abort(
        sprintf("`%s` gives more than one color to %s.", arg, first_few(torn)),
        "Keep one row for each vertex."
      )
    }
    # A survey column would lose its labels on the way.
    if (is.null(attr(columns[[2]], "labels"))) values <- columns[[2]]
    columns[[2]] <- values[!duplicated(ids)]
    ids <- unique(ids)
  }
  list(ids = ids, column = columns[2], id_label = names(columns)[1])
}

#' @param names Character: the column names of a data frame of groups.
#' @inheritParams read_groups
#' @return Integer vector: the column of ids, and that of groups.
#' @noRd
group_columns <- function(names, arg) {
  lower <- name_key(names)
  id <- c(stats::na.omit(match(c("id", "name"), lower)), 1L)[1]
  others <- seq_along(names)[-id]
  if (length(others) > 1) others <- others[lower[others] == arg]
  if (length(others) != 1) {
    ccm_abort(
      sprintf(
        "`%s` has %s, so it is unclear which are the ids and the groups.",
        arg, counted(length(names), "column")
      ),
      "Give just those two, such as `people[c(\"id\", \"party\")]`."
    )
  }
  c(id, others)
}

#' Order the vertices of a table of edges, so that nothing depends on its rows
#'
#' @inheritParams keep_edges
#' @inheritParams check_options
#' @return The record, with the first mode first. In each mode come the ids of
#'   `color`, then those of `given`, and then the others by number or by text.
#' @noRd
order_vertices <- function(record, told) {
  ids <- record$ids
  numbers <- if (all(is_numeral(ids))) as.double(ids) else double(record$n)
  record <- keep_vertices(record, order(numbers, ids, method = "radix"))
  for (table in rev(group_tables(told, record[["id_like"]]))) {
    place <- listed_places(record, table$ids, table$id_label)
    if (!anyDuplicated(place, incomparables = NA)) {
      record <- follow_list(record, table$ids, place)
    }
  }
  mode <- record$mode
  if (is.unsorted(mode)) keep_vertices(record, order(mode)) else record
}
