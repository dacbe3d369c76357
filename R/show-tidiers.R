#' Tidy a test
#'
#' Methods for `generics::tidy()` and `generics::glance()`, which broom exports
#' too.
#'
#' A test estimates no parameter, so it has no confidence interval, and
#' `confint()` and `conf.int = TRUE` are errors. `null.low` and `null.high` are
#' the range of the random graphs, and not an interval around the estimate.
#'
#' @param x A `ccm_test` or a `ccm_pairs`.
#' @param ... Ignored.
#' @param conf.int Flag, which must be `FALSE`.
#' @return `tidy()`: a tibble with a row for each statistic and model, and the
#'   columns of [as.data.frame.ccm_test()] under broom's names: `term`, `model`,
#'   `estimate` (the observed value), `null.mean`, `null.sd`, `null.low`,
#'   `null.high`, `statistic` (the z-score), `p.value`, `adj.p.value`,
#'   `ratio`, `network` (with many networks) and `mc.error`. For pairs, `from`
#'   and `to` come first.
#'
#'   `glance()`: a tibble of one row, with `n.vertices`, `n.edges`, `n.colors`,
#'   `directed`, `model` (all of them, in one string), `space`, `labeling`,
#'   `method`, `length` (the longest), `nsim`, `alternative`, `seed`, `adjust`
#'   and `n.networks`. Over many networks, vertices and edges are totals,
#'   `n.colors` is the most in any, `directed` says whether any is, and `space`
#'   and `labeling` list all that occur. For pairs, `n.pairs` (all that were
#'   tested) and `n.significant` (with an adjusted p of at most 0.05) take the
#'   place of `n.networks`.
#' @examplesIf requireNamespace("generics", quietly = TRUE)
#' result <- ccm_test(karate_club(), "rwc", "faction", seed = 1)
#' generics::tidy(result)
#' generics::glance(result)
#' @exportS3Method generics::tidy
tidy.ccm_test <- function(x, ..., conf.int = FALSE) { # nolint: object_name.
  check_flag(conf.int, "conf.int")
  if (conf.int) confint.ccm_test(x)
  columns <- c(
    from = "from", to = "to",
    term = "statistic", model = "model", estimate = "observed",
    null.mean = "null_mean", null.sd = "null_sd", null.low = "null_lower",
    null.high = "null_upper", statistic = "z", p.value = "p_value",
    adj.p.value = "p_adjusted", ratio = "ratio", network = "network",
    mc.error = "mc_error"
  )
  table <- as.data.frame(x)
  columns <- columns[columns %in% names(table)]
  as_tibble(stats::setNames(table[columns], names(columns)))
}

#' @rdname tidy.ccm_test
#' @exportS3Method generics::tidy
tidy.ccm_pairs <- function(x, ..., conf.int = FALSE) { # nolint: object_name.
  tidy.ccm_test(x, conf.int = conf.int)
}

#' @importFrom stats confint
#' @export
confint.ccm_test <- function(object, parm, level = 0.95, ...) {
  ccm_abort(
    "A test estimates no parameter, so it has no confidence interval.",
    paste(
      "For the central 95% of the random graphs, see `null_lower` and",
      "`null_upper` in `as.data.frame()`; `tidy()` has them as `null.low` and",
      "`null.high`, without `conf.int`."
    ),
    "For an effect with an interval, fit a model, as the ergm package does."
  )
}

#' @export
confint.ccm_pairs <- function(object, parm, level = 0.95, ...) {
  confint.ccm_test(object)
}

#' @rdname tidy.ccm_test
#' @exportS3Method generics::glance
glance.ccm_test <- function(x, ...) { # nolint: object_name.
  x <- check_result(x)
  overview(x, n.networks = length(facts_of(x)))
}

#' @rdname tidy.ccm_test
#' @exportS3Method generics::glance
glance.ccm_pairs <- function(x, ...) { # nolint: object_name.
  x <- check_pairs(x)
  overview(x, n.pairs = x$n_pairs, n.significant = sum(stands_out(x$table)))
}

#' @param x A `ccm_test` or `ccm_pairs`.
#' @param ... Named numbers: the last columns.
#' @return A tibble of one row.
#' @noRd
overview <- function(x, ...) {
  each <- function(name) each_fact(x, name)
  as_tibble(data.frame(
    n.vertices = sum(each("vertices")), n.edges = sum(each("edges")),
    n.colors = max(each("colors")), directed = any(each("directed")),
    model = toString(models_of(x)), space = toString(unique(each("space"))),
    labeling = toString(unique(each("labeling"))), method = x$chains$method[1],
    length = max(x$chains$length), nsim = x$nsim, alternative = x$alternative,
    seed = x$seed, adjust = x$adjust, ...
  ))
}

#' @param table Data frame.
#' @return The same as a tibble. Without that package it acts as a data frame.
#' @noRd
as_tibble <- function(table) {
  structure(table, class = c("tbl_df", "tbl", "data.frame"))
}
