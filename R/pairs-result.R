# A `ccm_pairs`: its columns, its backbone, and the check of a saved one.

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
