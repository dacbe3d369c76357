#' Start a progress bar, which cli shows only if the work turns out to be long
#'
#' @param name String: fixed text, never the user's.
#' @param total Number, or `NA` if it is not known.
#' @param frame Environment: the bar ends when its function returns.
#' @return Function of the amount done so far.
#' @noRd
progress_bar <- function(name, total, frame = parent.frame()) {
  force(frame)
  id <- NULL
  function(done) {
    # Making a bar takes longer than a small pilot, which never reports.
    if (is.null(id)) {
      id <<- cli::cli_progress_bar(
        name,
        total = total, auto_terminate = FALSE, current = FALSE, .envir = frame
      )
    }
    cli::cli_progress_update(set = done, id = id, .envir = frame)
  }
}
