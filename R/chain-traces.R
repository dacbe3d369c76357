# In the order of `ccm_measure` in C.
measure_names <- c(
  "degree_assortativity", "distinct_pairs", "squared_counts", "loops", "overlap"
)

#' @param plan A plan whose null model has starts.
#' @param args Named list: its `plan_args()`.
#' @return List of two edge lists, `condensed` and `spread`.
#' @noRd
build_starts <- function(plan, args = plan_args(plan)) {
  args <- c(args, list(length = 0, stream = stream_args(plan, "start")))
  lapply(c(condensed = FALSE, spread = TRUE), function(spread) {
    .Call(C_start, c(args, spread = spread))
  })
}

#' Run chains and measure them on the way
#'
#' @param plan A plan.
#' @param starts List of edge lists. Overlap is measured with the first.
#' @param start_of Integer vector: the start of each run.
#' @param length Number of sweeps or steps.
#' @param points Number of measurements, at most, besides that of the start.
#' @param stream List, from `stream_args()`: the first run's stream.
#' @param progress Function of the number of finished runs.
#' @return List of `step` (double), `values` (array: point, measure, run) and
#'   `outcomes` (matrix: outcome, run).
#' @noRd
run_traces <- function(plan, starts, start_of, length, points, stream,
                       progress) {
  step <- unique(round(seq(0, length, length.out = points + 1)))
  traces <- .Call(C_traces, plan_args(
    plan,
    starts = starts, start_of = start_of, strides = diff(c(0, step)),
    stream = stream, progress = progress
  ))
  dimnames(traces$values) <- list(NULL, measure_names, NULL)
  c(traces, list(step = step))
}
