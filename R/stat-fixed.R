# Why a statistic never varied.

#' @param null A `ccm_null`.
#' @param thing String: a value of a model's `fixes`.
#' @return Flag: does its model keep that?
#' @noRd
model_keeps <- function(null, thing) {
  thing %in% model_record(null$model)$fixes
}

#' What a null model can keep, and so fix a statistic by
#'
#' They are in the order in which to let go of them. A model's record lists its
#' own in `fixes`; the others are constraints.
#'
#' @return List. Each has `hint` (string), and functions of a `ccm_null`:
#'   `holds` (does it keep this?), `free` (a null that does not) and `covers`
#'   (the values of a built-in's `follows_from` that this explains there).
#' @noRd
kept_things <- function() {
  by_model <- function(id, what, freed_by) {
    list(
      hint = sprintf(
        "The model keeps %s. `model = %s` frees that.", what, quoted(freed_by)
      ),
      holds = function(null) model_keeps(null, id),
      free = function(null) with_model(freed_by, null),
      covers = function(null) id
    )
  }
  by_groups <- function(field, hint, ids = NULL) {
    list(
      hint = hint, holds = function(null) !is.null(null[[field]]),
      free = function(null) replace(null, field, list(NULL)),
      covers = function(null) {
        groups <- null[[field]]
        settle_color <- all(null$color == null$color[match(groups, groups)])
        c(ids, if (settle_color) c("mixing", "neighbors"))
      }
    )
  }
  list(
    by_model("neighbors", "each vertex's mix of groups", "jcm"),
    by_model("mixing", "the ties between each two groups", "cm"),
    by_model("pattern", "the pattern of ties, whoever is where in it", "cm"),
    by_model("ties", "every tie, and moves only the carried values", "cm"),
    list(
      hint = "`keep_mutual` fixes the reciprocity, under any model.",
      holds = function(null) isTRUE(null[["keep_mutual"]]),
      free = function(null) replace(null, "keep_mutual", FALSE),
      covers = function(null) "mutual_ties"
    ),
    by_groups("given", paste(
      "`given` fixes the ties between its groups, and so between colors that",
      "follow from them."
    )),
    by_groups("mode", ids = "no_triangles", paste(
      "A two-mode graph never has a triangle, or a tie within a mode.",
      "Its closure is measured by \"four_cycles\"."
    )),
    by_model("degrees", "the degrees", "edges")
  )
}

#' @param statistics List, from `described()`: those of one network.
#' @param null Its `ccm_null`.
#' @param rows Data frame that starts with that network's rows.
#' @param asked Logical vector: which rows never varied and want a reason.
#' @return Character: each reason that applies, once.
#' @noRd
why_fixed <- function(statistics, null, rows, asked) {
  unique(unlist(lapply(statistics, function(one) {
    own <- rows[one$columns, ]
    if (!any(asked[one$columns])) {
      NULL
    } else if (is_in_r(one)) {
      reasons_by_trial(one, null, own$observed, which(asked[one$columns]))
    } else {
      reason_by_record(one, null, all(own$fixed | is.na(own$p_value)))
    }
  })))
}

#' @param builtin A statistic, with the fields of its record.
#' @param null A `ccm_null`.
#' @param wholly Flag: did none of its values vary?
#' @return String. Of several reasons it gives the last, which would still hold
#'   without the others.
#' @noRd
reason_by_record <- function(builtin, null, wholly) {
  label <- quoted(builtin$label)
  if (!wholly) {
    return(sprintf(
      "Other values of %s do vary. The model leaves these little or no room.",
      label
    ))
  }
  for (thing in rev(kept_things())) {
    covered <- if (thing$holds(null)) thing$covers(null)
    if (any(covered %in% builtin$follows_from)) {
      return(thing$hint)
    }
  }
  sprintf("In this network, %s has little or no room to vary.", label)
}

#' Let go of one kept thing after another, and see when a function varies
#'
#' @param statistic An observed statistic that is a function.
#' @param null A `ccm_null`.
#' @param observed Double vector: its values.
#' @param left Integer vector: those that want a reason.
#' @return Character: the reasons.
#' @noRd
reasons_by_trial <- function(statistic, null, observed, left) {
  reasons <- character()
  for (thing in kept_things()) {
    if (length(left) == 0 || !thing$holds(null)) next
    varied <- tryCatch(
      {
        null <- thing$free(null)
        varying_values(statistic, null, observed)
      },
      # Not every model suits every network.
      ccmtest_error = function(error) NULL
    )
    if (!any(left %in% varied)) next
    reasons <- c(reasons, thing$hint)
    # The values of vertices or cells share a reason, though a few draws may not
    # move them all. A plain vector may hold unrelated values.
    left <- if (statistic$kind == "vector") setdiff(left, varied)
  }
  c(reasons, if (length(left) > 0) {
    "It seldom varies, or it follows from the numbers of vertices and edges."
  })
}

#' @inheritParams reasons_by_trial
#' @return Integer vector: the values that differ on any of three short draws.
#' @noRd
varying_values <- function(statistic, null, observed) {
  graphs <- hold_notes(stats::simulate(
    null, 3,
    seed = 1, control = ccm_control(sweeps = 4, threads = 1), as = statistic$as
  ))$value
  unlist(lapply(graphs, function(graph) {
    values <- trial_value(statistic, graph, null$color)
    if (length(values) == length(observed)) differing(values, observed)
  }))
}
