#' @return List: a format, as in `file_formats()`.
#' @noRd
graphml_format <- function() {
  list(name = "GraphML", opening = xml_opening("graphml"), read = read_graphml)
}

#' @param file List, from `input_file()`.
#' @return List: a record.
#' @noRd
read_graphml <- function(file) {
  xml <- xml_elements(file)
  graphs <- xml_nested(xml, xml$graph, c("node", "graph"))
  if (length(xml_below(xml, graphs, "hyperedge")) > 0) {
    refuse(file, "it has hyperedges")
  }
  if (length(xml_below(xml, graphs, c("edge", "graph"))) > 0) {
    refuse(file, "it holds graphs inside edges")
  }
  links <- xml_below(xml, graphs, "edge")
  own <- xml_attributes(xml, links, c("source", "target", "directed", "id"))
  ends <- unique(c(rbind(own$source, own$target)))
  found <- graphml_vertices(xml, graphs, ends, file)
  default <- xml$attribute(graphs, "edgedefault")
  default[is.na(default)] <- default[1]
  if (length(links) > 0) default <- default[match(xml$parent[links], graphs)]
  edges <- graphml_values(xml, links, seq_along(links), "edge", file)
  graph_record(
    file, found$values,
    match_ends(found$values[["id"]], own$source, own$target, file),
    c(edges, own["id"]), c("name", "id"),
    arcs = stated_arcs(own$directed, default, file),
    said = found$said
  )
}

#' A node that only holds other nodes, as a group in yEd does, is no vertex
#'
#' @param xml List, from `xml_elements()`.
#' @inheritParams read_graphml
#' @param graphs Integer vector: the outer graph, and then those inside nodes.
#' @param ends Character vector: the ids that edges use.
#' @return List: the vertices' `values`, with their `id`, and `said`.
#' @noRd
graphml_vertices <- function(xml, graphs, ends, file) {
  nodes <- xml_below(xml, graphs, "node")
  id <- xml$attribute(nodes, "id")
  parent <- id[match(xml$parent[xml$parent[nodes]], nodes)]
  is_group <- nodes %in% xml$parent[graphs] & !id %in% ends
  undeclared <- setdiff(ends, c(id, NA))
  ids <- c(unique(id[!is_group]), undeclared)
  owner <- match(id[!is_group], ids)
  values <- graphml_values(
    xml, nodes[!is_group], owner, "node", file, length(ids)
  )
  if (length(graphs) > 1) {
    values <- c(values, list(parent = parent[match(ids, id)]))
  }
  if (length(undeclared) > 0) {
    ccm_inform(id = "undeclared_vertices", sprintf(
      "No node declares %s, which became vertices.", first_few(undeclared)
    ))
  }
  list(values = c(values, list(id = ids)), said = if (any(is_group)) {
    paste(counted(sum(is_group), "group node"), "kept only as `parent`")
  })
}

#' @inheritParams graphml_vertices
#' @param elements Integer vector: the positions of nodes or of edges.
#' @param owner Integer vector: which of `n` vertices or edges each one is.
#' @param domain String: `"node"` or `"edge"`.
#' @param n Number.
#' @return Named list of character vectors: their data. Of yEd's drawings only
#'   the label is kept.
#' @noRd
graphml_values <- function(xml, elements, owner, domain, file,
                           n = length(owner)) {
  keys <- xml_below(xml, 1L, "key")
  scope <- xml$attribute(keys, "for")
  # One id may serve a key for nodes and another for edges.
  keys <- c(keys[scope %in% domain], keys[scope %in% c("all", NA)])
  drawn <- !is.na(xml$attribute(keys, "yfiles.type"))
  id <- xml$attribute(keys, "id")
  data <- xml_below(xml, elements, "data")
  key <- xml$attribute(data, "key")
  drawing <- key %in% setdiff(id[drawn], id[!drawn])
  owner_of <- function(data) owner[match(xml$parent[data], elements)]
  found <- list(
    owner = owner_of(data[!drawing]), key = key[!drawing],
    text = xml$text(data[!drawing])
  )
  values <- declared_columns(xml, keys[!drawn], "attr.name", found, n, file)
  labels <- sort(c(xml$named[["NodeLabel"]], xml$named[["EdgeLabel"]]))
  holder <- xml$parent[xml$parent[labels]]
  shown <- holder %in% data[drawing]
  if (any(shown)) {
    first <- match(seq_len(n), owner_of(holder[shown]))
    values <- c(values, list(label = xml$text(labels[shown])[first]))
  }
  values
}
