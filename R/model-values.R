#' Permutations of the carried values
#'
#' @return List, from `new_model()`.
#' @noRd
model_values <- function() {
  new_model(
    title = function(facts) "value permutation model",
    keeps = function(facts) "every tie stays where it is",
    fixes = "ties",
    chain = FALSE,
    check = function(null) {
      check_no_stubs(null)
      if (is.null(null[["carried"]])) {
        ccm_abort(
          "The model \"values\" deals out carried values, but there are none.",
          "Name the edge attribute that holds them in `carry`.",
          if (!is.null(null[["layer"]])) {
            "Layers never mix: to deal them, name them there, not in `layer`."
          }
        )
      }
    }
  )
}
