# Sharing work among the workers of the active `future` plan, if there is one.

#' Do work on 1 to `n`, in a range for each worker
#'
#' @param work Function of the package, of `data`, `first`, `n` and `progress`
#'   (a function of the steps done so far, which it should call often).
#' @param data Any object.
#' @param n Number.
#' @param steps Number: those of all ranges together, in proportion to `n`.
#' @param functions List: the user's functions that `work` will call.
#' @param cuts `NULL`, or a rising vector up to `n`: where a range may end.
#' @return List: the value of `work` for each range, in order.
#' @noRd
share_range <- function(work, data, n, steps = n, functions = list(),
                        cuts = NULL) {
  if (!has_workers()) {
    progress <- progress_bar("Drawing", steps)
    return(list(work(data, 1, n, progress)))
  }
  report <- if (requireNamespace("progressr", quietly = TRUE)) {
    progressr::progressor(steps)
  }
  ends <- if (is.null(cuts)) {
    range_ends(n)
  } else {
    unique(c(0, cuts[range_ends(length(cuts))]))
  }
  tasks <- lapply(seq_along(ends[-1]), function(k) {
    size <- ends[k + 1] - ends[k]
    list(
      work = work, args = list(data, ends[k] + 1, size),
      steps = size * (steps / n), report = report
    )
  })
  run_on_workers(tasks, functions)
}

#' `lapply()`, on the workers if there are any
#'
#' @param items List.
#' @param f Function of the package, not a closure: its environment travels.
#' @param functions List: the user's functions that `f` will call.
#' @return List: the value of `f` for each item.
#' @noRd
map_on_workers <- function(items, f, functions = list()) {
  if (length(items) < 2 || !has_workers()) {
    return(lapply(items, f))
  }
  ends <- range_ends(length(items))
  tasks <- lapply(seq_along(ends[-1]), function(k) {
    list(work = map_items, args = list(items[(ends[k] + 1):ends[k + 1]], f))
  })
  do.call(c, run_on_workers(tasks, functions))
}

#' @inheritParams map_on_workers
#' @param progress Function, as in `share_range()`.
#' @return List.
#' @noRd
map_items <- function(items, f, progress) {
  lapply(items, function(item) {
    progress(0)
    f(item)
  })
}

#' @param n Number: the size of the work.
#' @return Double vector: 0, then the end of each worker's range.
#' @noRd
range_ends <- function(n) {
  workers <- future::nbrOfWorkers()
  n_ranges <- min(n, if (is.finite(workers)) workers else 100)
  round(seq(0, n, length.out = n_ranges + 1))
}
