# Ranges of draws, on the threads of this process.
#
# A job is a list of `plan`; `statistics` (see `observe()`), or `NULL` to keep
# the graphs; `label`, as in `in_network()`; and what `new_tables()` asks for.
# Its chains start from the hubs of the plan's tree or, if it has none, from the
# observed graph.

#' Make the same range of draws for each of some jobs
#'
#' @param jobs List of jobs that share one `threads` setting.
#' @param first,n Numbers: the first draw, and how many.
#' @param progress `NULL`, or a function of the number finished in all jobs.
#' @param purpose String: which streams to use.
#' @return List with, for each job, a list of `values` (its table, or `NULL` if
#'   it joins that of an earlier job), `graphs` (list of edge lists), `outcomes`
#'   (double), `moved` (flag: did a draw differ from the observed graph?),
#'   `root` (number: a hash of the tree's root) and `last` (the last draw's edge
#'   list).
#' @noRd
draw_ranges <- function(jobs, first, n, progress, purpose = "draw") {
  jobs <- new_tables(jobs, n)
  batches <- split(seq_along(jobs), batch_numbers(jobs))
  made <- keeping_r_seed(lapply(batches, function(batch) {
    draw_batch(jobs[batch], first, n, purpose, function(done) {
      if (!is.null(progress)) progress((batch[1] - 1) * n + done)
    })
  }))
  unlist(made, recursive = FALSE, use.names = FALSE)
}

#' @param plan A plan.
#' @param statistics As in a job.
#' @inheritParams draw_ranges
#' @return List: what `draw_ranges()` gives for that one job.
#' @noRd
draw_range <- function(plan, first, n, statistics, progress, purpose = "draw") {
  job <- list(plan = plan, statistics = statistics)
  draw_ranges(list(job), first, n, progress, purpose)[[1]]
}

#' One chain from the observed graph, for other chains to start from
#'
#' @param plan A plan without a tree.
#' @return An edge list.
#' @noRd
draw_hub <- function(plan) {
  progress <- progress_bar("Starting the chains", NA)
  draw_range(plan, 0, 1, NULL, progress, "hub")$graphs[[1]]
}

#' Group jobs into calls to C
#'
#' The jobs of one call share the threads, and are all in memory at once. So
#' small ones go together, and a large one alone. So does one with a
#' `log_weight`, since a call has room for one.
#'
#' @inheritParams draw_ranges
#' @return Integer vector: the batch of each job, in rising order.
#' @noRd
batch_numbers <- function(jobs) {
  most <- 1e6
  batch <- integer(length(jobs))
  number <- 0L
  held <- Inf
  for (k in seq_along(jobs)) {
    plan <- jobs[[k]]$plan
    size <- 2000 + nrow(plan$null$edges) + length(plan$null$color)
    if (!is.null(plan$control$log_weight)) size <- most
    held <- held + size
    if (held > most) {
      number <- number + 1L
      held <- size
    }
    batch[k] <- number
  }
  batch
}

#' @inheritParams draw_ranges
#' @param progress Function of the number finished.
#' @return List, as from `draw_ranges()`.
#' @noRd
draw_batch <- function(jobs, first, n, purpose, progress) {
  current <- 1
  focus <- function(job) current <<- job
  withCallingHandlers(
    {
      receivers <- lapply(seq_along(jobs), function(job) {
        new_receiver(jobs[[focus(job)]], first, n, purpose)
      })
      args <- lapply(receivers, `[[`, "args")
      receive <- lapply(receivers, `[[`, "receive")
      deliver <- function(job, k, edges) {
        values <- if (!is.null(receive[[job]])) receive[[focus(job)]](k, edges)
        progress((job - 1) * n + k)
        values
      }
      reports <- .Call(C_draws, list(
        jobs = args, n_draws = n, log_weight = args[[1]]$log_weight,
        deliver = if (any(lengths(receive) > 0)) deliver,
        progress = progress, focus = focus
      ))
    },
    ccmtest_error = function(error) {
      label <- jobs[[current]]$label
      if (!is.null(label)) in_network(label, stop(error))
    }
  )
  Map(function(receiver, report) receiver$finish(report), receivers, reports)
}

#' Divide one job between C and R
#'
#' @param job A job, from `new_tables()`.
#' @inheritParams draw_ranges
#' @return List of `args` (for C), `receive` (function from a draw's position
#'   and edge list to the values that R computes, or `NULL` if R need not see
#'   the draws) and `finish` (function from C's report to the job's part of
#'   `draw_ranges()`).
#' @noRd
new_receiver <- function(job, first, n, purpose) {
  plan <- job$plan
  statistics <- job$statistics
  in_r <- job$before + statistic_columns(statistics, in_r = TRUE)
  in_c <- job$before + statistic_columns(statistics, in_r = FALSE)
  graphs <- list()

  receive <- if (is.null(statistics)) {
    function(k, edges) graphs[[k]] <<- edges
  } else if (length(in_r) > 0) {
    compute <- statistics_caller(statistics, plan$null)
    seeds <- r_seeds(stream_args(plan, "statistic", first), n)
    function(k, edges) compute(edges, seeds[k], first + k - 1)
  }
  list(
    args = c(
      statistic_args(statistics, plan$null), range_args(plan, first, purpose),
      list(table = job$table, in_c = in_c, in_r = in_r)
    ),
    receive = receive,
    finish = function(report) {
      own <- if (!isTRUE(job[["joins"]])) job$table
      c(list(values = own, graphs = graphs), report)
    }
  )
}

#' @inheritParams draw_range
#' @return Named list: the sampler of one job, for C.
#' @noRd
range_args <- function(plan, first, purpose) {
  plan_args(
    plan,
    length = plan$length, stream = stream_args(plan, purpose, first),
    tree = tree_args(plan)
  )
}
