#' Pure chance, given the number of edges
#'
#' @return List, from `new_model()`.
#' @noRd
model_edges <- function() {
  new_model(
    title = function(facts) {
      if (isTRUE(facts[["keep_mutual"]])) {
        "uniform model given the dyad census (U|MAN)"
      } else {
        "random graph model with a fixed number of edges"
      }
    },
    keeps = function(facts) {
      mutual <- isTRUE(facts[["keep_mutual"]])
      paste0(
        if (mutual) "the numbers of mutual and one-way" else "the number of",
        " ties", layer_words(facts),
        sprintf(" within and between the %ss", given_words(facts)),
        if (mutual) " are kept" else " is kept"
      )
    },
    fixes = character(),
    chain = FALSE, rung = 1
  )
}
