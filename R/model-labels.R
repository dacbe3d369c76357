#' Permutations of the vertices
#'
#' @return List, from `new_model()`.
#' @noRd
model_labels <- function() {
  new_model(
    title = function(facts) "vertex permutation model",
    keeps = function(facts) {
      within <- c(given_words(facts), if (!is.null(facts[["modes"]])) "mode")
      paste0(
        "the pattern of ties is the observed one, and vertices, with their ",
        "groups and attributes, trade positions in it",
        if (length(within) > 0) paste(" within each", in_words(within))
      )
    },
    fixes = "pattern",
    chain = FALSE, values_stay = TRUE, check = check_no_stubs
  )
}
