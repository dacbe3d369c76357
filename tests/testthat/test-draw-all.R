test_that("a job's draws depend neither on the others nor on the threads", {
  jobs <- mixed_jobs(threads = 1)
  alone <- lapply(jobs, function(job) draw_jobs(list(job), 7)[[1]])
  for (threads in c(1, 2, 5)) {
    expect_identical(draw_jobs(mixed_jobs(threads = threads), 7), alone)
  }
  builtins <- mixed_jobs(threads = 2)[c(3, 6)]
  expect_identical(draw_jobs(builtins, 7), alone[c(3, 6)])
  expect_length(unique(alone[[2]]$graphs), 7)
  expect_equal(dim(alone[[1]]$values), c(7, 3))
  expect_false(anyNA(alone[[1]]$values))
})

test_that("each network has draws of its own, and a tree changes them", {
  graph <- withr::with_seed(1, random_graph(20, 60))
  jobs <- lapply(1:2, function(k) job_of(graph, NULL, k))
  made <- draw_jobs(jobs, 3)
  jobs[[2]]$plan$tree <- NULL
  graphs <- lapply(c(made, draw_jobs(jobs[2], 3)), `[[`, "graphs")
  expect_length(unique(do.call(c, graphs)), 9)
  expect_identical(made[[2]]$last, made[[2]]$graphs[[3]])
})

test_that("workers that grew different roots give an error", {
  part <- draw_ranges(list(mixed_jobs()[[1]]), 1, 2, NULL)[[1]]
  other <- mixed_jobs()[[1]]
  other$plan$seed <- 2
  expect_no_error(chain_totals(list(part, part)))
  expect_refusal(
    chain_totals(c(list(part), draw_ranges(list(other), 1, 2, NULL))),
    "different graphs from one seed"
  )
})

test_that("a job that cannot move is told apart from one that can", {
  jobs <- list(
    job_of(graph_of("1-2", "ab"), NULL, 1),
    job_of(graph_of("1-2 2-3 3-4 4-5 5-1", "aaaaa"), NULL, 2)
  )
  expect_equal(vapply(draw_jobs(jobs, 5), `[[`, NA, "moved"), c(FALSE, TRUE))
})

test_that("more jobs than one call holds keep their order and their progress", {
  job <- job_of(graph_of("1-2 2-3 3-4 4-5 5-1", "aaaaa"), NULL, 1)
  jobs <- lapply(1:520, function(k) {
    job$plan$network <- k
    job
  })
  expect_equal(unique(batch_numbers(jobs)), 1:2)
  done <- numeric()
  made <- draw_ranges(jobs, 1, 2, function(k) done <<- c(done, k))
  expect_equal(unique(done[done > 0]), 1:1040)
  expect_identical(made[511:520], draw_ranges(jobs[511:520], 1, 2, NULL))
})

test_that("each job gets its own log_weight", {
  weighted <- function(edges, k, sign) {
    loops <- function(ends) sign * 50 * sum(ends[, 1] == ends[, 2])
    job_of(
      graph_of(edges, "aaaa"), NULL, k,
      method = "sirius", steps = 300, log_weight = loops
    )
  }
  ring <- "1-2 2-3 3-4 4-1"
  made <- draw_jobs(list(weighted(ring, 1, 1), weighted(ring, 2, -1)), 5)
  loops <- function(job) {
    vapply(job$graphs, function(edges) sum(edges[, 1] == edges[, 2]), 0)
  }
  expect_equal(lapply(made, loops), list(rep(4, 5), rep(0, 5)))
})

test_that("an error names its job, and keeps its class", {
  graph <- graph_of("1-2 2-3 3-4 4-1", "aaaa")
  among <- function(job) {
    fine <- function(k) job_of(graph, igraph::ecount, k)
    draw_jobs(list(fine(1), job, fine(3)), 4)
  }
  error <- expect_refusal(
    among(job_of(graph, list(f = scripted(1, list(1, 1, "a"))), 2)),
    "^In network 2: .*\"f\".* draw 3 "
  )
  expect_s3_class(error, "ccmtest_statistic_error")

  failing <- function(ends) stop("no weight")
  expect_refusal(
    among(job_of(graph, NULL, 2, method = "sirius", log_weight = failing)),
    "^In network 2: `log_weight` failed"
  )
  damaged <- job_of(graph, NULL, 2)
  damaged$plan$null$edges[1, 1] <- 9L
  expect_refusal(among(damaged), "^In network 2: The object is damaged")
})
