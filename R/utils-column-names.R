# The column names that files and data frames are searched for.

end_names <- rbind(
  c("from", "to"), c("source", "target"), c("ego", "alter"),
  c("sender", "receiver"), c("sender", "recipient"), c("src", "dst"),
  c("origin", "destination"), c("fromnodeid", "tonodeid"),
  c("fromid", "toid"), c("sourceid", "targetid"), c("egoid", "alterid"),
  c("vertex1", "vertex2")
)

# The last two are what table() and dplyr::count() call their counts.
weight_names <- c("weight", "weights", "count", "counts", "freq", "n")

id_names <- c(
  "id", "name", "node", "vertex", "label", "nodeid", "vertexid", "vertexnames",
  "index", "actor", "person", "user", "userid"
)

respondent_names <- c(id_names, end_names[, 1], "respondent", "respondentid")

color_names <- c(
  "color", "colour", "group", "party", "class", "category", "community",
  "gender", "sex", "department"
)

#' @param x Character vector: column or sheet names.
#' @return Character vector: the names in lower case, less spaces and the like.
#' @noRd
name_key <- function(x) {
  x <- as.character(x)
  # Most names are keys already, and most networks have few names or none.
  if (length(x) == 0 || !any(has_pattern(x, "[^a-z0-9]"))) {
    return(x)
  }
  x <- as_utf8(x)
  x[!validUTF8(x)] <- ""
  fold_case(replace_pattern(x, "[\\s_.#%-]", ""))
}

#' @inheritParams name_key
#' @return Logical vector: is each one of the `weight_names`?
#' @noRd
is_weight_name <- function(x) {
  name_key(x) %in% weight_names
}

#' @inheritParams name_key
#' @return Character vector: the keys less what tells `node1` from `node2`, or
#'   `node_a` from `node_b`.
#' @noRd
name_stem <- function(x) {
  replace_pattern(name_key(x), "[0-9]+$|(?<=..)[abij]$", "")
}

#' @param names Character vector: a row of cells.
#' @return Integer matrix with a row for each pair of `end_names` among them,
#'   and the positions of the pair as its two columns.
#' @noRd
named_ends <- function(names) {
  places <- matrix(match(end_names, name_key(names)), ncol = 2)
  places[stats::complete.cases(places), , drop = FALSE]
}

#' @param names Character vector: the names of columns.
#' @return Named list of integer vectors: the sets of columns whose names differ
#'   only in their last number, as `friend1` and `friend2` do.
#' @noRd
name_families <- function(names) {
  number <- "[0-9]+(?:st|nd|rd|th)?(?=[^0-9]*$)"
  stems <- name_key(replace_pattern(names, number, ""))
  families <- split(seq_along(names), factor(stems, unique(stems)))
  families[lengths(families) > 1]
}
