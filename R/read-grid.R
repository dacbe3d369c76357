#' @param row Character vector: cells.
#' @param role String: `"edges"` or `"vertices"`.
#' @return Flag: does it hold the usual names for such a file?
#' @noRd
is_known_header <- function(row, role) {
  if (role == "edges") {
    nrow(named_ends(row)) > 0
  } else {
    name_key(row[1]) %in% id_names
  }
}

#' @param x Character vector: cells.
#' @param others Character vector: cells from other rows.
#' @return Logical vector: is each a number, or one of `others` with different
#'   digits, as `p12` is to `p7`?
#' @noRd
is_like <- function(x, others) {
  shape <- function(cells) replace_pattern(cells, "[0-9]+", "0")
  numbered <- has_pattern(x, "[0-9]")
  is_numeral(x) | numbered & shape(x) %in% shape(utils::head(others, 1000))
}
