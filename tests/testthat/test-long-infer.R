skip_on_cran()

# The count of rejections must be within chance of `rate`, or down to `least`.
expect_rejections <- function(rejected, rate = 0.05, least = rate) {
  n <- length(rejected)
  testthat::expect_lte(
    sum(rejected), stats::qbinom(1e-4, n, rate, lower.tail = FALSE)
  )
  testthat::expect_gte(sum(rejected), stats::qbinom(1e-4, n, least))
}

test_that("max-T holds its family-wise rate, with rare counts and an effect", {
  withr::local_seed(1)
  any_false <- function(alternative) {
    shared <- rnorm(40)
    values <- cbind(
      matrix(rpois(200, 0.04), 40), rpois(40, 2), shared, shared + rnorm(40),
      rlnorm(40, sdlog = 3), 1 / rbinom(40, 3, 0.7), c(9, rnorm(39))
    )
    rows <- compare_draws(values[1, ], values[-1, ], alternative)
    any(rows$p_adjusted[-ncol(values)] <= 0.05)
  }
  expect_rejections(replicate(700, any_false("greater")), least = 0.04)
  expect_rejections(replicate(700, any_false("two.sided")), least = 0.04)
})

test_that("the combined test holds its rate on skewed, rare and NA values", {
  withr::local_seed(1)
  expect_rejections(replicate(700, {
    values <- cbind(
      matrix(rlnorm(120, sdlog = 2), 20), matrix(rpois(60, 0.05), 20),
      ifelse(runif(20) < 0.03, NA, rnorm(20))
    )
    rows <- compare_draws(values[1, ], values[-1, ], adjust = "none")
    rows$statistic <- "s"
    sums <- combine_networks(rows, values[-1, ], "s")
    all(sums$observed > sums$draws)
  }))
})

test_that("networks drawn from their nulls are rejected at the stated rate", {
  withr::local_seed(1)
  # A random matching within each of two groups is an exact draw.
  exact <- function() {
    g <- igraph::make_graph(c(sample(12), 12 + sample(12)), directed = FALSE)
    igraph::set_vertex_attr(g, "group", value = rep(1:2, each = 12))
  }
  span <- function(edges) sum(sqrt(edges[, "to"] - edges[, "from"]))
  p <- replicate(250, {
    table <- quietly(ccm_test(
      list(exact(), exact(), exact()), span, "group",
      nsim = 19, alternative = "greater", as = "edgelist",
      control = ccm_control(sweeps = 1, threads = 1)
    ))$table
    c(combined = table$p_value[4], family = min(table$p_adjusted[1:3]))
  })
  for (level in c(0.05, 0.25, 0.5)) {
    expect_rejections(p["combined", ] <= level, level)
    expect_rejections(p["family", ] <= level, level)
  }
})
