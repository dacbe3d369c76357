#' Choose the sampler, its length and its threads
#'
#' The defaults suit almost every use. No setting but `log_weight` changes the
#' null hypothesis. A chain that is too short costs power and distorts the null
#' mean, but the p-value of [ccm_test()] stays valid.
#'
#' @section Samplers:
#' `"sweep"` serves every model and space. One sweep
#' rearranges all edges about once, moving whole bundles of parallel edges, and
#' resamples the counts among the vertices of highest degree. `"sirius"` and
#' `"sirius_b"` are the edge-swap samplers of Pellegrina (2026). They serve
#' `"ccm"`, `"jcm"` and `"cm"` under vertex labeling, without `layer` or
#' `keep_mutual`, and outside the multigraph space only undirected `"ccm"` and
#' `"cm"`. See `vignette("samplers")`.
#'
#' @section The automatic length:
#' A pilot builds two graphs from the margins alone, one spread out and one
#' condensed, and runs a few chains from each. It follows the gap between the
#' two groups in five measures, and times the fall of each from 10 standard
#' deviations to 2. [simulate()][simulate.ccm_null] gets the sweeps that would
#' bring every gap down to 0.1 at that rate, and at least 8 (up to 512 below 60
#' edges, where traces say little).
#'
#' It also times how the vertices of each band of degrees give up the ties of
#' one start, since a few slow vertices are lost in a measure of the whole
#' graph.
#'
#' In [ccm_test()] most draws are six chains from the observed graph, and any
#' two are at least two chains apart: see [ccmtest-p-values]. So a chain gets
#' half the sweeps in which the slowest gap shrinks 20 times, and at least 3.
#' That is 3 to 5 on most large networks, and somewhat more with under 999
#' draws. A small network gets up to 16 (256 below 40 edges), as long as edges
#' times sweeps times draws stay within ten million, about a fifth of a second.
#'
#' Where no graph can be built from the margins, the pilot runs on the nearest
#' null model that allows it, and its times are multiplied by a safety factor.
#' If the chains have not met after 8,192 sweeps, there is a warning and the
#' length is 16,384.
#'
#' @section Threads:
#' Each draw has a random stream of its own, so a seed gives the same result on
#' any number of threads or workers. A forked process, as in
#' `parallel::mclapply()`, uses one thread. So does a worker of a `future` plan,
#' unless `threads` is given. See `vignette("large-networks")`.
#'
#' @param method String: `"sweep"`, `"sirius"` or `"sirius_b"`.
#' @param sweeps `NULL` or a whole number: the length of each chain of the
#'   default sampler. `NULL` lets a pilot choose.
#' @param steps `NULL` or a whole number: the length of a Sirius chain. `NULL`
#'   is the paper's `m log(m)` for `m` edges, which is often too few: check it
#'   with [ccm_diagnose()].
#' @param lazy Flag, for the Sirius methods: take a Binomial(2 `steps`, 1/2)
#'   number of steps? A chain that would otherwise be periodic is always lazy.
#' @param log_weight `NULL` or a function, for the Sirius methods. It gets an
#'   integer matrix of vertex positions, with two columns and a sorted row for
#'   each edge, and returns the log of that graph's unnormalized probability:
#'   one number, or `-Inf` to forbid the graph. `NULL` is uniform. It runs at
#'   every step, on one thread, so it suits small graphs.
#' @param threads `NULL` or a whole number. `NULL` takes the option
#'   `ccmtest.threads`, or else the CPUs available. `OMP_THREAD_LIMIT` and
#'   CRAN's limit of two during checks always apply.
#' @return A list of class `ccm_control`.
#' @examples
#' ccm_control(sweeps = 50, threads = 1)
#' ccm_control(method = "sirius", steps = 1e5)
#' @export
ccm_control <- function(method = c("sweep", "sirius", "sirius_b"),
                        sweeps = NULL, steps = NULL, lazy = TRUE,
                        log_weight = NULL, threads = NULL) {
  method <- check_choice(method, "method", method_names)
  check_flag(lazy, "lazy")
  if (!is.null(sweeps)) sweeps <- check_whole(sweeps, "sweeps")
  if (!is.null(steps)) steps <- check_whole(steps, "steps", highest = 1e15)
  if (!is.null(threads)) threads <- check_whole(threads, "threads", 1, 4096)
  if (!is.null(log_weight) && !is.function(log_weight)) {
    refuse_argument(log_weight, "log_weight", "a function or NULL")
  }
  control <- list(
    method = method, sweeps = sweeps, steps = steps, lazy = lazy,
    log_weight = log_weight, threads = threads
  )
  check_settings_apply(control)
  structure(control, class = "ccm_control")
}

#' @param control List of settings.
#' @return `NULL`, or an error if one belongs to another method.
#' @noRd
check_settings_apply <- function(control) {
  misplaced <- if (control$method == "sweep") {
    c(
      steps = !is.null(control$steps), lazy = !control$lazy,
      log_weight = !is.null(control$log_weight)
    )
  } else {
    c(sweeps = !is.null(control$sweeps))
  }
  if (any(misplaced)) {
    ccm_abort(
      sprintf(
        "`%s` does not apply to `method = \"%s\"`.",
        names(which(misplaced))[1], control$method
      ),
      "The sweep takes `sweeps`.",
      "The Sirius methods take `steps`, `lazy` and `log_weight`."
    )
  }
}

#' @param control Any object: the argument of that name.
#' @return A checked `ccm_control`.
#' @noRd
check_control <- function(control) {
  if (!inherits(control, "ccm_control") || !is.list(control)) {
    refuse_argument(control, "control", "made by `ccm_control()`")
  }
  settings <- intersect(names(control), names(formals(ccm_control)))
  checked <- do.call(ccm_control, unclass(control)[settings])
  checked$tiny_tuning <- control[["tiny_tuning"]]
  checked$most_bits <- control[["most_bits"]]
  checked$core_tuning <- control[["core_tuning"]]
  checked
}
