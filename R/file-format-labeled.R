# Tables from Stata and SPSS, whose codes may have value labels.

#' @param file List, from `input_file()`.
#' @param reader String: the name of haven's function.
#' @param extension String: the usual one for such a file.
#' @return List, from `new_grid()`.
#' @noRd
labeled_grid <- function(file, reader, extension) {
  check_installed("haven", "to read this table, unless you save it as CSV")
  read <- getExportedValue("haven", reader)
  # haven makes room for as many rows as the header claims. Real rows take a
  # byte or more each, unless zlib has packed them.
  packed <- begins_with_bytes(file$bytes, "[$]FL3")
  most <- min(length(file$bytes) * if (packed) 100 else 1, limits$edges)
  encoding <- if (!is.na(file$encoding)) file$encoding
  table <- or_refuse(with_file_copy(file, extension, function(path) {
    read(path, encoding = encoding, n_max = most, .name_repair = "minimal")
  }), file, invalid_words(file))
  if (nrow(table) >= most) refuse_invalid(file, "It claims too many rows.")
  if (any(dim(table) == 0)) refuse(file, "it is empty")
  codes <- lapply(table, code_text)
  labels <- Map(label_text, table, codes, list(file))
  cells <- if (file$role == "edges") {
    coded <- coded_edge_columns(codes, labels, file)
    replace(labels, coded, codes[coded])
  } else {
    with_id_codes(codes, labels)
  }
  text <- unlist(cells, use.names = FALSE)
  if (!all(validUTF8(c(text, names(cells))))) {
    refuse_encoding(file, "its text is not in the encoding that it states")
  }
  new_grid(
    unname(Map(function(name, x) trim_cells(c(name, x)), names(cells), cells)),
    header = TRUE, said = paste(file$role, "from", file$format$name)
  )
}

#' @param x Vector: a column, or its labels.
#' @return Character vector: its values, without their labels.
#' @noRd
code_text <- function(x) {
  if (inherits(x, c("Date", "POSIXt", "hms"))) {
    return(replace(format(x), is.na(x), NA))
  }
  x <- as.vector(unclass(x))
  if (is.numeric(x)) number_text(x) else as.character(x)
}

#' @param x Vector: a column.
#' @param codes Character vector, from `code_text()`.
#' @inheritParams labeled_grid
#' @return Character vector: each value's label, or its code if it has none or
#'   the user lists it in `na`. Codes that share a label stay apart, as in
#'   `Ann (3)` and `Ann (8)`.
#' @noRd
label_text <- function(x, codes, file) {
  labels <- attr(x, "labels", exact = TRUE)
  known <- code_text(labels)
  known[is_code(known, file[["na"]])] <- NA
  text <- as.character(names(labels))
  shared <- text %in% c(text[duplicated(text)], setdiff(codes, known), "")
  text[shared] <- paste0(text, " (", known, ")")[shared]
  data.table::fcoalesce(text[match(codes, known, incomparables = NA)], codes)
}

#' Find the columns about edges that must keep their codes
#'
#' Weights must. So must ids, unless every column of them has labels: otherwise
#' one vertex would go by two names.
#'
#' @param codes,labels Named lists of character vectors: the columns both ways.
#' @inheritParams labeled_grid
#' @return Integer vector: positions of columns.
#' @noRd
coded_edge_columns <- function(codes, labels, file) {
  ends <- labeled_end_columns(names(codes), file)
  code <- unlist(codes[ends], use.names = FALSE)
  label <- unlist(labels[ends], use.names = FALSE)
  bare <- mapply(function(code, label) {
    identical(code, label) && any(is_numeral(code))
  }, codes[ends], labels[ends])
  # Stata's `encode` numbers each column afresh, and then only labels are ids.
  consistent <- identical(match(code, code), match(label, label))
  listed <- c(file[["listed"]], NA)
  by_code <- consistent && all(code %in% listed) && !all(label %in% listed)
  weights <- which(name_key(names(codes)) %in% weight_names)
  c(weights, if (any(bare) || by_code) ends)
}

#' @param names Character vector: the names of the columns.
#' @inheritParams labeled_grid
#' @return Integer vector: the columns that seem to hold the ends.
#' @noRd
labeled_end_columns <- function(names, file) {
  position <- function(x) {
    if (is.character(x)) which(name_key(names) %in% name_key(x)) else x
  }
  ends <- unlist(lapply(c(list(file$from), file$to), position))
  if (length(ends) == 0) ends <- c(named_ends(names))
  if (length(ends) == 0 || is.null(file$from) && !is.null(file$to)) {
    # Respondents and their nominees, or else the first two columns.
    respondent <- c(which(name_key(names) %in% respondent_names), 1)[1]
    if (length(ends) == 0) ends <- unlist(name_families(names))
    ends <- c(respondent, if (length(ends) == 0) 1:2, ends)
  }
  intersect(ends, seq_along(names))
}

#' Edges may use the codes of labeled ids or their labels, so keep both
#'
#' @inheritParams coded_edge_columns
#' @return Named list: `labels`, but a column that could hold the ids has its
#'   codes, and its labels come last as `<name>_label`.
#' @noRd
with_id_codes <- function(codes, labels) {
  ids <- c(which(name_key(names(codes)) %in% id_names), 1)[1]
  if (identical(codes[[ids]], labels[[ids]]) || anyDuplicated(codes[[ids]])) {
    return(labels)
  }
  added <- stats::setNames(labels[ids], paste0(names(codes)[ids], "_label"))
  c(replace(labels, ids, codes[ids]), added)
}

stata_format <- list(
  name = "Stata", read = function(file) labeled_grid(file, "read_dta", ".dta"),
  # Before Stata 13: the release, the byte order and the kind of file.
  detect = function(file) {
    begins_with_bytes(file$bytes, "<stata_dta>|[\\x66-\\x73][\\x01\\x02]\\x01")
  }
)

spss_format <- list(
  name = "SPSS", read = function(file) labeled_grid(file, "read_sav", ".sav"),
  detect = function(file) begins_with_bytes(file$bytes, "[$]FL[23]")
)
