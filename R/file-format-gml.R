#' @param file List, from `input_file()`.
#' @return List: a record.
#' @noRd
read_gml <- function(file) {
  pairs <- gml_pairs(file)
  top <- pairs$depth == 0
  graph <- which(pairs$name[top] == "graph" & pairs$opens[top])
  if (length(graph) > 1) refuse(file, "it holds more than one graph")
  pairs <- keep_each(pairs, cumsum(top) %in% graph & pairs$depth %in% 1:2)
  vertices <- gml_items(pairs, "node", "id", file)
  edges <- gml_items(pairs, "edge", c("source", "target", "directed"), file)
  stated <- pairs$text[pairs$depth == 1 & pairs$name == "directed"]
  # Ids are compared as numbers, so each is written one way.
  plain_integers <- function(x) {
    by_distinct(x, replace_pattern, "^\\+?0*([0-9]+)(\\.0*)?$", "\\1")
  }
  vertices$id <- plain_integers(vertices$id)
  ends <- lapply(edges[c("source", "target")], plain_integers)
  lists <- setdiff(pairs$name[pairs$depth == 2 & pairs$opens], "graphics")
  graph_record(
    file, vertices, match_ends(vertices$id, ends$source, ends$target, file),
    edges[!names(edges) %in% c("source", "target", "directed")],
    c("name", "label", "id"),
    arcs = stated_arcs(edges$directed, c(stated, "0")[1], file),
    said = if (length(lists) > 0) paste("lists", first_few(lists), "skipped")
  )
}

#' GML is keys and values in turn, and a value may be a list in brackets
#'
#' @inheritParams read_gml
#' @return List of vectors: each pair's `name`, its `text`, its `depth` (0 for
#'   the graph), and whether it `opens` a list.
#' @noRd
gml_pairs <- function(file) {
  # A comment fills a line or has a space after its mark, unlike `#ff0000`.
  comment <- "(?m)(?:^[ \t]*+#|#[ \t])[^\n]*+(*SKIP)(*F)"
  word <- "\"[^\"]*+\"?|[][]|[^][ \t\n\"]++"
  words <- file_words(file, paste0(comment, "|", word))
  closes <- words$text == "]"
  opens <- words$text == "["
  depth <- cumsum(opens - closes)
  at_key <- cumsum(!closes) %% 2 == !closes
  check_words(words, depth >= 0 & (at_key | !closes), "a value", file)
  keys <- which(at_key & !closes)
  is_name <- by_distinct(words$text[keys], has_pattern, "^[^-+0-9.\"[]")
  check_words(keep_each(words, keys), is_name, "a key", file)
  text <- unquoted_words(words, file)[keys + 1]
  if (anyNA(text) || sum(opens) != sum(closes)) {
    refuse_invalid(file, "It ends before its last value or bracket.")
  }
  list(
    name = words$text[keys], depth = depth[keys], opens = opens[keys + 1],
    text = decode_entities(text, c(xml_entities, latin_entities))
  )
}

#' @param pairs List, from `gml_pairs()`: those at depths 1 and 2 in the graph.
#' @param kind String: `"node"` or `"edge"`.
#' @param needed Character: columns to return even if no item has them.
#' @inheritParams read_gml
#' @return Named list of character vectors: the values of those items.
#' @noRd
gml_items <- function(pairs, kind, needed, file) {
  outer <- pairs$depth == 1
  is_item <- outer & pairs$opens & pairs$name == kind
  pairs$owner <- cumsum(is_item)
  inside <- is_item[outer][cumsum(outer)] & !outer & !pairs$opens
  spread_values(keep_each(pairs, inside), sum(is_item), file, needed)
}

gml_format <- list(name = "GML", read = read_gml, opening = paste0(
  "(?m)^[ \t]*+(?:\\w++[ \t]++(?:\"[^\"\n]*+\"|[0-9.]++)[ \t]++)*+graph\\s*+\\["
))
