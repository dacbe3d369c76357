# What the formats that hold a whole graph share. Each reads its values as
# text, so that ids stay as typed and a missing value stays missing. Types and
# names are settled here.

#' @param file List, from `input_file()`.
#' @param vertices Named list of character vectors: the vertex attributes.
#' @param ends List: `from` and `to`, positions among the vertices.
#' @param edges Named list: the edge attributes, as text or already typed.
#' @param naming Character: the attributes that may name vertices, best first.
#' @param numbers Integer vector or `NULL`: the vertices' numbers, which name
#'   them if no attribute does.
#' @param said Character or `NULL`: what to `mention()`.
#' @param mode,... As in `new_record()`.
#' @return List: a record.
#' @noRd
graph_record <- function(file, vertices, ends, edges, naming, numbers = NULL,
                         mode = NULL, said = NULL, ...) {
  force(ends) # Its errors say more about ids than those below.
  trimmed <- function(x) if (is.character(x)) trim_cells(x) else x
  vertices <- lapply(vertices, trimmed)
  edges <- Filter(function(x) !all(is.na(x)), lapply(edges, trimmed))
  candidates <- vertices[intersect(naming, names(vertices))]
  if (!is.null(numbers)) candidates$number <- sprintf("%d", numbers)
  name <- naming_attribute(candidates, mode, file)
  if (name %in% naming) vertices[[name]] <- NULL
  mention(file, paste(file$format$name, "with ids in", quoted(name)), said)
  vertices <- with_infinities(vertices, vertex_columns, file)
  # igraph marks the modes of a two-mode network with a logical `type`.
  type <- vertices[["type"]]
  if (is.character(type) && all(fold_case(type) %in% c("true", "false"))) {
    vertices[["type"]] <- fold_case(type) == "true"
  }
  text <- vapply(edges, is.character, NA)
  values <- with_infinities(edges[text], edge_columns, file, "")
  edges[text] <- values
  names(edges)[text] <- names(values)
  new_record(
    ends$from, ends$to, candidates[[name]],
    mode = mode, vertex_values = vertices, edge_values = edges, ...
  )
}

#' Settle the types of columns, leaving it to the values besides `NAN` and `INF`
#'
#' @param columns Named list of character vectors.
#' @param convert Function of such a list, such as `vertex_columns()`.
#' @param ... Its other arguments.
#' @return Named list: what it gives, with those words as numbers or as text.
#' @noRd
with_infinities <- function(columns, convert, ...) {
  words <- "(?i)^[-+]?(nan|inf|infinity)$"
  odd <- lapply(columns, function(x) which(by_distinct(x, has_pattern, words)))
  typed <- convert(Map(replace, columns, odd, NA), ...)
  Map(typed, Map(`[`, columns, odd), odd, f = function(x, text, at) {
    replace(x, at, if (is.numeric(x)) nan_to_na(as.double(text)) else text)
  })
}

#' @param candidates Named list of character vectors, best first.
#' @inheritParams graph_record
#' @return String: the name of the first that tells the vertices of each mode
#'   apart, preferring one that the vertex file lists.
#' @noRd
naming_attribute <- function(candidates, mode, file) {
  if (all(lengths(candidates) == 0)) refuse(file, "its graph is empty")
  usable <- Filter(function(x) {
    !anyNA(x) && !anyDuplicated(if (is.null(mode)) x else paste(mode, x))
  }, candidates)
  if (length(usable) == 0) refuse(file, "its vertices lack distinct ids")
  listed <- Filter(function(x) all(x %in% file[["listed"]]), usable)
  c(names(listed), names(usable))[1]
}

#' @param text Character vector: weights, `NA` where a file leaves one out.
#' @inheritParams graph_record
#' @return Double vector in which the default is 1, or `NULL` if all are 1.
#' @noRd
weights_or_ones <- function(text, file) {
  text <- trim_cells(replace(as.character(text), is.na(text), "1"))
  weight <- edge_columns(list(weight = text), file, "")[["weight"]]
  if (!all(weight %in% 1)) weight
}

#' @param ids Character vector: the ids by which edges refer to vertices.
#' @param source,target Character vectors: the ends of each edge.
#' @inheritParams graph_record
#' @return List: `from` and `to`, positions in `ids`.
#' @noRd
match_ends <- function(ids, source, target, file) {
  if (anyNA(ids)) refuse_invalid(file, "A vertex has no id.")
  if (anyNA(source) || anyNA(target)) {
    refuse_invalid(file, "An edge lacks its source or its target.")
  }
  if (anyDuplicated(ids)) {
    again <- first_few(unique(ids[duplicated(ids)]))
    refuse_invalid(file, paste0("Several vertices have the id ", again, "."))
  }
  ends <- lapply(list(from = source, to = target), data.table::chmatch, ids)
  unknown <- unique(c(source[is.na(ends$from)], target[is.na(ends$to)]))
  if (length(unknown) > 0) {
    refuse_invalid(file, paste0(
      "Edges use ", first_few(unknown), ", which no vertex has as its id."
    ))
  }
  ends
}

#' Make columns of values that come one at a time
#'
#' @param values List of vectors: each value's `owner` (the position of its
#'   vertex or edge), `name` and `text`.
#' @param n Number of vertices or edges.
#' @param declared Character: attributes to return even if they have no value.
#' @param defaults Character: for each of those, the value of an owner that has
#'   none, or `NA`.
#' @inheritParams graph_record
#' @return Named list of character vectors of length `n`. Where an owner has
#'   several values, they are joined by `|`, with a warning.
#' @noRd
spread_values <- function(values, n, file, declared = NULL,
                          defaults = NA_character_) {
  names <- as.character(unique(c(declared, values$name)))
  check_limit(
    as.double(n) * length(names), "dense_cells",
    paste("attribute values for", source_label(file))
  )
  rows <- positions_by_name(as.character(values$name), names)
  defaults <- defaults[match(names, replace(declared, is.na(defaults), NA))]
  columns <- Map(function(i, default) {
    replace(rep(default, n), values$owner[i], values$text[i])
  }, rows, defaults)
  names(columns) <- replace(names, names %in% c("", NA), "unnamed")
  repeats <- vapply(rows, function(i) anyDuplicated(values$owner[i]) > 0, NA)
  for (j in which(repeats)) {
    own <- keep_each(values, rows[[j]])
    several <- lapply(split(own$text, own$owner), unique)
    several <- several[lengths(several) > 1]
    if (length(several) == 0) next
    joined <- vapply(several, paste, "", collapse = "|")
    columns[[j]][as.integer(names(several))] <- joined
    if (name_key(names[j]) %in% "weight") names(columns)[j] <- "weights"
    ccm_warn(
      paste(quoted(names[j]), "has several values for one vertex or edge."),
      sprintf("They are joined by \"|\" in %s.", quoted(names(columns)[j])),
      id = "joined_values"
    )
  }
  columns
}

#' @param own Character vector: what each edge says of its direction, or `NA`.
#' @param default Character: what the graph says, for all edges or for each.
#' @inheritParams graph_record
#' @return Logical or `NULL`: `arcs`, as in `new_record()`.
#' @noRd
stated_arcs <- function(own, default, file) {
  meaning <- c(
    directed = TRUE, true = TRUE, `1` = TRUE,
    undirected = FALSE, mutual = FALSE, false = FALSE, `0` = FALSE
  )
  stated <- default
  if (length(own) > 0) stated <- data.table::fcoalesce(own, default)
  if (all(is.na(stated))) {
    return(NULL)
  }
  stated[is.na(stated)] <- "undirected"
  arcs <- by_distinct(stated, function(x) meaning[fold_case(trim_cells(x))])
  if (anyNA(arcs)) {
    unknown <- first_few(unique(stated[is.na(arcs)]))
    refuse_invalid(file, paste0("It gives a direction as ", unknown, "."))
  }
  unname(arcs)
}

#' @param labels Character vector: the name of each relation, or `NA`.
#' @return Character vector: distinct values for the edge attribute `layer`.
#' @noRd
layer_names <- function(labels) {
  labels <- ifelse(is.na(labels), as.character(seq_along(labels)), labels)
  shared <- labels %in% labels[duplicated(labels)]
  ifelse(shared, paste0(labels, " (", seq_along(labels), ")"), labels)
}
