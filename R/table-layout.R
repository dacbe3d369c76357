#' The ways in which a table may arrange a network
#'
#' A *layout* is the list that a function `layout_<name>()` returns, in a file
#' `table-<name>.R`. Its functions take a grid from `named_grid()` and a
#' source, whether that is a file or a data frame.
#'
#' * `rank`: number, its place in the order of trial and of advice;
#' * `ids`: integer, the columns that hold ids if there is no header. A matrix
#'   has `entries = TRUE` in its place;
#' * `takes`: character, which of `within`, `tie` and `diagonal` apply to it;
#' * `read`: gives a record. `source$advice()` has the other layouts' hints;
#' * `advise`: gives hints on how to read the table this way, if that may fit;
#' * `detect`, if it has one: gives `TRUE` if the table has this layout, `NA` if
#'   it may, and otherwise `FALSE`. It must be quick on a long list of edges;
#' * `suspect`, likewise: gives a sentence if a table with no header, which
#'   could well be edges, may have this layout.
#'
#' @return List of layouts, named as the option `layout` names them.
#' @noRd
table_layouts <- function() {
  if (is.null(made_once$layouts)) {
    home <- environment(table_layouts)
    makers <- Filter(is.function, mget(ls(home, pattern = "^layout_"), home))
    layouts <- lapply(makers, function(make) make())
    names(layouts) <- sub("^layout_", "", names(makers))
    made_once$layouts <- layouts[order(vapply(layouts, `[[`, 0, "rank"))]
  }
  made_once$layouts
}

# The lists of layouts and of checks, which every call needs and none changes.
made_once <- new.env()

#' @param grid List: a grid, from a file or from `named_grid()`.
#' @inheritParams take_header
#' @return List: a record.
#' @noRd
read_table <- function(grid, source) {
  layouts <- table_layouts()
  open <- is.null(c(source$layout, source$to))
  whole <- grid
  quiet <- replace(source, "mentions", list(NULL))
  source$advice <- function(but = NULL) {
    unlist(lapply(if (open) setdiff(names(layouts), but), function(name) {
      layout <- layouts[[name]]
      told <- replace(quiet, "layout", name)
      try_reading(layout$advise(take_header(whole, told, layout), quiet))
    }))
  }
  name <- c(source$layout, "edges")[1]
  grid <- take_header(grid, source, layouts[[name]], source$advice("edges"))
  if (open && nrow(grid$ends) == 0) name <- detect_layout(grid, source)
  given <- names(Filter(length, source[c("within", "tie", "diagonal")]))
  idle <- setdiff(given, layouts[[name]]$takes)
  if (length(idle) > 0) {
    cause <- sprintf("`%s` does not apply to the layout \"%s\"", idle[1], name)
    refuse(source, cause)
  }
  record <- layouts[[name]]$read(grid, source)
  guessed <- open & name == "edges" & !grid$named
  signs <- if (guessed) ask_layouts("suspect", grid, source)
  if (length(signs) > 0) {
    ccm_warn(
      paste("Each row was read as an edge, but", signs[1]),
      use_hint("If so", layout = names(signs)[1]), edges_hint,
      id = "layout"
    )
  }
  mention(source, grid$said)
  record
}

#' @param question String: `"detect"` or `"suspect"`.
#' @inheritParams read_table
#' @return Vector: the answers of the layouts that give one, named by layout.
#' @noRd
ask_layouts <- function(question, grid, source) {
  unlist(lapply(table_layouts(), function(layout) {
    if (!is.null(layout[[question]])) layout[[question]](grid, source)
  }))
}

#' @inheritParams read_table
#' @return String: the first layout that is sure, or else `"edges"`.
#' @noRd
detect_layout <- function(grid, source) {
  found <- ask_layouts("detect", grid, source)
  if (anyNA(found) && !any(found, na.rm = TRUE)) {
    cause <- "its rows do not look like edges"
    entries <- grid$sample[, entry_columns(grid$sample)]
    # Where edges would make no sense at all, even an object is refused.
    senseless <- is_binary(entries) | mean(is_no_tie(entries)) > 0.5 |
      isTRUE(source$two_mode) | length(grid$cells) > 3 & is_square(grid)
    if (senseless) refuse(source, cause, source$advice())
    doubt_edges(source, cause)
  }
  c(names(which(found)), "edges")[1]
}
