# False positives with chains of one sweep, on simulated networks that are exact
# draws from their null model.
source("validation/common.R")
n_tests <- if (quick) 150 else 1000
control <- ccm_control(sweeps = 1, threads = 1)
party <- rep(c("a", "b", "event"), c(3, 3, 60))
went <- ccm_null(
  matrix(c(0, 1, 1, 1, 0, 1, 1, 1, 0), 3)[c(1:3, 1:3), rep(1:3, 20)], party,
  two_mode = TRUE
)

#' One of each party misses each event, and each of the six misses 20
#'
#' So dealing out the absences is an exact draw. Most proposals are rejected,
#' and a sweep leaves much of the graph as it was.
#'
#' @return A `ccm_null`.
exact_null <- function() {
  absent <- cbind(c(sample(rep(1:3, 20)), sample(rep(4:6, 20))), 1:60)
  cells <- which(t(replace(matrix(TRUE, 6, 60), absent, FALSE)), TRUE)
  went$edges[, 1:2] <- c(cells[, 2], 6L + cells[, 1])
  went
}

# Each kind of test gives its p-value, and the share of its values that are
# strictly higher than the observed one.
last_row <- function(result) {
  k <- nrow(result$table)
  higher <- result$draws$ccm[, k] > result$table$observed[k] + 1e-9
  c(result$table$p_value[k], sum(higher) / (result$nsim + 1))
}
on_networks <- function(nulls, ...) {
  last_row(ccm_test(nulls, "c_score", ..., alternative = "greater"))
}
kinds <- list(
  test = function(...) on_networks(exact_null(), ...),
  combined = function(...) {
    on_networks(replicate(3, exact_null(), simplify = FALSE), ...)
  },
  pairs = function(...) {
    null <- exact_null()
    p <- vapply(c("greater", "less"), FUN.VALUE = 0, function(alternative) {
      table <- ccm_pairs(null, ..., alternative = alternative)$table
      table$p_value[table$from == 1 & table$to == 4]
    })
    c(p[[1]], 1 - p[[2]])
  }
)

#' Each bound fails a right test once in 10,000 choices of the seed
#'
#' @param row One-row data frame of `kind` and `nsim`.
#' @return The same, with the share of p-values at `level`; `fit`, the p-value
#'   of a test that they are uniform once ties are broken at random; and `ok`.
check_level <- function(row) {
  found <- vapply(seq_len(n_tests), FUN.VALUE = c(0, 0), function(k) {
    seed <- sample.int(1e9, 1)
    suppressWarnings(suppressMessages(
      kinds[[row$kind]](nsim = row$nsim, seed = seed, control = control)
    ))
  })
  level <- max(0.05, 1 / (row$nsim + 1))
  rejected <- sum(found[1, ] <= level)
  untied <- stats::runif(n_tests, found[2, ], found[1, ])
  fit <- stats::chisq.test(tabulate(ceiling(10 * untied), 10))$p.value
  most <- stats::qbinom(1e-4, n_tests, level, lower.tail = FALSE)
  data.frame(
    row, level, rejected = rejected / n_tests, fit,
    ok = rejected <= most && fit > 1e-4
  )
}

set.seed(1)
plan <- expand.grid(
  nsim = if (quick) 19 else c(1, 19, 100, 999), kind = names(kinds),
  stringsAsFactors = FALSE
)
conclude(list(show_table(
  sprintf("False positives in %d tests of one sweep", n_tests),
  stack_rows(split(plan[2:1], seq_len(nrow(plan))), check_level)
)))
