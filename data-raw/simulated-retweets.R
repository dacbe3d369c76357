# Simulates the bundled retweet network. No real account or message is in it.
# Run from the package root: Rscript data-raw/simulated-retweets.R

set.seed(1, "Mersenne-Twister", "Inversion", "Rejection")

n <- 300
side <- rep(c("left", "right"), c(165, 135))
role <- rep("ordinary", n)
role[sample(which(side == "right"), 8)] <- "ring"
role[sample(which(role == "ordinary"), 60)] <- "bridge"

#' Heavy-tailed weights, in random order
#'
#' Quantiles of a Pareto distribution, so that no seed gives a freak.
#'
#' @param n Whole number: how many.
#' @param shape Number: the lower, the heavier the tail.
#' @return Double vector.
pareto_weights <- function(n, shape) {
  sample(ppoints(n)^(-1 / shape))
}

activity <- pareto_weights(n, 2.5)
popularity <- pareto_weights(n, 1.3)

# The rate at which the account of a row retweets the account of a column.
bridge <- role == "bridge"
same_side <- outer(side, side, "==")
affinity <- ifelse(same_side, 1, 0.02)
affinity[same_side & outer(bridge, bridge, "!=")] <- 0.15
affinity[outer(bridge, bridge, "&")] <- 3
rate <- outer(activity, popularity) * affinity
diag(rate) <- 0

#' Draw retweets independently of one another
#'
#' @param size Whole number: how many.
#' @param rate Square double matrix of relative rates.
#' @return Integer matrix with a row for each: who retweets, and whom.
draw_retweets <- function(size, rate) {
  arrayInd(sample(length(rate), size, replace = TRUE, prob = rate), dim(rate))
}

ring_rate <- outer(role == "ring", role == "ring")
diag(ring_rate) <- 0
events <- rbind(draw_retweets(1800, rate), draw_retweets(200, ring_rate))
events <- events[order(events[, 1], events[, 2]), ]

id <- sprintf("sim%03d", seq_len(n))
simulated_accounts <- data.frame(id, side, role)
simulated_retweets <- data.frame(from = id[events[, 1]], to = id[events[, 2]])

for (name in c("simulated_accounts", "simulated_retweets")) {
  save(list = name, file = sprintf("data/%s.rda", name), compress = "xz")
  write.csv(
    get(name), sprintf("inst/extdata/%s.csv", name),
    row.names = FALSE, quote = FALSE
  )
}
