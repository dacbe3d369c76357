# The options that say how to read a network. Each means the same whether it is
# told to `read_network()` or to a test, and is `NULL` where it is left open.

# These choose among a table's columns, so they apply to nothing else.
table_options <- c("layout", "from", "to", "within", "diagonal")

network_options <- c(
  "directed", "multiplicity", "na_color", "given", "two_mode", "layer", "carry",
  "symmetrize", table_options, "tie", "na"
)

#' @param told Named list: some of the options, and perhaps `color` and `by`.
#' @return List: all of them, checked. `na` is text, `layout` is what the others
#'   imply, and `named` has the edge attributes that any of them names.
#' @noRd
check_options <- function(told) {
  given <- names(Filter(Negate(is.null), told))
  told[given] <- Map(check_option, told[given], given)
  all <- c(network_options, "id", "color", "by")
  told[all[!all %in% given]] <- list(NULL)
  counts <- if (is.character(told$multiplicity)) told$multiplicity
  named <- c(character(), counts, told$layer, told$carry)
  if (anyDuplicated(named)) {
    ccm_abort(
      sprintf("%s is named twice.", quoted(named[duplicated(named)][1])),
      "Name it in just one of `multiplicity`, `layer` and `carry`."
    )
  }
  replace(told, c("named", "layout"), list(named, implied_layout(told)))
}

#' @inheritParams check_flag
#' @return `x` in its usual form, or an error. Groups are checked when read.
#' @noRd
check_option <- function(x, name) {
  one_of <- function(choices) {
    check_choice(if (length(x) == 1) x else list(x), name, choices)
  }
  if (name %in% c("directed", "two_mode", "diagonal", "header")) {
    check_flag(x, name)
  } else if (name %in% c("from", "id", "within", "sheet")) {
    check_name_or_position(x, name)
  } else if (name %in% c("tie", "carry", "layer", "multiplicity")) {
    check_attribute_names(x, name)
  } else {
    switch(name,
      to = check_nominee_choice(x, name),
      na = check_codes(x, name),
      layout = one_of(names(table_layouts())),
      symmetrize = one_of(c("either", "both", "sum")),
      na_color = check_choice(x, name, c("stop", "drop", "keep")),
      skip = check_whole(x, name, lowest = 0),
      sep = one_of(separators),
      dec = one_of(c(".", ",")),
      encoding = tryCatch(iconv("", x, "UTF-8"), error = function(e) {
        refuse_argument(x, name, "an encoding that `iconvlist()` lists")
      }),
      x
    )
  }
}

#' @inheritParams check_options
#' @return String or `NULL`: the layout, or an error if the options conflict.
#' @noRd
implied_layout <- function(told) {
  several <- length(told$to) > 1 | is.list(told$to)
  layout <- c(told$layout, if (several) "nominations", "edges")[1]
  conflicts <- c(
    "`to` may be a list only with `layout = \"nominations\"`." =
      is.list(told$to) & layout != "nominations",
    "Edges have one column `to`. For several, use `layout = \"nominations\"`." =
      several & layout == "edges",
    "Give both `from` and `to`, or neither." =
      layout == "edges" & is.null(told$from) != is.null(told$to),
    "An incidence matrix has two modes, but `two_mode` is FALSE." =
      layout == "incidence" & isFALSE(told$two_mode)
  )
  if (any(conflicts)) ccm_abort(names(which(conflicts))[1])
  if (isTRUE(told$two_mode) && layout == "matrix") layout <- "incidence"
  if (several || !is.null(told$layout)) layout
}

#' @inheritParams check_flag
#' @return `x`: columns, or a list of them named by layer.
#' @noRd
check_nominee_choice <- function(x, name) {
  sets <- if (rlang::is_bare_list(x)) x else list(x)
  layers <- rlang::names2(sets)
  valid <- c(
    length(sets) > 0, vapply(sets, rlang::is_bare_atomic, NA),
    !is.list(x) | nzchar(layers) & !duplicated(layers)
  )
  if (!all(valid) || any(lengths(sets) == 0, duplicated(unlist(sets)))) {
    refuse_argument(x, name, "distinct columns, or a named list of them")
  }
  lapply(sets, lapply, check_name_or_position, name)
  x
}

#' @inheritParams check_flag
#' @return Character vector in UTF-8, or `FALSE` for `multiplicity`.
#' @noRd
check_attribute_names <- function(x, name) {
  if (name == "multiplicity" && isFALSE(x)) {
    return(x)
  }
  fits <- is.character(x) && switch(name,
    carry = TRUE,
    tie = length(x) > 0 & !anyDuplicated(x),
    length(x) == 1
  )
  if (!fits || any(x %in% c(NA, ""))) {
    refuse_argument(x, name, paste0(
      "the name of an edge attribute or column",
      if (name == "multiplicity") ", FALSE", " or NULL"
    ))
  }
  as_utf8(unname(x))
}

#' @inheritParams check_flag
#' @return Character vector: the codes as a file would spell them.
#' @noRd
check_codes <- function(x, name) {
  if (!is.atomic(x) || is.object(x) || is.logical(x) && !all(is.na(x))) {
    refuse_argument(x, name, "text or numbers")
  }
  text <- if (is.numeric(x)) number_text(x) else as_utf8(as.character(x))
  unique(replace(trimws(text), is.na(x), "NA"))
}

#' @inheritParams check_flag
#' @return `x`.
#' @noRd
check_name_or_position <- function(x, name) {
  if (!rlang::is_string(x) && !(is_number(x) && x >= 1 && x == trunc(x))) {
    refuse_argument(x, name, "a name or a position")
  }
  x
}

separators <- c("\t", ",", ";", "|", " ")
