# UCINET's DL: a header of phrases such as `N = 5` and of labels, then the data.

# What UCINET calls each format, in full and for short, and its shape.
dl_shapes <- c(
  fullmatrix = "fullmatrix", fm = "fullmatrix",
  lowerhalf = "lowerhalf", lh = "lowerhalf",
  upperhalf = "upperhalf", uh = "upperhalf",
  edgelist = "edgelist", edgelist1 = "edgelist", el1 = "edgelist",
  edgelist2 = "edgelist", el2 = "edgelist",
  nodelist = "nodelist", nodelist1 = "nodelist", nl1 = "nodelist",
  nodelist2 = "nodelist", nl2 = "nodelist",
  nodelist1b = "countedlist", nl1b = "countedlist"
)

# Any phrase of the header, in lower case.
dl_phrase <- paste(
  sep = "|", "n[rcm]?[\\s=]++[0-9]++(?![^\\s,])", "format[\\s=:]++\\w++",
  "diagonal[\\s=:]++(?:present|absent)\\b", "data\\s*+:",
  paste0(
    "(?:(?:row|col|column|matrix|level)[ \t]++)?labels",
    "(?:[\\s=:]++embedded\\b[ \t]*+:?|\\s*+:)"
  )
)

#' @param words List, from `file_words()`: the header. A phrase is one word.
#' @inheritParams read_dl
#' @return List:
#'
#' * `shape`, a value of `dl_shapes`, and `diagonal`, a flag;
#' * `sizes`, the numbers of rows and columns (0 if left to the labels), and
#'   `stated_n`: did one `N` give both?
#' * `matrices`, their number;
#' * `labels`, a list of `row`, `column` and `matrix`, each perhaps `NULL`;
#' * `embedded`, flags for `row` and `column`: are the labels among the data?
#' * `two_mode`, a flag, or `NA` if the labels must decide.
#' @noRd
dl_header <- function(words, file) {
  is_phrase <- has_pattern(words$text, paste0("(?i)^(?:", dl_phrase, ")\\z"))
  phrases <- fold_case(words$text[is_phrase])
  phrases <- trimws(replace_pattern(phrases, "[\\s=:]+", " "))
  phrases <- replace_pattern(phrases, "^col ", "column ")
  phrases <- replace_pattern(phrases, "^level ", "matrix ")
  under <- c("", phrases)[cumsum(is_phrase) + 1]
  check_words(
    words, is_phrase | endsWith(under, "labels"), "a keyword of DL", file
  )
  listed <- split(unquoted_words(words, file)[!is_phrase], under[!is_phrase])
  setting <- function(key, default = NA) {
    found <- phrases[startsWith(phrases, paste0(key, " "))]
    c(substring(rev(found), nchar(key) + 2), default)[1]
  }
  format <- setting("format", "fullmatrix")
  if (!format %in% names(dl_shapes)) {
    refuse(
      file, paste("it is in the DL format", quoted(format)),
      "Export it from UCINET as a full matrix, an edge list or a node list."
    )
  }
  kinds <- c(row = "row", column = "column", matrix = "matrix")
  n <- setting("n", 0)
  header <- list(
    shape = dl_shapes[[format]], diagonal = !"diagonal absent" %in% phrases,
    sizes = as.double(c(setting("nr", n), setting("nc", n))),
    stated_n = n != 0, matrices = as.double(setting("nm", 1)),
    labels = lapply(kinds, function(kind) {
      own <- listed[[paste(kind, "labels")]]
      if (is.null(own) && kind != "matrix") listed[["labels"]] else own
    }),
    embedded = vapply(kinds[1:2], function(kind) {
      any(paste0(c("", paste0(kind, " ")), "labels embedded") %in% phrases)
    }, NA)
  )
  oblong <- header$sizes[1] != header$sizes[2]
  header$two_mode <- if (endsWith(header$shape, "half")) {
    check_stated_count(header$sizes[2], header$sizes[1], "columns", file)
    FALSE
  } else if (oblong || endsWith(format, "2")) {
    TRUE
  } else {
    c(file$two_mode, if (endsWith(header$shape, "list")) FALSE, NA)[1]
  }
  checked_dl_header(header, listed[["labels"]], file)
}

#' @param header List, as from `dl_header()`.
#' @inheritParams read_dl
#' @param shared Character or `NULL`: the labels given for rows and columns.
#' @return `header`, once its sizes and labels agree.
#' @noRd
checked_dl_header <- function(header, shared, file) {
  sizes <- header$sizes
  by_label <- header$embedded & header$shape %in% c("edgelist", "nodelist")
  if (any(sizes == 0 & !by_label) || header$matrices == 0) {
    refuse_invalid(file, "It must give its size as N, or as NR and NC.")
  }
  check_stated_vertices(max(sizes, header$matrices), file)
  # One list may hold the labels of the rows and then those of the columns.
  if (isTRUE(header$two_mode) && length(shared) == sum(sizes)) {
    header$labels$row <- shared[seq_len(sizes[1])]
    header$labels$column <- shared[sizes[1] + seq_len(sizes[2])]
  }
  stated <- c(sizes, header$matrices)
  found <- lengths(header$labels[c("row", "column", "matrix")])
  for (i in which(found > 0 & !c(by_label, FALSE))) {
    check_stated_count(
      found[i], stated[i], paste(names(found)[i], "labels"), file,
      "Put quotes around a label that holds a space or a comma."
    )
  }
  header$labels$matrix <- as.character(header$labels$matrix)
  header
}

#' @param file List, from `input_file()`.
#' @return List: a record.
#' @noRd
read_dl <- function(file) {
  # The header is one word at first, since its phrases may be labels below it.
  label <- "\"[^\"\n]*+\"?"
  word <- paste0(label, "|[^ \t\n,=]++")
  end <- "(?<![^\\s,])data\\s*+:"
  top <- sprintf("(?i)\\A(?:%s|[^\"d]++|(?!%s)d)*+%s", label, end, end)
  words <- file_words(file, paste0(top, "|", word))
  if (!isTRUE(has_pattern(words$text[1], top))) {
    refuse_invalid(
      file, "It has no \"data:\", after which the data must be in this file."
    )
  }
  phrases <- file_words(
    replace(file, "text", words$text[1]), paste0("(?i)", dl_phrase, "|", word)
  )
  header <- dl_header(keep_each(phrases, -1), file)
  words <- keep_each(words, -1)
  words$text <- unquoted_words(words, file)
  read <- if (endsWith(header$shape, "list")) dl_lists else dl_matrices
  body <- read(words, header, file)
  layers <- layer_names(body$labels$matrix[seq_len(header$matrices)])
  rows <- body$labels$row
  columns <- body$labels$column
  # One `N` and one set of labels, in whatever case, make one mode.
  if (header$stated_n && !isTRUE(header$two_mode)) {
    columns <- respelled(columns, rows)
  }
  if (dl_has_two_modes(header, rows, columns, file)) {
    sizes <- body$sizes
    if (length(c(rows, columns)) > 0) {
      rows <- c(fill_labels(rows, sizes[1]), fill_labels(columns, sizes[2]))
    }
  } else {
    sizes <- body$sizes[1]
    if (is.null(rows)) rows <- columns
    if (length(rows) > 0 && setequal(rows, columns) && !anyDuplicated(rows)) {
      body$entries$to <- match(columns, rows)[body$entries$to]
    }
  }
  half <- endsWith(header$shape, "half")
  matrices_record(body$entries, file, sizes, half, rows, layers, body$said)
}

#' @param header List, from `dl_header()`.
#' @param rows,columns Character vectors or `NULL`: their labels.
#' @inheritParams read_dl
#' @return Flag: are the rows and the columns different vertices?
#' @noRd
dl_has_two_modes <- function(header, rows, columns, file) {
  if (!is.na(header$two_mode)) {
    return(header$two_mode)
  }
  if (length(rows) == 0 || length(columns) == 0) {
    if (header$stated_n) {
      return(FALSE)
    }
  } else if (setequal(rows, columns) || !any(rows %in% columns)) {
    return(!setequal(rows, columns))
  }
  refuse(
    file, "it is unclear whether its rows and columns are the same vertices",
    "Use `two_mode = FALSE` if they are, in the same order.",
    "Use `two_mode = TRUE` if they are not."
  )
}

#' UCINET takes labels that differ only in case for one
#'
#' @param x,known Character vectors or `NULL`: labels.
#' @return `x`, spelled as in `known` where only the case differs.
#' @noRd
respelled <- function(x, known) {
  new <- which(!x %in% known)
  i <- match(fold_case(as.character(x[new])), fold_case(as.character(known)))
  if (all(is.na(i))) x else replace(x, new[!is.na(i)], known[i[!is.na(i)]])
}

#' @param labels Character vector or `NULL`: labels of the first vertices.
#' @param n Number of vertices.
#' @return Character vector: `labels`, and unused numbers for the other ones.
#' @noRd
fill_labels <- function(labels, n) {
  numbers <- sprintf("%d", seq_len(n))
  c(labels, utils::tail(setdiff(numbers, labels), n - length(labels)))
}

#' @param words List, from `file_words()`: the data.
#' @inheritParams dl_has_two_modes
#' @return List: `entries`, as in `file-entries.R`; `sizes`, the numbers of rows
#'   and columns; and `labels`, as in the header.
#' @noRd
dl_matrices <- function(words, header, file) {
  body <- placed_entries(
    words, header$sizes, file,
    header$shape, header$diagonal, header$matrices, header$embedded
  )
  embedded <- lapply(body$labels, function(found) {
    labels <- utils::head(found$text, length(found$text) / header$matrices)
    same <- respelled(found$text, labels) == labels
    check_words(found, same, "the first matrix's label", file)
    labels
  })
  labels <- replace(header$labels, names(embedded), embedded)
  list(entries = body$entries, sizes = header$sizes, labels = labels)
}

#' @inheritParams dl_matrices
#' @return List, as from `dl_matrices()`, with `said`.
#' @noRd
dl_lists <- function(words, header, file) {
  place <- words$place
  last <- c(place[-1] == 1, TRUE)
  between <- words$text %in% c("!", "|") & place == 1 & last
  words$layer <- cumsum(between) + 1
  # The last matrix may end with a mark as well.
  found <- max(words$layer[!between], min(sum(between) + 1, header$matrices))
  check_stated_count(
    found, header$matrices, "matrices", file,
    "A line that holds only \"!\" separates them."
  )
  words <- keep_each(words, !between)
  rows <- keep_each(words, words$place == 1)
  is_column <- words$place > 1
  if (header$shape == "edgelist") is_column <- words$place == 2
  entries <- keep_each(words, is_column)
  columns <- entries
  owner <- cumsum(words$place == 1)[is_column]
  entries$text <- rep("1", length(owner))
  if (header$shape == "edgelist") {
    check_words(words, words$place <= 3, "the end of the line", file)
    # A label alone names an isolate, but a number alone is half an edge.
    alone <- !seq_along(rows$text) %in% owner & !header$embedded[["row"]]
    check_words(rows, !alone, "two vertex numbers", file)
    entries$text[cumsum(is_column)[words$place == 3]] <-
      words$text[words$place == 3]
  } else if (header$shape == "countedlist") {
    # Each line opens with its length, and the rows come in order.
    n <- length(rows$text)
    check_stated_count(n, header$sizes[1] * header$matrices, "rows", file)
    right <- word_numbers(rows$text) == tabulate(owner, n)
    check_words(rows, right %in% TRUE, "the number of vertices after it", file)
    rows$text <- sprintf("%d", data.table::rowid(rows$layer))
  }
  body <- dl_positions(list(row = rows, column = columns), header, file)
  entries$from <- body$positions$row[owner]
  entries$to <- body$positions$column
  c(body, list(entries = entries))
}

#' Find the vertices that a list refers to, by number or by label
#'
#' @param ends List: the words for the `row` and the `column` ends.
#' @inheritParams dl_matrices
#' @return List: `positions` of those ends, `sizes`, `labels` and `said`.
#' @noRd
dl_positions <- function(ends, header, file) {
  body <- header[c("sizes", "labels")]
  for (i in 1:2) {
    kind <- names(ends)[i]
    if (!header$embedded[[kind]]) {
      body$positions[[kind]] <- vertex_positions(
        ends[[kind]], header$sizes[i], file,
        "If the data hold labels, the header must say \"labels embedded\"."
      )
      next
    }
    pool <- if (header$two_mode) kind else names(which(header$embedded))
    words <- do.call(Map, c(c, unname(ends[pool])))
    stated <- unlist(header$labels[pool], use.names = FALSE)
    labels <- unique(c(stated, words$text[order(words$line, words$place)]))
    # Spellings stay apart if the header lists them, or counts just so many.
    again <- duplicated(fold_case(labels)) & !labels %in% stated
    if (any(again) && length(labels) != header$sizes[i]) {
      labels <- labels[!again]
      body$said <- union(body$said, "labels matched in any case")
    }
    n <- if (header$sizes[i] == 0) length(labels) else header$sizes[i]
    if (length(labels) > n) {
      check_stated_count(length(labels), n, "distinct labels", file)
    } else if (length(labels) < n) {
      body$said <- union(body$said, "isolates that have no label numbered")
    }
    body$sizes[i] <- n
    body$labels[[kind]] <- fill_labels(labels, n)
    spelled <- by_distinct(ends[[kind]]$text, respelled, labels)
    body$positions[[kind]] <- data.table::chmatch(spelled, labels)
  }
  body
}

dl_format <- list(
  name = "UCINET DL", read = read_dl, missing_from = ucinet_missing,
  opening = paste0("(?im)^[ \t]*dl[\\s,]+(?:", dl_phrase, ")"),
  diagonal_hint = "If it has no diagonal, add \"diagonal absent\" to its top."
)
