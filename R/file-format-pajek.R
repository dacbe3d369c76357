# A Pajek file is a run of sections, each under a line that starts with `*`. A
# project groups them into objects: networks, partitions, vectors and others.

pajek_objects <- c(
  "network", "partition", "vector", "permutation", "cluster", "hierarchy"
)
pajek_edge_kinds <- c("arcs", "edges", "arcslist", "edgeslist", "matrix")

# A label in quotes, a color as three numbers, a span of time, or a plain word.
pajek_word_pattern <- paste(
  sep = "|", "\"(?:[^\"\n\\\\]++|\\\\\"(?=[^\"\n]*+\")|\\\\)*+\"?",
  "(?<= [ibl]c | c )[0-9.]++ [0-9.]++ [0-9.]++", "\\[[-0-9*, ]++]",
  "[^ \t\n]++"
)

#' @param file List, from `input_file()`.
#' @return List of sections. Each has its `kind` in lower case, the `rest` of
#'   its opening line, and the `words` below, with their `place` in the line.
#' @noRd
pajek_sections <- function(file) {
  words <- file_words(file, paste(
    sep = "|", "(?m)(?:^[ \t]*+%|%[ \t])[^\n]*+(*SKIP)(*F)",
    "^[ \t]*+\\K\\*[^\n]*+", pajek_word_pattern
  ))
  heads <- which(words$place == 1 & startsWith(words$text, "*"))
  if (length(heads) == 0) refuse_invalid(file)
  opening <- keep_each(words, heads)
  kind <- fold_case(replace_pattern(opening$text, "^\\*([A-Za-z]*).*", "\\1"))
  known <- kind %in% c(pajek_objects, "vertices", pajek_edge_kinds)
  check_words(opening, known, "a section such as *Arcs or *Edges", file)
  rest <- trim_cells(replace_pattern(opening$text, "^\\*[A-Za-z]*", ""))
  sizes <- diff(c(heads, length(words$text) + 1)) - 1
  lapply(seq_along(heads), function(i) {
    list(
      kind = kind[i], rest = rest[i],
      words = keep_each(words, heads[i] + seq_len(sizes[i]))
    )
  })
}

#' @param sections List of sections, or of objects.
#' @param name String: a field that holds a string.
#' @return Character vector: that field of each.
#' @noRd
section_field <- function(sections, name) {
  vapply(sections, `[[`, "", name)
}

#' @param sections List: the sections of one object.
#' @inheritParams pajek_sections
#' @return List: its `kind` (`""` if unstated) and `title`; `sizes`, the number
#'   of vertices and of any in the first mode; the `words` under `*Vertices`;
#'   and the sections that hold its `relations`.
#' @noRd
pajek_object <- function(sections, file) {
  object <- list(kind = "", title = NA_character_)
  if (sections[[1]]$kind %in% pajek_objects) {
    title <- replace_pattern(sections[[1]]$rest, "^\"(.*)\"$", "\\1")
    title <- replace_pattern(title, "(?i)\\.(net|clu|vec)$", "")
    object <- list(kind = sections[[1]]$kind, title = trim_cells(title))
    sections <- sections[-1]
  }
  if (object$kind %in% c("permutation", "cluster", "hierarchy")) {
    return(object)
  }
  kinds <- section_field(sections, "kind")
  if (!identical(which(kinds == "vertices"), 1L) ||
    length(kinds) > 1 && !object$kind %in% c("", "network")) {
    refuse_invalid(
      file, "Each *Network, *Partition or *Vector needs one *Vertices, first."
    )
  }
  rest <- sections[[1]]$rest
  if (!has_pattern(rest, "^[0-9]{1,15}(\\s+[0-9]{1,15})?\\s*(%.*)?$")) {
    refuse_invalid(file, "*Vertices must be followed by their number.")
  }
  sizes <- as.double(matches_of(rest, "%.*(*SKIP)(*F)|[0-9]+"))
  check_stated_vertices(sizes[1], file)
  if (any(sizes > sizes[1])) {
    refuse_invalid(file, "Its first mode has more vertices than the whole.")
  }
  c(object, list(
    sizes = sizes[c(TRUE, sizes[-1] > 0)], words = sections[[1]]$words,
    relations = sections[-1]
  ))
}

#' @param file List, from `input_file()`.
#' @return List: a record, or from `new_partitions()` if a vertex
#'   file holds no network.
#' @noRd
read_pajek <- function(file) {
  sections <- pajek_sections(file)
  opens <- section_field(sections, "kind") %in% pajek_objects
  objects <- lapply(unname(split(sections, cumsum(opens))), pajek_object, file)
  kind <- section_field(objects, "kind")
  has_edges <- lengths(lapply(objects, `[[`, "relations")) > 0
  is_values <- kind %in% c("partition", "vector")
  is_network <- kind == "network" | has_edges
  if (file$role == "vertices" && !any(is_network)) {
    values <- pajek_values(objects[is_values | kind == ""], file)
    if (length(values) == 0) refuse(file, "it has no partition or vector")
    return(new_partitions(vertex_columns(values, file)))
  }
  if (!any(is_network) || !all(has_edges[is_network | kind == ""])) {
    refuse(
      file, "it is truncated: it has no *Arcs or *Edges",
      "If it is a partition, give it as `vertices`, beside its network."
    )
  }
  skipped <- unique(kind[!is_network & !is_values])
  pajek_parsed(
    objects[is_network], pajek_values(objects[is_values], file), file,
    said = sprintf("Pajek's %s skipped", skipped)
  )
}

#' @param objects List: partitions and vectors, from `pajek_object()`.
#' @inheritParams read_pajek
#' @return Named list of character vectors, one for each. As in a table
#'   with no header, one that has no name is `color`.
#' @noRd
pajek_values <- function(objects, file) {
  values <- lapply(objects, function(object) {
    text <- unquoted_words(object$words, file)
    check_stated_count(length(text), object$sizes[1], "vertex values", file)
    # Pajek's codes for a missing value, in its older and its newer versions.
    text[word_numbers(text) %in% c(9999998:9999999, 999999998:999999999)] <- NA
    numbers <- word_numbers(text)
    if (identical(is.na(numbers), is.na(text))) number_text(numbers) else text
  })
  titles <- section_field(objects, "title")
  stats::setNames(values, replace(titles, is.na(titles), "color"))
}

#' @param networks List, from `pajek_object()`. Several are layers of one graph.
#' @param values Named list, from `pajek_values()`.
#' @param said Character: what to `mention()`.
#' @inheritParams read_pajek
#' @return List: a record.
#' @noRd
pajek_parsed <- function(networks, values, file, said) {
  sizes <- networks[[1]]$sizes
  each <- lapply(networks, pajek_vertices, file)
  labels <- unique(Filter(length, lapply(each, `[[`, "label")))
  if (length(unique(lapply(networks, `[[`, "sizes"))) > 1 ||
    length(labels) > 1) {
    refuse(
      file, paste(
        "it holds more than one network, on different vertices:",
        first_few(section_field(networks, "title"))
      ),
      "Copy one *Network, with its partitions, to a file of its own."
    )
  }
  vertices <- unlist(each, recursive = FALSE)
  vertices <- as.list(vertices[!duplicated(names(vertices))])
  lapply(lengths(values), check_stated_count, sizes[1], "vertex values", file)
  found <- pajek_edges(networks, file)
  mode <- if (length(sizes) > 1) seq_len(sizes[1]) > sizes[2]
  if (any(mode[found$ends$from] == mode[found$ends$to])) {
    values <- c(list(type = as.character(mode)), values)
    mode <- NULL
    said <- c(said, "read as one mode, since an edge lies within a mode")
  }
  label <- vertices[["label"]]
  graph_record(
    file, c(values, vertices), found$ends, found$values,
    naming = if (!anyDuplicated(label) && !"label" %in% names(values)) "label",
    numbers = seq_len(sizes[1]), mode = mode, arcs = found$arcs, said = said
  )
}

pajek_shapes <- c(
  "ellipse", "box", "diamond", "triangle", "cross", "empty", "house", "man",
  "woman", "circle", "square", "star"
)

# The names that igraph gives to Pajek's parameters.
pajek_parameters <- list(
  vertex = c(
    x_fact = "xfact", y_fact = "yfact", ic = "color", bc = "framecolor",
    lc = "labelcolor", bw = "framewidth", phi = "rotation", r = "radius",
    q = "diamondratio", la = "labeldegree", lr = "labeldist",
    lphi = "labeldegree2", fos = "fontsize", size = "vertexsize"
  ),
  edge = c(
    c = "color", w = "edgewidth", s = "arrowsize", p = "linepattern",
    a = "arrowtype", l = "label", lp = "labelpos", lr = "labelangle",
    lphi = "labelangle2", lc = "labelcolor", la = "labeldegree",
    fos = "fontsize", h1 = "hook1", h2 = "hook2", a1 = "angle1", a2 = "angle2",
    k1 = "velocity1", k2 = "velocity2", ap = "arrowpos", size = "arrowsize"
  )
)

#' @param network List, from `pajek_object()`.
#' @param file List, from `input_file()`.
#' @return Named list of character vectors: the attributes of its vertices.
#' @noRd
pajek_vertices <- function(network, file) {
  words <- network$words
  first <- words$place == 1
  numbers <- vertex_positions(keep_each(words, first), network$sizes[1], file)
  check_words(
    keep_each(words, first), !duplicated(numbers), "a new vertex number", file
  )
  words$owner <- numbers[cumsum(first)]
  labels <- keep_each(words, words$place == 2)
  after <- keep_each(words, words$place == 3)
  bare <- after$owner %in% labels$owner[!startsWith(labels$text, "\"")]
  keys <- c(names(pajek_parameters$vertex), pajek_shapes, "font", "url")
  check_words(
    after, !bare | has_pattern(after$text, "^[-+0-9.[]") |
      fold_case(after$text) %in% keys,
    "a coordinate or a parameter", file,
    "Put quotes around a label that holds a space."
  )
  named <- pajek_named(
    keep_each(words, words$place > 2), c("x", "y", "z"), "vertex", file
  )
  named <- Map(c, named, list(
    labels$owner, rep("label", length(labels$text)), pajek_text(labels, file)
  ))
  spread_values(named, network$sizes[1], file)
}

#' @param words List, from `file_words()`.
#' @inheritParams pajek_vertices
#' @return Character vector: the words, less their quotes and escapes.
#' @noRd
pajek_text <- function(words, file) {
  text <- unquoted_words(words, file, ".*")
  decode_entities(replace_pattern(text, "\\\\\"", "\""))
}

#' Name the words that follow a vertex's label or an edge's ends
#'
#' Numbers, shapes and spans of time stand alone, in any order, as in SocNetV.
#' Any other word names the value after it, as in NetworkX.
#'
#' @param words List, from `file_words()`, with the `owner` of each.
#' @param numbers Character: the names of the numbers that stand alone.
#' @param kind String: `"vertex"` or `"edge"`.
#' @inheritParams pajek_vertices
#' @return List: `values`, as in `spread_values()`.
#' @noRd
pajek_named <- function(words, numbers, kind, file) {
  shape <- sprintf("(?i)^(%s)$", paste(pajek_shapes, collapse = "|"))
  name <- by_distinct(words$text, function(x) {
    data.table::fcase(
      has_pattern(x, "^[-+]?[0-9.]"), "", startsWith(x, "["), "time",
      has_pattern(x, shape), "shape"
    )
  })
  run <- data.table::rleid(words$owner, is.na(name))
  keys <- which(is.na(name) & data.table::rowid(run) %% 2 == 1)
  has_value <- words$owner[keys + 1] == words$owner[keys]
  check_words(
    keep_each(words, keys), has_value %in% TRUE,
    "a number, or a parameter with its value", file
  )
  text <- pajek_text(words, file)
  name[keys + 1] <- by_distinct(text[keys], function(x) {
    data.table::fcoalesce(unname(pajek_parameters[[kind]][fold_case(x)]), x)
  })
  alone <- which(name == "")
  name[alone] <- numbers[data.table::rowid(words$owner[alone])]
  check_words(
    keep_each(words, alone), !is.na(name[alone]), "a parameter's name", file
  )
  keep_each(list(owner = words$owner, name = name, text = text), !is.na(name))
}

#' @param networks List, from `pajek_object()`.
#' @inheritParams pajek_vertices
#' @return List: the `ends`, `values` and `arcs` of all their edges.
#' @noRd
pajek_edges <- function(networks, file) {
  sizes <- networks[[1]]$sizes
  each <- lapply(networks, `[[`, "relations")
  sections <- unlist(each, recursive = FALSE)
  kinds <- section_field(sections, "kind")
  parts <- lapply(sections, function(section) {
    if (section$kind != "matrix") {
      return(pajek_links(section, sizes, file))
    }
    square <- length(sizes) == 1
    shape <- if (square) c(sizes, sizes) else c(sizes[2], sizes[1] - sizes[2])
    entries <- placed_entries(section$words, shape, file)$entries
    found <- nonzero_entries(entries, file, square)
    n <- length(found$from)
    list(
      from = found$from, to = found$to + sizes[1] - shape[2],
      relation = rep(NA_real_, n), named = list(
        owner = seq_len(n), name = rep("weight", n), text = found$text
      )
    )
  })
  gather <- function(name) unlist(lapply(parts, `[[`, name), use.names = FALSE)
  counts <- lengths(lapply(parts, `[[`, "from"))
  named <- Map(function(part, before) {
    part$named$owner <- part$named$owner + before
    part$named
  }, parts, cumsum(counts) - counts)
  named <- do.call(Map, c(c, named))
  values <- spread_values(named, sum(counts), file, "weight")
  values$weight <- weights_or_ones(values$weight, file)
  directed <- startsWith(kinds, "arcs") | kinds == "matrix" & length(sizes) == 1
  layer <- pajek_layers(
    sections, rep(seq_along(networks), lengths(each)), counts,
    gather("relation"), section_field(networks, "title")
  )
  list(
    ends = list(from = gather("from"), to = gather("to")),
    values = c(list(layer = layer), values),
    arcs = if (sum(counts) == 0) all(directed) else rep(directed, counts)
  )
}

#' @param section List, from `pajek_sections()`: pairs, or lists of neighbors.
#' @param sizes Double vector, as in `pajek_object()`.
#' @inheritParams pajek_vertices
#' @return List: each edge's `from`, `to` and `relation` (the number that opens
#'   its line, as in `2: 1 5`, or `NA`), and their `named` values.
#' @noRd
pajek_links <- function(section, sizes, file) {
  words <- section$words
  marked <- words$place == 1 & endsWith(words$text, ":")
  marks <- keep_each(words, marked)
  marks$text <- replace_pattern(marks$text, ":$", "")
  check_words(marks, has_pattern(marks$text, "^[0-9]+$"), "a relation", file)
  words <- keep_each(words, !marked)
  place <- data.table::rowid(words$line)
  words$owner <- cumsum(place == 1)
  from <- vertex_positions(keep_each(words, place == 1), sizes[1], file)
  is_end <- if (endsWith(section$kind, "list")) place > 1 else place == 2
  ends <- keep_each(words, is_end)
  if (!endsWith(section$kind, "list")) {
    check_words(words, words$owner %in% ends$owner, "two vertex numbers", file)
  }
  list(
    from = from[ends$owner], to = vertex_positions(ends, sizes[1], file),
    relation = as.double(marks$text)[match(ends$line, marks$line)],
    named = pajek_named(
      keep_each(words, place > 1 & !is_end), "weight", "edge", file
    )
  )
}

#' Name the relation of each edge, from lines such as `*Arcs :2 "likes"`
#'
#' @param sections List: the sections that hold edges.
#' @param network Integer vector: the network of each section.
#' @param counts Integer vector: how many edges each has.
#' @param own Double vector: the relation that each edge states, or `NA`.
#' @param titles Character vector: the name of each network, or `NA`.
#' @return Character vector, or `NULL` if there is only one relation.
#' @noRd
pajek_layers <- function(sections, network, counts, own, titles) {
  rest <- section_field(sections, "rest")
  numbered <- has_pattern(rest, "^:\\s*[0-9]")
  number <- as.double(ifelse(
    numbered, replace_pattern(rest, "^:\\s*([0-9]+).*", "\\1"), "0"
  ))
  # Matrices with no number are still one relation each.
  plain <- !numbered & section_field(sections, "kind") == "matrix"
  number[plain] <- data.table::rowid(network[plain])
  label <- trim_cells(replace_pattern(rest, "^:\\s*[0-9]+|\"", ""))
  label[!numbered] <- NA
  section <- rep(seq_along(sections), counts)
  network <- c(network, network[section])
  number <- c(number, data.table::fcoalesce(own, number[section]))
  relation <- data.table::frank(list(network, number), ties.method = "dense")
  of_edge <- relation[-seq_along(sections)]
  used <- sort(unique(c(relation[which(numbered)], of_edge)))
  if (length(used) < 2) {
    return(NULL)
  }
  first <- match(used, relation)
  named <- which(!is.na(label))
  names <- label[named][match(used, relation[named])]
  names <- data.table::fcoalesce(names, number_text(number[first]))
  if (length(titles) > 1) {
    titles <- layer_names(titles)[network[first]]
    several <- titles %in% titles[duplicated(titles)]
    names <- ifelse(several, paste(titles, names), titles)
  }
  layer_names(names)[match(of_edge, used)]
}

# A matrix that UCINET exported for Pajek still has UCINET's codes.
pajek_format <- list(
  name = "Pajek", read = read_pajek, missing_from = ucinet_missing,
  opening = "(?im)^[ \t]*+\\*vertices[ \t]++[0-9]"
)
