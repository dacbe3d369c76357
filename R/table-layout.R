#' The ways in which a table may arrange a network
#'
#' A *layout* is the list that a function `layout_<name>()` returns, in a file
#' `table-<name>.R`. Its functions take a grid from `named_grid()` and a
#' source, whether that is a file or a data frame.
#'
#' * `rank`: number, its place in the order of trial and of advice;
#' * `ids`: integer, the columns that hold ids if there is no header. A matrix
#'   has `entries = TRUE` in its place;
#' * `takes`: character, those of `layout_options` that apply to it;
#' * `detect`: gives `TRUE` if the table has this layout, `NA` if it may, and
#'   otherwise `FALSE`. It must be quick on a long list of edges;
#' * `advise`: gives hints on how to read the table this way, or `NULL` if that
#'   would make no sense;
#' * `suspect`, if it has one: gives a sentence if a table with no header, which
#'   could well be edges, may have this layout;
#' * `read`: gives a record. `source$advice()` has the other layouts' hints.
#'
#' @return List of layouts, named as the option `layout` names them.
#' @noRd
table_layouts <- function() {
  home <- environment(table_layouts)
  makers <- Filter(is.function, mget(ls(home, pattern = "^layout_"), home))
  layouts <- lapply(makers, function(make) make())
  names(layouts) <- sub("^layout_", "", names(makers))
  layouts[order(vapply(layouts, `[[`, 0, "rank"))]
}

layout_options <- c("within", "tie", "diagonal")

#' @param grid List: a grid, from a file or from `named_grid()`.
#' @inheritParams take_header
#' @return List: a record.
#' @noRd
read_table <- function(grid, source) {
  layouts <- table_layouts()
  whole <- grid
  quiet <- replace(source, "report", list(NULL))
  source$advice <- function(but = NULL) {
    if (is.null(c(quiet$layout, quiet$to))) {
      unlist(lapply(setdiff(names(layouts), but), function(name) {
        told <- replace(quiet, "layout", name)
        try_reading(layouts[[name]]$advise(take_header(whole, told), quiet))
      }))
    }
  }
  grid <- take_header(grid, source, source$advice(but = "edges"))
  name <- choose_layout(layouts, grid, source)
  for (option in setdiff(layout_options, layouts[[name]]$takes)) {
    if (!is.null(source[[option]])) {
      refuse(source, sprintf(
        "`%s` does not apply to the layout %s", option, quoted(name)
      ))
    }
  }
  record <- layouts[[name]]$read(grid, source)
  if (name == "edges") warn_of_layouts(layouts, grid, source)
  report(source, grid$notes)
  record
}

#' @param layouts List, from `table_layouts()`.
#' @inheritParams read_table
#' @return String: the layout that is told, or else detected.
#' @noRd
choose_layout <- function(layouts, grid, source) {
  if (!is.null(c(source$layout, source$to)) || nrow(grid$ends) > 0) {
    return(c(source$layout, "edges")[1])
  }
  found <- vapply(layouts, function(layout) layout$detect(grid, source), NA)
  if (anyNA(found) && !any(found, na.rm = TRUE)) {
    cause <- "its rows do not look like edges"
    entries <- grid$sample[, entry_columns(grid$sample)]
    if (any(
      is_binary(entries), mean(is_no_tie(entries)) > 0.5, source$two_mode,
      length(grid$cells) > 3 & is_square(grid)
    )) {
      refuse(source, cause, source$advice())
    }
    refuse_or_warn(source, "layout", cause, source$advice(), edges_hint)
  }
  c(names(which(found)), "edges")[1]
}

edges_hint <- "If the first two columns are ends, use `layout = \"edges\"`."

#' @inheritParams choose_layout
#' @return `NULL`, with a warning if what was read as edges may not be.
#' @noRd
warn_of_layouts <- function(layouts, grid, source) {
  if (grid$named || !is.null(c(source$layout, source$to))) {
    return()
  }
  for (name in names(layouts)) {
    suspect <- layouts[[name]][["suspect"]]
    sign <- if (!is.null(suspect)) suspect(grid, source)
    if (!is.null(sign)) {
      return(ccm_warn(
        paste("Each row was read as an edge, but", sign),
        sprintf("If so, use %s.", as_arguments(layout = name)), edges_hint,
        id = "layout"
      ))
    }
  }
}

#' @param rows Integer vector: row numbers in the source.
#' @param ids Character vector: the ids in those rows.
#' @inheritParams refuse
#' @return `NULL`, with a warning if there are any such rows.
#' @noRd
warn_stray <- function(rows, ids, source) {
  if (length(rows) > 0) {
    ccm_warn(
      sprintf(
        "Among the %s, %s (%s) may not be data.", source$role, which_rows(rows),
        first_few(ids)
      ),
      "It was read as data. If it is a heading, a note or a total, remove it.",
      id = "stray_rows"
    )
  }
}
