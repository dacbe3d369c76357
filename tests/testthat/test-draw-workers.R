skip_if_not_installed("future")
skip_on_cran()

# A statistic as a script would define it: it needs a global variable, a global
# function, an attached package and R's generator.
local_script <- function(frame = parent.frame()) {
  withr::local_package("igraph", .local_envir = frame)
  withr::defer(rm("script_scale", "script_helper", envir = globalenv()), frame)
  evalq(envir = globalenv(), {
    script_scale <- 10
    script_helper <- function(g) {
      script_scale * transitivity(g) # nolint: object_usage. It is attached.
    }
    list("rwc", mine = function(g) script_helper(g) + runif(1))
  })
}

expect_same_on_workers <- function(...) {
  statistics <- local_script()
  null <- ccm_null(karate_club(), "faction")
  run <- function() {
    list(
      club_test(statistics, nsim = 11), simulate(null, 3, 1, as = "edgelist"),
      draw_jobs(mixed_jobs(), 5), map_on_workers(list(1, NULL, 3), identity)
    )
  }
  here <- run()
  local_plan(...)
  expect_identical(run(), here)
  process <- club_test(function(g) Sys.getpid(), nsim = 4)
  expect_false(Sys.getpid() %in% process$draws$ccm)
}

test_that("multisession gives the sequential result", {
  expect_same_on_workers(future::multisession, workers = 2)
})

test_that("forked workers give the sequential result", {
  skip_on_os("windows")
  withr::local_options(parallelly.fork.enable = TRUE)
  expect_same_on_workers(future::multicore, workers = 2)
})

test_that("a cluster of local workers gives the sequential result", {
  cluster <- parallel::makeCluster(2)
  withr::defer(parallel::stopCluster(cluster))
  expect_same_on_workers(future::cluster, workers = cluster)
})

test_that("batchtools' local backend gives the sequential result", {
  skip_if_not_installed("future.batchtools")
  withr::local_dir(withr::local_tempdir())
  expect_same_on_workers(future.batchtools::batchtools_local)
})

test_that("a worker that dies is an error, never a shorter sample", {
  local_plan(future::multisession, workers = 2)
  home <- Sys.getpid()
  deadly <- function(g) {
    if (Sys.getpid() != home) tools::pskill(Sys.getpid())
    1
  }
  expect_refusal(club_test(deadly), "A worker failed")
})

# Workers are slow to start, so the remaining tests share two.
local_plan(future::multisession, workers = 2)

test_that("workers report progress, and errors name the draw", {
  skip_if_not_installed("progressr")
  withr::local_options(progressr.enable = TRUE)
  reported <- 0
  withCallingHandlers(
    club_test("rwc", nsim = 50),
    progression = function(p) {
      if (p$type == "update") reported <<- reported + p$amount
    }
  )
  expect_equal(reported, 50)

  home <- Sys.getpid()
  away <- function(g) if (Sys.getpid() == home) 1 else stop("not here")
  expect_refusal(club_test(list(f = away)), "\"f\" failed on draw (1|51) ")
})

# The first worker takes 1,200 steps of 50 ms and logs each. Once it has begun,
# the second calls `upset`. This gives the condition, and the steps taken by the
# time that both workers are free again.
upset_run <- function(upset, listening = TRUE) {
  log <- withr::local_tempfile()
  work <- evalq(envir = baseenv(), function(data, first, n, progress) {
    for (step in 1:1200) {
      if (first == 1) cat("step\n", file = data$log, append = TRUE)
      if (first == 2 && file.exists(data$log)) {
        return(data$upset(data$home))
      }
      if (data$listening) progress(0)
      Sys.sleep(0.05)
    }
  })
  environment(upset) <- baseenv()
  data <- list(
    log = log, upset = upset, home = Sys.getpid(), listening = listening
  )
  condition <- tryCatch(
    share_range(work, data, 2),
    error = identity, interrupt = identity
  )
  # These two end only if they run at once, so the first task is over by then.
  meet <- evalq(envir = baseenv(), function(data, first, n, progress) {
    file.create(file.path(data, first))
    while (length(dir(data)) < 2) Sys.sleep(0.02)
  })
  share_range(meet, withr::local_tempdir(), 2)
  list(condition = condition, steps = length(readLines(log)))
}

test_that("an error or an interrupt stops the other workers", {
  failed <- upset_run(function(home) stop("upset"))
  expect_s3_class(failed$condition, "ccmtest_error")
  expect_match(conditionMessage(failed$condition$parent), "upset")
  expect_lt(failed$steps, 1200)

  skip_on_os("windows")
  interrupted <- upset_run(function(home) tools::pskill(home, tools::SIGINT))
  expect_s3_class(interrupted$condition, "interrupt")
  expect_lt(interrupted$steps, 1200)
})

test_that("a worker that cannot hear the call to stop is canceled", {
  skip_if_not_installed("future", "1.58.0")
  failed <- upset_run(function(home) stop("upset"), listening = FALSE)
  expect_match(conditionMessage(failed$condition$parent), "upset")
  expect_lt(failed$steps, 1200)
})

test_that("a worker in the middle of a draw hears the call to stop", {
  stop_file <- withr::local_tempfile(lines = "")
  plan <- plan_chains(
    ccm_null(karate_club(), "faction"), ccm_control(sweeps = 2e9), 1
  )
  args <- list(list(list(plan = plan, statistics = list())), 1, 1)
  expect_error(
    run_task(list(work = draw_ranges, args = args, stop_file = stop_file)),
    "called off"
  )
})

test_that("progress comes from the second worker while the first still runs", {
  skip_if_not_installed("progressr")
  withr::local_options(progressr.enable = TRUE)
  heard <- withr::local_tempfile()
  work <- evalq(envir = baseenv(), function(data, first, n, progress) {
    if (first == 2) progress(1)
    for (step in 1:1200) if (!file.exists(data)) Sys.sleep(0.05)
    file.exists(data)
  })
  found <- withCallingHandlers(
    share_range(work, heard, 2),
    progression = function(p) if (p$type == "update") file.create(heard)
  )
  expect_equal(found, list(TRUE, TRUE))
})

test_that("conditions come back in order, and errors name their job", {
  speak <- evalq(envir = asNamespace("ccmtest"), function(k) {
    Sys.sleep(0.2 * (k == 1))
    ccm_inform(paste("item", k))
  })
  said <- suppressMessages(collect_notes(map_on_workers(1:3, speak)))
  expect_equal(unname(said$notes), paste("item", 1:3))

  home <- Sys.getpid()
  away <- function(g) if (Sys.getpid() == home) 1 else stop("not here")
  graph <- graph_of("1-2 3-4", "aaaa")
  jobs <- list(job_of(graph, NULL, 1), job_of(graph, list(f = away), 2))
  error <- expect_refusal(draw_jobs(jobs, 4), "^In network 2: .*\"f\" failed")
  expect_s3_class(error, "ccmtest_statistic_error")
})

test_that("finding a statistic's globals puts no limit on their size", {
  statistics <- local_script()
  withr::local_options(future.globals.maxSize = 1)
  expect_setequal(
    names(worker_needs(statistics)$globals), c("script_scale", "script_helper")
  )
})
