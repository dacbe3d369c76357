#' @param file List, from `input_file()`.
#' @return List: a record.
#' @noRd
read_node_link <- function(file) {
  graph <- node_link_graph(json_value(file), file)
  vertices <- json_members(graph$nodes, file)
  vertices <- spread_values(vertices, length(graph$nodes), file)
  members <- json_members(graph$links, file)
  edges <- spread_values(members, length(graph$links), file)
  # D3 replaces each end by its node once it has drawn the graph.
  pairs <- list(
    c("source", "target"), c("from", "to"), c("source.id", "target.id"),
    c("source.index", "target.index")
  )
  fits <- function(pair) length(graph$links) == 0 || all(pair %in% names(edges))
  pair <- Find(fits, pairs)
  if (is.null(pair)) {
    refuse(file, "its links have no \"source\" and \"target\"")
  }
  ends <- lapply(pair, function(name) as.character(edges[[name]]))
  numeric <- all(members$numeric[members$name %in% pair])
  naming <- c("id", "key", "name", "label")
  keys <- vertices[intersect(naming, names(vertices))]
  numbers <- seq_along(graph$nodes) - 1L
  ids <- json_link_ids(keys, unlist(ends), numeric, sprintf("%d", numbers))
  if (length(ids) == 0) ids <- rep(NA_character_, length(numbers))
  lapply(keys, check_ids, file, once = FALSE)
  own <- as.character(edges[["directed"]])
  graph_record(
    file, vertices, match_ends(ids, ends[[1]], ends[[2]], file),
    edges[!names(edges) %in% c(pair, "directed")], naming, numbers,
    arcs = stated_arcs(own, graph$directed, file)
  )
}

#' @inheritParams read_node_link
#' @return List: the whole file, with arrays and objects as lists.
#' @noRd
json_value <- function(file) {
  check_installed("jsonlite", "to read JSON, unless you save the data as CSV")
  outside <- "\"(?:[^\"\\\\]++|\\\\.)*+\"?(*SKIP)(*F)|"
  # The parser recurses, and would overflow the stack.
  brackets <- file_words(file, paste0(outside, "[][{}]"))$text
  if (any(cumsum(2 * brackets %in% c("[", "{") - 1) > 100)) {
    refuse(file, "its JSON is nested more than 100 deep")
  }
  # Python writes a missing number as NaN, which JSON does not allow.
  text <- replace_pattern(file$text, paste0(outside, "NaN"), "null")
  or_refuse(
    jsonlite::parse_json(text, bigint_as_char = TRUE), file, invalid_words(file)
  )
}

#' @param root List, from `json_value()`.
#' @inheritParams read_node_link
#' @return List: `nodes` and `links`, lists of objects; and `directed`, a string
#'   that is `NA` if the file does not say.
#' @noRd
node_link_graph <- function(root, file) {
  member <- function(x, name) if (is.list(x)) x[[name]]
  graph <- Find(
    function(x) !is.null(member(x, "nodes")),
    list(root, root[["graph"]], root[["elements"]])
  )
  links <- graph[names(graph) %in% c("links", "edges")]
  arrays <- c(graph["nodes"], links)
  is_array_of_objects <- function(x) {
    is.list(x) && is.null(names(x)) && all(vapply(x, is.list, NA)) &&
      sum(lengths(lapply(x, names))) == sum(lengths(x))
  }
  if (length(arrays) != 2 || !all(vapply(arrays, is_array_of_objects, NA))) {
    refuse(
      file, "it is JSON, but not in node-link form",
      "That has two arrays of objects: \"nodes\", and \"links\" or \"edges\"."
    )
  }
  stated <- c(
    graph[["directed"]], root[["directed"]], member(root[["options"]], "type")
  )
  list(
    nodes = graph[["nodes"]], links = links[[1]],
    directed = c(as.character(unlist(stated)), NA)[1]
  )
}

#' List the members of objects as text
#'
#' A member `b` of an inner object `a` is called `a.b`, or only `b` if `a` just
#' wraps the attributes. The values of an array are joined by `|`.
#'
#' @param objects List of named lists.
#' @inheritParams read_node_link
#' @return List of vectors: each value's `owner`, `name` and `text`, and whether
#'   it is `numeric`.
#' @noRd
json_members <- function(objects, file) {
  values <- as.list(unlist(unname(objects), recursive = FALSE))
  type <- vapply(values, typeof, "", USE.NAMES = FALSE)
  found <- list(
    owner = rep(seq_along(objects), lengths(objects)),
    name = as.character(names(values)), text = rep(NA_character_, length(type)),
    numeric = type %in% c("integer", "double")
  )
  flat <- function(keep) unlist(values[keep], use.names = FALSE)
  found$text[found$numeric] <- number_text(flat(found$numeric))
  found$text[type == "character"] <- as.character(flat(type == "character"))
  found$text[type == "logical"] <- tolower(flat(type == "logical"))
  lists <- which(type == "list")
  is_object <- lengths(lapply(values[lists], names)) > 0
  arrays <- lists[!is_object]
  found$text[arrays] <- vapply(values[arrays], function(x) {
    paste(unlist(x), collapse = "|")
  }, "")
  if (!all(validUTF8(found$text), validUTF8(found$name))) {
    refuse_invalid(file, "An escape in it stands for no character.")
  }
  lists <- lists[is_object]
  if (length(lists) == 0) {
    return(found)
  }
  inner <- json_members(values[lists], file)
  outer <- keep_each(found, lists[inner$owner])
  named <- !outer$name %in% c("data", "attributes", "metadata")
  inner$name[named] <- paste0(outer$name, ".", inner$name)[named]
  inner$owner <- outer$owner
  Map(c, keep_each(found, -lists), inner)
}

#' Links refer to nodes by id or, in older files, by position from 0
#'
#' @param keys Named list: the members of the nodes that may be ids, best first.
#' @param ends Character vector: the ends of all links.
#' @param numeric Flag: are these written as numbers?
#' @param positions Character vector: the nodes' positions.
#' @return Character vector or `NULL`: what links call each node.
#' @noRd
json_link_ids <- function(keys, ends, numeric, positions) {
  is_id <- names(keys) %in% c("id", "key")
  # Where ids are numbers, an unknown end is a fault and not a position.
  by_position <- numeric && !any(is_numeral(unlist(keys[is_id])))
  choices <- c(keys[is_id], if (by_position) list(positions), keys[!is_id])
  fitting <- Filter(function(x) !anyNA(x) && all(ends %in% x), choices)
  c(fitting, choices, list(NULL))[[1]]
}

# Behind a comment or a Markdown fence, it would pass for a table.
json_format <- list(
  name = "JSON", read = read_node_link,
  opening = "\\A(?:\\s*+(?://|#|```)[^\n]*+)*+\\s*+(\\{\\s*+\"|\\[\\s*+[[{])"
)
