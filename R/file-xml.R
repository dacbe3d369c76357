# XML as a flat list of its elements, in the order of the document:
#
# * `named`: list, the positions of those with each name, less any namespace;
# * `parent`: integer, the position of the enclosing element, or 0;
# * `attribute(elements, name)` and `text(elements)`: functions from positions
#   to a character vector;
# * `graph`: integer, the position of the document's one graph.

#' @param root String: the name of a document's outermost element.
#' @return String: a format's `opening`.
#' @noRd
xml_opening <- function(root) {
  paste0(
    "(?s)\\A\\s*+(?=<)(?:<!--.*?(?:-->|$)|<!DOCTYPE[^[>]*+|<[?!]|[^<]++)*+",
    "<(?:[\\w.-]+:)?", root, "[\\s>/]"
  )
}

#' Parse a document from its root on
#'
#' Only a document type can declare an entity, whether it is external or grows
#' as it expands, and the parser never gets to see one.
#'
#' @param file List, from `input_file()`.
#' @return List of elements, as above.
#' @noRd
xml_elements <- function(file) {
  doctype <- "<!DOCTYPE(?:[^\"'[>]++|\"[^\"]*+\"|'[^']*+')*+(?:\\[\\s*]\\s*)?>"
  prolog <- paste0("(?s)\\A(?:\\s++|<\\?.*?\\?>|<!--.*?-->|", doctype, ")*+")
  found <- regexpr(prolog, file$text, perl = TRUE, useBytes = TRUE)
  bytes <- charToRaw(file$text)
  # Blanking the prolog is quicker than copying the rest.
  start <- attr(found, "match.length")
  bytes[seq_len(start)] <- charToRaw(" ")
  top <- bytes[start + 1:9]
  if (begins_with_bytes(top, "<!DOCTYPE")) {
    refuse(
      file, "its DOCTYPE declares entities or defaults, which are never loaded",
      "Write out what they stand for, and delete the DOCTYPE."
    )
  }
  if (!begins_with_bytes(top, "<[^!?]")) {
    refuse_invalid(file, "Something other than XML precedes its first element.")
  }
  reading <- c("NONET", "NOCDATA", "COMPACT")
  # With no document type, what libxml2 only warns of concerns namespaces.
  text <- or_refuse(suppressWarnings(as.character(
    xml2::read_xml(bytes, "UTF-8", options = reading),
    options = "no_declaration"
  )), file, invalid_words(file))
  index <- .Call(C_xml_index, list(text = text))
  keyed <- positions_by_name(index$key)
  xml <- list(
    named = positions_by_name(index$name), parent = index$parent,
    attribute = function(elements, name) {
      i <- keyed[[name]]
      index$value[i][match(elements, index$owner[i])]
    },
    text = function(elements) {
      cut_text(index$text, index$first[elements], index$last[elements])
    }
  )
  xml$graph <- xml_below(xml, 1L, "graph")
  if (length(xml$graph) == 0) refuse(file, "it holds no graph")
  if (length(xml$graph) > 1) refuse(file, "it holds more than one graph")
  xml
}

#' @param xml List of elements.
#' @param parents Integer vector: positions of elements.
#' @param path Character: the name of a child, of its child, and so on.
#' @return Integer vector: the positions of the elements at the path's end.
#' @noRd
xml_below <- function(xml, parents, path) {
  for (name in path) {
    named <- as.integer(xml$named[[name]])
    parents <- named[xml$parent[named] %in% parents]
  }
  parents
}

#' @inheritParams xml_below
#' @param path Character: the steps that lead from a container to one inside it.
#' @return Integer vector: `parents`, and all containers inside them.
#' @noRd
xml_nested <- function(xml, parents, path) {
  found <- parents
  while (length(parents) > 0) {
    parents <- xml_below(xml, parents, path)
    found <- c(found, parents)
  }
  found
}

#' @inheritParams xml_below
#' @param elements Integer vector: positions.
#' @param names Character: XML attributes.
#' @return Named list of character vectors: their values.
#' @noRd
xml_attributes <- function(xml, elements, names) {
  lapply(stats::setNames(nm = names), xml$attribute, elements = elements)
}

#' Make columns of values whose attributes a document declares
#'
#' @param elements Integer vector: the positions of the declarations.
#' @param title String: the XML attribute that holds an attribute's name.
#' @param values List: each value's `owner`, `key` and `text`.
#' @inheritParams xml_below
#' @inheritParams spread_values
#' @return Named list of character vectors. Keys that share a name are merged,
#'   as NetworkX writes one for whole and one for fractional values.
#' @noRd
declared_columns <- function(xml, elements, title, values, n, file) {
  if (anyNA(values$key)) refuse_invalid(file, "A value names no attribute.")
  id <- xml$attribute(elements, "id")
  name <- data.table::fcoalesce(xml$attribute(elements, title), id)
  # An attribute called `id` would hide the ids.
  renamed <- function(x) replace(x, x %in% "id", "id.1")
  values$name <- by_distinct(values$key, function(key) {
    renamed(data.table::fcoalesce(name[match(key, id)], key))
  })
  defaults <- xml_below(xml, elements, "default")
  defaults <- xml$text(defaults)[match(elements, xml$parent[defaults])]
  spread_values(values, n, file, renamed(name), defaults)
}
