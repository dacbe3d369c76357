#' Print a test of every pair, or its details
#'
#' `print()` gives on one screen the null hypothesis, the top pairs, how many
#' stand out, and the notes; see [print.ccm_test()], also for a table in a
#' paper. `summary()` gives how many stand out between each two groups, and a
#' paragraph for a methods section.
#'
#' @param x,object A `ccm_pairs`, from [ccm_pairs()].
#' @param ... Ignored by `print()`; must be empty in `summary()`.
#' @param n Whole number or `Inf`: the most pairs to show. If it is given, the
#'   printout may run past one screen.
#' @param alpha Number from 0 to 1: the largest adjusted p-value that stands
#'   out.
#' @return `print()`: `x`, invisibly. `summary()`: a list of class
#'   `summary.ccm_pairs`, with `alpha`, `result` (`object` itself), `methods`
#'   (the paragraph) and `groups`: a data frame with a row for each two groups
#'   between which a pair stands out. It has `from` and `to` (the groups),
#'   `pairs` (all of theirs), and `higher` and `lower` (those that stand out).
#' @examples
#' # Simulated: eight members of two parties, of whom A and H sign alike.
#' set.seed(1)
#' signed <- matrix(rbinom(800, 1, 0.3), 8, dimnames = list(LETTERS[1:8]))
#' signed["H", ] <- signed["A", ]
#' party <- rep(c("left", "right"), each = 4)
#' pairs <- ccm_pairs(signed, party, two_mode = TRUE, seed = 1)
#' pairs
#' summary(pairs)
#' @export
summary.ccm_pairs <- function(object, ..., alpha = 0.05) {
  check_dots(list(...))
  pairs <- check_pairs(object)
  alpha <- check_number(alpha, "alpha", 0, 1)
  structure(
    list(
      alpha = alpha, result = pairs, groups = pairs_by_group(pairs, alpha),
      methods = methods_paragraph(pairs)
    ),
    class = "summary.ccm_pairs"
  )
}

#' @rdname summary.ccm_pairs
#' @export
print.ccm_pairs <- function(x, ..., n = 10) {
  write_report(pairs_report(check_pairs(x)), n, fit = missing(n))
  invisible(x)
}

#' @export
print.summary.ccm_pairs <- function(x, ..., n = 10) {
  pairs <- check_pairs(x$result)
  if (!identical(n, Inf)) check_whole(n, "n")
  rounded <- sum(pairs$table$rounded)
  untied <- pairs$n_pairs - nrow(pairs$table)
  writeLines(c(
    pair_group_lines(x$groups, pairs$alternative, x$alpha, n),
    method_lines(pairs, methods_paragraph(pairs), c(
      if (has_one_hub(pairs)) {
        sprintf(
          "The Monte Carlo standard error of a p-value near 0.05 is %s.",
          p_text(binomial_error(0.05, pairs$alternative, pairs$nsim), 2)
        )
      } else {
        "Each p-value's Monte Carlo error is `mc_error` in as.data.frame()."
      },
      if (untied > 0) {
        sprintf(
          "Pairs with no %s (%s) have p = 1 and no row, %s", pair_value(pairs),
          with_commas(untied), "but count in the adjustment."
        )
      },
      if (rounded > 0) {
        sprintf(
          "For %s, null_lower and null_upper are rounded outward.",
          counted(rounded, "pair")
        )
      }
    ))
  ))
  invisible(x)
}

#' @param pairs A `ccm_pairs`.
#' @return String: what is counted for each pair.
#' @noRd
pair_value <- function(pairs) {
  if (pairs$statistic == "shared_neighbors") "shared neighbors" else "edges"
}

#' @inheritParams pair_value
#' @return A report.
#' @noRd
pairs_report <- function(pairs) {
  table <- pairs$table
  ranked <- order(table$p_value, -table$sign * table$z)
  ids <- function(at) as.character(pairs$vertices$id[at])
  subject <- paste0(
    "each pair's ", pair_value(pairs),
    if (!is.null(pairs$network[["modes"]])) paste(" in mode", pairs$mode)
  )
  new_report(
    pairs, subject, rep(pair_finding(pairs), 2), nrow(table),
    function(n, compact) {
      rows <- table[utils::head(ranked, n), ]
      rows$statistic <- rep(pairs$statistic, nrow(rows))
      ends <- pair_ends(pairs, rows)
      color <- pairs$vertices$color
      list(
        columns = c(
          lapply(ends, ids), number_columns(rows, is_adjusted(pairs))
        ),
        groups = if (nlevels(color) > 1) {
          paste(color[ends$from], color[ends$to], sep = ", ")
        }
      )
    },
    paste0("pairs", if (nrow(table) < pairs$n_pairs) {
      paste(" that have any", pair_value(pairs))
    }),
    min(nrow(table), max(10, sum(stands_out(table))))
  )
}

#' @inheritParams pair_value
#' @return String: how many pairs stand out.
#' @noRd
pair_finding <- function(pairs) {
  signs <- pairs$table$sign[stands_out(pairs$table)]
  found <- function(sign, word) {
    paste(counted(sum(signs == sign), "is", "are"), word)
  }
  sprintf(
    "Of %s, %s than expected under %s (%s at most 0.05).",
    counted(pairs$n_pairs, if (pairs$ordered) "ordered pair" else "pair"),
    in_words(c(
      if (pairs$alternative != "less") found(1, "clearly higher"),
      if (pairs$alternative != "greater") found(-1, "clearly lower")
    )),
    quoted(pairs$chains$model), if (is_adjusted(pairs)) "adjusted p" else "p"
  )
}

#' @inheritParams pair_value
#' @param alpha Number, as in [summary.ccm_pairs()].
#' @return Data frame: the `groups` of [summary.ccm_pairs()], those with the
#'   most pairs that stand out first.
#' @noRd
pairs_by_group <- function(pairs, alpha) {
  color <- pairs$vertices$color
  passed <- pairs$table[stands_out(pairs$table, alpha), ]
  ends <- lapply(pair_ends(pairs, passed), function(at) as.integer(color)[at])
  from <- if (pairs$ordered) ends$from else pmin(ends$from, ends$to)
  to <- ends$from + ends$to - from
  key <- as.double(from) * nlevels(color) + to
  first <- which(!duplicated(key))
  first <- first[order(key[first])]
  group <- match(key, key[first])
  count <- function(sign) tabulate(group[passed$sign == sign], length(first))
  from <- from[first]
  to <- to[first]
  size <- as.double(tabulate(color))
  within <- from == to
  groups <- data.frame(
    from = levels(color)[from], to = levels(color)[to],
    pairs = size[from] * (size[to] - within) / (1 + (within & !pairs$ordered)),
    higher = count(1), lower = count(-1)
  )
  groups <- groups[order(-groups$higher - groups$lower), ]
  rownames(groups) <- NULL
  groups
}

#' @param groups Data frame, from `pairs_by_group()`.
#' @param alternative String.
#' @param alpha,n Numbers: the level, and how many rows to show.
#' @return Character: lines.
#' @noRd
pair_group_lines <- function(groups, alternative, alpha, n) {
  level <- paste("at an adjusted p of at most", p_text(alpha))
  if (nrow(groups) == 0) {
    return(text_lines(sprintf("No pair stands out %s.", level)))
  }
  shown <- utils::head(groups, n)
  c(
    text_lines(sprintf(
      "Pairs that stand out %s, by their groups%s:", level,
      if (nrow(shown) < nrow(groups)) " (where most do)" else ""
    )),
    table_lines(list(
      from = shown$from, to = shown$to, pairs = with_commas(shown$pairs),
      higher = if (alternative != "less") with_commas(shown$higher),
      lower = if (alternative != "greater") with_commas(shown$lower)
    ))
  )
}
