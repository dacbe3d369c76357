# Carried values as the weights of a built-in.

#' Check a built-in's parameters about weights
#'
#' @param weight Any object: the user's `weight`.
#' @param paths Flag: does the statistic follow shortest paths?
#' @param weight_is Any object: the user's `weight_is`, if it does.
#' @return `NULL` for no weights, or a list of `name` (string), `paths` (flag)
#'   and `is` (`NULL`, `"length"` or `"strength"`).
#' @noRd
new_weight <- function(weight, paths = FALSE, weight_is = NULL) {
  if (!is.null(weight_is)) {
    weight_is <- check_choice(weight_is, "weight_is", c("length", "strength"))
    if (is.null(weight)) {
      ccm_abort("`weight_is` needs `weight`: the name of an edge attribute.")
    }
  }
  if (is.null(weight)) {
    return(NULL)
  }
  if (!rlang::is_string(weight) || !nzchar(weight)) {
    refuse_argument(weight, "weight", "NULL or the name of an edge attribute")
  }
  list(name = as_utf8(weight), paths = paths, is = weight_is)
}

#' @param weight `NULL` or a list, from `new_weight()`.
#' @param statistic String: the built-in's name.
#' @param net A network.
#' @return `NULL`, or a double vector with a weight for each row of the carried
#'   values. For a statistic of paths these are lengths.
#' @noRd
weight_values <- function(weight, statistic, net) {
  if (is.null(weight)) {
    return(NULL)
  }
  name <- quoted(weight$name)
  values <- net[["carried"]][[weight$name]]
  if (is.null(values)) {
    ccm_abort(
      sprintf(
        "The statistic %s weighs edges by %s, which is not carried.",
        quoted(statistic), name
      ),
      if (identical(net$multiplicity, weight$name)) {
        sprintf("Use `carry = %s` in place of `multiplicity`.", name)
      } else {
        sprintf("Name that edge attribute in `carry` too: `carry = %s`.", name)
      }
    )
  }
  if (!is.numeric(values)) {
    ccm_abort(sprintf("The weights in %s must be numbers.", name))
  }
  values <- replace(as.double(values), is.na(values), NA)
  # Within these bounds no sum or product overflows.
  usable <- (values >= 1e-100 & values <= 1e100) | (values == 0 & !weight$paths)
  if (!all(usable %in% TRUE)) {
    ccm_abort(
      sprintf(
        "The statistic %s cannot weigh an edge by %s, which %s holds.",
        quoted(statistic), first_few(unique(values[!usable %in% TRUE]), 3), name
      ),
      paste0(
        "A weight must be ", if (!weight$paths) "0, or ",
        "from 1e-100 to 1e100. Remove the other edges first."
      )
    )
  }
  if (identical(weight$is, "strength")) 1 / values else values
}
