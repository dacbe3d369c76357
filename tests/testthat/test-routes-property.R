# Seeded random networks, written in every layout and read by every route. Each
# writer takes a matrix of counts, and gives the `cells` and any `header` of a
# table, the `options` that read it, and the counts that it then stands for.
edge_rows <- function(ties) {
  at <- which(ties > 0, arr.ind = TRUE)
  at <- at[sample(nrow(at)), ]
  cbind(rownames(ties)[at[, 1]], colnames(ties)[at[, 2]], ties[at])
}

writers <- list(
  edges = function(ties) {
    ends <- sample(list(c("from", "to"), c("Sender", "Receiver")), 1)[[1]]
    list(
      header = c(ends, "weight"), cells = edge_rows(ties), ties = ties,
      options = list(multiplicity = "weight", directed = TRUE)
    )
  },
  undirected = function(ties) {
    ties[] <- ties > 0
    both <- ties + t(ties)
    list(
      header = sample(list(c("ego", "alter"), c("v1", "v2"), NULL), 1)[[1]],
      cells = edge_rows(ties)[, 1:2], ties = both * upper.tri(both)
    )
  },
  two_mode_edges = function(ties) {
    list(
      header = c("person", "board", "days"), cells = edge_rows(ties),
      options = list(
        from = 1, to = 2, two_mode = TRUE, multiplicity = "days"
      ),
      ties = ties
    )
  },
  pairs = function(ties) {
    ties[] <- ties > 0
    off <- row(ties) != col(ties)
    ids <- rownames(ties)
    list(
      header = c("ego", "alter", "advice_tie"), ties = ties,
      cells = cbind(ids[row(ties)[off]], ids[col(ties)[off]], ties[off])
    )
  },
  matrix = function(ties) {
    cells <- ties
    silent <- sample(3:nrow(ties), sample(0:1, 1))
    cells[silent, ] <- NA
    ties[silent, ] <- 0
    list(
      header = c(sample(c("", "id"), 1), colnames(ties)), ties = ties,
      cells = cbind(rownames(ties), cells),
      options = list(multiplicity = "weight")
    )
  },
  bare_matrix = function(ties) {
    ties[] <- ties > 0
    dimnames(ties) <- lapply(dim(ties), seq_len)
    list(cells = ties, ties = ties, options = list(layout = "matrix"))
  },
  incidence = function(ties) {
    ties <- ties[, -1]
    colnames(ties) <- paste0("club", LETTERS[seq_len(ncol(ties))])
    list(
      header = c("id", "sex", colnames(ties)), ties = ties,
      cells = cbind(rownames(ties), c("F", "M")[1 + row(ties)[, 1] %% 2], ties),
      options = list(layout = "incidence", multiplicity = "weight")
    )
  },
  nominations = function(ties) {
    ties[] <- ties > 0
    width <- max(rowSums(ties))
    cells <- t(apply(ties > 0, 1, function(x) names(which(x))[seq_len(width)]))
    list(
      header = c("id", paste0("pal", seq_len(width))), ties = ties,
      cells = cbind(rownames(ties), replace(cells, is.na(cells), "-9")),
      options = list(layout = "nominations", na = -9)
    )
  },
  multilayer = function(ties) {
    rows <- edge_rows(ties)
    names <- c("layerID", "nodeID", "nodeID", "weight")
    list(
      header = sample(list(names, NULL), 1)[[1]],
      cells = cbind(rep_len(1:2, nrow(rows)), rows), ties = ties,
      options = list(
        layout = "multilayer", multiplicity = "weight", directed = TRUE
      )
    )
  }
)

random_ties <- function() {
  n <- sample(5:10, 1)
  ids <- switch(sample(3, 1),
    seq_len(n),
    sample(100:899, n),
    paste0(sample(c("Ann", "Bo", "Zo\u00eb"), n, TRUE), sample(99, n))
  )
  ties <- matrix(stats::rpois(n^2, 0.5), n, dimnames = list(ids, ids))
  # No isolates, which a list of edges would lack, and one arc is not returned.
  ties[1, ] <- 2
  ties[2, ] <- c(0, 0, rep(1, n - 2))
  diag(ties) <- 0
  ties
}

test_that("a random network is the same by each route, with the same notes", {
  withr::local_seed(1)
  rounds <- if (identical(Sys.getenv("NOT_CRAN"), "true")) 10 else 2
  noted <- character()
  for (writer in rep(writers, rounds)) {
    table <- writer(random_ties())
    lines <- apply(rbind(table$header, table$cells), 1, paste, collapse = ",")
    # Only the reader can choose among a table's columns.
    late <- !any(names(table$options) %in% table_options)
    null <- do.call(expect_one_meaning, c(table$options, list(
      lines,
      header = !is.null(table$header),
      routes = c("frame", "reader", if (late) "test")
    )))
    ids <- vertex_ids(null)
    found <- paste(ids[null$edges[, 1]], ids[null$edges[, 2]], null$edges[, 3])
    rows <- edge_rows(table$ties)
    if (!null$directed && is.null(null[["mode"]])) {
      turned <- match(rows[, 1], ids) > match(rows[, 2], ids)
      rows[turned, 1:2] <- rows[turned, 2:1]
    }
    expect_setequal(found, apply(rows, 1, paste, collapse = " "))
    noted <- union(noted, note_ids(null))
  }
  expect_true(all(c("both_ways", "pooled_kinds") %in% noted))
})
