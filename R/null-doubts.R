#' @param groups Factor or `NULL`.
#' @param arg String: the argument that gave them.
#' @param kept Flag: does the model keep anything about them?
#' @return `NULL`, with a warning if most are distinct.
#' @noRd
warn_if_continuous <- function(groups, arg = "color", kept = TRUE) {
  sizes <- tabulate(as.integer(groups), nlevels(groups))
  sizes <- sizes[levels(groups) != other_mode]
  if (sum(sizes) >= 10 && length(sizes) > sum(sizes) / 2) {
    ccm_warn(
      sprintf(
        "`%s` has %s distinct values on %s vertices, %s", arg,
        with_commas(length(sizes)), with_commas(sum(sizes)),
        if (kept) {
          "so the null model can barely move."
        } else {
          "and each is a group of its own, in no order."
        }
      ),
      "If it is continuous, such as age, `cut()` it into a few groups."
    )
  }
}
