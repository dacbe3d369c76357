# Checks on whether another seed could give another conclusion. Their subject is
# a list of `rows` (data frame: one model's table), `chains` (its rows of the
# result's `chains`), `layout` (from `hub_layout()`) and `settings`.

#' @param rows,chains,layout,settings The parts of the subject.
#' @return `NULL`, invisibly, after any notes.
#' @noRd
check_errors <- function(rows, chains, layout, settings) {
  run_checks(
    list(hub_memory_check(), near_level_check(), many_near_level_check()),
    list(rows = rows, chains = chains, layout = layout, settings = settings)
  )
}
