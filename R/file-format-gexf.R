#' @return List: a format, as in `file_formats()`.
#' @noRd
gexf_format <- function() {
  list(name = "GEXF", opening = xml_opening("gexf"), read = read_gexf)
}

#' @param file List, from `input_file()`.
#' @return List: a record.
#' @noRd
read_gexf <- function(file) {
  xml <- xml_elements(file)
  holders <- xml_nested(xml, xml$graph, c("nodes", "node"))
  nodes <- sort(holders[-1])
  links <- xml_below(xml, holders, c("edges", "edge"))
  times <- c("start", "end", "timestamp")
  vertices <- xml_attributes(xml, nodes, c("id", "label", times))
  vertices$parent <- data.table::fcoalesce(
    xml$attribute(nodes, "pid"),
    vertices$id[match(xml$parent[xml$parent[nodes]], nodes)]
  )
  vertices <- Filter(function(x) !all(is.na(x)), vertices)
  edges <- xml_attributes(xml, links, c("kind", "label", times))
  if (length(unique(edges$kind)) > 1) {
    edges$kind[is.na(edges$kind)] <- "default"
    names(edges)[1] <- "layer"
  }
  own <- xml_attributes(xml, links, c("source", "target", "type", "weight"))
  edges <- c(edges, gexf_values(xml, links, "edge", file))
  # Gephi has written "mixed", where each edge has its own type.
  default <- xml$attribute(xml$graph, "defaultedgetype")
  default[default %in% "mixed"] <- NA
  arcs <- stated_arcs(own$type, default, file)
  timed <- c(xml$graph, xml_below(xml, xml$graph, "attributes"))
  if ("dynamic" %in% xml$attribute(timed, "mode")) {
    text <- "The file's graph is dynamic, and all times are read as one graph."
    ccm_inform(text, id = "merged_times")
  }
  graph_record(
    file, c(vertices, gexf_values(xml, nodes, "node", file)),
    match_ends(vertices$id, own$source, own$target, file),
    gexf_weighted(edges, own$weight, file), c("name", "label", "id"),
    arcs = arcs,
    mutual = !any(arcs) && "mutual" %in% fold_case(c(own$type, default))
  )
}

#' An edge's weight is its own, or else a declared attribute, or else 1
#'
#' @param edges Named list of character vectors: the other edge attributes.
#' @param own Character vector: the weight in each edge's tag, or `NA`.
#' @inheritParams read_gexf
#' @return Named list: `edges`, with `weight` unless the file gives only ones.
#' @noRd
gexf_weighted <- function(edges, own, file) {
  i <- which(name_key(names(edges)) %in% "weight")
  if (length(i) > 0 && is.null(weights_or_ones(own, file))) {
    edges[i] <- lapply(edges[i], function(x) {
      if (all(is.na(x))) x else data.table::fcoalesce(trim_cells(x), "1")
    })
    return(edges)
  }
  names(edges)[i] <- "weight.1"
  weight <- do.call(data.table::fcoalesce, unname(c(list(own), edges[i])))
  c(list(weight = weights_or_ones(weight, file)), edges)
}

#' @param xml List, from `xml_elements()`.
#' @inheritParams read_gexf
#' @param elements Integer vector: the positions of nodes or of edges.
#' @param class String: `"node"` or `"edge"`.
#' @return Named list of character vectors: their declared attributes.
#' @noRd
gexf_values <- function(xml, elements, class, file) {
  groups <- xml_below(xml, xml$graph, "attributes")
  groups <- groups[xml$attribute(groups, "class") %in% class]
  declarations <- xml_below(xml, groups, "attribute")
  values <- xml_below(xml, elements, c("attvalues", "attvalue"))
  # GEXF 1.0 has `id` where later versions have `for`.
  key <- xml$attribute(values, "for")
  key[is.na(key)] <- xml$attribute(values[is.na(key)], "id")
  found <- list(
    owner = match(xml$parent[xml$parent[values]], elements), key = key,
    text = xml$attribute(values, "value")
  )
  declared_columns(xml, declarations, "title", found, length(elements), file)
}
