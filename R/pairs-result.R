#' The table and the backbone of a test of every pair
#'
#' `as.data.frame()` gives a row for each pair that was tested, and
#' `igraph::as.igraph()` the backbone: the graph of the pairs that pass.
#'
#' @section The central range:
#' No draw is kept, only a histogram for each pair. It has 256 bins for up to
#' 65,536 rows, and half as many for each doubling of the rows, down to 16. If a
#' pair's draws span no more whole numbers than that, `null_lower` and
#' `null_upper` are exactly those of [ccm_test()]. Otherwise they are rounded
#' outward to the edge of a bin, by less than `2 / (bins - 1)` of the span, and
#' `summary()` counts such pairs. Every other column is always exact.
#'
#' @param x A `ccm_pairs`, from [ccm_pairs()].
#' @param row.names `NULL` or a character vector, as in [as.data.frame()].
#' @param optional Ignored.
#' @param alpha Number from 0 to 1: the largest adjusted p-value that passes.
#' @param ... Ignored by `as.data.frame()`; must be empty in `as.igraph()`.
#' @return `as.data.frame()`: a data frame of `from`, `to` and the columns of
#'   [as.data.frame.ccm_test()], in which `statistic` is `"count"` or
#'   `"shared_neighbors"`. The ends are the vertices' names or, if they have
#'   none, their positions in the whole network, where the columns of a two-mode
#'   matrix follow its rows.
#'
#'   `as.igraph()`: an igraph of all the vertices whose pairs were tested, in
#'   order and with their attributes, and an edge for each pair that passes. Its
#'   edge attributes are the numbers of the table, and `sign`: 1 for more than
#'   expected and -1 for less.
#' @examples
#' # Simulated: six species on 40 islands. The first two never meet.
#' set.seed(1)
#' found <- matrix(rbinom(240, 1, 0.5), 6, dimnames = list(letters[1:6]))
#' found["b", ] <- 1 - found["a", ]
#' pairs <- ccm_pairs(found,
#'   two_mode = TRUE, model = "cm", alternative = "two.sided", seed = 1
#' )
#' head(as.data.frame(pairs))
#' igraph::as_data_frame(igraph::as.igraph(pairs))[c("from", "to", "sign")]
#' @export
as.data.frame.ccm_pairs <- function(x,
                                    row.names = NULL, # nolint: object_name.
                                    optional = FALSE, ...) {
  pairs <- check_pairs(x)
  n <- nrow(pairs$table)
  table <- list2DF(c(
    lapply(pair_ends(pairs, pairs$table), function(at) pairs$vertices$id[at]),
    list(
      statistic = rep(pairs$statistic, n), model = rep(pairs$chains$model, n)
    ),
    pairs$table[pair_columns]
  ))
  rownames(table) <- row.names
  table
}

pair_columns <- c(
  "observed", "null_mean", "null_sd", "null_lower", "null_upper", "z",
  "p_value", "p_adjusted", "ratio", "mc_error"
)

#' @rdname as.data.frame.ccm_pairs
#' @exportS3Method igraph::as.igraph
as.igraph.ccm_pairs <- function(x, alpha = 0.05, ...) { # nolint: object_name.
  check_dots(list(...))
  pairs <- check_pairs(x)
  alpha <- check_number(alpha, "alpha", 0, 1)
  passed <- pairs$table[pair_passes(pairs$table, alpha), ]
  backbone <- igraph::make_empty_graph(
    n = length(pairs$vertices$id), directed = pairs$ordered
  )
  if (length(pairs$vertices$attributes) > 0) {
    igraph::vertex_attr(backbone) <- pairs$vertices$attributes
  }
  igraph::add_edges(
    backbone, c(do.call(rbind, pair_ends(pairs, passed))),
    attr = as.list(passed[intersect(names(passed), c(pair_columns, "sign"))])
  )
}

#' @param pairs A `ccm_pairs`.
#' @param rows Data frame: some of its table.
#' @return List of `from` and `to`: positions in `pairs$vertices`.
#' @noRd
pair_ends <- function(pairs, rows) {
  lapply(rows[c("from", "to")], match, pairs$vertices$position)
}

#' @param x Any object.
#' @return `x` in the current format, if it is a whole `ccm_pairs`. The first
#'   format that has this class is 2.
#' @noRd
check_pairs <- function(x) {
  x <- check_format(x, "ccm_pairs")
  has <- function(name, is_valid) stats::setNames(is_valid(x[[name]]), name)
  check_intact(c(has("table", is.data.frame), has("chains", is.data.frame)))
  if (x$format_version < 3) x <- without_errors(x)
  columns <- c("from", "to", pair_columns, "sign", "rounded", "mean_error")
  check_intact(c(
    table = all(columns %in% names(x$table)), has("vertices", is.list),
    has("network", is.list), has("notes", is.character),
    has("nsim", is_number), has("n_pairs", is_number), has("mode", is_number),
    has("ordered", rlang::is_bool), has("statistic", rlang::is_string),
    has("alternative", rlang::is_string), has("adjust", rlang::is_string)
  ))
  x
}
