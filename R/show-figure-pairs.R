# The figures of a test of every pair.

#' @param pairs Any object.
#' @param type,alpha,col,layout,labels As in [plot.ccm_pairs()].
#' @return A figure.
#' @noRd
pairs_figure <- function(pairs, type = "backbone", alpha = 0.05, col = NULL,
                         layout = NULL, labels = NULL) {
  pairs <- check_pairs(pairs)
  alpha <- check_number(alpha, "alpha", 0, 1)
  type <- check_choice(type, "type", c("backbone", "heatmap"))
  figure <- if (type == "backbone") {
    backbone_figure(pairs, alpha, col, layout, labels)
  } else if (is.null(layout) && is.null(labels)) {
    pair_heat_figure(pairs, alpha, col)
  } else {
    ccm_abort("`layout` and `labels` do not apply to a heat map.")
  }
  figure$notes <- c(figure$notes, caption_words(pairs))
  figure
}

#' @param pairs A `ccm_pairs`.
#' @inheritParams pairs_figure
#' @return A figure. If no pair stands out, it has every vertex and no line.
#' @noRd
backbone_figure <- function(pairs, alpha, col, layout, labels) {
  rows <- pairs$table[stands_out(pairs$table, alpha), ]
  rows <- rows[order(abs(rows$z)), ]
  ends <- do.call(cbind, pair_ends(pairs, rows))
  ids <- as.character(pairs$vertices$id)
  drawn <- if (nrow(rows) > 0) sort(unique(c(ends))) else seq_along(ids)
  # In a crowd, the ties and ends of the strongest pairs are what can be seen.
  crowded <- length(drawn) > 30
  faint <- crowded & rev(seq_len(nrow(rows))) > length(drawn)
  named <- if (crowded) utils::head(unique(rev(t(ends))), 12) else drawn
  groups <- group_keys(pairs$vertices$color, col)
  vertices <- data.frame(
    key = groups$key, size = if (crowded) 0.8 else 1.2,
    label = drawn_labels(labels, ids, seq_along(ids) %in% named)
  )
  lines <- new_keys(
    c("higher", "lower", "faint higher", "faint lower"),
    c("gray40", "#D9823B", "gray88", "#F5DCC8"),
    linetype = c(1L, 2L), listed = FALSE
  )
  higher <- rows$sign > 0
  # Places follow the dark ties and each vertex's strongest one, but not pairs
  # that avoid each other.
  strongest <- colSums(matrix(!duplicated(c(t(ends)), fromLast = TRUE), 2)) > 0
  pulls <- (!faint | strongest) & (higher | !any(higher))
  pulling <- ends[pulls, , drop = FALSE]
  marks <- network_marks(
    "", vertex_places(layout, ids, pulling, drawn), ends, vertices,
    lines$key[2 - higher + 2 * faint], faint
  )
  left_out <- length(ids) - length(drawn)
  new_figure(
    marks, rbind(groups$keys, lines, plain_keys()), no_axis(), no_axis(),
    c(
      sprintf(
        "Lines: %s with %s %s than expected (adjusted p at most %s).",
        counted(nrow(rows), "pair"),
        switch(pairs$alternative,
          greater = "more", less = "fewer (dashed)", "more or fewer (dashed)"
        ),
        pair_value(pairs), p_text(alpha)
      ),
      if (any(faint)) sprintf("Dark: the %d of largest z.", sum(!faint)),
      if (left_out > 0) {
        sprintf(
          "Not drawn: %s in no such pair.",
          counted(left_out, "vertex", "vertices")
        )
      }
    ),
    titled = FALSE, legend = pairs$network[["color_label"]]
  )
}

#' @inheritParams backbone_figure
#' @return A figure. With many vertices, the axes name only their groups.
#' @noRd
pair_heat_figure <- function(pairs, alpha, col) {
  color <- pairs$vertices$color
  n <- length(color)
  if (n > 300) {
    ccm_abort(
      sprintf("%s vertices are too many for a heat map.", with_commas(n)),
      "Use `type = \"backbone\"`, or draw a part of `as.matrix()`."
    )
  }
  by_group <- order(color)
  table <- pairs$table
  z <- pair_matrix(pairs, table$z, NA)[by_group, by_group]
  side <- pair_matrix(pairs, table$sign * stands_out(table, alpha), 0)
  cells <- data.frame(
    panel = pairs$chains$model, row = c(row(z)), column = c(col(z)),
    value = c(z), side = c(side[by_group, by_group])
  )
  last <- cumsum(tabulate(color))
  titles <- if (pairs$ordered) c("Sender", "Receiver")
  x <- category_axis(rownames(z), titles[2], 14)
  if (n > 30) {
    x$at <- last - (tabulate(color) - 1) / 2
    x$labels <- shorten_all(levels(color), 14)
  }
  y <- new_axis(titles[1], rev(n + 1 - x$at), rev(x$labels), x$limits)
  figure <- heat_figure(cells[!is.na(cells$side), ], x, y, "z", col, alpha)
  between <- last[-length(last)] + 0.5
  border <- function(...) {
    new_marks("rule", pairs$chains$model, "observed", ..., size = 0.4)
  }
  figure$marks <- rbind(
    figure$marks, border(between, -Inf, y2 = Inf),
    border(-Inf, n + 1 - between, Inf)
  )
  figure
}
