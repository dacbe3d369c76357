#' Size limits
#'
#' Past a limit, a function stops with an error of class `ccmtest_limit_error`
#' before it allocates anything large. A test that runs out of memory within the
#' limits gives the same class of error. Each null value takes 8 bytes.
#'
#' | what | limit |
#' |---|---|
#' | vertices | 200,000,000 |
#' | edges, as rows of a table or edges of a graph | 500,000,000 |
#' | total count, when `multiplicity` gives counts | 2,147,483,647 |
#' | total count under stub labeling or a Sirius method | 200,000,000 |
#' | cells of a dense colored degree or joint color matrix | 250,000,000 |
#' | null values in a result (draws x statistics x models) | 250,000,000 |
#' | values of one built-in statistic | 1,000,000 |
#' | pairs that get a row in [ccm_pairs()] | 5,000,000 |
#' | pairs under `adjust = "hommel"` | 20,000 |
#' | text in one file, once unpacked | 2 GB |
#' | vertices that a Pajek, DL or Matrix Market file states | 5,000,000 |
#'
#' The total count is bounded so that any count in any draw fits an R integer.
#' Stub labeling and the Sirius methods store each edge on its own, hence their
#' lower limit. A file of more than 5,000,000 bytes may state a vertex for each.
#'
#' @name ccmtest-limits
NULL

limits <- list(
  vertices = 2e8,
  edges = 5e8,
  total_count = .Machine$integer.max,
  single_edges = 2e8,
  dense_cells = 2.5e8,
  null_values = 2.5e8,
  statistic_values = 1e6,
  pair_rows = 5e6,
  hommel_pairs = 2e4
)

#' @param size Number: how many there are.
#' @param limit String: a name in `limits`.
#' @param what String: what `size` counts, in the plural.
#' @param hint String or `NULL`: a way around the limit.
#' @return `NULL`, invisibly, or an error.
#' @noRd
check_limit <- function(size, limit, what, hint = NULL) {
  if (size > limits[[limit]]) {
    ccm_abort(
      sprintf(
        "This needs %s %s, but the limit is %s.",
        with_commas(size), what, with_commas(limits[[limit]])
      ),
      hint, "See `help(\"ccmtest-limits\")`.",
      class = "ccmtest_limit_error"
    )
  }
  invisible()
}

#' @param ... Passed to `ccm_abort()`: what the user can do.
#' @return Never returns.
#' @noRd
abort_memory <- function(...) {
  ccm_abort("There is not enough memory.", ..., class = "ccmtest_limit_error")
}
