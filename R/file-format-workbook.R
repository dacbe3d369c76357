sheet_names <- list(
  edges = c("edges", "edgelist", "links", "ties"),
  vertices = c("vertices", "nodes", "nodelist")
)

#' Call readxl on a workbook
#'
#' @param file List, from `input_file()`.
#' @param read Function of a path.
#' @return What `read` returns.
#' @noRd
with_workbook <- function(file, read) {
  check_installed("readxl", "to read a workbook, unless you save it as CSV")
  extension <- if (begins_with_bytes(file$bytes, "PK")) ".xlsx" else ".xls"
  or_refuse(
    with_file_copy(file, extension, read),
    file, "it is a truncated workbook, or another binary file"
  )
}

#' @inheritParams with_workbook
#' @param sheet Vector or `NULL`: the user's choice.
#' @return Flag: is this a workbook that holds the vertices too?
#' @noRd
has_vertex_sheet <- function(file, sheet) {
  if (file$format$name != "workbook") {
    return(FALSE)
  }
  if (!is.null(sheet)) {
    return(length(sheet) == 2)
  }
  sheets <- with_workbook(file, readxl::excel_sheets)
  found <- sheets[name_key(sheets) %in% sheet_names$vertices]
  if (length(sheets) < 2 || length(found) == 0) {
    return(FALSE)
  }
  # NodeXL leaves this sheet empty until it has drawn the graph.
  top <- sheet_text(file, found[1], rows = 100)
  !(length(top) > 0 && is_nodexl_sheet(top) && all(is.na(top[[1]][-(1:2)])))
}

#' @inheritParams with_workbook
#' @return String: the name of the sheet to read.
#' @noRd
choose_sheet <- function(file) {
  sheets <- with_workbook(file, readxl::excel_sheets)
  if (is.numeric(file$sheet)) {
    found <- sheets[seq_along(sheets) == file$sheet]
  } else if (!is.na(file$sheet)) {
    found <- sheets[sheets == as_utf8(file$sheet)]
  } else {
    found <- sheets[name_key(sheets) %in% sheet_names[[file$role]]]
    if (length(found) == 0) {
      found <- Filter(function(x) length(sheet_text(file, x)) > 0, sheets)
      if (length(found) == 0) refuse(file, "it is empty")
    }
  }
  if (length(found) != 1) {
    refuse(
      file, paste("its sheets are", first_few(sheets, 10)),
      "Choose one with `sheet`, or two: the edges and then the vertices."
    )
  }
  found
}

#' @inheritParams with_workbook
#' @param sheet String: the sheet's name.
#' @param rows Number or `NA`: how many rows to read at most.
#' @return List of character vectors: the columns, from cell A1 on.
#' @noRd
sheet_text <- function(file, sheet, rows = NA) {
  cells <- with_workbook(file, function(path) {
    readxl::read_excel(
      path, sheet,
      range = readxl::cell_limits(c(1, 1), c(rows, NA)), col_names = FALSE,
      col_types = "list", progress = FALSE, .name_repair = "minimal"
    )
  })
  lapply(unname(as.list(cells)), function(column) {
    text <- rep(NA_character_, length(column))
    is_date <- vapply(column, is.object, NA)
    is_plain <- vapply(column, is.numeric, NA)
    # A spreadsheet keeps 15 digits. Longer numbers come out with an exponent,
    # by which `check_ids()` knows them.
    text[is_plain] <- sprintf("%.15g", as.double(unlist(column[is_plain])))
    text[is_date] <- vapply(column[is_date], format, "")
    other <- !is_date & !is_plain
    text[other] <- vapply(column[other], as.character, "")
    trim_cells(text)
  })
}

#' @inheritParams with_workbook
#' @return List: a grid, as in `new_grid()`, blank rows included.
#' @noRd
workbook_grid <- function(file) {
  sheet <- choose_sheet(file)
  cells <- sheet_text(file, sheet)
  if (length(cells) == 0) refuse_no_rows(file)
  said <- paste(file$role, "from sheet", quoted(sheet))
  grid <- new_grid(cells, said = said)
  if (!is.na(file$skip)) {
    return(keep_rows(grid, grid$rows > file$skip))
  }
  if (!is_nodexl_sheet(cells)) {
    return(grid)
  }
  has_settings <- "Misc" %in% with_workbook(file, readxl::excel_sheets)
  nodexl_grid(grid, if (has_settings) sheet_text(file, "Misc"))
}

#' In NodeXL's workbooks, a band of captions lies above each header
#'
#' @param cells List of character vectors: the columns of a sheet.
#' @return Flag: is it NodeXL's sheet of edges or of vertices?
#' @noRd
is_nodexl_sheet <- function(cells) {
  captions <- vapply(cells, `[`, "", 1)
  name_key(cells[[1]][2]) %in% c("vertex1", "vertex") && is.na(captions[1]) &&
    any(name_key(captions) %in% c("visualproperties", "labels", "othercolumns"))
}

#' @param grid List, from `new_grid()`: such a sheet.
#' @param settings List of character vectors: the columns of the sheet "Misc".
#' @return List: the grid from its header on, less the unused columns.
#' @noRd
nodexl_grid <- function(grid, settings) {
  grid <- keep_rows(grid, -1)
  names <- grid_row(grid, 1)
  keys <- name_key(names)
  names[keys %in% "edgeweight" & !"weight" %in% keys] <- "weight"
  grid$cells <- Map(replace, grid$cells, 1, names)
  used <- vapply(grid$cells, function(x) !all(is.na(x[-1])), NA)
  grid$cells <- grid$cells[used | seq_along(used) == 1]
  grid$header <- TRUE
  # The direction is a setting, and each has its value in the next column.
  cells <- unlist(settings, use.names = FALSE)
  place <- match("Graph Directedness", cells) + length(settings[1][[1]])
  grid$preamble <- stats::na.omit(cells[place])
  grid
}

workbook_format <- list(
  name = "workbook", read = workbook_grid,
  detect = function(file) {
    begins_with_bytes(file$bytes, "PK\\x03\\x04|\\xd0\\xcf\\x11\\xe0")
  }
)
