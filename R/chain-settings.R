#' Describe a sampler's settings to C
#'
#' @param control A `ccm_control`.
#' @param null A `ccm_null`.
#' @return Named list.
#' @noRd
settings_args <- function(control, null) {
  list(
    stubs = null$labeling == "stub",
    method = match(control$method, method_names),
    lazy = control$lazy,
    log_weight = guard_log_weight(control$log_weight, null$directed),
    threads = thread_count(control$threads),
    # Set by tests only, to take small graphs down the paths of large ones.
    tiny_tuning = isTRUE(control$tiny_tuning),
    # Likewise: the most bits that a matrix of taken pairs may take.
    most_bits = control[["most_bits"]],
    # Likewise: a list of the cores' `size`, their `moves`, and `alone`.
    core_tuning = control[["core_tuning"]]
  )
}
