# Published analyses, each in a few lines of the public interface, against one
# run of a peer or of plain R.
source("validation/common.R")
nsim <- if (quick) 999 else 9999

#' @param study,quantity Strings.
#' @param found,expected,within Numbers: our value, the peer's, and how far
#'   apart they may be. The peer's are rounded, and have Monte Carlo error too.
#' @return One-row data frame, with the flag `ok`.
agreement <- function(study, quantity, found, expected, within) {
  data.frame(
    study, quantity, found, expected, within,
    ok = abs(found - expected) <= within
  )
}

#' @param study String.
#' @param row One row of a test's table.
#' @param observed,mean,sd Numbers: the peer's.
#' @param digit Number: the unit of the last digit of the peer's mean. Its own
#'   error is not on record, and is taken to be that of 1,000 independent draws.
#' @return Data frame: the mean must be within its rounding and `most_errors`,
#'   and the sd within 15%.
null_agreement <- function(study, row, observed, mean, sd, digit) {
  within <- digit / 2 + most_errors * joint_error(row, nsim, sd / sqrt(1000))
  agreement(
    study, c("observed", "null mean", "null sd"),
    c(row$observed, row$null_mean, row$null_sd), c(observed, mean, sd),
    c(5e-5, within, 0.15 * sd)
  )
}

#' @param ... Passed to `ccm_test()`.
#' @return Data frame: the table of a test under `"cm"`.
under_cm <- function(...) {
  ccm_test(..., model = "cm", nsim = nsim, seed = 1)$table
}

genes <- utils::read.table(network_files("ecoli"))[1:2]
triads <- under_cm(genes, "triad_census", directed = TRUE)
loops <- triads[endsWith(triads$statistic, "030T"), ]

senate <- utils::read.csv(network_files("senate")[1])
pairs <- ccm_pairs(senate, model = "cm", two_mode = TRUE, nsim = 499, seed = 1)

#' @param x Double matrix: senators by bills.
#' @return Double vector: the bills that each two senators share.
shared_bills <- function(x) {
  both <- as.matrix(Matrix::tcrossprod(Matrix::Matrix(x, sparse = TRUE)))
  both[upper.tri(both)]
}
flagged <- sum(0.05 >= as.data.frame(ccm_test(
  senate, shared_bills,
  model = "cm", two_mode = TRUE, as = "matrix", nsim = 499,
  alternative = "greater", seed = 1
))$p_adjusted)
# Max-T should flag at least 900. The 5,995 pairs are worth more independent
# tests than there are senators, so it should flag fewer than Bonferroni's bound
# for those would.
most <- sum(as.data.frame(pairs)$z > stats::qnorm(1 - 0.05 / 110), na.rm = TRUE)

# Ids restart in each village. Non-respondents, repeats and self-nominations go.
women <- utils::read.csv(network_files("villages"))
women$name <- paste(women$village, women$id)
named <- paste(women$village, unlist(women[paste0("net1", 1:5)]))
arcs <- unique(data.frame(from = women$name, to = named))
arcs <- arcs[arcs$to %in% women$name & arcs$from != arcs$to, ]
alike <- under_cm(
  arcs, function(x, color) sum(color[x[, 1]] == color[x[, 2]]),
  women[c("name", "adopted")],
  given = women[c("name", "village")], directed = TRUE, as = "edgelist"
)

sipoo <- new.env()
utils::data("sipoo", package = "vegan", envir = sipoo)
birds <- under_cm(sipoo$sipoo, "c_score", two_mode = TRUE)

tables <- list(
  null_agreement("E. coli, feed-forward loops", loops, 40, 7.5, 3, 0.1),
  agreement(
    "Senate, shared bills", "pairs with p <= 0.05",
    sum(as.data.frame(pairs)$p_value <= 0.05), 1780, 50
  ),
  agreement(
    "Senate, shared bills", "pairs that max-T flags", flagged,
    (900 + most) / 2, (most - 900) / 2
  ),
  null_agreement("villages, arcs within a status", alike, 1755, 1691, 16, 1),
  null_agreement("Sipoo birds, C-score", birds, 2.2588, 2.21, 0.075, 0.01)
)
conclude(list(show_table("Published analyses", do.call(rbind, tables))))
