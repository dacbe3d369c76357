# A result, and the migration of one that an earlier release saved.

#' @param runs List, from `test_model()` for each model.
#' @param study List, from `prepare_study()`.
#' @param settings List of `nsim`, `alternative`, `adjust` and `seed`.
#' @param notes Character.
#' @return A `ccm_test`. Its `draws` has a matrix for each model, with a column
#'   for each of that model's rows in `table`. One network's facts are in
#'   `network`; those of many are in `networks`, and then `table` and `chains`
#'   have the column `network`. `shapes` gives positions among a model's rows
#'   or, for many networks, among its combined rows.
#' @noRd
new_result <- function(runs, study, settings, notes) {
  stack <- function(name) do.call(rbind, lapply(unname(runs), `[[`, name))
  many <- !is.null(names(study$facts))
  new_saved(c(
    list(
      table = stack("table"), draws = lapply(runs, `[[`, "draws"),
      chains = stack("chains"), shapes = study$shapes,
      network = if (!many) study$facts[[1]], networks = if (many) study$facts,
      notes = notes
    ),
    settings[c("nsim", "alternative", "adjust", "seed")],
    list(package_version = unname(getNamespaceVersion("ccmtest")))
  ), "ccm_test")
}

#' @param x Any object.
#' @return `x` in the current format, if it is a whole `ccm_test`.
#' @noRd
check_result <- function(x) {
  x <- check_format(x, "ccm_test")
  check_intact(c(
    table = is.data.frame(x[["table"]]),
    chains = is.data.frame(x[["chains"]]),
    network = is.list(x[["network"]]) != is.list(x[["networks"]]),
    nsim = is_number(x[["nsim"]]),
    draws = is.list(x[["draws"]]) && isTRUE(all(
      sum(lengths(x$draws)) == x[["nsim"]] * NROW(x[["table"]]), x[["nsim"]] > 0
    ))
  ))
  if (x$format_version == 1) x <- migrate_result(x)
  if (x$format_version == 2) x <- without_errors(x)
  check_intact(c(
    table = all(c("mean_error", "mc_error") %in% names(x$table)),
    shapes = is.list(x[["shapes"]]), notes = is.character(x[["notes"]]),
    adjust = rlang::is_string(x[["adjust"]], c(adjust_names(), "maxT_sd"))
  ))
  x
}

#' Bring a result from format 1 to format 2
#'
#' No number changes: `p_adjusted` may have been published, so it stays, under
#' the name of the method that made it.
#'
#' @param x A `ccm_test` of format 1.
#' @return A `ccm_test`.
#' @noRd
migrate_result <- function(x) {
  table <- x$table
  table$ratio <- nan_to_na(table$observed / table$null_mean)
  x$table <- table[c(setdiff(names(table), "fixed"), "fixed")]
  labels <- unique(table$statistic)
  x$shapes <- lapply(seq_along(labels), function(k) {
    list(label = labels[k], columns = k, kind = "scalar", names = labels[k])
  })
  x["networks"] <- list(NULL)
  x$notes <- recovered_notes(x)
  x$adjust <- "maxT_sd"
  x$format_version <- 2L
  x
}

#' Bring a test, or a test of pairs, from format 2 to format 3
#'
#' Its draws came from one hub, so their errors were not measured, and cannot be
#' now. The formula for independent draws would be too small.
#'
#' @param x A `ccm_test` or `ccm_pairs` of format 2.
#' @return The same, with errors that are `NA`.
#' @noRd
without_errors <- function(x) {
  unknown <- rep(NA_real_, nrow(x$table))
  x$table[c("mean_error", "mc_error")] <- list(unknown, unknown)
  x$chains$hubs <- 1L
  x$chains$hub_length <- NA_real_
  x$format_version <- 3L
  x
}

#' @inheritParams migrate_result
#' @return Character: the notes that its table, draws and chains still show.
#' @noRd
recovered_notes <- function(x) {
  found <- hold_notes(for (k in seq_len(nrow(x$chains))) {
    model <- x$chains$model[k]
    rows <- x$table[x$table$model == model, ]
    if (x$chains$basis[k] == "frozen") {
      recall_note(sprintf(
        "Nothing can move under %s: every draw is the observed graph.",
        quoted(model)
      ))
    }
    if (x$chains$basis[k] == "cap") {
      recall_note(
        sprintf("The pilot chains for %s had not met.", quoted(model)),
        "P-values stay valid, but power and null means may suffer."
      )
    }
    check_saved_rows(rows, x$draws[[k]], x$chains$basis[k] != "frozen")
  })
  vapply(found$held, note_text, "")
}

#' @param result A `ccm_test`.
#' @return Flag: is it a test of many networks?
#' @noRd
has_many <- function(result) {
  !is.null(result[["networks"]])
}

#' @inheritParams has_many
#' @return List: the facts of each network, be there one or many.
#' @noRd
facts_of <- function(result) {
  if (has_many(result)) result$networks else list(result$network)
}

#' @inheritParams has_many
#' @param name String: one of the facts.
#' @return Vector: its value in each network that has one.
#' @noRd
each_fact <- function(result, name) {
  unlist(lapply(facts_of(result), `[[`, name), use.names = FALSE)
}

#' @inheritParams has_many
#' @return Data frame: the rows that answer the question. Of many networks,
#'   those are the combined ones.
#' @noRd
main_rows <- function(result) {
  table <- result$table
  if (has_many(result)) table[table$network == "combined", ] else table
}

#' @inheritParams has_many
#' @return Data frame: the rows whose values are on the statistic's own scale.
#' @noRd
network_rows <- function(result) {
  table <- result$table
  if (has_many(result)) table[table$network != "combined", ] else table
}
