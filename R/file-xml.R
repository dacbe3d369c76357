# XML as a flat list of its elements, in the order of the document:
#
# * `name`: character, without any namespace;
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

#' Have xml2 parse a document, and write it out again in one plain form
#'
#' Only a document type can declare an entity, whether it is external or grows
#' as it expands, and the parser never gets to see one.
#'
#' @param file List, from `input_file()`.
#' @return String: only tags and text. Each `<` opens a tag and each `>` ends
#'   one, and an attribute is always ` name="value"`, with no quote inside.
#' @noRd
normalized_xml <- function(file) {
  doctype <- "<!DOCTYPE(?:[^\"'[>]++|\"[^\"]*+\"|'[^']*+')*+(?:\\[\\s*]\\s*)?>"
  prolog <- paste0("(?s)\\A(?:\\s++|<\\?.*?\\?>|<!--.*?-->|", doctype, ")*+")
  found <- regexpr(prolog, file$text, perl = TRUE, useBytes = TRUE)
  text <- cut_text(file$text, attr(found, "match.length") + 1L)
  if (startsWith(text, "<!DOCTYPE")) {
    refuse_file(
      file, "its DOCTYPE declares entities or defaults, which are never loaded",
      "Write out what they stand for, and delete the DOCTYPE."
    )
  }
  if (!has_pattern(text, "\\A<[^!?]")) {
    refuse_invalid(file, "Something other than XML precedes its first element.")
  }
  # With no document type, what libxml2 only warns of concerns namespaces.
  text <- or_refuse(suppressWarnings(as.character(
    xml2::read_xml(charToRaw(text), "UTF-8", options = c("NONET", "NOCDATA")),
    options = "no_declaration"
  )), file, invalid_words(file))
  # A namespace is the one value that is written without being escaped.
  unwanted <- paste0(
    "(?s)<!--.*?-->|<\\?.*?\\?>|",
    "<[^ >]++\\K(?: xmlns(?::[^=]++)?=(?:\"[^\"]*+\"|'[^']*+'))++"
  )
  replace_pattern(text, unwanted, "")
}

#' Find the elements by the positions of their tags
#'
#' Asking xml2 about each element in turn would take ten times as long.
#'
#' @inheritParams normalized_xml
#' @return List of elements, as above.
#' @noRd
xml_elements <- function(file) {
  text <- normalized_xml(file)
  bytes <- charToRaw(text)
  first <- byte_positions(bytes, "<")
  last <- byte_positions(bytes, ">")
  closing <- bytes[first + 1L] == charToRaw("/")
  step <- (bytes[last - 1L] != charToRaw("/")) - 2L * closing
  depth <- cumsum(step) - (step == 1)
  tags <- which(!closing)
  # At one depth, opening and closing tags take turns.
  paired <- matrix(which(step != 0)[order(depth[step != 0])], 2)
  end <- replace(seq_along(step), paired[1, ], paired[2, ])[tags]
  # A parent is the last element to begin one level up.
  size <- as.double(length(step))
  key <- depth[tags] * size + tags
  sorted <- order(key)
  quotes <- byte_positions(bytes, "\"")
  quotes <- matrix(quotes[quotes < last[findInterval(quotes, first)]], 2)
  owner <- findInterval(quotes[1, ], first[tags])
  name <- gregexpr("<[^/][^ />]*+", text, perl = TRUE, useBytes = TRUE)[[1]]
  name <- cut_text(text, name + 1L, name + attr(name, "match.length") - 1L)
  xml <- list(
    name = by_distinct(name, replace_pattern, "^.*:", ""),
    parent = c(0L, sorted)[findInterval(key - size, key[sorted]) + 1],
    attribute = function(elements, name) {
      label <- paste0(" ", name, "=\"")
      at <- byte_positions(bytes, label) + nchar(label) - 1L
      i <- which(quotes[1, ] %in% at)
      i <- i[match(elements, owner[i])]
      values <- cut_text(text, quotes[1, i] + 1L, quotes[2, i] - 1L)
      decode_entities(values, xml_entities)
    },
    text = function(elements) {
      x <- cut_text(text, last[tags[elements]] + 1L, first[end[elements]] - 1L)
      x <- by_distinct(x, replace_pattern, "<[^>]*+>", "")
      decode_entities(x, xml_entities)
    }
  )
  xml$graph <- xml_below(xml, 1L, "graph")
  if (length(xml$graph) == 0) refuse_file(file, "it holds no graph")
  if (length(xml$graph) > 1) refuse_file(file, "it holds more than one graph")
  xml
}

#' @param xml List of elements.
#' @param parents Integer vector: positions of elements.
#' @param path Character: the name of a child, of its child, and so on.
#' @return Integer vector: the positions of the elements at the path's end.
#' @noRd
xml_below <- function(xml, parents, path) {
  for (name in path) {
    named <- which(xml$name == name)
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

#' Read what a document declares about attributes
#'
#' @inheritParams xml_attributes
#' @param title String: the XML attribute that holds an attribute's name.
#' @return List of character vectors: each declaration's `id`, `name` and
#'   `default`. An attribute called `id` would hide the ids, so it is `id.1`.
#' @noRd
xml_declarations <- function(xml, elements, title) {
  id <- xml$attribute(elements, "id")
  name <- data.table::fcoalesce(xml$attribute(elements, title), id)
  defaults <- xml_below(xml, elements, "default")
  list(
    id = id, name = replace(name, name %in% "id", "id.1"),
    default = xml$text(defaults)[match(elements, xml$parent[defaults])]
  )
}

#' @param values List: each value's `owner`, `key` and `text`.
#' @param declared List, from `xml_declarations()`.
#' @inheritParams spread_values
#' @return Named list of character vectors. Keys that share a name are merged,
#'   as NetworkX writes one for whole and one for fractional values.
#' @noRd
declared_columns <- function(values, declared, n, file) {
  if (anyNA(values$key)) refuse_invalid(file, "A value names no attribute.")
  name <- declared$name[match(values$key, declared$id)]
  undeclared <- replace(values$key, values$key == "id", "id.1")
  values$name <- data.table::fcoalesce(name, undeclared)
  spread_values(values, n, file, declared$name, declared$default)
}
