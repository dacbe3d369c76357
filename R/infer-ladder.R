# The weakest model leaves a gap between its null mean and the observed value.
# How much of that gap does each stronger model close?

#' @param result A `ccm_test`.
#' @return `NULL` without two nested models. Otherwise a data frame with a row
#'   for each statistic and each such model but the weakest: `statistic`,
#'   `model`, `baseline` (the weakest), `share` and `share_se`.
#' @noRd
explained_shares <- function(result) {
  models <- nested_models(names(result$draws))
  if (length(models) < 2) {
    return(NULL)
  }
  rows <- network_rows(result)
  under <- function(column) {
    do.call(cbind, split(rows[[column]], rows$model)[models])
  }
  gaps <- under("observed") - under("null_mean")
  variances <- under("null_sd")^2
  rows$mean_error <- mc_errors(rows, result)$mean
  errors <- under("mean_error")^2
  # Networks are added up, so each must count under every model or under none.
  unusable <- !is.finite(rowSums(gaps + variances + under("p_value")))
  total <- function(x) {
    x[unusable, ] <- 0
    rowsum(x, rows$statistic[rows$model == models[1]], reorder = FALSE)
  }
  gaps <- total(gaps)
  variances <- total(variances)
  errors <- total(errors)
  whole <- gaps[, 1]
  whole[abs(whole) <= 2 * sqrt(variances[, 1])] <- NA
  left <- gaps[, -1] / whole
  data.frame(
    statistic = rownames(gaps), model = rep(models[-1], each = nrow(gaps)),
    baseline = models[1], share = c(1 - left),
    share_se = c(sqrt(errors[, -1] + left^2 * errors[, 1]) / abs(whole)),
    row.names = NULL
  )
}

#' @param rows Data frame: rows of a result's table.
#' @param result The `ccm_test`.
#' @return List of double vectors: the Monte Carlo standard errors of the null
#'   `mean` and of `p`. Where none was measured, as in a result that an earlier
#'   release saved, they are those of independent draws: a lower bound.
#' @noRd
mc_errors <- function(rows, result) {
  measured_or <- function(column, least) {
    ifelse(is.na(rows[[column]]), least, rows[[column]])
  }
  list(
    mean = measured_or("mean_error", rows$null_sd / sqrt(result$nsim)),
    p = measured_or(
      "mc_error",
      binomial_error(rows$p_value, result$alternative, result$nsim) *
        !rows$fixed
    )
  )
}
