#' Turn ids into the text by which they are matched
#'
#' The text of an id never depends on the other ids in its column.
#'
#' @param x Vector: text, a factor, numbers, `integer64`, dates or times.
#' @param what String: names `x` at the start of an error.
#' @param like Vector or `NULL`: ids whose time zone or units `x` is to share.
#' @return Character vector, with `NA` for a missing or empty id.
#' @noRd
id_text <- function(x, what, like = NULL) {
  if (inherits(x, c("POSIXt", "difftime"))) {
    return(time_text(x, like))
  }
  if (!is.atomic(x) || length(dim(x)) > 1) {
    ccm_abort(sprintf("%s must be text or numbers, not %s.", what, describe(x)))
  }
  if (inherits(x, "integer64")) {
    check_installed("bit64", "to read `integer64` values")
  } else if (is.numeric(x)) {
    x <- as.vector(unclass(x))
    # 2^53 itself is also what 2^53 + 1 rounds to.
    if (any(abs(x) >= 2^53, na.rm = TRUE)) {
      ccm_abort(
        sprintf("%s hold numbers of 2^53 or more, which R rounds.", what),
        paste(
          "Read them as text: use `read_network()`,",
          "or `colClasses = \"character\"` in `read.csv()`."
        )
      )
    }
    return(if (is.integer(x)) as.character(x) else number_text(x))
  }
  text <- as_utf8(as.character(x))
  text[!nzchar(text)] <- NA
  text
}

#' @param x Date-times or time differences.
#' @inheritParams id_text
#' @return Character vector, with no time at midnight and no trailing zeros.
#' @noRd
time_text <- function(x, like) {
  if (inherits(x, "hms")) {
    return(sub("\\.0*$|(\\.[0-9]*[1-9])0+$", "\\1", as.character(x)))
  }
  if (inherits(x, "difftime")) {
    if (inherits(like, "difftime")) units(x) <- units(like)
    return(number_text(signif(as.double(x), 15)))
  }
  zone <- attr(as.POSIXct(if (inherits(like, "POSIXt")) like else x), "tzone")
  micro <- round(as.double(as.POSIXct(x)) * 1e6)
  distinct <- unique(micro)
  clock <- function(shift, form = "%Y-%m-%d %H:%M:%S") {
    format(.POSIXct(distinct %/% 1e6 + shift, zone), form)
  }
  fraction <- sub("\\.?0*$", "", sprintf(".%06.0f", distinct %% 1e6))
  # When clocks go back, an hour comes twice.
  offset <- ifelse(clock(0) == clock(-3600), clock(0, " %z"), "")
  text <- sub(" 00:00:00$", "", paste0(clock(0), fraction, offset))
  replace(text, is.na(offset), NA)[match(micro, distinct)]
}

#' @param x Atomic vector: a column of an edge table.
#' @inheritParams id_text
#' @return List of `ids` (character, each once) and `index` (integer: the
#'   position of each value of `x` in `ids`).
#' @noRd
distinct_ids <- function(x, like = NULL) {
  what <- "The ids in the edge table"
  if (is.factor(x)) x <- as.character(x)
  if (is.object(x) || !is.atomic(x) || !is.null(dim(x))) {
    x <- id_text(x, what, like)
  }
  values <- unique(x)
  find <- if (is.character(x)) data.table::chmatch else match
  list(ids = id_text(values, what), index = find(x, values))
}

#' Match ids, whatever their spaces or R's way of writing numbers and times
#'
#' `names(x) <- 100000` gives the name `"1e+05"`, and midnight is written out
#' only among other times of day.
#'
#' @param x,table Character vectors of ids.
#' @return Integer vector, as from `match()`.
#' @noRd
match_ids <- function(x, table) {
  found <- match(x, table)
  lost <- is.na(found)
  if (any(lost) && length(table) > 0) {
    found[lost] <- match(id_key(x[lost]), id_key(table))
  }
  found
}

#' @inheritParams space_key
#' @return Character vector: one spelling for those that `match_ids()` matches.
#' @noRd
id_key <- function(ids) {
  # Only an id with a `+`, a space or a letter beyond ASCII has other spellings.
  odd <- which(has_pattern(ids, "[^!-*,-~]"))
  if (length(odd) == 0) {
    return(ids)
  }
  x <- ids[odd]
  short <- has_pattern(x, "^-?[1-9](\\.[0-9]*[1-9])?e\\+(0[5-9]|1[0-4])$")
  x[short] <- number_text(as.double(x[short]))
  replace(ids, odd, space_key(replace_pattern(x, " 00:00:00$", "")))
}

#' @param ids Character vector.
#' @return Character vector: `ids` with plain spaces, and none around them.
#' @noRd
space_key <- function(ids) {
  odd <- has_pattern(ids, "[^!-~]")
  replace(ids, odd, trim_cells(plain_spaces(ids[odd])))
}

#' @param net A network.
#' @return Character vector of vertex ids, or `NULL` if it has none.
#' @noRd
vertex_ids <- function(net) {
  name <- net$vertex_attributes[["name"]]
  if (!is.null(name)) id_text(name, "The vertex names")
}
