# What a test has to say about its own draws.

#' @param rows Data frame: a result's rows for one model and one network.
#' @param facts List, from `network_facts()`.
#' @return `NULL`, with a message if any statistic never varied.
#' @noRd
note_fixed <- function(rows, facts) {
  if (!any(rows$fixed)) {
    return()
  }
  model <- rows$model[1]
  ccm_inform(
    sprintf(
      "Under %s, %s never varied: every draw had the observed value, so p = 1.",
      quoted(model), first_few(rows$statistic[rows$fixed])
    ),
    why_fixed(model, facts, rows$statistic[rows$fixed])
  )
}

#' @param model String.
#' @inheritParams note_fixed
#' @param labels Character: the statistics that never varied.
#' @return Character: the hints that explain them and, if some are left
#'   unexplained, all other hints.
#' @noRd
why_fixed <- function(model, facts, labels) {
  hints <- fixed_hints(model, facts)
  explains <- lapply(rlang::names2(hints), function(pattern) {
    nzchar(pattern) & grepl(pattern, labels, useBytes = TRUE)
  })
  likely <- vapply(explains, any, NA)
  unname(c(hints[likely], if (!all(Reduce(`|`, explains))) {
    c(
      "Either it rarely varies, or it follows from what the model keeps.",
      hints[!likely]
    )
  }))
}

#' @inheritParams note_fixed
#' @param draws Double matrix: a column for each of `rows`.
#' @return `NULL`, with a warning if any value is missing, and a message if any
#'   is infinite.
#' @noRd
note_not_finite <- function(rows, draws) {
  say_how_often <- function(signal, is_odd, word, consequence) {
    n_odd <- colSums(is_odd(draws))
    observed <- is_odd(rows$observed)
    odd <- which(observed | n_odd > 0)
    shown <- utils::head(odd, 5)
    if (length(odd) > 0) {
      signal(
        sprintf(
          "Under %s, %s for %s.", quoted(rows$model[1]), consequence,
          counted(length(odd), "statistic")
        ),
        sprintf(
          "%s is %s on %s%s of %s draws.", quoted(rows$statistic[shown]), word,
          ifelse(observed[shown], "the observed graph and on ", ""),
          with_commas(n_odd[shown]), with_commas(nrow(draws))
        )
      )
    }
  }
  say_how_often(ccm_warn, is.na, "NA", "the p-value is NA")
  say_how_often(ccm_inform, is.infinite, "infinite", "z is no guide")
}

#' @param rows Data frame: a result's rows for one model and each network.
#' @inheritParams note_fixed
#' @return `NULL`, with a note for each reason to leave a network out.
#' @noRd
note_left_out <- function(rows, facts) {
  reasons <- left_out_for(rows)
  model <- rows$model[1]
  words <- c(
    fixed = "never varied", missing = "was ever NA",
    infinite = "was ever infinite"
  )
  for (reason in intersect(names(words), reasons)) {
    out <- rows[reasons %in% reason, ]
    where <- split(out$network, factor(out$statistic, unique(out$statistic)))
    everywhere <- !all(names(where) %in% rows$statistic[is.na(reasons)])
    signal <- if (reason == "missing") ccm_warn else ccm_inform
    signal(
      sprintf(
        "Under %s, the combined test leaves out a network %s %s.",
        quoted(model), "where a statistic", words[[reason]]
      ),
      where_hints(where, length(unique(rows$network))),
      if (reason == "fixed" && everywhere) why_fixed(model, facts, names(where))
    )
  }
}

#' @param found List, named by network: the labels of each one's values.
#' @param labels Character: all of them, each once.
#' @return `NULL`, with a message if some network lacks one.
#' @noRd
note_absent <- function(found, labels) {
  absent <- lapply(found, setdiff, x = labels)
  if (any(lengths(absent) > 0)) {
    owners <- rep(names(found), lengths(absent))
    where <- split(owners, factor(unlist(absent), labels), drop = TRUE)
    ccm_inform(
      "The combined test leaves out a network that has no value of that name.",
      where_hints(where, length(found))
    )
  }
}

#' @param where List, named by statistic: names of networks.
#' @param total Number of networks in all.
#' @return Character: a hint for each of the first few.
#' @noRd
where_hints <- function(where, total) {
  shown <- utils::head(where, 3)
  rest <- length(where) - length(shown)
  c(
    sprintf(
      "For %s, that is %s.", quoted(names(shown)),
      vapply(shown, networks_phrase, "", total)
    ),
    if (rest > 0) sprintf("Likewise for %s.", counted(rest, "more statistic"))
  )
}

#' @param networks List, from `networks_from()`.
#' @param made List, from `draw_jobs()`: for each model's networks in turn.
#' @param statistics List, from `as_statistics()`.
#' @return `NULL`, with a message if draws break up most mutual ties: for each
#'   network, under the strongest model that does.
#' @noRd
note_mutual_ties <- function(networks, made, statistics) {
  on_purpose <- vapply(statistics, FUN.VALUE = NA, function(one) {
    identical(one$compute, "reciprocity")
  })
  if (all(on_purpose)) {
    return()
  }
  models <- vapply(networks[[1]], `[[`, "", "model")
  strongest_first <- match(union(rev(nested_models(models)), models), models)
  hubs <- split(lapply(made, `[[`, "last"), seq_along(networks))
  each_network(networks, hubs, f = function(nulls, hubs) {
    for (k in strongest_first) {
      raised <- collect_notes(note_mutual_excess(nulls[[k]], hubs[[k]]))$notes
      if (length(raised) > 0) break
    }
  })
  invisible()
}
