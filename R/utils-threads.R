process <- new.env(parent = emptyenv())

#' @param libname,pkgname Strings, unused.
#' @return The process id, invisibly.
#' @noRd
.onLoad <- function(libname, pkgname) {
  process$loaded_in <- Sys.getpid()
}

#' How many threads to run in this process
#'
#' @param threads Number or `NULL`: the user's choice.
#' @return Number.
#' @noRd
thread_count <- function(threads) {
  if (is.null(threads)) {
    threads <- getOption("ccmtest.threads")
    threads <- if (is.null(threads)) {
      # Asking takes milliseconds, and one test asks a dozen times.
      if (is.null(process$cpus)) process$cpus <- parallelly::availableCores()
      min(process$cpus, 4096)
    } else {
      check_whole(threads, "options(ccmtest.threads)", 1, 4096)
    }
  }
  # A forked child shares the CPUs with its siblings, and POSIX does not
  # promise that it can start threads.
  if (is.null(process$forked)) process$forked <- parallelly::isForkedChild()
  if (Sys.getpid() != process$loaded_in || process$forked) {
    return(1)
  }
  checking <- !toupper(Sys.getenv("_R_CHECK_LIMIT_CORES_")) %in% c("", "FALSE")
  limit <- strtoi(Sys.getenv("OMP_THREAD_LIMIT"), 10)
  min(threads, if (isTRUE(limit > 0)) limit, if (checking) 2)
}
