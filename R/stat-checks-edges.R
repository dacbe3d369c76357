# Checks for what the null model knows of the edges, and a built-in takes no
# account of. `statistic_checks()` describes their subject.

#' Carried values that nothing reads
#'
#' @return A check.
#' @noRd
unread_weights_check <- function() {
  new_check(
    "unread_weights", "warning",
    test = function(subject) {
      carried <- names(subject$null[["carried"]])
      # Only of a built-in is it known what it reads.
      may_read <- labels_where(subject$statistics, function(one) {
        !is.character(one[["compute"]]) || !"ties" %in% one$follows_from
      })
      unread <- if (length(carried) > 0 && is.null(may_read)) {
        setdiff(carried, names(named_kinds(subject$null)))
      }
      if (length(unread) > 0) unread
    },
    message = function(unread, subject) {
      sprintf(
        "No statistic reads the carried %s: every edge counts the same.",
        first_few(unread)
      )
    },
    fix = function(unread, subject) {
      able <- Filter(function(one) {
        "weight" %in% names(formals(builtins()[[one$compute]]))
      }, subject$statistics)
      c(
        if (length(able) > 0) {
          sprintf("To weigh the edges, use `%s`.", builtin_code(
            able[[1]], list(weight = unread[1])
          ))
        } else {
          "`ccm_stats()` marks the built-ins that take `weight =`."
        },
        paste0(
          "To ignore the values, leave `carry` out",
          if ("weight" %in% unread) " and give `multiplicity = FALSE`", "."
        )
      )
    }
  )
}

#' Weights that may be strengths, in a statistic of shortest paths
#'
#' @return A check.
#' @noRd
weights_as_lengths_check <- function() {
  new_check(
    "weights_as_lengths", "message",
    test = function(subject) {
      labels_where(subject$statistics, function(one) {
        is.null(one[["weight"]][["is"]]) && isTRUE(one[["weight"]]$paths)
      })
    },
    message = function(labels, subject) {
      sprintf(
        "In %s, weights are lengths: a heavy edge keeps its ends far apart.",
        first_few(labels)
      )
    },
    fix = paste(
      "If a heavy edge is a close tie, give `weight_is = \"strength\"` to",
      "`ccm_stat()`. If not, give `weight_is = \"length\"`."
    )
  )
}

#' Friends and enemies, or other kinds of tie, that a built-in adds up
#'
#' @return A check.
#' @noRd
pooled_kinds_check <- function() {
  new_check(
    "pooled_in_statistic", "message",
    test = function(subject) {
      labels <- labels_where(subject$statistics, function(one) {
        is.character(one[["compute"]]) && !"signs" %in% one$needs
      })
      kinds <- if (!is.null(labels)) named_kinds(subject$null)
      if (length(kinds) > 0) {
        list(labels = labels, name = names(kinds)[1], values = kinds[[1]])
      }
    },
    message = function(found, subject) {
      sprintf(
        "In %s, every edge counts as an ordinary tie, whatever its %s.",
        first_few(found$labels), quoted(found$name)
      )
    },
    fix = function(found, subject) {
      one_kind_advice(found$values, found$name, c("igraph", "table", "matrix"))
    }
  )
}

#' @param net A network.
#' @return Named list: the values of its layers and of its carried attributes,
#'   where they tell several kinds of tie apart.
#' @noRd
named_kinds <- function(net) {
  carried <- as.list(net[["carried"]])
  layer <- net[["layer"]]
  c(
    if (length(layer$values) > 1) rlang::set_names(layer["values"], layer$name),
    carried[vapply(names(carried), FUN.VALUE = NA, function(name) {
      has_both_signs(carried[[name]]) || holds_kinds(carried[[name]], name)
    })]
  )
}

#' A statistic that counts each pair once, under a model that moves repeats
#'
#' One who chose such a space for a graph with no repeated edge gets no note.
#'
#' @return A check.
#' @noRd
tied_pairs_check <- function() {
  new_check(
    "tied_pairs", "message",
    test = function(subject) {
      null <- subject$null
      if (null$space %in% single_spaces) {
        return(NULL)
      }
      found <- list(
        labels = labels_where(subject$statistics, function(one) one$pair_once),
        models = nested_models(vapply(subject$nulls, `[[`, "", "model")),
        repeats = any(null$edges[, 3] > 1)
      )
      meant <- null$space_was_chosen && !found$repeats
      if (all(lengths(found) > 0) && !meant) found
    },
    message = function(found, subject) {
      sprintf(
        "Draws under %s repeat edges, so the number of tied pairs is not kept.",
        in_words(quoted(found$models))
      )
    },
    fix = function(found, subject) {
      null <- subject$null
      c(
        paste(
          first_few(found$labels), "can look unusual for that reason alone: it",
          "sees only which pairs are tied."
        ),
        if (found$repeats) presence_advice(null),
        if (any(null$edges[, 1] == null$edges[, 2])) {
          "Remove the loops (a matrix's diagonal): they make draws multigraphs."
        },
        if (null$space_was_chosen) "Then leave `space` out."
      )
    }
  )
}

#' @param net A network with repeated edges.
#' @return Character: how to leave one edge for each pair, in any form of input.
#' @noRd
presence_advice <- function(net) {
  ends <- if (net$directed || !is.null(net[["mode"]])) {
    "from, to"
  } else {
    "from = pmin(from, to), to = pmax(from, to)"
  }
  c(
    "To test presence or absence, ignore counts with `multiplicity = FALSE`.",
    paste0(
      "If there are parallel edges, first use `igraph::simplify(x)` or, on a ",
      "table, ",
      sprintf("`unique(with(x, data.frame(%s)))`.", ends)
    )
  )
}
