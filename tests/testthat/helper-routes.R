# A network by id, whatever the order of its vertices and edges.
network_text <- function(null) {
  ids <- sub("^\\w+:(?=[^:]*$)", "", vertex_ids(null), perl = TRUE)
  if (!is.null(null[["mode"]])) ids <- paste(ids, null$mode)
  ends <- list(ids[null$edges[, 1]], ids[null$edges[, 2]])
  if (!null$directed) ends <- list(do.call(pmin, ends), do.call(pmax, ends))
  values <- c(list(null$edges[, 3]), edge_values(null, null$edges))
  list(
    directed = null$directed, vertices = sort(paste(ids, null$color)),
    edges = sort(do.call(paste, unname(c(ends, values))))
  )
}

# The null model of some lines of CSV, by each route: the options in `...` go to
# the reader, to the test after the reader, or to the test beside `read.csv()`.
by_routes <- function(lines, ..., header = TRUE, test = list(),
                      routes = c("reader", "test", "frame")) {
  path <- saved(lines)
  null <- function(x, ...) {
    do.call(ccm_null, c(list(x, ..., model = "cm"), test))
  }
  quietly(lapply(rlang::set_names(routes), function(route) {
    switch(route,
      reader = null(read_network(path, ...)),
      test = null(read_network(path), ...),
      frame = null(utils::read.csv(path, header = header), ...)
    )
  }))
}

# The first of those nulls, once all have its network and its notes.
expect_one_meaning <- function(lines, ...) {
  nulls <- by_routes(lines, ...)
  info <- paste(lines, collapse = "\n")
  for (null in nulls[-1]) {
    testthat::expect_identical(
      network_text(null), network_text(nulls[[1]]), info = info
    )
    testthat::expect_identical(
      sort(note_ids(null)), sort(note_ids(nulls[[1]])), info = info
    )
    # Code that removes edges depends on what the user has.
    same <- setdiff(note_ids(null), "pooled_kinds")
    testthat::expect_identical(
      unname(null$notes[same]), unname(nulls[[1]]$notes[same]), info = info
    )
  }
  invisible(nulls[[1]])
}

note_ids <- function(x) {
  as.character(names(x$notes))
}
