#' Make all the draws of any number of jobs, on threads or workers
#'
#' Each worker makes the same range of draws for every job, so the shares are
#' even however the jobs differ in cost.
#'
#' @param jobs List of jobs (see `draw_ranges()`).
#' @param nsim Number of draws for each.
#' @return List, as from `draw_ranges()`, but for `root`.
#' @noRd
draw_jobs <- function(jobs, nsim) {
  functions <- lapply(jobs, function(job) {
    c(lapply(job$statistics, `[[`, "compute"), job$plan$control$log_weight)
  })
  ranges <- share_range(
    draw_ranges, jobs, nsim, nsim * length(jobs),
    unlist(functions, recursive = FALSE)
  )
  lapply(seq_along(jobs), function(k) {
    parts <- lapply(ranges, `[[`, k)
    c(
      list(
        values = stack_tables(lapply(parts, `[[`, "values")),
        graphs = do.call(c, lapply(parts, `[[`, "graphs"))
      ),
      chain_totals(parts)
    )
  })
}

#' Join what the ranges say of one job's chains
#'
#' @param parts List: C's report on that job, for each range.
#' @return List of `outcomes`, `moved` and `last`, as in `draw_ranges()`.
#' @noRd
chain_totals <- function(parts) {
  roots <- vapply(parts, `[[`, 0, "root")
  if (any(roots != roots[1])) {
    ccm_abort(
      "The workers made different graphs from one seed, so there is no result.",
      "Install the same version of ccmtest on all of them."
    )
  }
  list(
    outcomes = Reduce(`+`, lapply(parts, `[[`, "outcomes")),
    moved = any(vapply(parts, `[[`, NA, "moved")),
    last = parts[[length(parts)]]$last
  )
}

#' @param plan A plan.
#' @param nsim Number of draws.
#' @return List: what `draw_jobs()` gives for the graphs of that plan.
#' @noRd
make_draws <- function(plan, nsim) {
  draw_jobs(list(list(plan = plan)), nsim)[[1]]
}
