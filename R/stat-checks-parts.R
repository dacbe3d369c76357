# The check for parts of a network, such as classrooms, that no tie crosses.

#' The finest vertex attribute that no tie crosses, though a model's draws do
#'
#' @return A check.
#' @noRd
uncrossed_check <- function() {
  new_check(
    "uncrossed", "message",
    test = function(subject) {
      null <- subject$null
      parts <- lapply(null$vertex_attributes, likely_parts, null$edges)
      parts <- parts[lengths(parts) > 0]
      sizes <- vapply(parts, max, 0, na.rm = TRUE)
      for (k in order(-sizes)) {
        mixing <- Filter(function(x) mixes_parts(x, parts[[k]]), subject$nulls)
        if (length(mixing) > 0 && never_crossed(parts[[k]], null$edges)) {
          return(list(
            name = quoted(names(parts)[k]),
            models = vapply(mixing, `[[`, "", "model")
          ))
        }
      }
    },
    message = function(found, subject) {
      sprintf(
        "No tie joins vertices that differ in %s, but draws under %s mix them.",
        found$name, in_words(quoted(found$models))
      )
    },
    fix = function(found, subject) {
      c(
        "If such ties were impossible, that alone can look like structure.",
        sprintf(
          "To keep them apart, use `given = %s`. To test each, use `by = %s`.",
          found$name, found$name
        )
      )
    }
  )
}

#' The parts that an attribute may make, judged from a few edges
#'
#' @param values Any object: a vertex attribute.
#' @param edges An edge list.
#' @return Integer codes of the values, or `NULL` if they are all alike or one
#'   of a few edges joins two that differ, which rules out most attributes.
#' @noRd
likely_parts <- function(values, edges) {
  if (!is.atomic(values) || !is.null(dim(values)) || nrow(edges) == 0) {
    return(NULL)
  }
  values <- unclass(values)
  few <- seq.int(1, nrow(edges), length.out = 50)
  if (!any(values[edges[few, 1]] != values[edges[few, 2]], na.rm = TRUE)) {
    distinct <- unique(values[!is.na(values)])
    if (length(distinct) > 1) match(values, distinct)
  }
}

#' @param codes Integer vector, from `likely_parts()`.
#' @inheritParams likely_parts
#' @return Flag: does no edge join two parts, though by chance five would?
#' @noRd
never_crossed <- function(codes, edges) {
  from <- codes[edges[, 1]]
  within <- from == codes[edges[, 2]]
  ties <- as.double(tabulate(from[which(within & edges[, 1] != edges[, 2])]))
  all(within, na.rm = TRUE) && sum(ties) - sum(ties^2) / max(1, sum(ties)) >= 5
}

#' @param null A `ccm_null`.
#' @inheritParams never_crossed
#' @return Flag: do they not follow from the groups that its model keeps?
#' @noRd
mixes_parts <- function(null, codes) {
  kept <- as.integer(null$color) * model_record(null$model)$uses_color
  if (!is.null(null[["given"]])) {
    kept <- as.double(kept) * nlevels(null$given) + as.integer(null$given)
  }
  kept <- kept[!is.na(codes)]
  codes <- codes[!is.na(codes)]
  !model_keeps(null, "ties") && any(codes != codes[match(kept, kept)])
}
