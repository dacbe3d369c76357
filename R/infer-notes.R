# Checks on the values that a test drew under one model. `statistic_checks()`
# describes their subject.

#' A statistic that the model fixes
#'
#' If no draw moved at all, another note says so.
#'
#' @return A check.
#' @noRd
never_varied_check <- function() {
  new_check(
    "never_varied", "message",
    test = function(subject) {
      if (subject$moved && any(subject$rows$fixed)) subject$rows
    },
    message = function(rows, subject) {
      each <- Filter(function(one) isTRUE(one$by_vertex), subject$statistics)
      of_vertex <- which(rows$fixed) %in% unlist(lapply(each, `[[`, "columns"))
      sprintf(
        "Under %s, %s%s never varied: %s", quoted(rows$model[1]),
        if (all(of_vertex)) "the values for the vertices " else "",
        first_few(rows$statistic[rows$fixed]),
        "every draw had the observed value, so p = 1."
      )
    },
    fix = function(rows, subject) {
      why_fixed(subject$statistics, subject$null, rows, rows$fixed)
    }
  )
}

#' @return A check.
#' @noRd
missing_check <- function() {
  odd_value_check("missing", "warning", is.na, "NA", "the p-value is NA")
}

#' @return A check.
#' @noRd
infinite_check <- function() {
  odd_value_check(
    "infinite", "message", is.infinite, "infinite", "z is no guide"
  )
}

#' A check that counts the values of some kind that are not finite
#'
#' @param id,severity Strings, as in `new_check()`.
#' @param is_odd Function from numbers to flags: are they of that kind?
#' @param word,consequence Strings: what they are, and what follows from that.
#' @return A check.
#' @noRd
odd_value_check <- function(id, severity, is_odd, word, consequence) {
  new_check(
    paste0(id, "_values"), severity,
    test = function(subject) {
      rows <- subject$rows
      # Only these can have any, and the table of draws is too large to copy.
      sums <- colSums(subject$draws)[seq_len(nrow(rows))]
      at <- which(!is.finite(rows$observed + sums))
      column <- column_reader(subject$draws)
      found <- list(
        label = rows$statistic[at], observed = is_odd(rows$observed[at]),
        draws = vapply(at, function(k) sum(is_odd(column(k))), 0)
      )
      odd <- found$observed | found$draws > 0
      if (any(odd)) list2DF(found)[odd, ]
    },
    message = function(found, subject) {
      sprintf(
        "Under %s, %s for %s.", quoted(subject$rows$model[1]), consequence,
        counted(nrow(found), "statistic")
      )
    },
    fix = function(found, subject) {
      found <- utils::head(found, 5)
      sprintf(
        "%s is %s on %s%s of %s draws.", quoted(found$label), word,
        ifelse(found$observed, "the observed graph and on ", ""),
        with_commas(found$draws), with_commas(nrow(subject$draws))
      )
    }
  )
}

#' Vertices of many networks that have no ids to be matched by
#'
#' @return A check.
#' @noRd
matched_by_place_check <- function() {
  new_check(
    "matched_by_place", "warning",
    test = function(subject) {
      if (is.null(vertex_ids(subject$null))) {
        labels_where(subject$statistics, function(one) one$kind == "vertex")
      }
    },
    message = function(labels, subject) {
      sprintf(
        "In %s, the k-th vertices of all networks are combined as if one.",
        first_few(labels)
      )
    },
    fix = vertex_names_hint
  )
}

#' Networks that the combined test leaves out
#'
#' @param reason String: a value of `left_out_for()`.
#' @return A check.
#' @noRd
left_out_check <- function(reason) {
  words <- c(
    fixed = "never varied", missing = "was ever NA",
    infinite = "was ever infinite"
  )
  new_check(
    paste0("left_out_", reason),
    if (reason == "missing") "warning" else "message",
    test = function(subject) {
      out <- subject$rows[left_out_for(subject$rows) %in% reason, ]
      if (nrow(out) > 0) {
        split(out$network, factor(out$statistic, unique(out$statistic)))
      }
    },
    message = function(where, subject) {
      sprintf(
        "Under %s, the combined test leaves out a network where %s.",
        quoted(subject$rows$model[1]), paste("a statistic", words[[reason]])
      )
    },
    fix = function(where, subject) {
      rows <- subject$rows
      tested <- rows$statistic[is.na(left_out_for(rows))]
      nowhere <- rows$fixed & !rows$statistic %in% tested
      c(
        where_hints(where, length(unique(rows$network))),
        if (reason == "fixed") {
          why_fixed(subject$statistics, subject$null, rows, nowhere)
        }
      )
    }
  )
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
      where_hints(where, length(found)),
      id = "left_out_absent"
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
