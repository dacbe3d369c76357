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
      rlang::env_cache(
        process, "cpus", min(parallelly::availableCores(), 4096)
      )
    } else {
      check_whole(threads, "options(ccmtest.threads)", 1, 4096)
    }
  }
  # A forked child shares the CPUs with its siblings, and POSIX does not
  # promise that it can start threads.
  if (Sys.getpid() != process$loaded_in ||
    rlang::env_cache(process, "forked", parallelly::isForkedChild())) {
    return(1)
  }
  checking <- !toupper(Sys.getenv("_R_CHECK_LIMIT_CORES_")) %in% c("", "FALSE")
  limit <- strtoi(Sys.getenv("OMP_THREAD_LIMIT"), 10)
  min(threads, if (isTRUE(limit > 0)) limit, if (checking) 2)
}
