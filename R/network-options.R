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
  one_of <- function(choices) {
    function(x, name) check_choice(if (length(x) == 1) x else list(x), name, choices)
  }
  checks <- list(
    directed = check_flag, two_mode = check_flag, diagonal = check_flag,
    from = check_name_or_position, id = check_name_or_position,
    within = check_name_or_position, to = check_nominee_choice,
    tie = check_attribute_names, carry = check_attribute_names,
    layer = check_attribute_names, multiplicity = check_attribute_names,
    layout = one_of(names(table_layouts())), na = check_codes,
    symmetrize = one_of(c("either", "both", "sum")),
    na_color = function(x, name) check_choice(x, name, c("stop", "drop", "keep"))
  )
  told[setdiff(c(names(checks), "color", "given", "by"), names(told))] <- list(NULL)
  for (name in names(checks)[!vapply(told[names(checks)], is.null, NA)]) {
    told[[name]] <- checks[[name]](told[[name]], name)
  }
  named <- c(character(), Filter(is.character, told$multiplicity), told$layer, told$carry)
  if (anyDuplicated(named)) {
    ccm_abort(
      sprintf("%s is named twice.", quoted(named[duplicated(named)][1])),
      "Name it in just one of `multiplicity`, `layer` and `carry`."
    )
  }
  told$named <- named
  replace(told, "layout", list(implied_layout(told)))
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
    "An edge has one column `to`. For several, use `layout = \"nominations\"`." =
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
  sets <- if (is.list(x)) x else list(x)
  layers <- rlang::names2(sets)
  valid <- c(
    length(sets) > 0, lengths(sets) > 0, vapply(sets, is.atomic, NA),
    !is.object(x), !duplicated(unlist(sets)),
    !is.list(x) | nzchar(layers) & !duplicated(layers)
  )
  if (!all(valid)) {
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
  size <- length(x) == 1 | name == "carry" | name == "tie" & length(x) > 0
  if (!is.character(x) || !all(size, !is.na(x), nzchar(x), name != "tie" | !duplicated(x))) {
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
